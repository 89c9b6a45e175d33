package org.proofgraph.dsl.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.proofgraph.kernel.formula.Sequent;
import org.proofgraph.logic.derivation.Inference;
import org.proofgraph.logic.derivation.InferenceRule;
import org.proofgraph.logic.derivation.Line;
import org.proofgraph.logic.derivation.Rearrangement;

/** Steps of a proof of which each but the first cites just the one before. */
record StepChain(List<Stage> stages) {
    static final StepChain EMPTY = new StepChain(List.of());

    /**
     * A sequent, and the rule that gives it.
     *
     * @param rule as it is to be written, with any position
     */
    record Stage(Sequent sequent, String name, String rule) {}

    static Optional<StepChain> structural(Sequent from, Sequent to) {
        return Rearrangement.between(from, to).map(moves -> {
            List<Stage> stages = new ArrayList<>();
            Sequent premise = from;
            for (Rearrangement.Move move : moves) {
                String rule = written(move.inference(), new Line(move.result(), List.of(premise)));
                stages.add(new Stage(move.result(), move.inference().name(), rule));
                premise = move.result();
            }
            return new StepChain(stages);
        });
    }

    /** Such as "Insert the missing X and C steps". */
    String offer(String verb) {
        List<String> used = Stream.of(InferenceRule.X, InferenceRule.W, InferenceRule.C)
                .map(InferenceRule::toString)
                .filter(rule -> stages.stream().anyMatch(stage -> stage.name().equals(rule)))
                .toList();
        long count =
                stages.stream().filter(stage -> used.contains(stage.name())).count();
        return verb + " the missing " + String.join(", ", used).replaceFirst(", (.)$", " and $1")
                + (count > 1 ? " steps" : " step");
    }

    static StepChain of(Sequent sequent, InferenceRule rule) {
        return new StepChain(List.of(new Stage(sequent, rule.toString(), rule.toString())));
    }

    StepChain then(StepChain next) {
        return new StepChain(
                Stream.concat(stages.stream(), next.stages.stream()).toList());
    }

    /** An exchange of equal hypotheses may have to say which it means. */
    private static String written(Inference inference, Line line) {
        return inference instanceof Inference.Exchange exchange
                        && !line.reading(InferenceRule.X).equals(exchange)
                ? exchange.name() + "(" + (exchange.index() + 1) + ")"
                : inference.name();
    }
}
