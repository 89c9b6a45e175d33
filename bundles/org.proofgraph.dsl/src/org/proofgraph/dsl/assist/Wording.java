package org.proofgraph.dsl.assist;

import java.util.List;
import java.util.Map;

import org.proofgraph.dsl.assist.survey.Slot;
import org.proofgraph.dsl.assist.survey.TokenRuns;
import org.proofgraph.dsl.syntax.Token;
import org.proofgraph.logic.derivation.Figure1;
import org.proofgraph.logic.formula.Formula;
import org.proofgraph.logic.formula.FormulaPrinter;
import org.proofgraph.logic.formula.Sequent;
import org.proofgraph.logic.proof.Proof;

/** Short texts for hovers, lists and labels. */
final class Wording {
    private static final int MAX_LENGTH = 300;
    private static final Map<String, String> NODE_KINDS = Map.of(
            "AndI", "(A, B) → A ∧ B",
            "AndE1", "(A ∧ B) → A",
            "AndE2", "(A ∧ B) → B",
            "ImpE", "(A ⊃ B, A) → B",
            "ImpI", "(B) → A ⊃ B, the bound A, the link to its Scope if it has one",
            "Scope", "(link, the outer side of each door) → the inner side of each door",
            "C", "(A) → A, A",
            "W", "(A)",
            "Eps", "(A), or () → A",
            "Delta", "(A) → A, A, or (A, A) → A");

    private Wording() {
    }

    static String of(Formula formula) {
        return FormulaPrinter.abbreviated(formula, MAX_LENGTH);
    }

    static String of(Sequent sequent) {
        return cut(sequent.print(Wording::of), MAX_LENGTH);
    }

    static String of(Proof proof) {
        return proof.sequent().map(Wording::of).orElse("untyped");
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
        return slot == Slot.RULE ? schema(Figure1.named(name).orElseThrow()) : NODE_KINDS.getOrDefault(name, "");
    }

    static String schema(Figure1 rule) {
        return switch (rule) {
            case AX -> "A ⊢ A";
            case X -> "from Γ, A, B, Δ ⊢ C to Γ, B, A, Δ ⊢ C";
            case W -> "from Γ ⊢ B to Γ, A ⊢ B";
            case C -> "from Γ, A, A ⊢ B to Γ, A ⊢ B";
            case AND_I -> "from Γ ⊢ A and Δ ⊢ B to Γ, Δ ⊢ A ∧ B";
            case AND_E1 -> "from Γ ⊢ A ∧ B to Γ ⊢ A";
            case AND_E2 -> "from Γ ⊢ A ∧ B to Γ ⊢ B";
            case IMP_I -> "from Γ, A ⊢ B to Γ ⊢ A ⊃ B";
            case IMP_E -> "from Γ ⊢ A ⊃ B and Δ ⊢ A to Γ, Δ ⊢ B";
        };
    }

    private static String cut(String text, int maxLength) {
        return text.length() <= maxLength ? text : text.substring(0, text.offsetByCodePoints(maxLength, -1)) + "…";
    }
}
