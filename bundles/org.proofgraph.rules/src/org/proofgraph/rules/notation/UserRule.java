package org.proofgraph.rules.notation;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.proofgraph.graph.Kind;
import org.proofgraph.graph.NetSignature;
import org.proofgraph.model.Rule;
import org.proofgraph.rewrite.emf.SignatureModel;
import org.proofgraph.rewrite.rule.RuleSet;
import org.proofgraph.rules.Kinds;

/**
 * A rule of a user's own, which is well formed.
 *
 * @param signature empty for a rule on proof graphs
 */
public record UserRule(Optional<NetSignature> signature, Rule model, RuleSet compiled) {

    /** Empty if there is a fault, of which the listener then hears. */
    public static Optional<UserRule> of(RuleText text, Optional<NetSignature> signature, Consumer<RuleFault> faults) {
        List<RuleFault> found = text.variants().stream()
                .flatMap(variant -> WellFormedness.faults(variant).stream())
                .toList();
        if (!found.isEmpty()) {
            found.forEach(faults);
            return Optional.empty();
        }
        List<Kind> kinds = Kinds.of(signature);
        Rule model = RuleBuilder.build(
                text, new SignatureModel(signature.map(NetSignature::name).orElse("proofs"), kinds));
        try {
            return Optional.of(new UserRule(signature, model, RuleSet.compile(List.of(model), kinds)));
        } catch (IllegalArgumentException e) {
            faults.accept(new RuleFault(e.getCause().getMessage(), Optional.empty()));
            return Optional.empty();
        }
    }

    public String name() {
        return model.getName();
    }

    /** The model of each of its forms. */
    public List<Rule> variants() {
        return Stream.concat(Stream.of(model), model.getVariants().stream()).toList();
    }
}
