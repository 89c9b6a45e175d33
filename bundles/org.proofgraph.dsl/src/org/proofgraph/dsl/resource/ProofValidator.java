package org.proofgraph.dsl.resource;

import com.google.inject.Inject;
import com.google.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.xtext.serializer.ISerializer;
import org.eclipse.xtext.validation.AbstractDeclarativeValidator;
import org.eclipse.xtext.validation.Check;
import org.eclipse.xtext.validation.CheckType;
import org.proofgraph.dsl.ast.AstPackage;
import org.proofgraph.dsl.ast.ProofFile;
import org.proofgraph.dsl.read.SourceFormat;
import org.proofgraph.dsl.source.Analysis;
import org.proofgraph.dsl.source.Problem;
import org.proofgraph.dsl.source.Span;
import org.proofgraph.dsl.syntax.FileParser;
import org.proofgraph.dsl.syntax.SyntaxTree;
import org.proofgraph.logic.ProblemCode;

/**
 * Gives EMF's Diagnostician the checker's problems as errors and its notes as warnings, with their codes and places.
 */
@Singleton
public final class ProofValidator extends AbstractDeclarativeValidator {
    @Inject
    private ISerializer serializer;

    @Override
    protected List<EPackage> getEPackages() {
        return List.of(AstPackage.eINSTANCE);
    }

    /** A failure of the check itself is an error, since silence would pass for a verdict. */
    @Check(CheckType.FAST)
    public void checkFile(ProofFile model) {
        try {
            if (model.eResource() instanceof ProofResource resource
                    && resource.getParseResult() != null
                    && !resource.isEdited()) {
                checkText(resource, model);
            } else {
                checkModel(model);
            }
        } catch (RuntimeException e) {
            acceptError("not checked: " + e.getMessage(), model, null, INSIGNIFICANT_INDEX, ProblemCode.LIMIT.id());
        }
    }

    private void checkText(ProofResource resource, ProofFile model) {
        Analysis analysis = SourceFormat.PROOF.analyse(resource.text(), resource.file());
        List<SyntaxTree> trees = ((FileParser.FileResult) resource.getParseResult()).trees();
        for (Problem problem : analysis.problemsAndNotes()) {
            Span place = problem.span();
            List<SyntaxTree> before = new Span(0, place.start() + 1)
                    .startingIn(trees, tree -> tree.chunk().span());
            SyntaxTree tree = before.isEmpty() ? null : before.get(before.size() - 1);
            EObject element = tree == null || !tree.chunk().span().covers(place) ? model : smallestAround(place, tree);
            switch (problem.severity()) {
                case ERROR, TO_DO ->
                    acceptError(
                            problem.message(),
                            element,
                            place.start(),
                            place.length(),
                            problem.code().id());
                case WARNING ->
                    acceptWarning(
                            problem.message(),
                            element,
                            place.start(),
                            place.length(),
                            problem.code().id());
                default ->
                    acceptInfo(
                            problem.message(),
                            element,
                            place.start(),
                            place.length(),
                            problem.code().id());
            }
        }
    }

    /** A model that has been built or changed is checked as it would be saved. A problem is put on its declaration. */
    private void checkModel(ProofFile model) {
        String text = serializer.serialize(model);
        Analysis analysis = SourceFormat.PROOF.analyse(
                text, model.eResource() instanceof ProofResource resource ? resource.file() : Optional.empty());
        boolean aligned =
                analysis.declarations().size() == model.getDeclarations().size();
        for (int i = 0; i < analysis.declarations().size(); i++) {
            EObject element = aligned ? model.getDeclarations().get(i) : model;
            analysis.declarations()
                    .get(i)
                    .problems()
                    .forEach(problem -> acceptError(
                            problem.message(),
                            element,
                            null,
                            INSIGNIFICANT_INDEX,
                            problem.code().id()));
            analysis.declarations()
                    .get(i)
                    .notes()
                    .forEach(note -> acceptWarning(
                            note.message(),
                            element,
                            null,
                            INSIGNIFICANT_INDEX,
                            note.code().id()));
        }
    }

    private static EObject smallestAround(Span place, SyntaxTree tree) {
        EObject smallest = tree.root();
        for (EObject part = smallest; part != null; ) {
            smallest = part;
            part = part.eContents().stream()
                    .filter(each -> tree.span(each).covers(place))
                    .findFirst()
                    .orElse(null);
        }
        return smallest;
    }
}
