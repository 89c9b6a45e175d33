package org.proofgraph.dsl.assist;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.proofgraph.dsl.assist.survey.NetLine;
import org.proofgraph.dsl.assist.survey.Occurrence;
import org.proofgraph.dsl.assist.survey.ScriptText;
import org.proofgraph.dsl.assist.survey.Sides;
import org.proofgraph.dsl.assist.survey.Slot;
import org.proofgraph.dsl.assist.survey.StrategyWord;
import org.proofgraph.dsl.assist.survey.Survey;
import org.proofgraph.dsl.assist.survey.TokenRuns;
import org.proofgraph.dsl.source.Change;
import org.proofgraph.dsl.source.LineEnds;
import org.proofgraph.dsl.source.Span;
import org.proofgraph.dsl.syntax.Token;
import org.proofgraph.dsl.syntax.Tokens;

/** The proposals that are more than a name: a step of a script, a call in a strategy, a node with its ports. */
final class Phrases {
    private final Cursor cursor;
    private final Survey survey;
    private final Token here;
    private final Vocabulary vocabulary;

    private Phrases(Cursor cursor, Token here) {
        this.cursor = cursor;
        this.survey = cursor.survey();
        this.here = here;
        this.vocabulary = Vocabulary.of(survey, cursor.analysis());
    }

    /** The {@link Candidates}, each with what is bound to follow it, and the phrases that are no candidate's. */
    static Stream<Proposal> at(Cursor cursor) {
        return cursor.occurrence().stream().flatMap(name -> new Phrases(cursor, name.token()).at(name.slot()));
    }

    private Stream<Proposal> at(Slot slot) {
        return switch (slot) {
            case SCRIPT_RULE -> steps();
            case STRATEGY, SUBGRAPH -> Stream.concat(names().map(name -> call(name, slot)), constructs(slot));
            case KIND ->
                survey.form() == Survey.Form.STRATEGY || isBeforeBracket()
                        ? names()
                        : names().map(name -> node("", name));
            case NET_NODE -> lines();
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

    /** Each replaces the rule and the node of the step at the cursor. None can follow a hole. */
    private Stream<Proposal> steps() {
        int start = here.span().start();
        ScriptText script = new ScriptText(survey);
        if (script.hole().filter(hole -> hole.span().start() < start).isPresent()) {
            return Stream.empty();
        }
        Span line = LineEnds.lineAt(cursor.probed(), start);
        int end = script.stepAt(cursor.probeEnd()).or(() -> script.stepAt(start)).orElseThrow().move().stream()
                .filter(token -> line.covers(token.span()))
                .mapToInt(cursor::realEnd)
                .max()
                .orElseThrow();
        return new Rehearsal(cursor.analysis(), survey, start)
                .moves().stream()
                        .map(move -> Proposal.of(
                                move,
                                vocabulary.describeRule(move.substring(0, move.indexOf(' '))),
                                move,
                                new Span(start, end)));
    }

    /** A built-in word gets its brackets. A strategy or a rule of the same name has a detail of its own. */
    private Proposal call(Proposal name, Slot slot) {
        return StrategyWord.named(slot, name.label())
                .filter(word -> !word.arguments().isEmpty() && word.meaning().equals(name.detail()))
                .filter(any -> !isBeforeBracket())
                .map(word -> bracketed(word.usage(), word.meaning(), word.name() + "()"))
                .orElse(name);
    }

    private Stream<Proposal> constructs(Slot slot) {
        return slot != Slot.STRATEGY || isBeforeBracket()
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

    /** Where a line has nothing yet: a node of each kind, and the wires that can be joined there. */
    private Stream<Proposal> lines() {
        Sides sides = sides();
        if (sides.lineOf(here).orElseThrow().tokens().size() > 1) {
            return Stream.empty();
        }
        Set<String> used = namesOf(Slot.NET_NODE);
        Stream<Proposal> nodes = vocabulary.kinds().stream()
                .map(kind -> node(
                        FreshNames.unless(kind.name().toLowerCase(Locale.ROOT), used) + ": ",
                        cursor.proposal(kind.name(), "")));
        boolean joins = sides.right().stream().anyMatch(line -> line.span().covers(here.span()));
        return Stream.concat(
                nodes,
                joins
                        ? proposals(LooseWires.at(survey, sides, here))
                                .filter(wire -> wire.detail().equals(LooseWires.INTERFACE))
                        : Stream.empty());
    }

    /** A kind with a new wire named after each port, the first of them selected. A variable is left as it is. */
    private Proposal node(String label, Proposal name) {
        return vocabulary
                .kind(name.label())
                .map(kind -> {
                    Set<String> used = namesOf(Slot.NET_WIRE);
                    survey.hypotheses().forEach(free -> used.add(free.text()));
                    String text = label
                            + Wording.line(kind, port -> {
                                String wire = FreshNames.unless(port.name(), used);
                                used.add(wire);
                                return wire;
                            });
                    Span first = TokenRuns.nameAt(TokenRuns.names(TokenRuns.after(Tokens.of(text), "(")), 0)
                            .map(Token::span)
                            .orElse(new Span(text.length(), text.length()));
                    return new Proposal(
                            text,
                            kind.symbol().equals(kind.name()) ? "" : kind.symbol(),
                            kind.name(),
                            new Change(cursor.word(), text),
                            first);
                })
                .orElse(name);
    }

    /** Where the line could still name all its ports. */
    private Stream<Proposal> portLabels() {
        List<NetLine.Socket> sockets = sides().lineOf(here).orElseThrow().sockets();
        boolean fits = !sockets.isEmpty()
                && sockets.stream()
                        .allMatch(socket -> socket.span().covers(here.span())
                                ? socket.span().start() == here.span().start()
                                : socket.port().isPresent());
        return !fits
                ? Stream.empty()
                : RewritingCandidates.at(cursor, Slot.PORT).entrySet().stream()
                        .map(port -> Proposal.of(port.getKey() + ": ", port.getValue(), port.getKey(), cursor.word()));
    }

    private Sides sides() {
        return Sides.at(survey, here.span().start()).orElseThrow();
    }

    private Set<String> namesOf(Slot slot) {
        return cursor.bindings().within(sides().span()).stream()
                .filter(other -> other.slot() == slot && !other.token().equals(here))
                .map(Occurrence::name)
                .collect(Collectors.toCollection(HashSet::new));
    }

    private boolean isBeforeBracket() {
        List<Token> tokens = survey.chunk().tokens();
        return TokenRuns.isAt(tokens, tokens.indexOf(here) + 1, "(");
    }
}
