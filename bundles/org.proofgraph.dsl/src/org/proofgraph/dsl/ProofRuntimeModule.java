package org.proofgraph.dsl;

import com.google.inject.Binder;
import com.google.inject.name.Names;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.parser.antlr.Lexer;
import org.eclipse.xtext.parser.antlr.LexerBindings;
import org.proofgraph.dsl.syntax.ContextualLexer;
import org.proofgraph.dsl.syntax.TextConverters;

/** The Xtext services of the language that differ from the defaults. */
public class ProofRuntimeModule extends AbstractProofRuntimeModule {

    @Override
    public Class<? extends IValueConverterService> bindIValueConverterService() {
        return TextConverters.class;
    }

    @Override
    public void configureRuntimeLexer(Binder binder) {
        binder.bind(Lexer.class)
                .annotatedWith(Names.named(LexerBindings.RUNTIME))
                .to(ContextualLexer.class);
    }
}
