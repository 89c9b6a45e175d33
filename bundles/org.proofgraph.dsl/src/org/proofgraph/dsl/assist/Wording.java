package org.proofgraph.dsl.assist;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.proofgraph.dsl.assist.survey.Slot;
import org.proofgraph.dsl.assist.survey.TokenRuns;
import org.proofgraph.dsl.assist.survey.VariableText;
import org.proofgraph.dsl.syntax.Token;
import org.proofgraph.graph.Kind;
import org.proofgraph.graph.NetSignature;
import org.proofgraph.graph.PortSpec;
import org.proofgraph.kernel.Proof;
import org.proofgraph.kernel.formula.Formula;
import org.proofgraph.kernel.formula.FormulaPrinter;
import org.proofgraph.kernel.formula.Sequent;
import org.proofgraph.logic.derivation.RuleName;
import org.proofgraph.reduction.Calculus;

/** Short texts for hovers, lists and labels. */
final class Wording {
    private static final int MAX_LENGTH = 300;
    private static final Map<String, String> NODE_KINDS = Map.ofEntries(
            Map.entry("AndI", "(A, B) → A ∧ B"),
            Map.entry("AndE1", "(A ∧ B) → A"),
            Map.entry("AndE2", "(A ∧ B) → B"),
            Map.entry("ImpE", "(A ⊃ B, A) → B"),
            Map.entry("ImpI", "(B) → A ⊃ B, the bound A, the link to its Scope if it has one"),
            Map.entry("OrI1", "(A) → A ∨ B"),
            Map.entry("OrI2", "(B) → A ∨ B"),
            Map.entry("OrE", "(A ∨ B, A ⊃ C, B ⊃ C) → C"),
            Map.entry("TrueI", "() → ⊤"),
            Map.entry("FalseE", "(⊥) → A"),
            Map.entry("Scope", "(link, the outer side of each door) → the inner side of each door"),
            Map.entry("C", "(A) → A, A"),
            Map.entry("W", "(A)"),
            Map.entry("Eps", "(A), or () → A"),
            Map.entry("Delta", "(A) → A, A, or (A, A) → A"));

    private static final Map<String, String> RULES = Calculus.allRules().forms().stream()
            .map(form -> Map.entry(form.rule(), form.model().getDescription()))
            .distinct()
            .collect(Collectors.groupingBy(
                    Map.Entry::getKey, Collectors.mapping(Map.Entry::getValue, Collectors.joining(" "))));

    private Wording() {}

    static String of(Formula formula) {
        return FormulaPrinter.abbreviated(formula, MAX_LENGTH);
    }

    static String of(Sequent sequent) {
        return cut(sequent.print(Wording::of), MAX_LENGTH);
    }

    static String of(Proof proof) {
        return proof.sequent().map(Wording::of).orElse("untyped");
    }

    static String of(NetSignature signature) {
        return cut(signature.kinds().stream().map(Kind::name).collect(Collectors.joining(", ")), MAX_LENGTH);
    }

    static String of(Kind kind) {
        return line(kind, port -> (port.principal() ? "!" : "") + port.name());
    }

    /** A kind as the line of a node has it, with these words at the ports that it cannot leave out. */
    static String line(Kind kind, Function<PortSpec, String> words) {
        Map<Boolean, String> sides = kind.ports().stream()
                .filter(port -> !port.isOptional())
                .collect(Collectors.partitioningBy(
                        port -> port.gives() || !port.takes() && !port.principal(),
                        Collectors.mapping(words, Collectors.joining(", "))));
        return kind.name() + "(" + sides.get(false) + ")" + (sides.get(true).isEmpty() ? "" : " -> " + sides.get(true));
    }

    /** What it stands for. */
    static String of(VariableText variable) {
        return variable.range().isEmpty()
                ? "any kind"
                : variable.range().stream().map(Token::text).collect(Collectors.joining(" | "));
    }

    static Optional<String> ofBuiltInRule(String name) {
        return Optional.ofNullable(RULES.get(name));
    }

    /** As it is written, on one line. */
    static String of(List<Token> tokens, String text) {
        return tokens.isEmpty() ? "" : excerpt(TokenRuns.span(tokens).in(text), MAX_LENGTH);
    }

    static String excerpt(String source, int maxLength) {
        return cut(source.replaceAll("\\s+", " "), maxLength);
    }

    /** @param name one of the slot's built-ins */
    static String schema(Slot slot, String name) {
        return slot == Slot.RULE ? schema(RuleName.named(name).orElseThrow()) : NODE_KINDS.getOrDefault(name, "");
    }

    static String schema(RuleName rule) {
        return rule.schema();
    }

    private static String cut(String text, int maxLength) {
        return text.length() <= maxLength ? text : text.substring(0, text.offsetByCodePoints(maxLength, -1)) + "…";
    }
}
