package org.proofgraph.dsl.assist;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.proofgraph.dsl.assist.survey.Bindings;
import org.proofgraph.dsl.assist.survey.Occurrence;
import org.proofgraph.dsl.assist.survey.Survey;
import org.proofgraph.dsl.assist.survey.Symbol;
import org.proofgraph.dsl.assist.survey.TokenRuns;
import org.proofgraph.dsl.ast.Abstraction;
import org.proofgraph.dsl.ast.Absurdity;
import org.proofgraph.dsl.ast.Application;
import org.proofgraph.dsl.ast.AstPackage;
import org.proofgraph.dsl.ast.Binder;
import org.proofgraph.dsl.ast.BranchSyntax;
import org.proofgraph.dsl.ast.CaseOf;
import org.proofgraph.dsl.ast.FormulaSyntax;
import org.proofgraph.dsl.ast.Injection;
import org.proofgraph.dsl.ast.LetIn;
import org.proofgraph.dsl.ast.MarkedDeclaration;
import org.proofgraph.dsl.ast.NameUse;
import org.proofgraph.dsl.ast.Pairing;
import org.proofgraph.dsl.ast.Projection;
import org.proofgraph.dsl.ast.TermSyntax;
import org.proofgraph.dsl.ast.UnitSyntax;
import org.proofgraph.dsl.read.Formulas;
import org.proofgraph.dsl.source.Analysis;
import org.proofgraph.dsl.source.Span;
import org.proofgraph.dsl.syntax.Chunk;
import org.proofgraph.dsl.syntax.Continuations;
import org.proofgraph.dsl.syntax.Extents;
import org.proofgraph.dsl.syntax.Parser;
import org.proofgraph.dsl.syntax.Token;
import org.proofgraph.dsl.syntax.Tokens;
import org.proofgraph.kernel.Proof;
import org.proofgraph.kernel.Statement;
import org.proofgraph.kernel.formula.Formula;
import org.proofgraph.logic.proof.Lemma;
import org.proofgraph.logic.term.OpenTerm;
import org.proofgraph.logic.term.Term;
import org.proofgraph.logic.term.TermChecker;
import org.proofgraph.logic.term.TermTyping;
import org.proofgraph.logic.term.Variable;

/**
 * The inferred formulas of a {@code term} declaration, by their places in the file. It recurses on the term's depth.
 */
final class TermFormulas {
    private final Bindings bindings;
    private final int start;
    private final Extents extents = new Extents();
    private final Map<String, Proof> lemmas;
    private final Map<Token, Variable> variables = new HashMap<>();
    /** Each subterm comes before those that contain it. */
    private final List<Subterm> subterms = new ArrayList<>();

    private final TermTyping typing;

    /** A subterm and what it proves. */
    record Part(Span span, Formula formula) {}

    private record Subterm(Span span, Term term) {}

    private TermFormulas(MarkedDeclaration syntax, String source, int start, Map<String, Proof> lemmas) {
        this.bindings = new Bindings(source);
        this.start = start;
        this.lemmas = lemmas;
        Statement statement = new Statement(
                false,
                true,
                syntax.getHypotheses().stream()
                        .map(binder -> new Statement.Hypothesis(binder.getName(), stated(binder.getFormula())))
                        .toList(),
                stated(syntax.getFormula()));
        this.typing = TermChecker.infer(new OpenTerm(
                statement, syntax.getHypotheses().stream().map(this::variable).toList(), term(syntax.getTerm())));
    }

    /** Empty if it is no typed term, does not parse, or is very long. */
    static Optional<TermFormulas> of(Survey survey, Analysis analysis) {
        if (survey.body().isEmpty()) {
            return Optional.empty();
        }
        Span withoutLayout =
                new Span(survey.span().start(), TokenRuns.span(survey.body()).end());
        return of(withoutLayout.in(analysis.text()), survey, analysis);
    }

