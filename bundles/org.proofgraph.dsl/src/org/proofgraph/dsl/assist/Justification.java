package org.proofgraph.dsl.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.proofgraph.kernel.Proof;
import org.proofgraph.kernel.formula.Formula;
import org.proofgraph.kernel.formula.Sequent;
import org.proofgraph.logic.derivation.Line;
import org.proofgraph.logic.derivation.RuleName;
import org.proofgraph.logic.formula.Unifier;
import org.proofgraph.rules.Connectives;

/**
 * What may follow {@code by}.
 *
 * @param rule a rule, perhaps with a position, or the name of a declaration
 */
record Justification(String rule, List<String> premises) {
    private static final int MAX_LINES_SEARCHED = 500;
    private static final int MAX_FOUND = 50;

    /** Those that make a line right. Rules come before declarations, and nearer premises before others. */
    static List<Justification> fitting(StepInContext context, Map<String, Proof> lemmas) {
        return context.claim()
                .map(claim -> {
                    Map<String, Sequent> citable = context.citable(MAX_LINES_SEARCHED);
                    Stream<Justification> rules =
                            Stream.of(RuleName.values()).flatMap(rule -> byRule(rule, claim, citable));
                    Stream<Justification> cites = lemmas.entrySet().stream()
                            .filter(lemma -> RuleName.named(lemma.getKey()).isEmpty()
                                    && lemma.getValue()
                                            .sequent()
                                            .filter(scheme -> Unifier.isInstance(claim, scheme))
                                            .isPresent())
                            .map(lemma -> new Justification(lemma.getKey(), List.of()));
                    return Stream.concat(rules, cites).limit(MAX_FOUND).toList();
                })
                .orElse(List.of());
    }

    @Override
    public String toString() {
        return premises.isEmpty() ? rule : rule + " " + String.join(" ", premises);
    }

    private static Stream<Justification> byRule(RuleName rule, Sequent claim, Map<String, Sequent> citable) {
        return choices(rule, claim, citable)
                .filter(labels -> {
                    Line line =
                            new Line(claim, labels.stream().map(citable::get).toList());
                    return line.objectionTo(line.reading(rule)).isEmpty();
                })
                .limit(MAX_FOUND)
                .map(labels -> new Justification(rule.toString(), labels));
    }

    private static Stream<List<String>> choices(RuleName rule, Sequent claim, Map<String, Sequent> citable) {
        if (rule.premises() < 2) {
            return rule.premises() == 0
                    ? Stream.of(List.of())
                    : citable.keySet().stream().map(List::of);
        }
        Map<Sequent, List<String>> labels = citable.keySet().stream().collect(Collectors.groupingBy(citable::get));
        Function<Optional<Sequent>, Stream<String>> proving =
                needed -> needed.map(labels::get).orElse(List.of()).stream();
        return citable.keySet().stream()
                .flatMap(first -> rule == RuleName.OR_E
                        ? citable.keySet().stream()
                                .flatMap(second -> proving.apply(
                                                secondBranch(claim, citable.get(first), citable.get(second)))
                                        .map(third -> List.of(first, second, third)))
                        : proving.apply(secondPremise(rule, claim, citable.get(first)))
                                .map(second -> List.of(first, second)));
    }

    /** The claim and the first premise leave only one sequent that the second could be, so pairs need not be tried. */
    private static Optional<Sequent> secondPremise(RuleName rule, Sequent claim, Sequent first) {
        List<Formula> hypotheses = claim.hypotheses();
        int split = first.hypotheses().size();
        boolean pairs = rule == RuleName.AND_I;
        if (split <= hypotheses.size()
                && hypotheses.subList(0, split).equals(first.hypotheses())
                && (pairs ? claim : first).conclusion() instanceof Formula.Compound major
                && major.parts().size() == 2
                && (pairs
                        ? major.part(0).equals(first.conclusion())
                        : major.part(1).equals(claim.conclusion()))) {
            Formula conclusion = pairs ? major.part(1) : major.part(0);
            return Optional.of(new Sequent(hypotheses.subList(split, hypotheses.size()), conclusion));
        }
        return Optional.empty();
    }

    /** Likewise for the third premise of ∨E, given the other two. */
    private static Optional<Sequent> secondBranch(Sequent claim, Sequent subject, Sequent branch) {
        List<Formula> hypotheses = claim.hypotheses();
        int split = subject.hypotheses().size() + branch.hypotheses().size() - 1;
        if (subject.conclusion().has(Connectives.OR)
                && !branch.hypotheses().isEmpty()
                && split <= hypotheses.size()
                && branch.conclusion().equals(claim.conclusion())) {
            List<Formula> rest = new ArrayList<>(hypotheses.subList(split, hypotheses.size()));
            rest.add(subject.conclusion().parts().get(1));
            return Optional.of(new Sequent(rest, claim.conclusion()));
        }
        return Optional.empty();
    }
}
