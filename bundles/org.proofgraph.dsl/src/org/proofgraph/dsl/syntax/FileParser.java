package org.proofgraph.dsl.syntax;

import com.google.common.io.CharStreams;
import com.google.inject.Inject;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.ParserRule;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;
import org.eclipse.xtext.nodemodel.impl.NodeModelBuilder;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.parser.AbstractParser;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.ParseResult;
import org.proofgraph.dsl.ast.AstFactory;
import org.proofgraph.dsl.ast.ProofFile;
import org.proofgraph.dsl.parser.antlr.ProofParser;
import org.proofgraph.dsl.services.ProofGrammarAccess;
import org.proofgraph.dsl.source.Problem;
import org.proofgraph.dsl.source.Span;
import org.proofgraph.logic.walk.DeepStack;

/** The parser of a resource. It parses each declaration on its own, and joins the results into one node model. */
public final class FileParser extends AbstractParser {
    @Inject
    private ProofGrammarAccess grammar;

    @Inject
    private ProofParser generated;

    /** The result of parsing a whole file. */
    public static final class FileResult extends ParseResult {
        private final List<SyntaxTree> trees;

        FileResult(ProofFile file, ICompositeNode root, List<SyntaxTree> trees, boolean hasErrors) {
            super(file, root, hasErrors);
            this.trees = List.copyOf(trees);
        }

        /** One for each declaration of the model. */
        public List<SyntaxTree> trees() {
            return trees;
        }
    }

    @Override
    protected IParseResult doParse(Reader reader) {
        try {
            return doParse(CharStreams.toString(reader));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    protected IParseResult doParse(CharSequence text) {
        return DeepStack.call(() -> new Assembly(text.toString()).result());
    }

    @Override
    public IParseResult parse(ParserRule rule, Reader reader) {
        return rule == grammar.getProofFileRule() ? parse(reader) : generated.parse(rule, reader);
    }

    @Override
    public IParseResult parse(RuleCall call, Reader reader, int initialLookAhead) {
        return generated.parse(call, reader, initialLookAhead);
    }

    /** Copies the nodes of each declaration to their places in the file, with its first syntax error. */
    private final class Assembly {
        private final String text;
        private final NodeModelBuilder builder = new NodeModelBuilder();
        private final ProofFile file = AstFactory.eINSTANCE.createProofFile();
        private final List<SyntaxTree> trees = new ArrayList<>();
        private final ICompositeNode root;
        private final ICompositeNode top;
        private int copied;
        private boolean hasErrors;
        /** The problem that has yet to be put on a leaf, or null. */
        private Problem pending;

        Assembly(String text) {
            this.text = text;
            this.root = builder.newRootNode(text);
            this.top = builder.newCompositeNode(grammar.getProofFileRule(), 0, root);
        }

        IParseResult result() {
            builder.associateWithSemanticElement(top, file);
            builder.newCompositeNode(grammar.getProofFileAccess().getProofFileAction_0(), 0, top);
            DeclarationChunk.split(text).forEach(this::add);
            addGap(text.length());
            builder.compressAndReturnParent(top);
            return new FileResult(file, root, trees, hasErrors);
        }

        private void add(DeclarationChunk chunk) {
            SyntaxTree tree = RecoveringParser.parse(chunk, text);
            addGap(chunk.span().start());
            pending = tree.isComplete() ? null : Parser.firstError(chunk, text);
            hasErrors |= pending != null;
            INode parsed = NodeModelUtils.findActualNodeFor(tree.root());
            if (parsed != null) {
                copy(parsed, top, chunk.span());
                file.getDeclarations().add(tree.root());
                trees.add(new SyntaxTree(tree.root(), chunk, 0, tree.isComplete()));
            }
            if (copied < chunk.span().end()) {
                addLeaf(chunk.span().end(), null, false, top, chunk.span());
            }
        }

        private void copy(INode node, ICompositeNode parent, Span declaration) {
            if (node instanceof ICompositeNode composite) {
                ICompositeNode twin =
                        builder.newCompositeNode(node.getGrammarElement(), composite.getLookAhead(), parent);
                EObject element = node.hasDirectSemanticElement() ? node.getSemanticElement() : null;
                composite.getChildren().forEach(child -> copy(child, twin, declaration));
                if (element != null) {
                    element.eAdapters().removeIf(INode.class::isInstance);
                    builder.associateWithSemanticElement(twin, element);
                }
            } else if (copied < declaration.end()) {
                int end = Math.min(declaration.end(), declaration.start() + node.getTotalEndOffset());
                addLeaf(end, node.getGrammarElement(), ((ILeafNode) node).isHidden(), parent, declaration);
            }
        }

        private void addGap(int end) {
            for (Token token : Tokens.of(text.substring(copied, end))) {
                EObject rule = token.category() == Token.Category.SPACE
                        ? grammar.getWSRule()
                        : token.text().startsWith("//") ? grammar.getSL_COMMENTRule() : grammar.getML_COMMENTRule();
                builder.newLeafNode(copied + token.span().start(), token.span().length(), rule, true, null, top);
            }
            copied = end;
        }

        private void addLeaf(int end, EObject grammarElement, boolean hidden, ICompositeNode parent, Span declaration) {
            SyntaxErrorMessage error = null;
            if (pending != null && (pending.span().start() < end || end == declaration.end())) {
                error = new SyntaxErrorMessage(pending.message(), pending.code().id());
                pending = null;
            }
            builder.newLeafNode(copied, end - copied, grammarElement, hidden, error, parent);
            copied = end;
        }
    }
}
