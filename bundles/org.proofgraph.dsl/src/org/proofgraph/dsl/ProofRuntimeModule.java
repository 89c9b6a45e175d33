package org.proofgraph.dsl;

import com.google.inject.Binder;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.parser.antlr.ISyntaxErrorMessageProvider;
import org.proofgraph.dsl.syntax.ErrorLocator;
import org.proofgraph.dsl.syntax.TextConverters;

/** The Xtext services of the language that differ from the defaults. */
public class ProofRuntimeModule extends AbstractProofRuntimeModule {

    public void configureSyntaxErrors(Binder binder) {
        binder.bind(ISyntaxErrorMessageProvider.class).to(ErrorLocator.class);
    }

    @Override
    public Class<? extends IValueConverterService> bindIValueConverterService() {
        return TextConverters.class;
    }
}
