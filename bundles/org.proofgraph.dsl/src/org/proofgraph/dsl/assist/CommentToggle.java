package org.proofgraph.dsl.assist;

import java.util.List;
import java.util.stream.IntStream;
import org.proofgraph.dsl.source.Change;
import org.proofgraph.dsl.source.Lines;
import org.proofgraph.dsl.source.Span;

/** Comments lines out, and back in. */
public final class CommentToggle {
    private static final String SIGN = "//";

    private CommentToggle() {}

    /**
     * Takes the sign off the selected lines if they all have it, and else puts it on. Blank lines do not count, nor
     * does a last line of which nothing is selected.
     */
    public static List<Change> toggle(String text, Span selection) {
        Lines lines = new Lines(text);
        int last = lines.line(Math.max(selection.start(), selection.end() - 1));
        List<Span> selected = IntStream.rangeClosed(lines.line(selection.start()), last)
                .mapToObj(lines::span)
                .filter(line -> !line.in(text).isBlank())
                .toList();
        if (selected.stream().allMatch(line -> text.startsWith(SIGN, line.start() + indent(text, line)))) {
            return selected.stream()
                    .map(line -> removal(text, line.start() + indent(text, line)))
                    .toList();
        }
        int column =
                selected.stream().mapToInt(line -> indent(text, line)).min().orElse(0);
        return selected.stream()
                .map(line -> Change.insertion(line.start() + column, SIGN + " "))
                .toList();
    }

    private static Change removal(String text, int sign) {
        return new Change(new Span(sign, sign + SIGN.length() + (text.startsWith(SIGN + " ", sign) ? 1 : 0)), "");
    }

    private static int indent(String text, Span line) {
        return line.length() - line.in(text).stripLeading().length();
    }
}
