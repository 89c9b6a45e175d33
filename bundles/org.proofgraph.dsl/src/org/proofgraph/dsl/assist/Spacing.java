package org.proofgraph.dsl.assist;

import org.proofgraph.dsl.source.LineEnds;

/**
 * The white space that belongs before a token.
 *
 * @param indent if the token begins a line
 * @param spaces if it does not
 */
record Spacing(Wrap wrap, int indent, int spaces) {

    /** Whether the token begins a line. */
    enum Wrap {
        NEVER,
        AS_WRITTEN,
        ALWAYS
    }

    static Spacing newLine(int indent) {
        return new Spacing(Wrap.ALWAYS, indent, 0);
    }

    Spacing withSpaces(int count) {
        return new Spacing(wrap, indent, count);
    }

    Spacing withIndent(int count) {
        return new Spacing(wrap, count, spaces);
    }

    /** What a gap becomes. Of several blank lines, one stays. */
    String render(String written, String lineEnd) {
        int breaks = wrap == Wrap.NEVER ? 0 : Math.max(wrap == Wrap.ALWAYS ? 1 : 0, LineEnds.count(written));
        return breaks == 0 ? " ".repeat(spaces) : lineEnd.repeat(Math.min(2, breaks)) + " ".repeat(indent);
    }
}
