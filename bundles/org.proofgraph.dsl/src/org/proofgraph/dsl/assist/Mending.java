package org.proofgraph.dsl.assist;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.proofgraph.kernel.formula.Formula;
import org.proofgraph.kernel.formula.Sequent;
import org.proofgraph.logic.derivation.Line;
import org.proofgraph.logic.derivation.RuleName;
import org.proofgraph.rules.Connectives;

/**
 * The steps that make a line right with the rule it names, if all that it lacks is X, W and C.
 *
 * @param before for each premise, the steps that bring it into the shape that the rule needs
 * @param rest from what those give to the line's claim
 */
record Mending(List<Chain> before, Chain rest) {
    /** @param given what the rule gives from the line's premises as they are, if anything */
    static Optional<Mending> of(Line line, RuleName rule, Optional<Sequent> given) {
        Sequent claim = line.claim();
        List<Chain> untouched = Collections.nCopies(rule.premises(), Chain.EMPTY);
        if (line.premises().size() != rule.premises()) {
            return Optional.empty();
        }
        if (rule.kind().isEmpty() && rule.premises() == 1) {
            return Chain.structural(line.premises().get(0), claim).map(rest -> new Mending(untouched, rest));
        } else if (rule == RuleName.IMP_I) {
            return discharging(line.premises().get(0), claim);
        } else if (rule == RuleName.OR_E) {
            return byCases(line.premises(), claim);
        }
        return given.flatMap(sequent -> onward(sequent, rule, claim)).map(rest -> new Mending(untouched, rest));
    }

    /** In the order that they are written. */
    Chain all() {
        return before.stream().reduce(Chain.EMPTY, Chain::then).then(rest);
    }

    private static Optional<Chain> onward(Sequent given, RuleName rule, Sequent claim) {
        return Chain.structural(given, claim).map(Chain.of(given, rule)::then);
    }

    private static Optional<Mending> discharging(Sequent premise, Sequent claim) {
        return Optional.of(claim.conclusion())
                .filter(conclusion -> conclusion.has(Connectives.IMPLIES))
                .map(Formula::parts)
                .flatMap(parts -> Chain.structural(premise, assuming(claim.hypotheses(), parts.get(0), parts.get(1))))
                .map(chain -> new Mending(List.of(chain), Chain.of(claim, RuleName.IMP_I)));
    }

    private static Optional<Mending> byCases(List<Sequent> premises, Sequent claim) {
        Sequent subject = premises.get(0);
        if (!subject.conclusion().has(Connectives.OR)) {
            return Optional.empty();
        }
        List<Chain> before = new ArrayList<>(List.of(Chain.EMPTY));
        List<Formula> hypotheses = new ArrayList<>(subject.hypotheses());
        for (Formula disjunct : subject.conclusion().parts()) {
            Sequent branch = premises.get(before.size());
            List<Formula> others = besides(disjunct, branch, claim);
            Optional<Chain> chain = Chain.structural(branch, assuming(others, disjunct, claim.conclusion()));
            if (chain.isEmpty()) {
                return Optional.empty();
            }
            before.add(chain.get());
            hypotheses.addAll(others);
        }
        return onward(new Sequent(hypotheses, claim.conclusion()), RuleName.OR_E, claim)
                .map(rest -> new Mending(before, rest));
    }

    /** What a branch assumes apart from its case. Further copies of that can stay only if the claim has one. */
    private static List<Formula> besides(Formula disjunct, Sequent branch, Sequent claim) {
        List<Formula> others = new ArrayList<>(branch.hypotheses());
        if (!claim.hypotheses().contains(disjunct)) {
            others.removeIf(disjunct::equals);
        } else if (others.contains(disjunct)) {
            others.remove(others.lastIndexOf(disjunct));
        }
        return others;
    }

    private static Sequent assuming(List<Formula> hypotheses, Formula last, Formula conclusion) {
        return new Sequent(Stream.concat(hypotheses.stream(), Stream.of(last)).toList(), conclusion);
    }
}
