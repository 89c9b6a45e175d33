package org.proofgraph.dsl.write;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.proofgraph.dsl.source.Change;
import org.proofgraph.dsl.source.LineEnds;
import org.proofgraph.dsl.source.Span;
import org.proofgraph.dsl.syntax.Tokens;

/** Collects changes to the text of a declaration. None of them removes a comment. */
final class Patch {
    private static final Pattern REST_OF_LINE = Pattern.compile("\\h*(//[^\r\n]*|/\\*[^\r\n]*?\\*/\\h*)?(?=[\r\n])");
    private static final Pattern INDENTATION = Pattern.compile("[\r\n](\\h*)[^\\s}]");

    private final ParsedDeclaration parsed;
    private final String text;
    private final PreferredSpellings spelling;
    private final List<Change> changes = new ArrayList<>();

    /**
     * A line of a block.
     *
     * @param old the line that it takes the place of, if any
     * @param part how much of the old line is to be rewritten
     */
    record Line(Optional<Span> old, Optional<Span> part, String text) {
        static Line added(String text) {
            return new Line(Optional.empty(), Optional.empty(), text);
        }

        static Line replacing(Span old, Span part, String text) {
            return new Line(Optional.of(old), Optional.of(part), text);
        }
    }

    Patch(ParsedDeclaration parsed) {
        this.parsed = parsed;
        this.text = parsed.text();
        this.spelling = new PreferredSpellings(parsed.tokens());
    }

    void rewrite(Span span, String printed) {
        changes.add(new Change(span, TokenMerge.merge(span.in(text), spelling.apply(printed))));
    }

    /**
     * Rewrites the lines between the braces.
     *
     * @param lines those that replace old ones are in the order of the old ones
     */
    void block(List<Span> old, List<Line> lines) {
        Set<Span> kept = lines.stream().flatMap(line -> line.old().stream()).collect(Collectors.toSet());
        old.stream().filter(span -> !kept.contains(span)).forEach(this::removeLine);
        Matcher indented = INDENTATION.matcher(text).region(parsed.opener().end(), text.length());
        String indentation = indented.find() ? indented.group(1) : "  ";
        int previous = parsed.opener().end();
        for (Line line : lines) {
            if (line.old().isPresent()) {
                rewrite(line.part().orElseThrow(), line.text());
                previous = line.old().get().end();
            } else {
                changes.add(Change.insertion(
                        endOfLine(previous).orElse(previous), "\n" + indentation + spelling.apply(line.text())));
            }
        }
    }

    String result() {
        return Change.apply(changes, text);
    }

    private void removeLine(Span span) {
        String comments = TokenMerge.merge(span.in(text), "");
        int start = span.start();
        while (text.charAt(start - 1) == ' ' || text.charAt(start - 1) == '\t') {
            start--;
        }
        int end = span.end();
        while (text.charAt(end) == ' ' || text.charAt(end) == '\t') {
            end++;
        }
        if (comments.isEmpty() && isBreak(start - 1) && isBreak(end)) {
            changes.add(new Change(new Span(start - (text.startsWith("\r\n", start - 2) ? 2 : 1), end), ""));
        } else {
            changes.add(new Change(new Span(span.start(), end), comments));
        }
    }

    /** Empty if another token follows on the line. */
    private OptionalInt endOfLine(int offset) {
        Matcher rest = REST_OF_LINE.matcher(text).region(offset, text.length());
        return rest.lookingAt() && Tokens.significant(rest.group()).isEmpty()
                ? OptionalInt.of(rest.end())
                : OptionalInt.empty();
    }

    private boolean isBreak(int offset) {
        return LineEnds.isBreak(text.charAt(offset));
    }
}
