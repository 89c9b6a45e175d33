package org.proofgraph.dsl.read;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.proofgraph.dsl.ast.AstPackage;
import org.proofgraph.dsl.ast.Call;
import org.proofgraph.dsl.ast.Conditional;
import org.proofgraph.dsl.ast.Fallback;
import org.proofgraph.dsl.ast.Loop;
import org.proofgraph.dsl.ast.Named;
import org.proofgraph.dsl.ast.RuleDeclaration;
import org.proofgraph.dsl.ast.Sequencing;
import org.proofgraph.dsl.ast.StrategyDeclaration;
import org.proofgraph.dsl.ast.StrategySyntax;
import org.proofgraph.dsl.scoping.StrategyWord;
import org.proofgraph.dsl.scoping.Stubs;
import org.proofgraph.dsl.source.Definition;
import org.proofgraph.dsl.syntax.Token;
import org.proofgraph.dsl.syntax.Tokens;
import org.proofgraph.graph.NetSignature;
import org.proofgraph.logic.ProblemCode;
import org.proofgraph.rewrite.rule.RuleSet;
import org.proofgraph.rewrite.tactic.Subgraph;
import org.proofgraph.rewrite.tactic.Tactic;

/** Elaborates a {@code strategy} declaration. A part with a problem stands as {@code fail}. */
final class StrategyElaborator {

    private final ElaborationContext context;
    private final CallReader calls;
    private final Optional<NetSignature> signature;
    private final RuleSet rules;
    private final SubgraphElaborator subgraphs;

    private StrategyElaborator(ElaborationContext context, Optional<NetSignature> signature) {
        this.context = context;
        this.calls = new CallReader(context);
        this.signature = signature;
        this.rules = context.scope().rulebook().over(signature);
        this.subgraphs = new SubgraphElaborator(calls, signature);
    }

    static void elaborate(StrategyDeclaration syntax, ElaborationContext context) {
        Optional<NetSignature> signature =
                context.signature(syntax, AstPackage.Literals.STRATEGY_DECLARATION__SIGNATURE);
        if (!context.builder().hasProblems()) {
            context.builder()
                    .define(new Definition.OfStrategy(
                            signature, new StrategyElaborator(context, signature).tactic(syntax.getBody())));
        }
    }

    private Tactic tactic(StrategySyntax syntax) {
        if (syntax instanceof Sequencing sequence) {
            return new Tactic.Sequence(tactic(sequence.getFirst()), tactic(sequence.getSecond()));
        } else if (syntax instanceof Fallback fallback) {
            return new Tactic.OrElse(tactic(fallback.getFirst()), tactic(fallback.getSecond()));
        } else if (syntax instanceof Conditional choice) {
            return new Tactic.If(
                    tactic(choice.getTest()),
                    tactic(choice.getYes()),
                    choice.getNo() == null ? Tactic.ID : tactic(choice.getNo()));
        } else if (syntax instanceof Loop loop) {
            return new Tactic.While(tactic(loop.getTest()), tactic(loop.getBody()), bound(loop.getBound()));
        }
        Call call = (Call) syntax;
        return CallReader.word(call)
                .map(word -> builtIn(word, call))
                .orElseGet(() -> declared(call))
                .orElse(Tactic.FAIL);
    }

    /** A rule on its own is applied once. */
    private Optional<Tactic> declared(Call call) {
        if (!call.getArguments().isEmpty()) {
            context.report(
                    ProblemCode.UNKNOWN_NAME,
                    "expected one, all, match, try, not, repeat, ppick, setPos, setBan or isEmpty, found '"
                            + call.getTarget().getName() + "'",
                    calls.nameSpan(call));
            return Optional.empty();
        }
        return rule(call.getTarget())
                .<Tactic>map(Tactic.One::new)
                .or(() -> context.resolve(
                        call.getTarget(),
                        "id, fail, a rule or an earlier strategy",
                        () -> calls.nameSpan(call),
                        found -> found.validAs(Definition.OfStrategy.class)
                                .filter(own -> own.signature().equals(signature))
                                .map(Definition.OfStrategy::tactic)));
    }

