package org.proofgraph.dsl.read;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.proofgraph.dsl.syntax.SymbolSpellings;
import org.proofgraph.kernel.Statement;
import org.proofgraph.logic.term.OpenTerm;
import org.proofgraph.logic.term.Term;
import org.proofgraph.logic.term.Variable;

/**
 * Parses one term of a {@code .lam} file. It is written by hand because a line break ends a term there, except
 * within a {@code let}, and the words that the proof language reserves are ordinary names.
 */
final class LamParser {
    static final Pattern TOKEN = Pattern.compile("--[^\r\n]*|\r\n|[\\p{L}\\p{M}\\p{N}_'&&[^λ]]+|[^\\h\\f\uFEFF\u200B]");

    private final List<MatchResult> tokens;
    private final Map<String, Variable> scope = new HashMap<>();
    private final Map<String, Variable> free = new LinkedHashMap<>();
    private int next;
    /** How many lets have had their {@code let} but not their {@code in}. */
    private int openLets;

    /** A syntax error. */
    static final class Failure extends Exception {
        private static final long serialVersionUID = 1L;

        Failure(String message) {
            super(message);
        }
    }

    /** @param tokens from the first of the term to the last of the file, without comments */
    LamParser(List<MatchResult> tokens) {
        this.tokens = tokens;
    }

    static boolean isBreak(String token) {
        return token.startsWith("\r") || token.startsWith("\n");
    }

    /** Free variables become hypotheses. */
    OpenTerm parse() throws Failure {
        Term body = term();
        if (!peek().isEmpty() && !isBreak(peek())) {
            throw expected("a term or the end of the line");
        }
        return new OpenTerm(
                new Statement(
                        false,
                        false,
                        free.keySet().stream()
                                .map(name -> new Statement.Hypothesis(name, Optional.empty()))
                                .toList(),
                        Optional.empty()),
                List.copyOf(free.values()),
                body);
    }

    /** The index of the token that parsing stopped at. */
    int position() {
        return next;
    }

    /** After a failure: the number of tokens up to the end of the line on which the term must end. */
    int resumption() {
        int end = next;
        for (int open = openLets; end < tokens.size(); end++) {
            String token = tokens.get(end).group();
            if (open <= 0 && isBreak(token)) {
                break;
            }
            open += "let".equals(token) ? 1 : "in".equals(token) ? -1 : 0;
        }
        return end;
    }

    private Term term() throws Failure {
        Term term = operand();
        while (isName(peek()) || List.of("(", "\\", "λ", "let").contains(peek())) {
            term = new Term.Apply(term, operand());
        }
        return term;
    }

    private Term operand() throws Failure {
        if (accept("\\") || accept("λ")) {
            return abstraction();
        }
        if (accept("let")) {
            openLets++;
            return bindings();
        }
        if (accept("(")) {
            Term inner = term();
            require(")", "a term or ')'");
            return inner;
        }
        String name = name("a term");
        return new Term.Use(scope.containsKey(name) ? scope.get(name) : free.computeIfAbsent(name, Variable::new));
    }

    private Term abstraction() throws Failure {
        Variable variable = new Variable(name("a name"));
        Variable shadowed = scope.put(variable.name(), variable);
        if (!isName(peek())) {
            require(".", "'.'");
            return unbind(variable, shadowed, new Term.Lambda(variable, Optional.empty(), term()));
        }
        return unbind(variable, shadowed, new Term.Lambda(variable, Optional.empty(), abstraction()));
    }

    private Term bindings() throws Failure {
        Variable variable = new Variable(name("a name"));
        require("=", "'='");
        Term value = term();
        Variable shadowed = scope.put(variable.name(), variable);
        Term body = accept(";") && !"in".equals(peek()) ? bindings() : letBody();
        return unbind(variable, shadowed, new Term.Let(variable, Optional.empty(), value, body));
    }

    private Term letBody() throws Failure {
        require("in", "=".equals(peek()) ? "';' before this definition" : "a term, ';' or 'in'");
        skipBreaks();
        openLets--;
        return term();
    }

    private Term unbind(Variable variable, Variable shadowed, Term result) {
        scope.compute(variable.name(), (name, bound) -> shadowed);
        return result;
    }

    private String name(String what) throws Failure {
        if (!isName(peek())) {
            throw expected(what);
        }
        return SymbolSpellings.name(tokens.get(next++).group());
    }

    private void require(String token, String what) throws Failure {
        if (!accept(token)) {
            throw expected(what);
        }
    }

    private boolean accept(String token) {
        boolean found = peek().equals(token);
        next += found ? 1 : 0;
        return found;
    }

    /** The next token, or the empty string. */
    private String peek() {
        if (openLets > 0) {
            skipBreaks();
        }
        return next < tokens.size() ? tokens.get(next).group() : "";
    }

    private void skipBreaks() {
        while (next < tokens.size() && isBreak(tokens.get(next).group())) {
            next++;
        }
    }

    private Failure expected(String what) {
        String token = peek();
        String found = token.isEmpty() ? "the end of the file" : "'" + token + "'";
        return new Failure("expected " + what + ", found " + (isBreak(token) ? "the end of the line" : found));
    }

    private static boolean isName(String token) {
        return !token.isEmpty()
                && !List.of("let", "in", "λ").contains(token)
                && (Character.isLetterOrDigit(token.codePointAt(0)) || token.charAt(0) == '_');
    }
}
