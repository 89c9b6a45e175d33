package org.proofgraph.export.coq;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.proofgraph.graph.TooLargeException;
import org.proofgraph.kernel.formula.Connective;
import org.proofgraph.kernel.formula.Formula;
import org.proofgraph.kernel.formula.FormulaPrinter;
import org.proofgraph.kernel.formula.Sequent;
import org.proofgraph.logic.formula.FormulaParts;
import org.proofgraph.rules.Connectives;

/** Writes formulas in Gallina. */
final class CoqFormulas {
    /** All three associate to the right, and bind as ours do. */
    private static final Map<Connective, String> INFIX =
            Map.of(Connectives.IMPLIES, " -> ", Connectives.OR, " \\/ ", Connectives.AND, " /\\ ");

    private static final Map<Connective, String> CONSTANTS =
            Map.of(Connectives.TRUE, "True", Connectives.FALSE, "False");

    private final Map<Formula, String> atoms = new LinkedHashMap<>();
    private final Map<Connective, String> parameters;

    /**
     * @param stated has the atoms that are to be bound. Any other can be anything, and is True to keep a term closed.
     * @param parameters the names of the connectives that Coq lacks
     */
    CoqFormulas(Sequent stated, CoqNames names, Map<Connective, String> parameters) {
        this.parameters = parameters;
        FormulaParts.atoms(stated.formulas()).forEach(atom -> atoms.put(atom, names.claim(atom.name())));
    }

    static boolean isInCoq(Connective connective) {
        return INFIX.containsKey(connective) || CONSTANTS.containsKey(connective);
    }

    /** Empty if there is no atom; otherwise it starts with a space. */
    String binder() {
        return atoms.isEmpty() ? "" : " (" + String.join(" ", atoms.values()) + " : Prop)";
    }

    /** @throws TooLargeException if it is too long */
    String print(Formula formula) {
        if (formula.size() > FormulaPrinter.READABLE_LENGTH) {
            throw new TooLargeException("a formula", FormulaPrinter.READABLE_LENGTH, "characters");
        }
        StringBuilder text = new StringBuilder();
        Deque<Object> pending = new ArrayDeque<>(List.of(formula));
        while (!pending.isEmpty()) {
            Object piece = pending.pop();
            if (piece instanceof Formula.Compound compound) {
                List<Object> pieces = pieces(compound);
                Collections.reverse(pieces);
                pieces.forEach(pending::push);
            } else {
                text.append(piece instanceof Formula atom ? atoms.getOrDefault(atom, "True") : piece);
            }
        }
        return text.toString();
    }

    private List<Object> pieces(Formula.Compound formula) {
        Connective connective = formula.connective();
        List<Object> pieces = new ArrayList<>();
        if (INFIX.containsKey(connective)) {
            add(formula.part(0), bindsLooser(formula.part(0), connective.precedence() + 1), pieces);
            pieces.add(INFIX.get(connective));
            add(formula.part(1), bindsLooser(formula.part(1), connective.precedence()), pieces);
        } else {
            pieces.add(CONSTANTS.getOrDefault(connective, parameters.get(connective)));
            for (Formula part : formula.parts()) {
                pieces.add(" ");
                add(part, !part.parts().isEmpty(), pieces);
            }
        }
        return pieces;
    }

    private static void add(Formula part, boolean bracketed, List<Object> pieces) {
        pieces.addAll(bracketed ? List.of("(", part, ")") : List.of(part));
    }

    private static boolean bindsLooser(Formula formula, int precedence) {
        return formula instanceof Formula.Compound compound
                && INFIX.containsKey(compound.connective())
                && compound.connective().precedence() < precedence;
    }
}
