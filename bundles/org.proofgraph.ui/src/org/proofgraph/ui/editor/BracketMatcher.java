package org.proofgraph.ui.editor;

import java.util.Optional;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension3;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.source.DefaultCharacterPairMatcher;
import org.proofgraph.dsl.source.Span;
import org.proofgraph.dsl.syntax.Brackets;

/** Matches brackets by tokens. The usual matcher goes by characters, and would count the head of an arrow. */
public final class BracketMatcher extends DefaultCharacterPairMatcher {
    private static final String PAIRS = "(){}[]<>⟨⟩";

    private String text = "";
    private Brackets brackets = new Brackets(text);
    private int anchor = LEFT;

    public BracketMatcher() {
        super(PAIRS.toCharArray(), IDocumentExtension3.DEFAULT_PARTITIONING, true);
    }

    /** The bracket before the cursor, or else the one after it. */
    @Override
    public IRegion match(IDocument document, int offset) {
        return pairOf(document, offset - 1)
                .or(() -> pairOf(document, offset))
                .map(BracketMatcher::region)
                .orElse(null);
    }

    @Override
    public IRegion findEnclosingPeerCharacters(IDocument document, int offset, int length) {
        Span selection = new Span(Math.min(offset, offset + length), Math.max(offset, offset + length));
        return bracketsOf(document)
                .around(selection)
                .map(BracketMatcher::region)
                .orElse(null);
    }

    @Override
    public int getAnchor() {
        return anchor;
    }

    private Optional<Span> pairOf(IDocument document, int offset) {
        Optional<Span> pair = isBracket(document, offset) ? bracketsOf(document).pairOf(offset) : Optional.empty();
        pair.ifPresent(found -> anchor = found.start() == offset ? LEFT : RIGHT);
        return pair;
    }

    private boolean isBracket(IDocument document, int offset) {
        try {
            return document != null && isMatchedChar(document.getChar(offset));
        } catch (BadLocationException beyondTheText) {
            return false;
        }
    }

    private Brackets bracketsOf(IDocument document) {
        if (!text.equals(document.get())) {
            text = document.get();
            brackets = new Brackets(text);
        }
        return brackets;
    }

    private static IRegion region(Span pair) {
        return new Region(pair.start(), pair.length());
    }
}
