package org.proofgraph.dsl.scoping;

import java.util.Optional;
import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.proofgraph.dsl.ast.AstFactory;
import org.proofgraph.dsl.ast.AxiomDeclaration;
import org.proofgraph.dsl.ast.DeclarationSyntax;
import org.proofgraph.dsl.ast.KindLine;
import org.proofgraph.dsl.ast.Named;
import org.proofgraph.dsl.ast.NetDeclaration;
import org.proofgraph.dsl.ast.PortSyntax;
import org.proofgraph.dsl.ast.RuleDeclaration;
import org.proofgraph.dsl.ast.SignatureDeclaration;
import org.proofgraph.dsl.ast.StrategyDeclaration;
import org.proofgraph.dsl.source.Declaration;
import org.proofgraph.dsl.source.Definition;
import org.proofgraph.graph.Kind;
import org.proofgraph.graph.PortSpec;

/**
 * Targets for links to what has no syntax tree at hand: a built-in name, a declaration of a {@code .portgraph} file, or
 * one that has been checked already. A stub has the syntax that scopes look at, and carries what it stands for.
 */
public final class Stubs {
    private static final AstFactory FACTORY = AstFactory.eINSTANCE;

    /** What a stub can stand for, besides an object of the calculus or of a checked file. */
    private enum Placeholder {
        UNRESOLVED,
        GENERATED_NODE
    }

    private static final class Meaning extends AdapterImpl {
        private final Object value;

        Meaning(Object value) {
            this.value = value;
        }
    }

    private Stubs() {}

    /** Empty unless it is a stub, for something of that type. */
    public static <T> Optional<T> meaning(Named target, Class<T> type) {
        for (Adapter adapter : target.eAdapters()) {
            if (adapter instanceof Meaning meaning && type.isInstance(meaning.value)) {
                return Optional.of(type.cast(meaning.value));
            }
        }
        return Optional.empty();
    }

    /** Whether it stands for a name that means nothing. It still has that name. */
    public static boolean isUnresolved(Named target) {
        return meaning(target, Placeholder.class).orElse(null) == Placeholder.UNRESOLVED;
    }

    /** Whether it stands for a node that a script calls by a name which no declaration writes. */
    public static boolean isGeneratedNode(Named target) {
        return meaning(target, Placeholder.class).orElse(null) == Placeholder.GENERATED_NODE;
    }

    /** An invalid rule, strategy or axiom is not known to be one, and so hides nothing that is built in. */
    public static DeclarationSyntax of(Declaration declaration) {
        return rooted("declaration", standingFor(declaration, declaration.name(), shapeOf(declaration)));
    }

    /** @param resource that of the reference, or null; in a resource, EMF expects a proxy that does not resolve */
    static Named unresolved(EReference reference, String name, Resource resource) {
        Named stub = standingFor(Placeholder.UNRESOLVED, name, (Named) FACTORY.create(reference.getEReferenceType()));
        if (resource != null) {
            // The fragment means a second root, which the resource never has.
            ((InternalEObject) stub).eSetProxyURI(resource.getURI().appendFragment("/1"));
        }
        return stub;
    }

    static Named generatedNode(String name) {
        return rooted("node", standingFor(Placeholder.GENERATED_NODE, name, FACTORY.createNamed()));
    }

    static Named builtIn(String sort, String name, Object meaning) {
        return rooted(sort, standingFor(meaning, name, FACTORY.createNamed()));
    }

    static KindLine builtIn(Kind kind) {
        return rooted("kind", kind(kind));
    }

    private static DeclarationSyntax shapeOf(Declaration declaration) {
        Definition definition = declaration.definition().orElse(null);
        boolean valid = declaration.problems().isEmpty();
        // Scopes compare signatures by name.
        DeclarationSyntax signature = declaration
                .signature()
                .map(own -> standingFor(own, own.name(), FACTORY.createDeclarationSyntax()))
                .orElse(null);
        if (definition instanceof Definition.OfSignature own) {
            SignatureDeclaration stub = FACTORY.createSignatureDeclaration();
            own.signature().kinds().forEach(kind -> stub.getKinds().add(kind(kind)));
            return stub;
        } else if (definition instanceof Definition.OfAxiom own && valid) {
            Kind kind = own.axiom().kind();
            AxiomDeclaration stub = standingFor(kind, kind.name(), FACTORY.createAxiomDeclaration());
            kind.ports().stream()
                    .filter(PortSpec::takes)
                    .forEach(port -> stub.getHypotheses().add(standingFor(port, port.name(), FACTORY.createBinder())));
            return stub;
        } else if (definition instanceof Definition.OfRule && valid) {
            RuleDeclaration stub = FACTORY.createRuleDeclaration();
            stub.setSignature(signature);
            return stub;
        } else if (definition instanceof Definition.OfStrategy && valid) {
            StrategyDeclaration stub = FACTORY.createStrategyDeclaration();
            stub.setSignature(signature);
            return stub;
        } else if (definition == null && signature != null) {
            NetDeclaration stub = FACTORY.createNetDeclaration();
            stub.setSignature(signature);
            return stub;
        }
        return FACTORY.createDeclarationSyntax();
    }

    private static KindLine kind(Kind kind) {
        KindLine line = standingFor(kind, kind.name(), FACTORY.createKindLine());
        for (PortSpec spec : kind.ports()) {
            PortSyntax port = standingFor(spec, spec.name(), FACTORY.createPortSyntax());
            spec.states()
                    .forEach(state -> port.getStates().add(standingFor(state, state, FACTORY.createStateSyntax())));
            port.setRepeated(spec.isPerRow());
            (spec.gives() || !spec.takes() && !spec.principal() ? line.getBelow() : line.getAbove()).add(port);
        }
        return line;
    }

    private static <T extends Named> T standingFor(Object meaning, String name, T stub) {
        stub.setName(name);
        stub.eAdapters().add(new Meaning(meaning));
        return stub;
    }

    /** EMF wants the target of every reference to be in some resource. */
    private static <T extends Named> T rooted(String sort, T stub) {
        new ResourceImpl(URI.createURI("proofgraph:/" + sort + "/" + URI.encodeSegment(stub.getName(), false)))
                .getContents()
                .add(stub);
        return stub;
    }
}
