package org.proofgraph.logic.derivation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.proofgraph.kernel.formula.Connective;
import org.proofgraph.kernel.formula.Formula;
import org.proofgraph.kernel.formula.Sequent;
import org.proofgraph.logic.formula.Unifier;
import org.proofgraph.logic.proof.Lemma;
import org.proofgraph.rules.Connectives;

/** A rule of inference, with whatever its premises leave undetermined; or the use of a lemma. */
public sealed interface Inference {

    /** The instance of a logical rule that would give a conclusion. Only ∨I and ⊥E need to be told it. */
    static Inference toward(Formula conclusion, RuleName rule) {
        if (rule == RuleName.OR_I1 || rule == RuleName.OR_I2) {
            boolean first = rule == RuleName.OR_I1;
            return new Injection(
                    first, conclusion.has(Connectives.OR) ? conclusion.parts().get(first ? 1 : 0) : Line.UNKNOWN);
        }
        return rule == RuleName.FALSE_E ? new Explosion(conclusion) : new Plain(rule);
    }

    /** The name that follows {@code by}. */
    String name();

    /** @throws BadStepException if the premises, of which there must be the right number, do not fit */
    Sequent conclude(List<Sequent> premises);

    /** A ⊢ A. */
    record Axiom(Formula formula) implements Inference {
        @Override
        public String name() {
            return RuleName.AX.toString();
        }

        @Override
        public Sequent conclude(List<Sequent> premises) {
            return new Sequent(List.of(formula), formula);
        }
    }

    /** Swaps the hypothesis at an index, counted from 0, with the next. */
    record Exchange(int index) implements Inference {
        @Override
        public String name() {
            return RuleName.X.toString();
        }

        @Override
        public Sequent conclude(List<Sequent> premises) {
            List<Formula> hypotheses = new ArrayList<>(premises.get(0).hypotheses());
            if (index < 0 || index >= hypotheses.size() - 1) {
                throw new BadStepException("X swaps two neighbouring hypotheses, but " + premises.get(0) + " has none "
                        + (hypotheses.size() < 2 ? "to swap" : "at that position"));
            }
            Collections.swap(hypotheses, index, index + 1);
            return new Sequent(hypotheses, premises.get(0).conclusion());
        }
    }

    /** Adds a last hypothesis. */
    record Weakening(Formula formula) implements Inference {
        @Override
        public String name() {
            return RuleName.W.toString();
        }

        @Override
        public Sequent conclude(List<Sequent> premises) {
            return new Sequent(
                    concat(premises.get(0).hypotheses(), List.of(formula)),
                    premises.get(0).conclusion());
        }
    }

    /** @param other the disjunct that the premise does not give */
    record Injection(boolean first, Formula other) implements Inference {

        @Override
        public String name() {
            return (first ? RuleName.OR_I1 : RuleName.OR_I2).toString();
        }

        @Override
        public Sequent conclude(List<Sequent> premises) {
            Formula given = premises.get(0).conclusion();
            return new Sequent(
                    premises.get(0).hypotheses(), first ? Connectives.or(given, other) : Connectives.or(other, given));
        }
    }

    /** Any formula, from ⊥. */
    record Explosion(Formula formula) implements Inference {

        @Override
        public String name() {
            return RuleName.FALSE_E.toString();
        }

        @Override
        public Sequent conclude(List<Sequent> premises) {
            if (!premises.get(0).conclusion().has(Connectives.FALSE)) {
                throw new BadStepException("FalseE expects its premise to conclude ⊥, found "
                        + premises.get(0).conclusion());
            }
            return new Sequent(premises.get(0).hypotheses(), formula);
        }
    }

    /** One of the rules whose premises determine their conclusion. */
    record Plain(RuleName rule) implements Inference {
        @Override
        public String name() {
            return rule.toString();
        }

