package org.proofgraph.rewrite.emf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.proofgraph.graph.Kind;
import org.proofgraph.graph.PortSpec;
import org.proofgraph.kernel.TypedKind;
import org.proofgraph.kernel.formula.Connective;
import org.proofgraph.kernel.formula.Formula;
import org.proofgraph.model.NodeKind;
import org.proofgraph.model.PortKind;
import org.proofgraph.model.Signature;

/** Makes the connectives and the kinds of a signature's model, which must be well formed. */
public final class SignatureReader {
    private final Signature signature;
    private final Map<org.proofgraph.model.Connective, Connective> connectives = new LinkedHashMap<>();

    public SignatureReader(Signature signature) {
        this.signature = signature;
        signature.getConnectives().forEach(model -> connectives.put(model, SchemeModels.connective(model)));
    }

    public List<Connective> connectives() {
        return List.copyOf(connectives.values());
    }

    /** New ones at each call. One that has a scheme at any port is a {@link TypedKind}. */
    public List<Kind> kinds() {
        // Equal ports are one object, which makes comparing them quick.
        Map<PortSpec, PortSpec> ports = new HashMap<>();
        return signature.getKinds().stream()
                .map(model -> kind(model, connectives, spec -> ports.computeIfAbsent(spec, Function.identity())))
                .toList();
    }

    /** @param ports gives the port to use in place of one as it is declared */
    public static Kind kind(
            NodeKind model,
            Map<org.proofgraph.model.Connective, Connective> connectives,
            UnaryOperator<PortSpec> ports) {
        List<PortSpec> specs = new ArrayList<>();
        Map<PortSpec, Formula> scheme = new HashMap<>();
        for (PortKind port : model.getPorts()) {
            PortSpec spec = ports.apply(spec(port));
            specs.add(spec);
            if (port.getScheme() != null) {
                scheme.put(spec, SchemeModels.formula(port.getScheme(), connectives::get));
            }
        }
        Map<String, String> attributes = new HashMap<>();
        model.getAttributes().forEach(each -> attributes.put(each.getName(), each.getValue()));
        Kind shape = new Kind(
                model.getName(),
                model.getSymbol() == null || model.getSymbol().isBlank() ? model.getName() : model.getSymbol(),
                model.getRole(),
                specs,
                attributes);
        return scheme.isEmpty() ? shape : new TypedKind(shape, scheme);
    }

    private static PortSpec spec(PortKind port) {
        return new PortSpec(
                port.getName(),
                port.getDirection(),
                port.getMultiplicity(),
                port.isPrincipal(),
                port.isInside(),
                port.getStates());
    }
}
