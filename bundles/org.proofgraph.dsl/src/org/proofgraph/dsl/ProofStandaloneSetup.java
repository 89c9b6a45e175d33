package org.proofgraph.dsl;

import com.google.inject.Injector;
import java.util.Objects;
import org.apache.log4j.Level;
import org.apache.log4j.Logger;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.resource.IResourceServiceProvider;
import org.proofgraph.dsl.ast.AstPackage;
import org.proofgraph.dsl.resource.ProofResourceFactory;

/** Lets EMF load and validate {@code .proof} files, with or without OSGi. The language has one injector. */
public class ProofStandaloneSetup extends ProofStandaloneSetupGenerated {
    private static final class Shared {
        static final Injector INJECTOR = create();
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

    private static Injector create() {
        // The grammar refers to its package by URI, which without OSGi is registered only by loading this class.
        Objects.requireNonNull(AstPackage.eINSTANCE);
        // Unconfigured, log4j takes debugging output to be wanted, and complains of having nowhere to put it.
        Logger.getLogger("org.eclipse.xtext").setLevel(Level.WARN);
        return new ProofStandaloneSetupGenerated().createInjectorAndDoEMFRegistration();
    }
}
