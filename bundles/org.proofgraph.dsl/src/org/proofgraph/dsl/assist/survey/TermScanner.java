package org.proofgraph.dsl.assist.survey;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.proofgraph.dsl.source.Span;
import org.proofgraph.dsl.syntax.Token;

/** Finds the variables of a term and how far each reaches, in one pass that no mistake can stop. */
public final class TermScanner {
    private static final String LET_BODY = " in ?";
    private static final String SECOND_BRANCH = " | inr _ => ?";
    private static final String BRANCHES = " of inl _ => ?" + SECOND_BRANCH;

    private final List<Token> tokens;
    private final LocalNames names;
    private final Deque<Group> groups = new ArrayDeque<>(List.of(new Group("", List.of())));
    private int next;

    /** A variable whose scope has begun. */
    private record Bound(Token name, int start) {}

    /**
     * The whole term, the inside of brackets, the value of a let, or a case as far as its bar. Variables reach to the
     * end of their group. The body of a let and the second branch of a case belong to the group round them.
     */
    private static final class Group {
        private final List<Token> letNames;
        private final List<Bound> bound = new ArrayList<>();
        private String missing;

        /** @param missing what has yet to be written for the group to end */
        Group(String missing, List<Token> letNames) {
            this.missing = missing;
            this.letNames = letNames;
        }

        /** Whether it is of a let or a case, and so cannot outlast the brackets round it. */
        boolean isWorded() {
            return missing.startsWith(" ");
        }
    }

    TermScanner(List<Token> tokens, LocalNames names) {
        this.tokens = tokens;
        this.names = names;
    }

    /** What would close every bracket, let and case that the beginning of a term leaves open, with holes. */
    public static String ending(List<Token> beginning) {
        return new TermScanner(beginning, new LocalNames()).scan();
    }

    /** @return the {@link #ending} */
    String scan() {
        while (next < tokens.size()) {
            read(tokens.get(next++));
        }
        StringBuilder ending = new StringBuilder();
        while (!groups.isEmpty()) {
            ending.append(groups.peek().missing);
            abandon(tokens.isEmpty() ? 0 : TokenRuns.span(tokens).end());
        }
        return ending.toString();
    }

    private void read(Token token) {
        int offset = token.span().start();
        switch (token.text()) {
            case "\\", "λ" -> bindAhead();
            case "let" -> groups.push(new Group(LET_BODY, readBinders()));
            case "in" -> enterLetBody(offset);
            case "case" -> groups.push(new Group(BRANCHES, List.of()));
            case "of" -> enterFirstBranch(offset);
            case "|" -> enterSecondBranch(offset);
            case "(" -> groups.push(new Group(")", List.of()));
            case "<" -> groups.push(new Group(", ?>", List.of()));
            case "⟨" -> groups.push(new Group(", ?⟩", List.of()));
            case "," -> {
                abandonWorded(offset);
                release(groups.peek(), offset);
                groups.peek().missing = groups.peek().missing.replace(", ?", "");
            }
            case ")", ">", "⟩" -> {
                abandonWorded(offset);
                if (groups.size() > 1) {
                    abandon(offset);
                }
            }
            default -> names.mention(Slot.TERM, List.of(token));
        }
    }

    private List<Token> readBinders() {
        List<Token> binders = new ArrayList<>();
        for (int depth = 0; next < tokens.size() && !endsBinders(tokens.get(next), depth); next++) {
            Token token = tokens.get(next);
            if (TokenRuns.isName(token)
                    && (depth == 0 || depth == 1 && tokens.get(next - 1).is("("))) {
                binders.add(token);
            } else {
                names.mention(Slot.ATOM, List.of(token));
            }
            depth += token.is("(") ? 1 : token.is(")") ? -1 : 0;
        }
        return binders;
    }

    private static boolean endsBinders(Token token, int depth) {
        return token.is(".", "=") || depth == 0 && !TokenRuns.isName(token) && !token.is("(", "_");
    }

    private void enterFirstBranch(int offset) {
        if (unwindTo(BRANCHES, offset)) {
            release(groups.peek(), offset);
            groups.peek().missing = SECOND_BRANCH;
            readPattern();
        }
    }

    private void enterSecondBranch(int offset) {
        if (unwindTo(SECOND_BRANCH, offset)) {
            abandon(offset);
            readPattern();
        }
    }

    /** A name where {@code inl} or {@code inr} belongs is the beginning of that word, and means no variable. */
    private void readPattern() {
        if (TokenRuns.isAt(tokens, next, "inl", "inr")
                || TokenRuns.nameAt(tokens, next).isPresent()) {
            next++;
        }
        bindAhead();
    }

    private void bindAhead() {
        readBinders().forEach(name -> bind(name, name.span().end()));
    }

    private void enterLetBody(int offset) {
        if (unwindTo(LET_BODY, offset)) {
            Group value = groups.pop();
            release(value, offset);
            value.letNames.forEach(name -> bind(name, offset));
        }
    }

    private void bind(Token name, int start) {
        groups.peek().bound.add(new Bound(name, start));
    }

    /** Ends what is unfinished inside the nearest group that lacks this, if the current brackets have such a group. */
    private boolean unwindTo(String missing, int offset) {
        boolean found = groups.stream().takeWhile(Group::isWorded).anyMatch(group -> group.missing.equals(missing));
        while (found && !groups.peek().missing.equals(missing)) {
            abandon(offset);
        }
        return found;
    }

    private void abandonWorded(int offset) {
        while (groups.peek().isWorded()) {
            abandon(offset);
        }
    }

    /** Ends the innermost group. If that is a let, it has no body for its variable to be seen in. */
    private void abandon(int offset) {
        Group group = groups.pop();
        release(group, offset);
        group.letNames.forEach(name -> names.define(Symbol.unseen(Symbol.Sort.VARIABLE, name)));
    }

    private void release(Group group, int end) {
        group.bound.forEach(
                each -> names.define(new Symbol(Symbol.Sort.VARIABLE, each.name(), new Span(each.start(), end))));
        group.bound.clear();
    }
}
