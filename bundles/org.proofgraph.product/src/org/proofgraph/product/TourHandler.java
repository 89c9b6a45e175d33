package org.proofgraph.product;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.CoreException;

/** Opens the guided tour, and puts back any example that is missing. */
public final class TourHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        try {
            ExamplesProject.showTour(ExamplesProject.install());
            return null;
        } catch (CoreException e) {
            throw new ExecutionException("Could not open the tour", e);
        }
    }
}
