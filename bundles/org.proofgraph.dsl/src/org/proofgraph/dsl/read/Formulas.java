package org.proofgraph.dsl.read;

import java.text.ParseException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.proofgraph.dsl.ast.AtomSyntax;
import org.proofgraph.dsl.ast.Binder;
import org.proofgraph.dsl.ast.Equivalence;
import org.proofgraph.dsl.ast.FormulaSyntax;
import org.proofgraph.dsl.ast.InfixChain;
import org.proofgraph.dsl.ast.MarkedDeclaration;
import org.proofgraph.dsl.ast.Negation;
import org.proofgraph.dsl.ast.PrefixFormula;
import org.proofgraph.dsl.ast.SequentSyntax;
import org.proofgraph.dsl.ast.Truth;
import org.proofgraph.dsl.syntax.Parser;
import org.proofgraph.dsl.syntax.SymbolSpellings;
import org.proofgraph.dsl.syntax.Token;
import org.proofgraph.dsl.syntax.Tokens;
import org.proofgraph.kernel.Statement;
import org.proofgraph.kernel.formula.Connective;
import org.proofgraph.kernel.formula.Formula;
import org.proofgraph.kernel.formula.Sequent;
import org.proofgraph.logic.ProblemCode;
import org.proofgraph.logic.walk.DeepStack;
import org.proofgraph.rules.Connectives;

/** Elaborates formulas, and the sequents and statements made of them. */
public final class Formulas {

    private Formulas() {}

    /** Empty if the text is not a formula. */
    public static Optional<Formula> parse(String text) {
        boolean lexes =
                Tokens.significant(text).stream().noneMatch(token -> token.category() == Token.Category.INVALID);
        return DeepStack.call(
                () -> Parser.parseFormula(text).filter(any -> lexes).map(Formulas::formula));
    }

    /**
     * Reads what a user has typed as a sequent. A formula alone is a conclusion, and several conclusions give a sequent
     * each.
     *
     * @throws ParseException with a sentence for the user
     */
    public static List<Sequent> parseSequents(String text) throws ParseException {
        String[] sides =
                SymbolSpellings.plain(text).replace(SymbolSpellings.PAD, ' ').split("\\|-|⊢", -1);
        if (sides.length > 2) {
            throw new ParseException("A sequent has one ⊢.", 0);
        }
        List<Formula> hypotheses =
                sides.length == 1 || sides[0].isBlank() ? List.of() : parseList(sides[0], "a hypothesis");
        return parseList(sides[sides.length - 1], "a conclusion").stream()
                .map(conclusion -> new Sequent(hypotheses, conclusion))
                .toList();
    }

    private static List<Formula> parseList(String list, String what) throws ParseException {
        List<Formula> formulas = new ArrayList<>();
        for (String text : list.split(",", -1)) {
            formulas.add(parse(text)
                    .orElseThrow(() -> new ParseException(
                            "Expected " + what + ", found "
                                    + (text.isBlank() ? "nothing." : "'" + text.strip() + "', which is not a formula."),
                            0)));
        }
        return formulas;
    }

    public static Formula formula(FormulaSyntax syntax) {
        if (syntax instanceof AtomSyntax atom) {
            return new Formula.Atom(atom.getName());
        } else if (syntax instanceof InfixChain chain) {
            return chain(chain, 0, chain.getOperators().size());
        } else if (syntax instanceof PrefixFormula) {
            throw new IllegalArgumentException("No prefix connective is declared");
        } else if (syntax instanceof Negation negation) {
            return Connectives.not(formula(negation.getOperand()));
        } else if (syntax instanceof Equivalence equivalence) {
            return Connectives.iff(formula(equivalence.getLeft()), formula(equivalence.getRight()));
        }
        return syntax instanceof Truth ? Connectives.truth() : Connectives.falsity();
    }

    private static Formula chain(InfixChain chain, int from, int to) {
        int root = -1;
        for (int i = from; i < to; i++) {
            Connective next = infix(chain, i);
            if (root < 0
                    || next.precedence() < infix(chain, root).precedence()
                    || next.equals(infix(chain, root)) && next.fixity() == Connective.Fixity.INFIXL) {
                root = i;
            }
        }
        return root < 0
                ? formula(chain.getOperands().get(from))
                : infix(chain, root).of(chain(chain, from, root), chain(chain, root + 1, to));
    }

    private static Connective infix(InfixChain chain, int index) {
        return switch (chain.getOperators().get(index)) {
            case "&", "∧", "/\\" -> Connectives.AND;
            case "|", "∨", "\\/" -> Connectives.OR;
            case "->", "→", "⊃", "=>", "⇒" -> Connectives.IMPLIES;
            default -> throw new IllegalArgumentException("No such connective is declared");
        };
    }

    public static Sequent sequent(SequentSyntax syntax) {
        return new Sequent(
                syntax.getHypotheses().stream().map(Formulas::formula).toList(), formula(syntax.getConclusion()));
    }

    static Statement statement(MarkedDeclaration syntax, Context context) {
        boolean typed = !syntax.isUntyped();
        Set<String> names = new HashSet<>();
        List<Statement.Hypothesis> hypotheses = new ArrayList<>();
        for (Binder binder : syntax.getHypotheses()) {
            context.requireNew(names, binder.getName(), "a hypothesis", () -> context.span(binder));
            hypotheses.add(new Statement.Hypothesis(binder.getName(), stated(binder.getFormula(), typed, context)));
        }
        return new Statement(syntax.isLinear(), typed, hypotheses, stated(syntax.getFormula(), typed, context));
    }

    /** @param syntax null if no formula is written */
    static Optional<Formula> stated(FormulaSyntax syntax, boolean typed, Context context) {
        if (syntax != null && !typed) {
            context.report(
                    ProblemCode.SYNTAX,
                    "expected no formula in an untyped declaration, found one",
                    context.span(syntax));
        }
        return Optional.ofNullable(syntax).filter(any -> typed).map(Formulas::formula);
    }
}
