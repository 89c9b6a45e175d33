package org.proofgraph.dsl;

import java.util.Objects;

import com.google.inject.Injector;
import org.proofgraph.dsl.ast.AstPackage;

/** Creates the injector of the language, with or without OSGi. */
public class ProofStandaloneSetup extends ProofStandaloneSetupGenerated {

    @Override
    public Injector createInjector() {
        // The grammar refers to its package by URI, which without OSGi is registered only by loading this class.
        Objects.requireNonNull(AstPackage.eINSTANCE);
        return super.createInjector();
    }
}
