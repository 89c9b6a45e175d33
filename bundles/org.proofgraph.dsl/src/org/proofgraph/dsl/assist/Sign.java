package org.proofgraph.dsl.assist;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.proofgraph.dsl.source.Span;
import org.proofgraph.dsl.syntax.Continuations;
import org.proofgraph.dsl.syntax.Token;

/** A symbol that keyboards lack, and the ways to ask for it: its ASCII spellings, and commands as in LaTeX. */
enum Sign {
    LAMBDA("λ", "\\lambda", "\\"),
    IMPLIES("⊃", "\\supset", "\\implies", "\\to", "->", "=>"),
    ARROW("→", "\\to", "\\rightarrow", "->"),
    AND("∧", "\\and", "\\land", "\\wedge", "&", "/\\"),
    OR("∨", "\\or", "\\lor", "\\vee", "|", "\\/"),
    TURNSTILE("⊢", "\\vdash", "\\entails", "|-", "|"),
    NOT("¬", "\\not", "\\neg", "~"),
    IFF("⇔", "\\iff", "\\equiv", "<->"),
    TRUE("⊤", "\\top", "true"),
    FALSE("⊥", "\\bot", "false"),
    LEFT_ANGLE("⟨", "\\langle", "<"),
    RIGHT_ANGLE("⟩", "\\rangle", ">");

    private static final Pattern COMMAND = Pattern.compile("(?<!/)\\\\[a-z]*\\z");
    private static final int MAX_COMMAND_LENGTH = 12;

    private final String symbol;
    private final List<String> spellings;

    Sign(String symbol, String... spellings) {
        this.symbol = symbol;
        this.spellings = List.of(spellings);
    }

    /** The symbols that could replace what has just been typed. */
    static List<Proposal> replacing(Cursor cursor) {
        Matcher command = COMMAND.matcher(cursor.text())
                .region(Math.max(0, cursor.offset() - MAX_COMMAND_LENGTH), cursor.offset());
        boolean isCommand = command.find();
        Optional<Span> typed = isCommand ? Optional.of(new Span(command.start(), command.end()))
                : cursor.previous().map(Token::span).filter(span -> span.end() == cursor.offset());
        return typed.map(span -> fitting(cursor, span.start(), Stream.of(values())
                .flatMap(sign -> sign.spellings.stream()
                        .filter(each -> isCommand ? each.startsWith(span.in(cursor.text()))
                        : each.equals(span.in(cursor.text())))
                        .limit(1).map(spelling -> sign.proposal(spelling, span)))
                .toList())).orElse(List.of());
    }

    /** The symbols that the grammar allows at a cursor. */
    static List<Proposal> allowedAt(Cursor cursor) {
        String before = cursor.declarationUpTo(cursor.word().start());
        return Stream.of(values()).filter(sign -> Continuations.allows(before, sign.symbol))
                .map(sign -> sign.proposal(sign.spellings.get(0), cursor.word())).toList();
    }

    /** Where the grammar has no say, as in a comment or after a mistake, all of them fit. */
    private static List<Proposal> fitting(Cursor cursor, int start, List<Proposal> proposals) {
        if (proposals.isEmpty() || cursor.isInsideToken() || !Continuations.allows(cursor.declarationUpTo(start), "")) {
            return proposals;
        }
        return proposals.stream().filter(each -> Continuations.allows(cursor.declarationUpTo(start), each.label()))
                .toList();
    }

    private Proposal proposal(String spelling, Span replaced) {
        return Proposal.of(symbol, String.join("  ", spellings), spelling, replaced);
    }
}
