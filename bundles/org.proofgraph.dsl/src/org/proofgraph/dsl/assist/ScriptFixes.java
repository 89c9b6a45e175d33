package org.proofgraph.dsl.assist;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.proofgraph.dsl.assist.survey.ScriptLine;
import org.proofgraph.dsl.assist.survey.ScriptText;
import org.proofgraph.dsl.assist.survey.TokenRuns;
import org.proofgraph.dsl.read.ProofReader;
import org.proofgraph.dsl.source.Change;
import org.proofgraph.dsl.source.Declaration;
import org.proofgraph.dsl.source.LineEnds;
import org.proofgraph.dsl.source.Span;
import org.proofgraph.dsl.syntax.Token;

/** Fixes for a script that is false or unfinished. */
final class ScriptFixes {
    private static final int MAX_OFFERED = 5;
    /** Each try checks the steps above again. */
    private static final int MAX_TRIED = 20;

    private ScriptFixes() {}

    static List<Fix> forBadStep(Fault fault) {
        return new ScriptText(fault.survey())
                .stepAt(fault.span().start())
                .map(step -> replacing(step, fault))
                .orElseGet(() -> appending(fault));
    }

    /** What the step is said to give stays, if any step gives that. */
    private static List<Fix> replacing(ScriptLine step, Fault fault) {
        Rehearsal rehearsal =
                new Rehearsal(fault.analysis(), fault.survey(), step.span().start());
        List<String> moves = rehearsal.moves().stream()
                .sorted(Comparator.comparing(move -> unlikeness(move, step)))
                .toList();
        List<String> lines = step.result()
                .map(result -> holding(moves, " gives " + result.text(), rehearsal))
                .filter(found -> !found.isEmpty())
                .orElseGet(() -> holding(moves, "", rehearsal));
        return lines.stream()
                .map(line -> Fix.of("Change to '" + line + "'", new Change(step.span(), line)))
                .toList();
    }

    /** The hole can go if the script holds without it. */
    static List<Fix> forHole(Fault fault) {
        Span script = fault.survey().span();
        String without = new Change(fault.span().shifted(-script.start()), " ").applyTo(script.in(fault.text()));
        Declaration finished = ProofReader.reread(
                fault.analysis(), fault.analysis().at(script.start()).orElseThrow(), without);
        return Stream.concat(
                        Stream.of(Fix.of("Remove the hole", new Change(withLeadingSpace(fault), "")))
                                .filter(any -> finished.problems().isEmpty()),
                        appending(fault).stream())
                .toList();
    }

    /** The hole, and the white space before it unless that would bring the rest of its line up into a comment. */
    private static Span withLeadingSpace(Fault fault) {
        Span hole = fault.span();
        String text = fault.text();
        boolean spare = LineEnds.isBreak(text.charAt(hole.end()))
                || !text.substring(LineEnds.lineAt(text, hole.start()).start(), hole.start())
                        .isBlank();
        return spare ? new Span(text.substring(0, hole.start()).stripTrailing().length(), hole.end()) : hole;
    }

    /** For steps that all hold, but stop short of the end. A step goes before the hole, if there is one. */
    private static List<Fix> appending(Fault fault) {
        List<Token> tokens = fault.survey().chunk().tokens();
        int end = TokenRuns.find(tokens, "?", "}");
        int offset = tokens.get(end).span().start();
        Rehearsal rehearsal = new Rehearsal(fault.analysis(), fault.survey(), offset);
        int lineStart = LineEnds.lineAt(fault.text(), offset).start();
        boolean ownLine = fault.text().substring(lineStart, offset).isBlank();
        return holding(rehearsal.moves(), "", rehearsal).stream()
                .map(line -> Fix.of(
                        "Append '" + line + "'",
                        ownLine
                                ? Change.insertion(
                                        lineStart, " ".repeat(HouseStyle.INDENT) + line + LineEnds.of(fault.text()))
                                : Change.insertion(tokens.get(end - 1).span().end(), " " + line)))
                .toList();
    }

    private static List<String> holding(List<String> moves, String claim, Rehearsal rehearsal) {
        return moves.stream()
                .limit(MAX_TRIED)
                .map(move -> move + claim)
                .filter(rehearsal::accepts)
                .limit(MAX_OFFERED)
                .toList();
    }

    /** How many of the step's rule and node are not even near those of a move. */
    private static long unlikeness(String move, ScriptLine step) {
        List<String> words = List.of(move.split(" at "));
        return Stream.concat(Stream.of(step.rule()), step.node().stream())
                .filter(word -> NearNames.nearest(word.text(), words).isEmpty())
                .count();
    }
}
