package org.proofgraph.search;

import java.text.ParseException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.proofgraph.dsl.print.Names;
import org.proofgraph.kernel.formula.Formula;
import org.proofgraph.kernel.formula.Sequent;
import org.proofgraph.logic.walk.DeepStack;
import org.proofgraph.rules.Connectives;

/** Reads a propositional problem in TPTP's {@code fof} syntax. */
public final class Tptp {

    private static final Pattern TOKEN = Pattern.compile(
            "%[^\r\n]*|/\\*(?s:.*?)\\*/|'(?:[^'\\\\]|\\\\.)*+'|\\$?\\w+|<=>|<~>|=>|<=|~[|&]|!=|[^\\s\\h\uFEFF]");
    private static final Map<String, BinaryOperator<Formula>> NON_ASSOCIATIVE = Map.of(
            "=>",
            Connectives::implies,
            "<=",
            (left, right) -> Connectives.implies(right, left),
            "<=>",
            Connectives::iff,
            "<~>",
            (left, right) -> Connectives.not(Connectives.iff(left, right)),
            "~|",
            (left, right) -> Connectives.not(Connectives.or(left, right)),
            "~&",
            (left, right) -> Connectives.not(Connectives.and(left, right)));
    private static final List<String> ASSUMED = List.of(
            "axiom",
            "hypothesis",
            "definition",
            "assumption",
            "lemma",
            "theorem",
            "corollary",
            "negated_conjecture",
            "plain");

    private final String text;
    private final List<MatchResult> tokens;
    private final Names names = new Names();
    private final Map<String, Formula> atoms = new HashMap<>();
    private final List<Formula> hypotheses = new ArrayList<>();
    private final List<Formula> conjectures = new ArrayList<>();
    private int next;

    private Tptp(String text) {
        this.text = text;
        this.tokens = TOKEN.matcher(text)
                .results()
                .filter(token ->
                        !token.group().startsWith("%") && !token.group().startsWith("/*"))
                .toList();
    }

    /**
     * The axioms are the hypotheses. Several conjectures are all to be proved; with none, the goal is ⊥. An atom that
     * is no name of the proof language gets one like it.
     *
     * @throws ParseException with the offset of the fault
     */
    public static Sequent read(String text) throws ParseException {
        Tptp reader = new Tptp(text);
        return DeepStack.callChecked(reader::problem, ParseException.class);
    }

    private Sequent problem() throws ParseException {
        do {
            entry();
        } while (next < tokens.size());
        return new Sequent(
                hypotheses, conjectures.stream().reduce(Connectives::and).orElse(Connectives.falsity()));
    }

    private void entry() throws ParseException {
        require(
                "fof",
                List.of("include", "cnf", "tff", "thf", "tcf").contains(peek())
                        ? "'fof', the only kind of entry that is read"
                        : "'fof'");
        require("(", "'('");
        if (!peek().matches("\\w+|'.+'")) {
            throw expected("a name");
        }
        next++;
        require(",", "','");
        boolean conjecture = accept("conjecture");
        if (!conjecture && !(ASSUMED.contains(peek()) && accept(peek()))) {
            throw expected("a role, such as axiom or conjecture");
        }
        require(",", "','");
        (conjecture ? conjectures : hypotheses).add(formula());
        if (accept(",")) {
            skipAnnotations();
        }
        require(")", "a connective or ')'");
        require(".", "'.'");
    }

    private Formula formula() throws ParseException {
        Formula formula = unit();
        String connective = peek();
        if (NON_ASSOCIATIVE.containsKey(connective) && accept(connective)) {
            formula = NON_ASSOCIATIVE.get(connective).apply(formula, unit());
        } else {
            while (List.of("&", "|").contains(connective) && accept(connective)) {
                formula = "&".equals(connective) ? Connectives.and(formula, unit()) : Connectives.or(formula, unit());
            }
        }
        if (NON_ASSOCIATIVE.containsKey(peek()) || List.of("&", "|").contains(peek())) {
            throw expected("brackets, since TPTP gives its connectives no precedence");
        }
        return formula;
    }

    private Formula unit() throws ParseException {
        if (accept("~")) {
            return Connectives.not(unit());
        } else if (accept("(")) {
            Formula inner = formula();
            require(")", "a connective or ')'");
            return inner;
        } else if (accept("$true") || accept("$false")) {
            return "$true".equals(tokens.get(next - 1).group()) ? Connectives.truth() : Connectives.falsity();
        } else if (List.of("!", "?").contains(peek())) {
            throw failure("only propositional problems can be proved, but this is a quantifier");
        } else if (!peek().matches("[a-z]\\w*|'.+'")) {
            throw peek().matches("[A-Z]\\w*")
                    ? failure("only propositional problems can be proved, but '" + peek() + "' is a variable")
                    : expected("a formula");
        }
        String atom = tokens.get(next++).group().replaceAll("^'|'$", "");
        if (List.of("(", "=", "!=").contains(peek())) {
            throw failure("only propositional problems can be proved, but '" + atom + "' "
                    + ("(".equals(peek()) ? "has arguments" : "is in an equation"));
        }
        return atoms.computeIfAbsent(atom, key -> new Formula.Atom(names.claim(key)));
    }

    private void skipAnnotations() {
        for (int depth = 0; next < tokens.size() && (depth > 0 || !")".equals(peek())); next++) {
            depth += "(".equals(peek()) ? 1 : ")".equals(peek()) ? -1 : 0;
        }
    }

    private void require(String token, String what) throws ParseException {
        if (!accept(token)) {
            throw expected(what);
        }
    }

    private boolean accept(String token) {
        boolean found = peek().equals(token);
        next += found ? 1 : 0;
        return found;
    }

    private String peek() {
        return next < tokens.size() ? tokens.get(next).group() : "";
    }

    private ParseException expected(String what) {
        return failure(
                "expected " + what + ", found " + (next < tokens.size() ? "'" + peek() + "'" : "the end of the file"));
    }

    private ParseException failure(String message) {
        return new ParseException(
                message,
                next < tokens.size()
                        ? tokens.get(next).start()
                        : text.stripTrailing().length());
    }
}