    private Optional<Tactic> builtIn(StrategyWord word, Call call) {
        return switch (word) {
            case ID -> Optional.of(Tactic.ID);
            case FAIL -> Optional.of(Tactic.FAIL);
            case ANY_RULE -> Optional.of(new Tactic.One(rules));
            case ONE -> rules(call).map(Tactic.One::new);
            case ALL -> rules(call).map(Tactic.All::new);
            case MATCH -> rules(call).map(Tactic.Matches::new);
            case TRY -> only(call, "strategy").map(body -> new Tactic.OrElse(tactic(body), Tactic.ID));
            case NOT -> only(call, "strategy").map(body -> new Tactic.If(tactic(body), Tactic.FAIL, Tactic.ID));
            case REPEAT ->
                calls.weighted(call, 1, 1, "repeat(strategy), or repeat(strategy)(times)")
                        .map(body -> new Tactic.Repeat(tactic(body.get(0)), bound(call.getBound())));
            case PICK -> pick(call);
            case SET_POSITION -> subgraph(call).map(Tactic.SetPosition::new);
            case SET_BAN -> subgraph(call).map(Tactic.SetBan::new);
            case IS_EMPTY -> subgraph(call).map(Tactic.IsEmpty::new);
            default -> throw new IllegalArgumentException(word + " is no strategy");
        };
    }

    private Optional<Tactic> pick(Call call) {
        List<Double> weights = call.getArguments().stream()
                .map(argument -> argument.getWeight() == null
                        ? 1
                        : Double.parseDouble(Tokens.significant(argument.getWeight()).stream()
                                .map(Token::text)
                                .collect(Collectors.joining())))
                .toList();
        double total = weights.stream().mapToDouble(Double::doubleValue).sum();
        List<Tactic> choices = call.getArguments().stream()
                .map(argument -> tactic(argument.getValue()))
                .toList();
        return calls.expect(
                        call.getBound() == null && total > 0 && Double.isFinite(total),
                        "ppick(strategy : weight, …), with some weight above 0",
                        call)
                ? Optional.of(new Tactic.Pick(choices, weights))
                : Optional.empty();
    }

    private Optional<RuleSet> rules(Call call) {
        return calls.arguments(call, 1, CallReader.MANY, "rule, …")
                .map(names -> RuleSet.union(names.stream()
                        .flatMap(argument -> calls
                                .name(argument, "the name of a rule")
                                .flatMap(name -> rule(name)
                                        .or(() -> context.resolve(
                                                name,
                                                "a rule (" + String.join(", ", rules.names()) + ") or "
                                                        + StrategyWord.EVERY_RULE.text(),
                                                () -> context.span(argument),
                                                other -> Optional.empty())))
                                .stream())
                        .toList()));
    }

    /** Empty if the target of a link is no rule for these graphs. */
    private Optional<RuleSet> rule(Named target) {
        if (Stubs.meaning(target, StrategyWord.class).isPresent()) {
            return Optional.of(rules);
        }
        boolean isOwn = target instanceof RuleDeclaration && rules.names().contains(target.getName());
        return isOwn ? Optional.of(rules.only(target.getName()::equals)) : Stubs.meaning(target, RuleSet.class);
    }

    private Optional<Subgraph> subgraph(Call call) {
        return only(call, "subgraph").map(subgraphs::subgraph);
    }

    private Optional<StrategySyntax> only(Call call, String what) {
        return calls.arguments(call, 1, 1, what).map(arguments -> arguments.get(0));
    }

    /** @param number null if there is no bound */
    private static long bound(String number) {
        return number == null
                ? Tactic.UNBOUNDED
                : new BigInteger(number)
                        .min(BigInteger.valueOf(Tactic.UNBOUNDED))
                        .longValue();
    }
}
