package org.proofgraph.dsl;

import com.google.inject.Injector;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.resource.IResourceServiceProvider;
import org.proofgraph.dsl.resource.ProofResourceFactory;

/** Lets EMF load and validate {@code .proof} files, with or without OSGi. The language has one injector. */
public class ProofStandaloneSetup extends ProofStandaloneSetupGenerated {
    private static final class Shared {
        static final Injector INJECTOR = new ProofStandaloneSetupGenerated().createInjectorAndDoEMFRegistration();
    }

    public static Injector injector() {
        return Shared.INJECTOR;
    }

    public static void doSetup() {
        new ProofStandaloneSetup().createInjectorAndDoEMFRegistration();
    }

    @Override
    public Injector createInjector() {
        return injector();
    }

    @Override
    public void register(Injector injector) {
        super.register(injector);
        Resource.Factory.Registry.INSTANCE.getExtensionToFactoryMap().put("proof", new ProofResourceFactory());
        IResourceServiceProvider.Registry.INSTANCE
                .getExtensionToFactoryMap()
                .put("proof", injector.getInstance(IResourceServiceProvider.class));
    }
}
