package org.proofgraph.dsl;

import org.eclipse.xtext.conversion.IValueConverterService;
import org.proofgraph.dsl.syntax.TextConverters;

/** The Xtext services of the language that differ from the defaults. */
public class ProofRuntimeModule extends AbstractProofRuntimeModule {

    @Override
    public Class<? extends IValueConverterService> bindIValueConverterService() {
        return TextConverters.class;
    }
}
