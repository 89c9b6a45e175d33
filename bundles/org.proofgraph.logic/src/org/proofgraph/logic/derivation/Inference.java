package org.proofgraph.logic.derivation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

import org.proofgraph.logic.formula.Connective;
import org.proofgraph.logic.formula.Formula;
import org.proofgraph.logic.formula.Formula.Binary;
import org.proofgraph.logic.formula.Sequent;
import org.proofgraph.logic.proof.Lemma;

/** A rule of Figure 1, with whatever its premises leave undetermined; or the use of a lemma. */
public sealed interface Inference {

    /** The name that follows {@code by}. */
    String name();

    /** @throws BadStepException if the premises, of which there must be the right number, do not fit */
    Sequent conclude(List<Sequent> premises);

    /** A ⊢ A. */
    record Axiom(Formula formula) implements Inference {
        @Override
        public String name() {
            return Figure1.AX.toString();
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
            return Figure1.X.toString();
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
            return Figure1.W.toString();
        }

        @Override
        public Sequent conclude(List<Sequent> premises) {
            return new Sequent(
                    concat(premises.get(0).hypotheses(), List.of(formula)),
                    premises.get(0).conclusion());
        }
    }

    /** One of the rules whose premises determine their conclusion. */
    record Plain(Figure1 rule) implements Inference {
        @Override
        public String name() {
            return rule.toString();
        }

        @Override
        public Sequent conclude(List<Sequent> premises) {
            Sequent first = premises.get(0);
            return switch (rule) {
                case C -> contract(first);
                case AND_I ->
                    new Sequent(
                            concat(first.hypotheses(), premises.get(1).hypotheses()),
                            Formula.and(first.conclusion(), premises.get(1).conclusion()));
                case AND_E1 ->
                    new Sequent(first.hypotheses(), major(first, Connective.AND).left());
                case AND_E2 ->
                    new Sequent(first.hypotheses(), major(first, Connective.AND).right());
                case IMP_I -> discharge(first);
                case IMP_E -> detach(first, premises.get(1));
                case AX, X, W -> throw new IllegalStateException(rule + " needs more than its premises");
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
                    Formula.implies(premise.hypotheses().get(last), premise.conclusion()));
        }

        private Sequent detach(Sequent function, Sequent argument) {
            Binary implication = major(function, Connective.IMPLIES);
            if (!implication.left().equals(argument.conclusion())) {
                throw new BadStepException("ImpE expects its second premise to conclude " + implication.left()
                        + ", found " + argument.conclusion());
            }
            return new Sequent(concat(function.hypotheses(), argument.hypotheses()), implication.right());
        }

        private Binary major(Sequent premise, Connective connective) {
            if (premise.conclusion() instanceof Binary binary && binary.connective() == connective) {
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
            if (!instance.isInstanceOf(proved)) {
                throw new BadStepException("expected an instance of " + proved + ", found " + instance);
            }
            return instance;
        }
    }

    private static List<Formula> concat(List<Formula> first, List<Formula> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
