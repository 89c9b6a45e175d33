package org.proofgraph.dsl.read;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.proofgraph.dsl.ast.Abstraction;
import org.proofgraph.dsl.ast.Absurdity;
import org.proofgraph.dsl.ast.Application;
import org.proofgraph.dsl.ast.Binder;
import org.proofgraph.dsl.ast.BranchSyntax;
import org.proofgraph.dsl.ast.CaseOf;
import org.proofgraph.dsl.ast.Injection;
import org.proofgraph.dsl.ast.LetIn;
import org.proofgraph.dsl.ast.MarkedDeclaration;
import org.proofgraph.dsl.ast.NameUse;
import org.proofgraph.dsl.ast.Pairing;
import org.proofgraph.dsl.ast.Projection;
import org.proofgraph.dsl.ast.TermSyntax;
import org.proofgraph.dsl.ast.UnitSyntax;
import org.proofgraph.dsl.source.Form;
import org.proofgraph.dsl.source.Problem;
import org.proofgraph.dsl.source.Span;
import org.proofgraph.graph.Node;
import org.proofgraph.graph.Port;
import org.proofgraph.kernel.Statement;
import org.proofgraph.kernel.formula.Formula;
import org.proofgraph.logic.graph.ProofGraphs;
import org.proofgraph.logic.proof.Citable;
import org.proofgraph.logic.proof.ProofStructure;
import org.proofgraph.logic.term.OpenTerm;
import org.proofgraph.logic.term.Term;
import org.proofgraph.logic.term.TermChecker;
import org.proofgraph.logic.term.TermToGraph;
import org.proofgraph.logic.term.Variable;
import org.proofgraph.rules.Ports;

/** Elaborates a {@code term} declaration. A name that means nothing is drawn as a hole. */
final class TermElaborator {
    private final Context context;
    private final Map<String, Deque<Variable>> scope = new HashMap<>();
    private final Map<Term, EObject> sources = new IdentityHashMap<>();
    private final Map<Variable, Binder> binders = new HashMap<>();
    private final Set<Term> unresolved = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Map<Term, Binder> lets = new IdentityHashMap<>();
    private boolean typed;

    TermElaborator(Context context) {
        this.context = context;
    }

    void elaborate(MarkedDeclaration syntax) {
        Statement statement = Formulas.statement(syntax, context);
        typed = statement.typed();
        List<Variable> hypotheses = new ArrayList<>();
        syntax.getHypotheses().forEach(binder -> hypotheses.add(bind(binder)));
        Term body = term(syntax.getTerm());
        boolean faithful = !context.findings().hasProblems();
        TermChecker.Result checked = TermChecker.check(new OpenTerm(statement, hypotheses, body));
        checked.flaws().stream()
                .filter(flaw -> !unresolved.contains(flaw.at()))
                .forEach(flaw -> context.findings().report(Problem.of(flaw, place(flaw.at()))));
        Origins origins = new Origins(context, Form.TERM);
        ProofStructure drawing =
                TermToGraph.translate(new OpenTerm(checked.statement(), hypotheses, body), new TermToGraph.Origins() {
                    @Override
                    public void node(Node node, Term term) {
                        trace(node, term, origins);
                    }

                    @Override
                    public void hole(Port port, Term term) {
                        origins.port(port, sources.get(term));
                    }
                });
        origins.hypotheses(drawing, syntax.getHypotheses());
        origins.node(ProofGraphs.conclusion(drawing.graph()).node(), syntax.getFormula());
        origins.finish(
                drawing, origins.hasAnnotations() ? checked.statement() : statement, syntax.getLayout(), faithful);
        context.findings().confirm(drawing);
    }

    private void trace(Node node, Term term, Origins origins) {
        origins.node(node, sources.get(term));
        if (term instanceof Term.Lambda lambda) {
            origins.node(node, binders.get(lambda.variable()));
            origins.variable(node.port(Ports.BOUND), lambda.variable().name(), lambda.formula());
        }
        // All the nodes of a lemma's name have that term, and the outermost one comes first.
        Binder let = lets.remove(term);
        if (let != null) {
            origins.variable(node.port(Ports.RESULT), let.getName(), formulaOf(let));
        }
    }

    private Span place(Term term) {
        return context.span(sources.containsKey(term) ? sources.get(term) : binders.get(((Term.Use) term).variable()));
    }

    private Term term(TermSyntax syntax) {
        Term term = convert(syntax);
        sources.put(term, syntax);
        return term;
    }

    private Term convert(TermSyntax syntax) {
        if (syntax instanceof NameUse use) {
            return resolve(use);
        } else if (syntax instanceof Application application) {
            return new Term.Apply(term(application.getFunction()), term(application.getArgument()));
        } else if (syntax instanceof Abstraction abstraction) {
            return abstraction(abstraction.getBinders(), abstraction.getBody());
        } else if (syntax instanceof Pairing pairing) {
            return new Term.Pair(term(pairing.getFirst()), term(pairing.getSecond()));
        } else if (syntax instanceof Projection projection) {
            return new Term.Project(projection.isFirst(), term(projection.getPair()));
        } else if (syntax instanceof LetIn let) {
            Term value = term(let.getValue());
            lets.put(value, let.getBinder());
            Variable variable = bind(let.getBinder());
            Term body = term(let.getBody());
            unbind(variable);
            return new Term.Let(variable, formulaOf(let.getBinder()), value, body);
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
        return (Term.Lambda) abstraction(List.of(syntax.getBinder()), syntax.getBody());
    }

    private Term abstraction(List<Binder> remaining, TermSyntax body) {
        if (remaining.isEmpty()) {
            return term(body);
        }
        Binder binder = remaining.get(0);
        Variable variable = bind(binder);
        Term lambda =
                new Term.Lambda(variable, formulaOf(binder), abstraction(remaining.subList(1, remaining.size()), body));
        unbind(variable);
        sources.put(lambda, binder);
        return lambda;
    }

    private Term resolve(NameUse use) {
        Deque<Variable> candidates = scope.get(use.getName());
        if (candidates != null && !candidates.isEmpty()) {
            return new Term.Use(candidates.peek());
        }
        Optional<Citable> lemma = context.citable(use.getName(), "a variable", () -> context.span(use));
        if (lemma.isPresent()) {
            return new Term.Named(lemma.get());
        }
        Term hole = new Term.Hole();
        unresolved.add(hole);
        return hole;
    }

    private Optional<Formula> formulaOf(Binder binder) {
        return Formulas.stated(binder.getFormula(), typed, context);
    }

    private Variable bind(Binder binder) {
        Variable variable = new Variable(binder.getName());
        binders.put(variable, binder);
        scope.computeIfAbsent(variable.name(), name -> new ArrayDeque<>()).push(variable);
        return variable;
    }

    private void unbind(Variable variable) {
        scope.get(variable.name()).pop();
    }
}
