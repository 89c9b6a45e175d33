package org.proofgraph.dsl.assist;

import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.proofgraph.dsl.ast.AstPackage;
import org.proofgraph.dsl.ast.Call;
import org.proofgraph.dsl.ast.Named;
import org.proofgraph.dsl.ast.NetDeclaration;
import org.proofgraph.dsl.ast.PatternLine;
import org.proofgraph.dsl.ast.ProofLine;
import org.proofgraph.dsl.ast.RuleDeclaration;
import org.proofgraph.dsl.ast.ScriptStep;
import org.proofgraph.dsl.ast.SlotSyntax;
import org.proofgraph.dsl.ast.StrategyDeclaration;
import org.proofgraph.dsl.scoping.NameRole;
import org.proofgraph.dsl.scoping.StrategyWord;
import org.proofgraph.dsl.scoping.Stubs;
import org.proofgraph.dsl.source.Change;
import org.proofgraph.dsl.source.Span;
import org.proofgraph.dsl.syntax.NetLines;
import org.proofgraph.dsl.syntax.Occurrence;
import org.proofgraph.dsl.syntax.Token;
import org.proofgraph.dsl.syntax.Tokens;
import org.proofgraph.graph.Kind;

/**
 * Proposes the {@link Candidates}, each with what must follow it: a rule with its premises or its node, a call with its
 * brackets, a kind with its ports.
 */
final class NameProposals {
    private final CompletionContext cursor;
    private final CurrentDeclaration current;
    private final Occurrence here;

    NameProposals(CompletionContext cursor, Occurrence here) {
        this.cursor = cursor;
        this.current = cursor.declaration();
        this.here = here;
    }

    Stream<Proposal> all() {
        NameRole role = current.linked().roleOf(here);
        return switch (role) {
            case RULE -> justifications();
            case SCRIPT_RULE -> steps();
            case STRATEGY, SUBGRAPH -> Stream.concat(names().map(name -> call(name, role)), constructs(role));
            case KIND -> here.owner() instanceof Call || cursor.isBefore("(") ? names() : nodes();
            case NET_NODE -> cursor.isOnEmptyLine() ? lines() : Stream.empty();
            case NET_WIRE -> Stream.concat(names(), portLabels());
            default -> names();
        };
    }

    private Stream<Proposal> names() {
        return proposals(Candidates.at(cursor));
    }

    private Stream<Proposal> proposals(Map<String, String> details) {
        return details.entrySet().stream().map(each -> cursor.proposal(each.getKey(), each.getValue()));
    }

    /** Each replaces the rule and the premises that the line has so far. */
    private Stream<Proposal> justifications() {
        ProofLineContext line = new ProofLineContext(current, (ProofLine) here.owner());
        Span replaced = cursor.wordThrough(line.justificationTokens());
        Map<String, String> details = Candidates.at(cursor);
        return Justification.fitting(line).stream()
                .map(each -> Proposal.of(each.toString(), details.get(each.rule()), each.toString(), replaced));
    }

    /** Each replaces the rule and the node of the step at the cursor. */
    private Stream<Proposal> steps() {
        EObject step = current.tree()
                .nameAt(cursor.probeEnd())
                .map(Occurrence::owner)
                .filter(ScriptStep.class::isInstance)
                .orElse(here.owner());
        Span replaced = cursor.wordThrough(current.tree().namesIn(current.tree().span(step)).stream()
                .filter(name -> name.feature() != AstPackage.Literals.SCRIPT_STEP__RESULT)
                .map(Occurrence::token)
                .toList());
        Map<String, Named> rules = current.linked().candidates(here.owner(), (EReference) here.feature()).stream()
                .collect(Collectors.toMap(Named::getName, Function.identity()));
        return new ScriptPrefixCheck(current, here.span().start())
                .moves().stream()
                        .map(move -> Proposal.of(
                                move, Labels.ofRule(rules.get(move.substring(0, move.indexOf(' ')))), move, replaced));
    }

