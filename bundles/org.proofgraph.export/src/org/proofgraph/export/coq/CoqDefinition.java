package org.proofgraph.export.coq;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.proofgraph.graph.Port;
import org.proofgraph.graph.TooLargeException;
import org.proofgraph.kernel.Proof;
import org.proofgraph.kernel.formula.Formula;
import org.proofgraph.kernel.formula.FormulaPrinter;
import org.proofgraph.kernel.formula.Sequent;
import org.proofgraph.logic.proof.ProofStructure;
import org.proofgraph.logic.proof.Typing;
import org.proofgraph.logic.term.GraphToTerm;
import org.proofgraph.logic.term.OpenTerm;
import org.proofgraph.logic.term.Term;
import org.proofgraph.logic.term.Variable;
import org.proofgraph.logic.walk.Agenda;
import org.proofgraph.logic.walk.Fold;
import org.proofgraph.rules.Connectives;

/** A proof in Gallina. Every formula that Coq could not infer is written. */
final class CoqDefinition {
    private static final int MAX_LENGTH = 50_000_000;

    private final CoqNames names = new CoqNames();
    private final StringBuilder text = new StringBuilder();
    private final Agenda agenda = new Agenda();
    private final Map<Formula, String> atoms = new LinkedHashMap<>();
    private final Map<Variable, String> variables = new HashMap<>();
    private final Map<Term, Formula> conclusions = new IdentityHashMap<>();
    private final Sequent sequent;
    private final OpenTerm term;

    CoqDefinition(Proof proof) {
        ProofStructure drawing = ProofStructure.scoped(proof);
        Typing typing = Typing.of(drawing);
        this.sequent = proof.sequent().orElseThrow();
        this.term = GraphToTerm.asDrawn(drawing, new Annotations(typing, conclusions));
    }

    private record Annotations(Typing typing, Map<Term, Formula> conclusions) implements GraphToTerm.Binders {
        @Override
        public Optional<String> name(Port port) {
            return Optional.empty();
        }

        @Override
        public Optional<Formula> formula(Port port) {
            return Optional.of(typing.formula(port));
        }

        @Override
        public void gives(Port port, Term value) {
            conclusions.put(value, typing.formula(port));
        }
    }

    /**
     * All that follows the name.
     *
     * @throws TooLargeException if a formula or the whole would be too long
     */
    String print() {
        Fold<Formula, Formula> letters = new Fold<>(Formula::parts, (formula, parts) -> {
            if (formula instanceof Formula.Atom atom) {
                atoms.computeIfAbsent(atom, any -> names.claim(atom.name()));
            }
            return formula;
        });
        sequent.formulas().forEach(letters::apply);
        text.append(atoms.isEmpty() ? "" : " (" + String.join(" ", atoms.values()) + " : Prop)");
        for (int i = 0; i < term.hypotheses().size(); i++) {
            Formula hypothesis = sequent.hypotheses().get(i);
            Variable variable = term.hypotheses().get(i);
            agenda.run(() -> write(" (", bind(variable), " : ", hypothesis, ")"));
        }
        agenda.run(() -> write(" : ", sequent.conclusion(), " :=\n  ", term.body(), "."));
        return text.toString();
    }

    /** Writes text, formulas, terms and operands in turn. */
    private void write(Object... pieces) {
        if (text.length() > MAX_LENGTH) {
            throw new TooLargeException("the Coq term", MAX_LENGTH, "characters");
        }
        agenda.next(Stream.of(pieces)
                .<Runnable>map(piece -> () -> writePiece(piece))
                .toArray(Runnable[]::new));
    }

    private void writePiece(Object piece) {
        if (piece instanceof Formula formula) {
            writeFormula(formula);
        } else if (piece instanceof Term subterm) {
            writeTerm(subterm);
        } else if (piece instanceof Operand operand) {
            write(operand.isAtomic() ? new Object[] {" ", operand.value()} : new Object[] {" (", operand.value(), ")"});
        } else {
            text.append(piece);
        }
    }

