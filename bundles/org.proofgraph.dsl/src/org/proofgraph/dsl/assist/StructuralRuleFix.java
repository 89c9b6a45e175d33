package org.proofgraph.dsl.assist;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.proofgraph.kernel.formula.Formula;
import org.proofgraph.kernel.formula.Instance;
import org.proofgraph.kernel.formula.Sequent;
import org.proofgraph.logic.derivation.InferenceRule;
import org.proofgraph.logic.derivation.Line;
import org.proofgraph.logic.derivation.Premise;
import org.proofgraph.rules.Ports;

/**
 * The steps that make a line right with the rule it names, if all that it lacks is X, W and C.
 *
 * @param before for each premise, the steps that bring it into the shape that the rule needs
 * @param rest from what those give to the line's claim
 */
record StructuralRuleFix(List<StepChain> before, StepChain rest) {
    /** @param given what the rule gives from the line's premises as they are, if anything */
    static Optional<StructuralRuleFix> of(Line line, InferenceRule rule, Optional<Sequent> given) {
        List<StepChain> untouched = Collections.nCopies(rule.premises(), StepChain.EMPTY);
        List<Premise> wanted = rule.kind().map(Premise::of).orElse(List.of());
        if (line.premises().size() != rule.premises()) {
            return Optional.empty();
        } else if (rule.kind().isEmpty() && rule.premises() == 1) {
            return StepChain.structural(line.premises().get(0), line.claim())
                    .map(rest -> new StructuralRuleFix(untouched, rest));
        } else if (wanted.stream().anyMatch(premise -> premise.assumed().isPresent())) {
            return discharging(line, rule, wanted);
        }
        return given.flatMap(sequent -> onward(untouched, sequent, rule, line.claim()));
    }

    /** In the order that they are written. */
    StepChain all() {
        return before.stream().reduce(StepChain.EMPTY, StepChain::then).then(rest);
    }

    private static Optional<StructuralRuleFix> onward(
            List<StepChain> before, Sequent given, InferenceRule rule, Sequent claim) {
        return StepChain.structural(given, claim)
                .map(rest ->
                        new StructuralRuleFix(before, StepChain.of(given, rule).then(rest)));
    }

    /** A premise from which the rule discharges a hypothesis must have that one last. */
    private static Optional<StructuralRuleFix> discharging(Line line, InferenceRule rule, List<Premise> wanted) {
        Sequent claim = line.claim();
        Instance instance = new Instance();
        if (!instance.matches(rule.kind().orElseThrow().schemeAt(Ports.RESULT).orElseThrow(), claim.conclusion())
                || !IntStream.range(0, wanted.size())
                        .allMatch(i -> instance.matches(
                                wanted.get(i).concluded(),
                                line.premises().get(i).conclusion()))) {
            return Optional.empty();
        }
        List<StepChain> before = new ArrayList<>();
        List<Formula> hypotheses = new ArrayList<>();
        for (Sequent premise : line.premises()) {
            Optional<Formula> scheme = wanted.get(before.size()).assumed();
            Optional<Formula> assumed = scheme.flatMap(
                    each -> each instanceof Formula.Atom atom ? instance.valueOf(atom) : Optional.empty());
            List<Formula> kept = wanted.size() == 1
                    ? claim.hypotheses()
                    : assumed.map(each -> besides(each, premise, claim)).orElse(premise.hypotheses());
            Optional<StepChain> chain = scheme.isEmpty()
                    ? Optional.of(StepChain.EMPTY)
                    : assumed.flatMap(last -> StepChain.structural(
                            premise,
                            new Sequent(
                                    Stream.concat(kept.stream(), Stream.of(last))
                                            .toList(),
                                    premise.conclusion())));
            if (chain.isEmpty()) {
                return Optional.empty();
            }
            before.add(chain.get());
            hypotheses.addAll(kept);
        }
        return onward(before, new Sequent(hypotheses, claim.conclusion()), rule, claim);
    }

    /** What a branch assumes apart from its case. Further copies of that can stay only if the claim has one. */
    private static List<Formula> besides(Formula assumed, Sequent branch, Sequent claim) {
        List<Formula> others = new ArrayList<>(branch.hypotheses());
        if (!claim.hypotheses().contains(assumed)) {
            others.removeIf(assumed::equals);
        } else if (others.contains(assumed)) {
            others.remove(others.lastIndexOf(assumed));
        }
        return others;
    }
}
