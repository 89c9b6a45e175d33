package org.proofgraph.dsl.print;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.proofgraph.graph.Kind;
import org.proofgraph.graph.NetSignature;
import org.proofgraph.graph.PortSpec;
import org.proofgraph.kernel.formula.Connective;
import org.proofgraph.kernel.formula.Sequent;
import org.proofgraph.logic.proof.Axiom;
import org.proofgraph.rules.KindAttribute;

/** Prints signatures, connectives and axioms as declarations. */
public final class DefinitionPrinter {
    private DefinitionPrinter() {}

    public static String declaration(NetSignature signature) {
        return "signature " + signature.name() + (signature.interaction() ? " : interaction" : "")
                + NetPrinter.block(signature.kinds().stream()
                        .map(kind -> kind.name()
                                + (kind.symbol().equals(kind.name()) ? "" : " " + quoted(kind.symbol()) + " ")
                                + NetPrinter.sides(ports(kind, PortSpec::takes), ports(kind, PortSpec::gives))
                                + (kind.hasDoors() ? " @doors" : "")
                                + attributes(kind)));
    }

    /** How messages speak of it is left out. */
    public static String declaration(Connective connective) {
        return "connective " + connective.name() + " "
                + connective.spellings().stream().map(DefinitionPrinter::quoted).collect(Collectors.joining(" "))
                + (connective.arity() == 0
                        ? ""
                        : " " + connective.fixity().name().toLowerCase(Locale.ROOT))
                + (connective.arity() == 2 ? " " + connective.precedence() : "");
    }

    public static String declaration(Axiom axiom) {
        Kind kind = axiom.kind();
        Sequent scheme = axiom.scheme();
        String premises = IntStream.range(0, axiom.arity())
                .mapToObj(i -> Names.legal(kind.ports().get(i).name()) + " : "
                        + scheme.hypotheses().get(i))
                .collect(Collectors.joining(", ", " (", ")"));
        return "axiom " + kind.name() + (axiom.arity() == 0 ? "" : premises) + " : " + scheme.conclusion()
                + (kind.symbol().equals(kind.name()) ? "" : " @symbol(" + quoted(kind.symbol()) + ")")
                + attributes(kind);
    }

    private static List<String> ports(Kind kind, Predicate<PortSpec> side) {
        return kind.ports().stream()
                .filter(side)
                .map(port -> (port.inside() ? "in " : "")
                        + (port.principal() ? "!" : "")
                        + port.name()
                        + (port.isPerRow() ? "*" : port.isOptional() ? "?" : "")
                        + (port.states().isEmpty() ? "" : "[" + String.join(", ", port.states()) + "]"))
                .toList();
    }

    private static String attributes(Kind kind) {
        StringBuilder text = new StringBuilder();
        for (KindAttribute attribute : KindAttribute.values()) {
            String opening = " @" + attribute.key() + "(";
            attribute
                    .of(kind)
                    .ifPresent(
                            value -> text.append(opening).append(quoted(value)).append(')'));
            kind.ports()
                    .forEach(port -> attribute
                            .of(kind, port)
                            .ifPresent(value -> text.append(opening)
                                    .append(port.name())
                                    .append(", ")
                                    .append(quoted(value))
                                    .append(')')));
        }
        return text.toString();
    }

    /** A text from a model may have signs that none in quotes can. */
    private static String quoted(String text) {
        return '"' + text.replaceAll("[\"\r\n]", "'") + '"';
    }
}
