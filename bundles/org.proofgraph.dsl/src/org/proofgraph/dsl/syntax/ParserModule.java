package org.proofgraph.dsl.syntax;

import com.google.inject.AbstractModule;
import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.name.Names;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.log4j.Level;
import org.apache.log4j.Logger;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.Constants;
import org.eclipse.xtext.IGrammarAccess;
import org.eclipse.xtext.XtextPackage;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.parser.DefaultEcoreElementFactory;
import org.eclipse.xtext.parser.IAstFactory;
import org.eclipse.xtext.parser.antlr.AntlrTokenDefProvider;
import org.eclipse.xtext.parser.antlr.IAntlrTokenFileProvider;
import org.eclipse.xtext.parser.antlr.ITokenDefProvider;
import org.eclipse.xtext.parser.antlr.Lexer;
import org.eclipse.xtext.parser.antlr.LexerBindings;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;
import org.proofgraph.dsl.ast.AstPackage;
import org.proofgraph.dsl.parser.antlr.ProofAntlrTokenFileProvider;
import org.proofgraph.dsl.services.ProofGrammarAccess;

/**
 * The few Xtext services that parsing needs. Making the injector of all the others would add much to every start of the
 * command line, so that waits for the first EMF resource.
 */
public final class ParserModule extends AbstractModule {
    private static final Injector INJECTOR = create();

    private ParserModule() {}

    /** All parsers share one grammar, since node models refer to its elements. */
    public static <T> T instanceOf(Class<T> type) {
        return INJECTOR.getInstance(type);
    }

    @Override
    protected void configure() {
        bind(ClassLoader.class).toInstance(getClass().getClassLoader());
        bind(IGrammarAccess.class).to(ProofGrammarAccess.class);
        bind(IAstFactory.class).to(DefaultEcoreElementFactory.class);
        bind(IValueConverterService.class).to(TextConverters.class);
        bind(ITokenDefProvider.class).to(AntlrTokenDefProvider.class);
        bind(IAntlrTokenFileProvider.class).to(ProofAntlrTokenFileProvider.class);
        bind(Lexer.class).annotatedWith(Names.named(LexerBindings.RUNTIME)).to(ContextualLexer.class);
        bindConstant().annotatedWith(Names.named(Constants.LANGUAGE_NAME)).to("org.proofgraph.dsl.Proof");
    }

    private static Injector create() {
        // The grammar refers to packages by URI. Without OSGi, they are registered only by loading their classes.
        Stream.of(XtextPackage.eINSTANCE, AstPackage.eINSTANCE).forEach(Objects::requireNonNull);
        Resource.Factory.Registry.INSTANCE
                .getExtensionToFactoryMap()
                .putIfAbsent("xtextbin", new BinaryGrammarResourceFactoryImpl());
        // Unconfigured, log4j takes debugging output to be wanted, and complains of having nowhere to put it.
        Logger.getLogger("org.eclipse.xtext").setLevel(Level.WARN);
        return Guice.createInjector(new ParserModule());
    }
}
