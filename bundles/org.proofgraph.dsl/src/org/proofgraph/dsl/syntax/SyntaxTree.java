package org.proofgraph.dsl.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.proofgraph.dsl.ast.AstFactory;
import org.proofgraph.dsl.ast.AstPackage;
import org.proofgraph.dsl.ast.DeclarationSyntax;
import org.proofgraph.dsl.source.Span;

/** The model of one declaration, and where its parts are in the file. It is for one thread at a time. */
public final class SyntaxTree {
    private static final Set<String> NAME_RULES = Set.of("Name", "PlainName", "BinderName", "ListName");

    private final DeclarationSyntax root;
    private final DeclarationChunk chunk;
    private final int offset;
    private final boolean complete;
    private final NodeSpans spans = new NodeSpans();
    private List<Occurrence> names;

    /** @param offset where in the file the text of the root's node model starts */
    SyntaxTree(DeclarationSyntax root, DeclarationChunk chunk, int offset, boolean complete) {
        this.root = root;
        this.chunk = chunk;
        this.offset = offset;
        this.complete = complete;
    }

    /** For a text of which no more than the name can be made out, if that. */
    static SyntaxTree ofName(DeclarationChunk chunk) {
        SyntaxTree tree = new SyntaxTree(AstFactory.eINSTANCE.createDeclarationSyntax(), chunk, 0, false);
        chunk.name().ifPresent(name -> tree.root.setName(name.text()));
        tree.names = chunk.name().stream()
                .map(name -> new Occurrence(tree.root, AstPackage.Literals.NAMED__NAME, 0, name))
                .toList();
        return tree;
    }

    public DeclarationSyntax root() {
        return root;
    }

    public DeclarationChunk chunk() {
        return chunk;
    }

    /** Whether the text has no syntax error. If it has, any part of the model may be missing. */
    public boolean isComplete() {
        return complete;
    }

    public Span span(EObject element) {
        INode node = NodeModelUtils.getNode(element);
        return node == null ? chunk.span() : span(node);
    }

    public Span span(EObject element, EStructuralFeature feature, int index) {
        return span(NodeModelUtils.findNodesForFeature(element, feature).get(index));
    }

    public List<Token> tokens(EObject element) {
        return chunk.tokensIn(span(element));
    }

    /** In the order of the text. */
    public List<Occurrence> names() {
        if (names == null) {
            names = Collections.unmodifiableList(findNames());
        }
        return names;
    }

    /** Those that start in a span. */
    public List<Occurrence> namesIn(Span span) {
        return span.startingIn(names(), Occurrence::span);
    }

    /** The name that a cursor at this offset is in, or at either end of. */
    public Optional<Occurrence> nameAt(int cursor) {
        List<Occurrence> before = namesIn(new Span(0, cursor + 1));
        return before.isEmpty() || before.get(before.size() - 1).span().end() < cursor
                ? Optional.empty()
                : Optional.of(before.get(before.size() - 1));
    }

    /** Recovery may have added closing brackets beyond the end of the text. */
    private Span span(INode node) {
        Span span = spans.of(node).shifted(offset);
        int end = chunk.span().end();
        return span.end() <= end ? span : new Span(Math.min(span.start(), end), end);
    }

    private List<Occurrence> findNames() {
        List<Occurrence> found = new ArrayList<>();
        List<Token> tokens = chunk.tokens();
        int next = 0;
        INode assigned = null;
        for (INode node : NodeModelUtils.getNode(root).getAsTreeIterable()) {
            if (!(node instanceof ILeafNode leaf)) {
                assigned = isName(node.getGrammarElement()) ? node : assigned;
            } else if (assigned != null && !leaf.isHidden()) {
                while (next + 1 < tokens.size() && tokens.get(next).span().start() < leaf.getTotalOffset() + offset) {
                    next++;
                }
                if (tokens.get(next).isName() && tokens.get(next).span().start() == leaf.getTotalOffset() + offset) {
                    add(assigned, tokens.get(next), found);
                }
                assigned = null;
            }
        }
        return found;
    }

    private static boolean isName(EObject grammarElement) {
        return grammarElement instanceof CrossReference
                || grammarElement instanceof RuleCall call
                        && call.eContainer() instanceof Assignment
                        && NAME_RULES.contains(call.getRule().getName());
    }

    private static void add(INode node, Token token, List<Occurrence> found) {
        EObject owner = node.getSemanticElement();
        EStructuralFeature feature = owner.eClass()
                .getEStructuralFeature(((Assignment) node.getGrammarElement().eContainer()).getFeature());
        Occurrence last = found.isEmpty() ? null : found.get(found.size() - 1);
        if (feature != null) {
            boolean follows = last != null && last.owner() == owner && last.feature() == feature;
            found.add(new Occurrence(owner, feature, follows ? last.index() + 1 : 0, token));
        }
    }
}
