package org.proofgraph.dsl.read;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.proofgraph.dsl.ast.AstPackage;
import org.proofgraph.dsl.ast.Call;
import org.proofgraph.dsl.ast.Conditional;
import org.proofgraph.dsl.ast.Fallback;
import org.proofgraph.dsl.ast.Loop;
import org.proofgraph.dsl.ast.Sequencing;
import org.proofgraph.dsl.ast.StrategyDeclaration;
import org.proofgraph.dsl.ast.StrategySyntax;
import org.proofgraph.dsl.source.Declaration;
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

    private static final String ANY_RULE = "anyRule";

    private final Context context;
    private final Calls calls;
    private final Optional<NetSignature> signature;
    private final RuleSet rules;
    private final SubgraphElaborator subgraphs;

    private StrategyElaborator(Context context, Optional<NetSignature> signature) {
        this.context = context;
        this.calls = new Calls(context);
        this.signature = signature;
        this.rules = context.scope().rulebook().over(signature);
        this.subgraphs = new SubgraphElaborator(calls, signature);
    }

    static void elaborate(StrategyDeclaration syntax, Context context) {
        Optional<NetSignature> signature = context.signature(
                syntax.getSignature(),
                () -> context.span(syntax, AstPackage.Literals.STRATEGY_DECLARATION__SIGNATURE, 0));
        if (!context.findings().hasProblems()) {
            context.findings()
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
        return (call.getArguments().isEmpty() ? named(call) : applied(call)).orElse(Tactic.FAIL);
    }

    /** A user's strategy or rule hides a built-in word. A rule on its own is applied once. */
    private Optional<Tactic> named(Call call) {
        String name = call.getName();
        Function<Declaration, Optional<Tactic>> strategy = found -> found.as(Definition.OfStrategy.class)
                .filter(own -> found.problems().isEmpty() && own.signature().equals(signature))
                .map(Definition.OfStrategy::tactic);
        return context.scope()
                .named(name)
                .flatMap(strategy)
                .or(() -> rule(name).map(Tactic.One::new))
                .or(() -> Optional.ofNullable(
                        Map.of("id", Tactic.ID, "fail", Tactic.FAIL).get(name)))
                .or(() -> context.resolve(
                        name, "id, fail, a rule or an earlier strategy", () -> calls.nameSpan(call), strategy));
    }

    private Optional<Tactic> applied(Call call) {
        return switch (call.getName()) {
            case "one" -> rules(call).map(Tactic.One::new);
            case "all" -> rules(call).map(Tactic.All::new);
            case "match" -> rules(call).map(Tactic.Matches::new);
            case "try" -> only(call, "strategy").map(body -> new Tactic.OrElse(tactic(body), Tactic.ID));
            case "not" -> only(call, "strategy").map(body -> new Tactic.If(tactic(body), Tactic.FAIL, Tactic.ID));
            case "repeat" ->
                calls.weighted(call, 1, 1, "repeat(strategy), or repeat(strategy)(times)")
                        .map(body -> new Tactic.Repeat(tactic(body.get(0)), bound(call.getBound())));
            case "ppick" -> pick(call);
            case "setPos" -> subgraph(call).map(Tactic.SetPosition::new);
            case "setBan" -> subgraph(call).map(Tactic.SetBan::new);
            case "isEmpty" -> subgraph(call).map(Tactic.IsEmpty::new);
            default -> {
                context.report(
                        ProblemCode.UNKNOWN_NAME,
                        "expected one, all, match, try, not, repeat, ppick, setPos, " + "setBan or isEmpty, found '"
                                + call.getName() + "'",
                        calls.nameSpan(call));
                yield Optional.empty();
            }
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
        return calls.arguments(call, 1, Calls.MANY, call.getName() + "(rule, …)")
                .map(names -> RuleSet.union(names.stream()
                        .flatMap(argument -> calls
                                .name(argument, "the name of a rule")
                                .flatMap(name -> rule(name)
                                        .or(() -> context.resolve(
                                                name,
                                                "a rule (" + String.join(", ", rules.names()) + ") or " + ANY_RULE,
                                                () -> context.span(argument),
                                                other -> Optional.empty())))
                                .stream())
                        .toList()));
    }

    private Optional<RuleSet> rule(String name) {
        return rules.names().contains(name)
                ? Optional.of(rules.only(name::equals))
                : Optional.of(rules).filter(any -> ANY_RULE.equals(name));
    }

    private Optional<Subgraph> subgraph(Call call) {
        return only(call, "subgraph").map(subgraphs::subgraph);
    }

    private Optional<StrategySyntax> only(Call call, String what) {
        return calls.arguments(call, 1, 1, call.getName() + "(" + what + ")").map(arguments -> arguments.get(0));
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
