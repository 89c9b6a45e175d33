package org.proofgraph.dsl.print;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.proofgraph.graph.Kind;
import org.proofgraph.rules.RuleModels;
import org.proofgraph.rules.notation.Pattern;
import org.proofgraph.rules.notation.RuleText;

/** Prints the rules of the calculus as {@code rule} declarations. */
public final class RulePrinter {

    private static final String PREAMBLE = """
            // The rules of the calculus. Put the cursor in one to see its picture.
            // To try a change, copy a rule into a file of your own, and give it another name.

            """;

    private RulePrinter() {}

    /** A file with all of them. */
    public static String builtIn() {
        return RuleModels.texts().stream()
                .map(RulePrinter::declaration)
                .collect(Collectors.joining("\n\n", PREAMBLE, "\n"));
    }

    private static String declaration(RuleText rule) {
        String variables = rule.variants().stream()
                .flatMap(variant -> variant.left().stream())
                .flatMap(line -> variable(line).stream())
                .distinct()
                .collect(Collectors.joining(", "));
        return rule.variants().stream()
                        .map(variant -> "// " + variant.description() + "\n")
                        .collect(Collectors.joining())
                + "rule " + rule.name() + (variables.isEmpty() ? "" : " (" + variables + ")") + " "
                + rule.variants().stream()
                        .map(variant -> side(variant.left()) + " => " + side(variant.right()))
                        .collect(Collectors.joining(" | "));
    }

    private static Optional<String> variable(Pattern line) {
        if (line instanceof Pattern.Alpha alpha) {
            return Optional.of(alpha.variable() + " : "
                    + alpha.range().stream().map(Kind::name).collect(Collectors.joining(" | ")));
        }
        return line instanceof Pattern.Inside inside ? Optional.of(inside.variable() + " : region") : Optional.empty();
    }

    private static String side(List<Pattern> lines) {
        return lines.stream().map(line -> "  " + line(line) + "\n").collect(Collectors.joining("", "{\n", "}"));
    }

    private static String line(Pattern line) {
        if (line instanceof Pattern.Constant constant) {
            Map<Boolean, List<String>> slots = IntStream.range(
                            0, constant.slots().size())
                    .boxed()
                    .collect(Collectors.partitioningBy(
                            i -> constant.port(i).gives()
                                    || !constant.port(i).takes()
                                            && !constant.port(i).principal(),
                            Collectors.mapping(
                                    i -> NetPrinter.slot(
                                            constant.slots().get(i).wires(),
                                            constant.slots().get(i).state()),
                                    Collectors.toList())));
            return NetPrinter.line(constant.name(), constant.kind().name(), slots.get(false), slots.get(true));
        } else if (line instanceof Pattern.Alpha alpha) {
            return NetPrinter.line(alpha.name(), alpha.variable(), alpha.wires(), List.of());
        } else if (line instanceof Pattern.Inside inside) {
            return NetPrinter.line(inside.name(), inside.variable(), inside.wires(), List.of());
        }
        return line.wires().get(0) + " = " + (line instanceof Pattern.Joined joined ? joined.to() : "_");
    }
}
