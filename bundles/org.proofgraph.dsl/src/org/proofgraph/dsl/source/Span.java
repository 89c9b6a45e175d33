package org.proofgraph.dsl.source;

import com.google.common.collect.Lists;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/** A stretch of a text, in UTF-16 units. */
public record Span(int start, int end) {

    public int length() {
        return end - start;
    }

    public boolean covers(Span other) {
        return start <= other.start && other.end <= end;
    }

    public Span shifted(int distance) {
        return new Span(start + distance, end + distance);
    }

    /** Those of some things, which are in the order of the text, that start in this span. */
    public <T> List<T> startingIn(List<T> things, Function<T, Span> places) {
        int first = countBefore(start, things, places);
        return things.subList(first, Math.max(first, countBefore(end, things, places)));
    }

    private static <T> int countBefore(int offset, List<T> things, Function<T, Span> places) {
        int found = Collections.binarySearch(Lists.transform(things, thing -> places.apply(thing).start), offset);
        return found >= 0 ? found : -found - 1;
    }

    public String in(String text) {
        return text.substring(start, end);
    }
}
