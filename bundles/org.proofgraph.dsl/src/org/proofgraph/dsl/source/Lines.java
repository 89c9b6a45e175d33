package org.proofgraph.dsl.source;

import java.util.Arrays;
import java.util.regex.MatchResult;
import java.util.stream.IntStream;

/** Turns offsets in a text into lines and columns, both counted from 1. A column is a code point. */
public final class Lines {

    private final String text;
    private final int[] starts;

    public Lines(String text) {
        this.text = text;
        this.starts = IntStream.concat(
                        IntStream.of(0), LineEnds.BREAK.matcher(text).results().mapToInt(MatchResult::end))
                .toArray();
    }

    public int line(int offset) {
        int found = Arrays.binarySearch(starts, offset);
        return found >= 0 ? found + 1 : -found - 1;
    }

    public int column(int offset) {
        return text.codePointCount(starts[line(offset) - 1], offset) + 1;
    }

    /** Without its line break. A number out of range means the nearest line. */
    public Span span(int line) {
        int index = Math.max(0, Math.min(line, starts.length) - 1);
        int end = index + 1 < starts.length ? starts[index + 1] : text.length();
        while (end > starts[index] && LineEnds.isBreak(text.charAt(end - 1))) {
            end--;
        }
        return new Span(starts[index], end);
    }
}
