package org.proofgraph.dsl;

import com.google.inject.Binder;
import com.google.inject.name.Names;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.linking.ILinker;
import org.eclipse.xtext.parser.IEncodingProvider;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.parser.antlr.Lexer;
import org.eclipse.xtext.parser.antlr.LexerBindings;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.validation.IResourceValidator;
import org.proofgraph.dsl.resource.ProofLinker;
import org.proofgraph.dsl.resource.ProofResource;
import org.proofgraph.dsl.resource.ProofResourceValidator;
import org.proofgraph.dsl.resource.ProofScopeProvider;
import org.proofgraph.dsl.services.ProofGrammarAccess;
import org.proofgraph.dsl.syntax.ContextualLexer;
import org.proofgraph.dsl.syntax.FileParser;
import org.proofgraph.dsl.syntax.ParserModule;
import org.proofgraph.dsl.syntax.TextConverters;

/** The Xtext services of the language that differ from the defaults. */
public class ProofRuntimeModule extends AbstractProofRuntimeModule {
    static final class Utf8 extends IEncodingProvider.Runtime {
        Utf8() {
            setDefaultEncoding("UTF-8");
        }
    }

    @Override
    public Class<? extends IValueConverterService> bindIValueConverterService() {
        return TextConverters.class;
    }

    /** The one that the parsers of single declarations use. */
    public ProofGrammarAccess bindProofGrammarAccessToInstance() {
        return ParserModule.instanceOf(ProofGrammarAccess.class);
    }

    @Override
    public Class<? extends IParser> bindIParser() {
        return FileParser.class;
    }

    @Override
    public Class<? extends XtextResource> bindXtextResource() {
        return ProofResource.class;
    }

    @Override
    public Class<? extends ILinker> bindILinker() {
        return ProofLinker.class;
    }

    @Override
    public Class<? extends IScopeProvider> bindIScopeProvider() {
        return ProofScopeProvider.class;
    }

    /** A new file is saved in UTF-8, whatever the platform's default is. */
    @Override
    public Class<? extends IEncodingProvider.Runtime> bindRuntimeEncodingProvider() {
        return Utf8.class;
    }

    public Class<? extends IResourceValidator> bindIResourceValidator() {
        return ProofResourceValidator.class;
    }

    @Override
    public void configureRuntimeLexer(Binder binder) {
        binder.bind(Lexer.class)
                .annotatedWith(Names.named(LexerBindings.RUNTIME))
                .to(ContextualLexer.class);
    }
}
