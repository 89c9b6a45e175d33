package org.proofgraph.dsl.resource;

import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.resource.IResourceFactory;
import org.proofgraph.dsl.ProofStandaloneSetup;

/** The factory for the extension {@code proof}. It needs no injection, so that a {@code plugin.xml} can name it. */
public final class ProofResourceFactory implements Resource.Factory {
    /** Checking a text needs no EMF validator, so that is registered only with the first resource. */
    private static final class Services {
        static final IResourceFactory FACTORY = ProofStandaloneSetup.injector().getInstance(IResourceFactory.class);

        static {
            ProofStandaloneSetup.injector().getInstance(ProofValidator.class);
        }
    }

    @Override
    public Resource createResource(URI uri) {
        return Services.FACTORY.createResource(uri);
    }
}
