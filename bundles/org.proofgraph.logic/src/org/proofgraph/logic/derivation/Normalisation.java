package org.proofgraph.logic.derivation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.proofgraph.logic.derivation.DerivationBuilder.Assumption;
import org.proofgraph.logic.derivation.DerivationBuilder.Open;
import org.proofgraph.logic.proof.ProofStructure;

/**
 * One-step normalisation (Definition 1 of the paper, and the like for ∨), with the permutations that it leaves out:
 * structural rules may
 * stand between the introduction and the elimination. It recurses on the height of the derivation.
 */
public final class Normalisation {
    private final DerivationBuilder structure = new DerivationBuilder();

    /** A derivation, and what is to replace each of its hypotheses. */
    private record Pending(Derivation derivation, List<Open> replacements) {

        /** The same, from above the structural rules that it ends with. */
        Pending aboveStructure() {
            Derivation step = derivation;
            List<Open> above = new ArrayList<>(replacements);
            for (; ; step = step.premise(0)) {
                if (step.inference() instanceof Inference.Exchange exchange) {
                    Collections.swap(above, exchange.index(), exchange.index() + 1);
                } else if (step.inference() instanceof Inference.Weakening) {
                    above.remove(above.size() - 1);
                } else if (step.endsWith(RuleName.C)) {
                    above.add(above.get(above.size() - 1));
                } else {
                    return new Pending(step, above);
                }
            }
        }

        /** A premise of a logical rule, other than one that has a hypothesis bound. */
        Pending premise(int index) {
            int split = derivation.premise(0).sequent().hypotheses().size();
            return new Pending(
                    derivation.premise(index),
                    index == 0 ? replacements.subList(0, split) : replacements.subList(split, replacements.size()));
        }

        /** The premise of ImpI. */
        Pending body(Open forBound) {
            return new Pending(
                    derivation.premise(0),
                    Stream.concat(replacements.stream(), Stream.of(forBound)).toList());
        }

        /** The second (1) or third (2) premise of OrE. */
        Pending branch(int index, Open forBound) {
            int start = derivation.premise(0).sequent().hypotheses().size();
            int split = start + derivation.premise(1).sequent().hypotheses().size() - 1;
            List<Open> own =
                    index == 1 ? replacements.subList(start, split) : replacements.subList(split, replacements.size());
            return new Pending(
                    derivation.premise(index),
                    Stream.concat(own.stream(), Stream.of(forBound)).toList());
        }

        /** Only while every replacement is an axiom. */
        Open unchanged() {
            return new Open(
                    derivation,
                    replacements.stream()
                            .map(axiom -> axiom.assumptions().get(0))
                            .toList());
        }
    }

    private Normalisation() {}

    /** The result of removing each detour, outermost and leftmost first. All prove the same sequent. */
    public static List<Derivation> reducts(Derivation derivation) {
        List<Derivation> reducts = new ArrayList<>();
        new Normalisation().removeLastDetour(derivation).ifPresent(reducts::add);
        for (int i = 0; i < derivation.premises().size(); i++) {
            for (Derivation reduct : reducts(derivation.premise(i))) {
                List<Derivation> premises = new ArrayList<>(derivation.premises());
                premises.set(i, reduct);
                reducts.add(Derivation.by(derivation.inference(), premises));
            }
        }
        return reducts;
    }

    private Optional<Derivation> removeLastDetour(Derivation derivation) {
        if (Stream.of(RuleName.IMP_E, RuleName.AND_E1, RuleName.AND_E2, RuleName.OR_E)
                .noneMatch(derivation::endsWith)) {
            return Optional.empty();
        }
        List<Assumption> context =
                derivation.sequent().hypotheses().stream().map(Assumption::new).toList();
        Pending elimination =
                new Pending(derivation, context.stream().map(structure::assume).toList());
        Pending major = elimination.premise(0).aboveStructure();
        Open reduct;
        if (major.derivation().endsWith(RuleName.IMP_I)) {
            reduct = substitute(major.body(elimination.premise(1).unchanged()));
        } else if (major.derivation().endsWith(RuleName.AND_I)) {
            reduct = major.premise(derivation.endsWith(RuleName.AND_E1) ? 0 : 1).unchanged();
        } else if (major.derivation().inference() instanceof Inference.Injection injection) {
            reduct = substitute(elimination.branch(
                    injection.first() ? 1 : 2, major.premise(0).unchanged()));
        } else {
            return Optional.empty();
        }
        return Optional.of(structure.arranged(reduct, context).derivation());
    }

    private Open substitute(Pending whole) {
        Pending pending = whole.aboveStructure();
        Derivation step = pending.derivation();
        if (step.inference() instanceof Inference.Cite cite) {
            return substitute(new Pending(
                    GraphToDerivation.readAsDrawn(new ProofStructure(
                            cite.lemma().proof().statement().stating(cite.instance()),
                            cite.lemma().proof().graph())),
                    pending.replacements()));
        }
        if (step.endsWith(RuleName.IMP_I)) {
            Assumption bound =
                    new Assumption(step.sequent().conclusion().parts().get(0));
            return structure.discharge(bound, substitute(pending.body(structure.assume(bound))));
        }
        if (step.endsWith(RuleName.OR_E)) {
            return structure.byCases(
                    substitute(pending.premise(0)),
                    Stream.of(1, 2)
                            .map(index -> {
                                Assumption bound = new Assumption(step.premise(0)
                                        .sequent()
                                        .conclusion()
                                        .parts()
                                        .get(index - 1));
                                return structure.discharge(
                                        bound, substitute(pending.branch(index, structure.assume(bound))));
                            })
                            .toList());
        }
        if (!(step.inference() instanceof Inference.Axiom)) {
            return structure.apply(
                    step.inference(),
                    IntStream.range(0, step.premises().size())
                            .mapToObj(i -> substitute(pending.premise(i)))
                            .toList());
        }
        return pending.replacements().get(0);
    }
}