    /** @param source to be read in place of the text of the declaration */
    static Optional<TermFormulas> of(String source, Survey survey, Analysis analysis) {
        if (Continuations.isComplete(source)
                && Parser.parse(new Chunk(Tokens.significant(source)), source) instanceof Parser.Parsed parsed
                && parsed.syntax() instanceof MarkedDeclaration syntax
                && syntax.getTerm() != null
                && !syntax.isUntyped()) {
            Map<String, Proof> lemmas = Lemmas.usableIn(survey, analysis);
            return Optional.of(new TermFormulas(syntax, source, survey.span().start(), lemmas));
        }
        return Optional.empty();
    }

    /** @param symbol a hypothesis or a variable of this declaration */
    Optional<Formula> of(Symbol symbol) {
        return bindings.at(symbol.definition().span().start() - start)
                .map(Occurrence::token)
                .map(variables::get)
                .flatMap(typing::of);
    }

    /** The smallest subterm that has the character at an offset. */
    Optional<Part> at(int offset) {
        return subterms.stream()
                .filter(each -> each.span.start() <= offset && offset < each.span.end())
                .findFirst()
                .flatMap(each -> typing.of(each.term).map(formula -> new Part(each.span, formula)));
    }

    private Term term(TermSyntax syntax) {
        Term term = convert(syntax);
        subterms.add(new Subterm(extents.of(NodeModelUtils.getNode(syntax)).shifted(start), term));
        return term;
    }

    private Term convert(TermSyntax syntax) {
        if (syntax instanceof NameUse use) {
            return resolve(use);
        } else if (syntax instanceof Application application) {
            return new Term.Apply(term(application.getFunction()), term(application.getArgument()));
        } else if (syntax instanceof Pairing pairing) {
            return new Term.Pair(term(pairing.getFirst()), term(pairing.getSecond()));
        } else if (syntax instanceof Projection projection) {
            return new Term.Project(projection.isFirst(), term(projection.getPair()));
        } else if (syntax instanceof LetIn let) {
            return new Term.Let(
                    variable(let.getBinder()),
                    stated(let.getBinder().getFormula()),
                    term(let.getValue()),
                    term(let.getBody()));
        } else if (syntax instanceof Abstraction abstraction) {
            Term term = term(abstraction.getBody());
            for (int i = abstraction.getBinders().size() - 1; i >= 0; i--) {
                term = lambda(abstraction.getBinders().get(i), term);
            }
            return term;
        } else if (syntax instanceof Injection injection) {
            return new Term.Inject(injection.isFirst(), term(injection.getDisjunct()));
        } else if (syntax instanceof CaseOf cases) {
            return new Term.Case(term(cases.getSubject()), branch(cases.getLeft()), branch(cases.getRight()));
        } else if (syntax instanceof Absurdity absurdity) {
            return new Term.Absurd(term(absurdity.getFalsity()));
        }
        return syntax instanceof UnitSyntax ? new Term.Unit() : new Term.Hole();
    }

    private Term.Lambda branch(BranchSyntax syntax) {
        return lambda(syntax.getBinder(), term(syntax.getBody()));
    }

    private Term.Lambda lambda(Binder binder, Term body) {
        return new Term.Lambda(variable(binder), stated(binder.getFormula()), body);
    }

    private Term resolve(NameUse use) {
        Optional<Symbol> local = symbolOf(use, AstPackage.Literals.NAME_USE__NAME);
        if (local.isPresent()) {
            return new Term.Use(variable(local.get()));
        }
        return lemmas.containsKey(use.getName())
                ? new Term.Named(new Lemma(use.getName(), lemmas.get(use.getName())))
                : new Term.Hole();
    }

    private Variable variable(Binder binder) {
        return symbolOf(binder, AstPackage.Literals.BINDER__NAME)
                .map(this::variable)
                .orElseGet(() -> new Variable(binder.getName()));
    }

    private Variable variable(Symbol symbol) {
        return variables.computeIfAbsent(symbol.definition(), name -> new Variable(name.text()));
    }

    private Optional<Symbol> symbolOf(EObject element, EStructuralFeature name) {
        int offset = NodeModelUtils.findNodesForFeature(element, name).get(0).getOffset();
        return bindings.at(offset).flatMap(Occurrence::symbol);
    }

    private static Optional<Formula> stated(FormulaSyntax syntax) {
        return Optional.ofNullable(syntax).map(Formulas::formula);
    }
}
