package org.proofgraph.dsl.source;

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

    public String in(String text) {
        return text.substring(start, end);
    }
}