        @Override
        public Sequent conclude(List<Sequent> premises) {
            if (rule == RuleName.TRUE_I) {
                return new Sequent(List.of(), Connectives.truth());
            }
            Sequent first = premises.get(0);
            return switch (rule) {
                case C -> contract(first);
                case AND_I ->
                    new Sequent(
                            concat(first.hypotheses(), premises.get(1).hypotheses()),
                            Connectives.and(first.conclusion(), premises.get(1).conclusion()));
                case AND_E1 ->
                    new Sequent(
                            first.hypotheses(), major(first, Connectives.AND).part(0));
                case AND_E2 ->
                    new Sequent(
                            first.hypotheses(), major(first, Connectives.AND).part(1));
                case IMP_I -> discharge(first);
                case IMP_E -> detach(first, premises.get(1));
                case OR_E -> byCases(first, premises.get(1), premises.get(2));
                default -> throw new IllegalStateException(rule + " needs more than its premises");
            };
        }

        private static Sequent contract(Sequent premise) {
            List<Formula> hypotheses = premise.hypotheses();
            int last = hypotheses.size() - 1;
            if (last < 1 || !hypotheses.get(last).equals(hypotheses.get(last - 1))) {
                throw new BadStepException("C expects a premise whose last two hypotheses are equal, found " + premise);
            }
            return new Sequent(hypotheses.subList(0, last), premise.conclusion());
        }

        private static Sequent discharge(Sequent premise) {
            int last = premise.hypotheses().size() - 1;
            if (last < 0) {
                throw new BadStepException("ImpI expects a premise with a hypothesis to discharge, found " + premise);
            }
            return new Sequent(
                    premise.hypotheses().subList(0, last),
                    Connectives.implies(premise.hypotheses().get(last), premise.conclusion()));
        }

        private Sequent detach(Sequent function, Sequent argument) {
            Formula.Compound implication = major(function, Connectives.IMPLIES);
            if (!implication.part(0).equals(argument.conclusion())) {
                throw new BadStepException("ImpE expects its second premise to conclude " + implication.part(0)
                        + ", found " + argument.conclusion());
            }
            return new Sequent(concat(function.hypotheses(), argument.hypotheses()), implication.part(1));
        }

        private Sequent byCases(Sequent subject, Sequent left, Sequent right) {
            Formula.Compound disjunction = major(subject, Connectives.OR);
            List<Formula> hypotheses = concat(
                    subject.hypotheses(),
                    concat(besides(disjunction.part(0), left, "second"), besides(disjunction.part(1), right, "third")));
            if (!left.conclusion().equals(right.conclusion())) {
                throw new BadStepException("OrE expects its third premise to conclude " + left.conclusion()
                        + ", as the second does, found " + right.conclusion());
            }
            return new Sequent(hypotheses, left.conclusion());
        }

        /** The hypotheses of a branch, but for the last, which is its case. */
        private static List<Formula> besides(Formula disjunct, Sequent branch, String ordinal) {
            int last = branch.hypotheses().size() - 1;
            if (last < 0 || !branch.hypotheses().get(last).equals(disjunct)) {
                throw new BadStepException("OrE expects the last hypothesis of its " + ordinal + " premise to be "
                        + disjunct + ", found " + branch);
            }
            return branch.hypotheses().subList(0, last);
        }

        private Formula.Compound major(Sequent premise, Connective connective) {
            if (premise.conclusion() instanceof Formula.Compound binary && binary.has(connective)) {
                return binary;
            }
            throw new BadStepException(rule + " expects its " + (rule.premises() > 1 ? "first " : "")
                    + "premise to conclude " + connective.noun() + ", found " + premise.conclusion());
        }
    }

    /** An instance of what a lemma proves. */
    record Cite(Lemma lemma, Sequent instance) implements Inference {
        @Override
        public String name() {
            return lemma.name();
        }

        @Override
        public Sequent conclude(List<Sequent> premises) {
            Sequent proved = lemma.proof()
                    .sequent()
                    .orElseThrow(() -> new BadStepException("'" + name() + "' is untyped, so it proves no sequent"));
            if (!Unifier.isInstance(instance, proved)) {
                throw new BadStepException("expected an instance of " + proved + ", found " + instance);
            }
            return instance;
        }
    }

    private static List<Formula> concat(List<Formula> first, List<Formula> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
