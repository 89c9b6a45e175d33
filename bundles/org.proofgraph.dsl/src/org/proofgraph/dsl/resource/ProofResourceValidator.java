package org.proofgraph.dsl.resource;

import java.util.List;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.util.IAcceptor;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.Issue;
import org.eclipse.xtext.validation.ResourceValidatorImpl;
import org.proofgraph.logic.walk.DeepStack;

/** Lists the issues of a resource as the command line lists its problems. */
public final class ProofResourceValidator extends ResourceValidatorImpl {
    /** EMF's Diagnostician recurses on the depth of the model. */
    @Override
    public List<Issue> validate(Resource resource, CheckMode mode, CancelIndicator monitor) {
        return DeepStack.call(() -> super.validate(resource, mode, monitor));
    }

    @Override
    protected void collectResourceDiagnostics(Resource resource, CancelIndicator monitor, IAcceptor<Issue> acceptor) {
        // The validator reports the errors of parsing and linking too, and says more about them.
    }
}
