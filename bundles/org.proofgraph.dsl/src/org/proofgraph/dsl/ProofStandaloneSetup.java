package org.proofgraph.dsl;

import com.google.inject.Injector;
import java.util.Objects;
import org.apache.log4j.Level;
import org.apache.log4j.Logger;
import org.eclipse.xtext.parser.antlr.AbstractInternalAntlrParser;
import org.proofgraph.dsl.ast.AstPackage;

/** Creates the injector of the language, with or without OSGi. */
public class ProofStandaloneSetup extends ProofStandaloneSetupGenerated {

    @Override
    public Injector createInjector() {
        // The grammar refers to its package by URI, which without OSGi is registered only by loading this class.
        Objects.requireNonNull(AstPackage.eINSTANCE);
        // Unconfigured, log4j takes debugging output to be wanted, and complains of having nowhere to put it.
        Logger.getLogger(AbstractInternalAntlrParser.class).setLevel(Level.WARN);
        return super.createInjector();
    }
}
