package org.proofgraph.logic.derivation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.proofgraph.kernel.formula.Formula;
import org.proofgraph.kernel.formula.Sequent;

/** Finds the X, W and C steps that lead from one sequent to another. */
public final class Rearrangement {
    /** The number of steps grows with the square of this. */
    private static final int MAX_HYPOTHESES = 50;

    private final List<Move> moves = new ArrayList<>();
    /** For each hypothesis of the current sequent, its index in the target. */
    private final List<Integer> places = new ArrayList<>();

    private Sequent current;

    /** A structural step, and the sequent after it. */
    public record Move(Inference inference, Sequent result) {}

    private Rearrangement(Sequent start) {
        this.current = start;
    }

    /** Empty if the conclusions differ, if a hypothesis would have to vanish, or if there are very many. */
    public static Optional<List<Move>> between(Sequent from, Sequent to) {
        if (Math.max(from.hypotheses().size(), to.hypotheses().size()) > MAX_HYPOTHESES
                || !from.conclusion().equals(to.conclusion())
                || !to.hypotheses().containsAll(from.hypotheses())) {
            return Optional.empty();
        }
        Rearrangement rearrangement = new Rearrangement(from);
        rearrangement.assignPlaces(to.hypotheses());
        rearrangement.contract();
        rearrangement.weaken(to.hypotheses());
        rearrangement.sort();
        return Optional.of(List.copyOf(rearrangement.moves));
    }

    /** Equal hypotheses keep their order, and those that the target has no room for share the last place. */
    private void assignPlaces(List<Formula> target) {
        for (Formula hypothesis : current.hypotheses()) {
            places.add(IntStream.range(0, target.size())
                    .filter(place ->
                            !places.contains(place) && target.get(place).equals(hypothesis))
                    .findFirst()
                    .orElse(target.lastIndexOf(hypothesis)));
        }
    }

    private void contract() {
        for (OptionalInt repeat = lastRepeat(); repeat.isPresent(); repeat = lastRepeat()) {
            int last = places.size() - 1;
            move(repeat.getAsInt(), last);
            move(places.subList(0, last).lastIndexOf(places.get(last)), last - 1);
            places.remove(last);
            apply(new Inference.Contraction());
        }
    }

    private OptionalInt lastRepeat() {
        return IntStream.range(0, places.size())
                .filter(index -> places.indexOf(places.get(index)) < index)
                .max();
    }

    private void weaken(List<Formula> target) {
        for (int place = 0; place < target.size(); place++) {
            if (!places.contains(place)) {
                places.add(place);
                apply(new Inference.Weakening(target.get(place)));
            }
        }
    }

    private void sort() {
        for (int place = places.size() - 1; place > 0; place--) {
            move(places.indexOf(place), place);
        }
    }

    private void move(int from, int to) {
        for (int index = from; index < to; index++) {
            Collections.swap(places, index, index + 1);
            apply(new Inference.Exchange(index));
        }
    }

    private void apply(Inference inference) {
        current = inference.conclude(List.of(current));
        moves.add(new Move(inference, current));
    }
}