    /** A built-in word gets its brackets, unless a strategy or a rule hides it. */
    private Proposal call(Proposal name, NameRole role) {
        boolean bare = cursor.isBefore("(")
                || current.linked().candidates(here.owner(), (EReference) here.feature()).stream()
                        .anyMatch(each -> name.label().equals(each.getName())
                                && (each instanceof RuleDeclaration || each instanceof StrategyDeclaration));
        return StrategyWord.in(role).stream()
                .filter(word -> !bare && word.takesArguments() && word.text().equals(name.label()))
                .findFirst()
                .map(word -> bracketed(word.usage(), word.description(), word.text() + "()"))
                .orElse(name);
    }

    private Stream<Proposal> constructs(NameRole role) {
        return role != NameRole.STRATEGY || cursor.isBefore("(")
                ? Stream.empty()
                : Stream.of(
                        bracketed("if(test) then(strategy) else(strategy)", "", "if() then() else()"),
                        bracketed("while(test) do(strategy)", "", "while() do()"));
    }

    /** It leaves the cursor in the first brackets. */
    private Proposal bracketed(String label, String detail, String text) {
        int inside = text.indexOf('(') + 1;
        return new Proposal(
                label,
                detail,
                text.substring(0, inside - 1),
                new Change(cursor.word(), text),
                new Span(inside, inside));
    }

    /** A variable is left as it is. */
    private Stream<Proposal> nodes() {
        Map<String, Kind> kinds =
                kinds().collect(Collectors.toMap(Kind::name, Function.identity(), (first, second) -> first));
        return names().map(name -> kinds.containsKey(name.label()) ? node("", kinds.get(name.label())) : name);
    }

    /** A node of each kind, and the wires that can be joined there. */
    private Stream<Proposal> lines() {
        Set<String> used = current.linked()
                .names(NameRole.NET_NODE)
                .filter(node -> NetLines.scopeOf(node.owner()) == NetLines.scopeOf(here.owner()))
                .map(Occurrence::name)
                .collect(Collectors.toSet());
        return Stream.concat(
                kinds().map(kind -> node(FreshNames.unless(kind.name().toLowerCase(Locale.ROOT), used) + ": ", kind)),
                proposals(new LooseWires(current.linked(), here.owner()).joinable()));
    }

    private Stream<Kind> kinds() {
        return current.linked().scopes().kindsAt(current.root()).stream()
                .flatMap(kind -> Stubs.meaning(kind, Kind.class).stream());
    }

    /** A kind with a new wire named after each port, the first of them selected. */
    private Proposal node(String label, Kind kind) {
        Set<String> used = new HashSet<>();
        current.linked()
                .wireEndsAround(here.owner())
                .forEach(end -> used.add(end.getName().replace("*", "")));
        if (current.root() instanceof NetDeclaration net) {
            net.getPorts().forEach(free -> used.add(free.getName()));
        }
        String text = label
                + Labels.line(kind, port -> {
                    String wire = FreshNames.unless(port.name(), used);
                    used.add(wire);
                    return wire;
                });
        Span first = Tokens.of(text).stream()
                .dropWhile(token -> !token.is("("))
                .filter(Token::isName)
                .map(Token::span)
                .findFirst()
                .orElse(new Span(text.length(), text.length()));
        return new Proposal(
                text,
                kind.symbol().equals(kind.name()) ? "" : kind.symbol(),
                kind.name(),
                new Change(cursor.word(), text),
                first);
    }

    /** Where the line could still name all its ports. */
    private Stream<Proposal> portLabels() {
        if (here.owner().eContainer() instanceof SlotSyntax slot
                && current.tree().span(slot).start() == here.span().start()
                && NetLines.slots((PatternLine) slot.eContainer()).stream()
                        .allMatch(other -> other == slot || other.getPort() != null)) {
            return Candidates.portsAt(cursor, slot).entrySet().stream()
                    .map(port -> Proposal.of(port.getKey() + ": ", port.getValue(), port.getKey(), cursor.word()));
        }
        return Stream.empty();
    }
}
