package org.proofgraph.dsl.assist;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.proofgraph.dsl.assist.survey.Slot;
import org.proofgraph.dsl.assist.survey.Survey;
import org.proofgraph.dsl.source.Analysis;
import org.proofgraph.dsl.source.Change;
import org.proofgraph.dsl.source.LineEnds;
import org.proofgraph.dsl.source.Span;
import org.proofgraph.dsl.syntax.Continuations;
import org.proofgraph.dsl.syntax.Tokens;
import org.proofgraph.logic.walk.DeepStack;

/** Proposes ways to go on typing, in a declaration that need not parse. */
public final class Completion {
    private static final int MAX_PROPOSALS = 1000;
    private static final List<String> MARKS = List.of("linear", "untyped");
    private static final List<String> KEYWORDS =
            List.of("by", "conclude", "in", "let", "fst", "snd", "inl", "inr", "absurd", "of", "true", "false");
    private static final String CASES = "case ? of inl x => ? | inr y => ?";

    private final Cursor cursor;
    private final String before;

    private Completion(Cursor cursor) {
        this.cursor = cursor;
        this.before = cursor.declarationUpTo(cursor.word().start());
    }

    /** The likeliest come first. */
    public static List<Proposal> at(Analysis analysis, int offset) {
        return DeepStack.call(() -> {
            Cursor cursor = Cursor.at(analysis, offset);
            List<Proposal> signs = Sign.replacing(cursor);
            Stream<Proposal> words =
                    cursor.isInsideToken() ? Stream.empty() : new Completion(cursor).words(signs.isEmpty());
            String typed =
                    analysis.text().substring(cursor.word().start(), offset).replace("?", "");
            return Stream.concat(signs.stream(), words.filter(proposal -> proposal.continues(typed)))
                    .limit(MAX_PROPOSALS)
                    .toList();
        });
    }

    private Stream<Proposal> words(boolean withSigns) {
        boolean afterMarks = Tokens.significant(before).stream().allMatch(Survey::isMark);
        if (afterMarks || beginsDeclaration()) {
            return openings(afterMarks ? before : "");
        }
        if (cursor.occurrence().filter(name -> name.slot() == Slot.RULE).isPresent()) {
            return justifications();
        }
        Stream<Proposal> keywords = KEYWORDS.stream()
                .filter(word -> Continuations.allows(before, word))
                .map(word -> cursor.proposal(word, ""));
        Stream<Proposal> signs = withSigns ? Sign.allowedAt(cursor).stream() : Stream.empty();
        return Stream.of(softKeywords(), Phrases.at(cursor), keywords, cases(), signs)
                .flatMap(Function.identity());
    }

    /** It leaves the hole for the subject selected. */
    private Stream<Proposal> cases() {
        int subject = CASES.indexOf('?');
        return Stream.of(new Proposal(
                        CASES, "", "case", new Change(cursor.word(), CASES), new Span(subject, subject + 1)))
                .filter(any -> Continuations.allows(before, "case"));
    }

    /** A new line of a script is for a new step. */
    private Stream<Proposal> softKeywords() {
        int start = cursor.word().start();
        boolean beginsLine = cursor.text()
                .substring(LineEnds.lineAt(cursor.text(), start).start(), start)
                .isBlank();
        Survey.Form form = cursor.survey().form();
        return form == Survey.Form.STRATEGY || form == Survey.Form.SCRIPT && !beginsLine
                ? Continuations.softKeywordsAfter(before).stream().map(word -> cursor.proposal(word, ""))
                : Stream.empty();
    }

    /** The first column is for a new declaration, unless the one above is sound so far and needs more. */
    private boolean beginsDeclaration() {
        return LineEnds.isBreak(before.charAt(before.length() - 1))
                && (Continuations.isComplete(before) || !Continuations.allows(before, ""));
    }

    private Stream<Proposal> openings(String marks) {
        return Stream.concat(
                Stream.of(Template.values())
                        .filter(each -> each.canFollow(marks))
                        .map(each -> each.proposal(cursor)),
                MARKS.stream()
                        .filter(mark -> Continuations.allows(marks, mark))
                        .map(mark -> cursor.proposal(mark, "")));
    }

    /** Each replaces the rule and the premises that the line has so far. */
    private Stream<Proposal> justifications() {
        int start = cursor.word().start();
        StepInContext context =
                StepInContext.at(cursor.probed(), cursor.survey(), start).orElseThrow();
        int lineEnd = LineEnds.lineAt(cursor.probed(), start).end();
        Span replaced = new Span(
                start,
                context.step().justification().stream()
                        .filter(token -> token.span().end() <= lineEnd)
                        .mapToInt(cursor::realEnd)
                        .max()
                        .orElseThrow());
        Map<String, String> details = Candidates.at(cursor);
        return Justification.fitting(context, Lemmas.usableIn(cursor.survey(), cursor.analysis())).stream()
                .map(each -> Proposal.of(each.toString(), details.get(each.rule()), each.toString(), replaced));
    }
}