    /** A formula or a term after a space, in brackets if it needs them as an argument. */
    private record Operand(Object value) {
        boolean isAtomic() {
            return value instanceof Term.Use
                    || value instanceof Term.Unit
                    || value instanceof Formula formula && formula.parts().isEmpty();
        }
    }

    /** An atom that is not in the sequent can be anything, and is True to keep the term closed. */
    private void writeFormula(Formula formula) {
        if (formula.size() > FormulaPrinter.READABLE_LENGTH) {
            throw new TooLargeException("a formula", FormulaPrinter.READABLE_LENGTH, "characters");
        } else if (formula instanceof Formula.Compound binary && !binary.parts().isEmpty()) {
            writeBinary(binary);
        } else {
            text.append(formula.has(Connectives.FALSE) ? "False" : atoms.getOrDefault(formula, "True"));
        }
    }

    private void writeBinary(Formula.Compound binary) {
        String connective = binary.has(Connectives.IMPLIES) ? " -> " : binary.has(Connectives.OR) ? " \\/ " : " /\\ ";
        // All three associate to the right, and bind as ours do.
        boolean left = bindsLooser(binary.part(0), binary.connective().precedence() + 1);
        boolean right = bindsLooser(binary.part(1), binary.connective().precedence());
        write(
                left ? "(" : "",
                binary.part(0),
                left ? ")" : "",
                connective,
                right ? "(" : "",
                binary.part(1),
                right ? ")" : "");
    }

    private static boolean bindsLooser(Formula formula, int level) {
        return formula instanceof Formula.Compound binary
                && !binary.parts().isEmpty()
                && binary.connective().precedence() < level;
    }

    private void writeTerm(Term part) {
        if (part instanceof Term.Use use) {
            write(variables.get(use.variable()));
        } else if (part instanceof Term.Lambda lambda) {
            write("fun ", bind(lambda.variable()), " : ", lambda.formula().orElseThrow(), " => ", lambda.body());
        } else if (part instanceof Term.Apply apply) {
            boolean bare = apply.function() instanceof Term.Use || apply.function() instanceof Term.Apply;
            write(bare ? "" : "(", apply.function(), bare ? "" : ")", new Operand(apply.argument()));
        } else if (part instanceof Term.Pair pair) {
            write("conj", new Operand(pair.first()), new Operand(pair.second()));
        } else if (part instanceof Term.Project project) {
            write(project.first() ? "proj1" : "proj2", new Operand(project.pair()));
        } else if (part instanceof Term.Let let) {
            write(
                    "let ",
                    bind(let.variable()),
                    " : ",
                    let.formula().orElseThrow(),
                    " := ",
                    let.value(),
                    " in\n  ",
                    let.body());
        } else {
            writeBeyondThePaper(part);
        }
    }

    private void writeBeyondThePaper(Term part) {
        if (part instanceof Term.Inject inject) {
            List<Formula> sides = conclusions.get(part).parts();
            write(
                    inject.first() ? "@or_introl" : "@or_intror",
                    new Operand(sides.get(0)),
                    new Operand(sides.get(1)),
                    new Operand(inject.disjunct()));
        } else if (part instanceof Term.Case cases) {
            write(
                    "match",
                    new Operand(cases.subject()),
                    " return ",
                    conclusions.get(part),
                    " with or_introl ",
                    bind(cases.left().variable()),
                    " => ",
                    cases.left().body(),
                    " | or_intror ",
                    bind(cases.right().variable()),
                    " => ",
                    cases.right().body(),
                    " end");
        } else if (part instanceof Term.Absurd absurd) {
            write("False_ind", new Operand(conclusions.get(part)), new Operand(absurd.falsity()));
        } else {
            write("I");
        }
    }

    private String bind(Variable variable) {
        return variables.computeIfAbsent(variable, any -> names.claim(variable.name()));
    }
}
