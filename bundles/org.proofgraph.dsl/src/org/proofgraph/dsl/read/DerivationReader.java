package org.proofgraph.dsl.read;

import java.util.List;
import java.util.Optional;
import org.proofgraph.dsl.source.Declaration;
import org.proofgraph.dsl.source.Definition;
import org.proofgraph.dsl.source.Span;
import org.proofgraph.dsl.xmi.DerivationChecker;
import org.proofgraph.graph.Isomorphism;
import org.proofgraph.graph.NetSignature;
import org.proofgraph.logic.ProblemCode;
import org.proofgraph.logic.proof.ProofStructure;
import org.proofgraph.model.Derivation;
import org.proofgraph.model.PortGraph;
import org.proofgraph.model.Rule;
import org.proofgraph.model.Step;
import org.proofgraph.reduction.Rulebook;
import org.proofgraph.rewrite.emf.Conformance;
import org.proofgraph.rewrite.emf.ModelException;
import org.proofgraph.rewrite.path.RewritePath;
import org.proofgraph.rewrite.rule.RuleSet;

/** Reads a derivation of a port graph document as a script that may branch. */
final class DerivationReader implements DerivationChecker.Parts {
    private final DocumentReader document;
    private final ModelFindings found;
    private Optional<NetSignature> signature = Optional.empty();

    DerivationReader(DocumentReader document, ModelFindings found) {
        this.document = document;
        this.found = found;
    }

    void read(Derivation model) throws ModelException {
        Conformance.check(model);
        Conformance.check(model.getRoot());
        Declaration start = document.checked(model.getRoot().getGraph());
        start.notes().forEach(found.findings()::note);
        Optional<ProofStructure> reducible = start.reducible();
        if (reducible.isEmpty()) {
            start.problems().forEach(found.findings()::report);
            return;
        }
        signature = reducible.get().signature();
        if (document.scope()
                .named(start.name())
                .flatMap(Declaration::drawing)
                .filter(namesake ->
                        !Isomorphism.exists(namesake.graph(), reducible.get().graph()))
                .isPresent()) {
            found.note(
                    ProblemCode.DUPLICATE_NAME,
                    "this is not the graph that the document declares as '" + start.name() + "'",
                    model.getRoot().getGraph());
        }
        List<RewritePath> branches = new DerivationChecker(
                        reducible.get(), this, flaw -> found.report(flaw.code(), flaw.message(), flaw.at()))
                .check(model.getRoot());
        Rulebook rules = document.scope().rulebook();
        List<Span> steps = DerivationChecker.steps(model.getRoot()).stream()
                .map(found.places())
                .toList();
        found.findings().define(new Definition.OfScript(start, rules, branches, steps, Optional.empty()));
    }

    @Override
    public ProofStructure graph(PortGraph model) throws ModelException {
        return document.structure(model, found);
    }

    @Override
    public RuleSet rule(Rule model, Step user) throws ModelException {
        return document.forms(model, signature, user);
    }

    @Override
    public void refuse(ModelException fault) {
        found.report(fault, ProblemCode.BAD_STEP);
    }
}
