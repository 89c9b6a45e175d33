package org.proofgraph.dsl.source;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The line breaks of a text. */
public final class LineEnds {
    static final Pattern BREAK = Pattern.compile("\r\n|[\r\n]");

    private LineEnds() {}

    /** The kind that the text uses first. */
    public static String of(String text) {
        Matcher first = BREAK.matcher(text);
        return first.find() ? first.group() : "\n";
    }

    public static int count(String text) {
        return (int) BREAK.matcher(text).results().count();
    }

    /** The line that an offset is in, without its break. */
    public static Span lineAt(String text, int offset) {
        int start = offset;
        while (start > 0 && !isBreak(text.charAt(start - 1))) {
            start--;
        }
        int end = offset;
        while (end < text.length() && !isBreak(text.charAt(end))) {
            end++;
        }
        return new Span(start, end);
    }

    public static boolean isBreak(char character) {
        return character == '\n' || character == '\r';
    }
}
