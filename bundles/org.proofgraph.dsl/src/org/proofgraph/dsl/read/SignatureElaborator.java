package org.proofgraph.dsl.read;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.proofgraph.dsl.ast.AstPackage;
import org.proofgraph.dsl.ast.KindLine;
import org.proofgraph.dsl.ast.PortSyntax;
import org.proofgraph.dsl.ast.SignatureDeclaration;
import org.proofgraph.dsl.source.Definition;
import org.proofgraph.graph.Kind;
import org.proofgraph.graph.NetSignature;
import org.proofgraph.graph.PortSpec;
import org.proofgraph.logic.ProblemCode;
import org.proofgraph.model.NodeRole;

/** Elaborates a {@code signature} declaration. */
final class SignatureElaborator {

    private static final String INTERACTION = "interaction";

    private final Context context;
    private boolean interaction;

    SignatureElaborator(Context context) {
        this.context = context;
    }

    void elaborate(SignatureDeclaration syntax) {
        interaction = INTERACTION.equals(syntax.getMark());
        if (syntax.getMark() != null && !interaction) {
            context.report(
                    ProblemCode.SYNTAX,
                    "expected '" + INTERACTION + "', found '" + syntax.getMark() + "'",
                    context.span(syntax, AstPackage.Literals.SIGNATURE_DECLARATION__MARK, 0));
        }
        Set<String> names = new HashSet<>();
        syntax.getKinds()
                .forEach(line -> context.requireNew(names, line.getName(), "a kind", () -> context.span(line)));
        context.findings()
                .define(new Definition.OfSignature(new NetSignature(
                        syntax.getName(),
                        syntax.getKinds().stream().map(this::kind).toList(),
                        interaction)));
    }

    private Kind kind(KindLine line) {
        Set<String> names = new HashSet<>();
        List<PortSpec> ports = new ArrayList<>();
        line.getAbove().forEach(port -> ports.add(port(port, PortSpec.taking(port.getName()), names)));
        line.getBelow().forEach(port -> ports.add(port(port, PortSpec.giving(port.getName()), names)));
        long principals = ports.stream().filter(PortSpec::principal).count();
        if (principals > 1) {
            context.report(
                    ProblemCode.BAD_RULE,
                    "a kind has at most one principal port, but " + line.getName() + " has " + principals,
                    context.span(line));
        } else if (interaction && principals == 0) {
            context.report(
                    ProblemCode.BAD_RULE,
                    "each kind of an interaction net has a principal port; mark that of " + line.getName()
                            + " with a !",
                    context.span(line));
        }
        String symbol = line.getSymbol() == null || line.getSymbol().isBlank() ? line.getName() : line.getSymbol();
        return new Kind(line.getName(), symbol, NodeRole.ORDINARY, ports.toArray(PortSpec[]::new));
    }

    private PortSpec port(PortSyntax syntax, PortSpec plain, Set<String> names) {
        context.requireNew(names, syntax.getName(), "a port", () -> context.span(syntax));
        Set<String> states = new HashSet<>();
        syntax.getStates().forEach(state -> context.requireNew(states, state, "a state", () -> context.span(syntax)));
        if (interaction && !states.isEmpty()) {
            context.report(
                    ProblemCode.BAD_RULE, "the ports of an interaction net have no states", context.span(syntax));
        }
        return (syntax.isPrincipal() ? plain.asPrincipal() : plain).withStates(syntax.getStates());
    }
}
