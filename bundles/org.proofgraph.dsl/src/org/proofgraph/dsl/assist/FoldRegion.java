package org.proofgraph.dsl.assist;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.proofgraph.dsl.source.LineEnds;
import org.proofgraph.dsl.source.Lines;
import org.proofgraph.dsl.source.Span;
import org.proofgraph.dsl.syntax.DeclarationChunk;
import org.proofgraph.dsl.syntax.Token;
import org.proofgraph.dsl.syntax.Tokens;

/**
 * Whole lines that can be folded into the first of them: a declaration, a layout clause, or comments.
 *
 * @param lines with the break after the last
 * @param collapsed whether it is best hidden until asked for
 */
public record FoldRegion(Span lines, boolean collapsed) {

    /** In order. No two begin on the same line. */
    public static List<FoldRegion> allIn(String text) {
        List<DeclarationChunk> chunks = DeclarationChunk.split(text);
        Stream<FoldRegion> layouts = chunks.stream()
                .map(DeclarationChunk::layoutClause)
                .filter(clause -> !clause.isEmpty())
                .map(clause -> new FoldRegion(Token.span(clause), true));
        Stream<FoldRegion> others = Stream.concat(chunks.stream().map(DeclarationChunk::span), comments(text).stream())
                .map(span -> new FoldRegion(span, false));
        Lines lines = new Lines(text);
        int lastLine = lines.line(text.length());
        Map<Integer, FoldRegion> byFirstLine = new TreeMap<>();
        Stream.concat(layouts, others).forEach(each -> {
            int first = lines.line(each.lines.start());
            int last = lines.line(each.lines.end());
            if (first < last) {
                int end =
                        last == lastLine ? text.length() : lines.span(last + 1).start();
                byFirstLine.putIfAbsent(
                        first, new FoldRegion(new Span(lines.span(first).start(), end), each.collapsed));
            }
        });
        return List.copyOf(byFirstLine.values());
    }

    /** The runs of comments that have their lines to themselves, with no blank line between them. */
    private static List<Span> comments(String text) {
        Deque<Span> runs = new ArrayDeque<>();
        boolean beginsLine = true;
        boolean inRun = false;
        for (Token token : Tokens.of(text)) {
            if (token.category() == Token.Category.SPACE) {
                int breaks = LineEnds.count(token.text());
                beginsLine |= breaks > 0;
                inRun &= breaks < 2;
            } else {
                boolean counts = !token.isSignificant() && (beginsLine || inRun);
                if (counts) {
                    runs.addLast(new Span(
                            (inRun ? runs.removeLast() : token.span()).start(),
                            token.span().end()));
                }
                inRun = counts;
                beginsLine = false;
            }
        }
        return List.copyOf(runs);
    }
}
