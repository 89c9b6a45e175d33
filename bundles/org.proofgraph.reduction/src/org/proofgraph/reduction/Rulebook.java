package org.proofgraph.reduction;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.proofgraph.graph.NetSignature;
import org.proofgraph.kernel.Statement;
import org.proofgraph.logic.proof.ProofStructure;
import org.proofgraph.model.RuleMark;
import org.proofgraph.rewrite.rule.Redex;
import org.proofgraph.rewrite.rule.RuleSet;
import org.proofgraph.rules.notation.UserRule;

/** The rules in force: a user's own and, for proof graphs, those of the calculus whose names they do not take. */
public record Rulebook(List<UserRule> own) {

    public static final Rulebook BUILT_IN = new Rulebook(List.of());

    public Rulebook {
        own = List.copyOf(own);
    }

    /** All that can be named in a text about graphs of a signature, or about proof graphs. */
    public RuleSet over(Optional<NetSignature> signature) {
        return including(Calculus.allRules(), signature);
    }

    /** All that may be applied to a drawing: small steps and global ones alike. */
    public RuleSet everyRuleFor(ProofStructure drawing) {
        return including(Calculus.everyRuleFor(drawing.statement()), drawing.signature());
    }

    /** Those that a user is offered, having chosen a calculus. */
    public RuleSet offeredFor(ProofStructure drawing, Calculus calculus) {
        return including(calculus.rulesFor(drawing.statement()), drawing.signature());
    }

    /** Those that the built-in strategies use. A user's rule on proofs is among them only if it is automatic. */
    public RuleSet automaticFor(ProofStructure drawing, Calculus calculus) {
        if (drawing.isNet()) {
            return over(drawing.signature());
        }
        Stream<RuleSet> users = automatic(drawing.statement()).stream()
                .map(rule -> rule.compiled().where(calculus::includes));
        return RuleSet.union(Stream.concat(Stream.of(calculus.rulesFor(drawing.statement())), users)
                .toList());
    }

    /** The user's rules that normalising a proof of this statement uses. */
    List<UserRule> automatic(Statement statement) {
        return own.stream()
                .filter(rule -> rule.signature().isEmpty() && rule.isAutomatic())
                .filter(rule -> !statement.linear() || rule.model().getMarks().contains(RuleMark.ALSO_LINEAR))
                .toList();
    }

    /** Whether a drawing may be rewritten so at all. Of the calculus, a linear one has only beta. */
    public static boolean permits(ProofStructure drawing, Redex redex) {
        return !drawing.statement().linear()
                || !Calculus.allRules().has(redex)
                || Calculus.everyRuleFor(drawing.statement()).has(redex);
    }

    private RuleSet including(RuleSet calculus, Optional<NetSignature> signature) {
        RuleSet users = RuleSet.union(own.stream()
                .filter(rule -> rule.signature().equals(signature))
                .map(UserRule::compiled)
                .toList());
        return signature.isPresent()
                ? users
                : RuleSet.union(List.of(calculus.only(Predicate.not(users.names()::contains)), users));
    }
}
