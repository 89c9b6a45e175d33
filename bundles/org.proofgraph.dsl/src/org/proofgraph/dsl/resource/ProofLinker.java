package org.proofgraph.dsl.resource;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.diagnostics.IDiagnosticConsumer;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.linking.ILinker;
import org.eclipse.xtext.linking.impl.XtextLinkingDiagnostic;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.proofgraph.dsl.ast.ProofFile;
import org.proofgraph.dsl.scoping.FileIndex;
import org.proofgraph.dsl.scoping.LinkedDeclaration;
import org.proofgraph.dsl.syntax.FileParser;
import org.proofgraph.dsl.syntax.Occurrence;
import org.proofgraph.logic.ProblemCode;

/**
 * Links a resource as the checker and the editor link a declaration. Xtext's lazy linker finds the resource of each
 * reference by going up to the root, which takes quadratic time in a deep term.
 */
public final class ProofLinker implements ILinker {
    @Override
    public void linkModel(EObject model, IDiagnosticConsumer diagnostics) {
        if (!(model.eResource() instanceof ProofResource resource
                && resource.getParseResult() instanceof FileParser.FileResult parsed)) {
            return;
        }
        FileIndex index = resource.indexDeclarations((ProofFile) model);
        for (int i = 0; i < parsed.trees().size(); i++) {
            LinkedDeclaration linked = new LinkedDeclaration(parsed.trees().get(i), index.above(i));
            for (Occurrence name : linked.tree().names()) {
                if (name.feature() instanceof EReference
                        && linked.targetOf(name).isEmpty()) {
                    INode node = NodeModelUtils.findNodesForFeature(name.owner(), name.feature())
                            .get(name.index());
                    diagnostics.consume(
                            new XtextLinkingDiagnostic(
                                    node, "'" + name.name() + "' means nothing here", ProblemCode.UNKNOWN_NAME.id()),
                            Severity.ERROR);
                }
            }
        }
    }
}
