package org.proofgraph.dsl.assist;

import org.proofgraph.dsl.source.Change;
import org.proofgraph.dsl.source.Span;

/**
 * One way to go on typing.
 *
 * @param detail such as the formula of a variable; may be empty
 * @param spelling what the text being replaced must be the beginning of
 * @param selection what is selected afterwards, counted from the start of the change
 */
public record Proposal(String label, String detail, String spelling, Change change, Span selection) {

    /** One that inserts its label, and leaves the cursor after it. */
    static Proposal of(String label, String detail, String spelling, Span replaced) {
        Span end = new Span(label.length(), label.length());
        return new Proposal(label, detail, spelling, new Change(replaced, label), end);
    }

    /** @param typed the text from the start of the change to the cursor */
    public boolean continues(String typed) {
        return spelling.regionMatches(true, 0, typed, 0, typed.length());
    }
}
