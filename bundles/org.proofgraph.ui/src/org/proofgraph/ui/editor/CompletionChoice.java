package org.proofgraph.ui.editor;

import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension6;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Point;
import org.proofgraph.dsl.assist.Proposal;

/**
 * A proposal in the list, which narrows as the user types on.
 *
 * @param textLength of the text that it was made for; whatever has been added since was typed at the cursor
 */
record CompletionChoice(Proposal proposal, int textLength)
        implements PlainProposal, ICompletionProposalExtension2, ICompletionProposalExtension6 {

    @Override
    public String getDisplayString() {
        return getStyledDisplayString().getString();
    }

    @Override
    public StyledString getStyledDisplayString() {
        return new StyledString(proposal.label())
                .append(proposal.detail().isEmpty() ? "" : "   " + proposal.detail(), StyledString.QUALIFIER_STYLER);
    }

    @Override
    public boolean validate(IDocument document, int offset, DocumentEvent event) {
        try {
            return offset >= start() && proposal.continues(document.get(start(), offset - start()));
        } catch (BadLocationException e) {
            return false;
        }
    }

    @Override
    public void apply(IDocument document) {
        int length = proposal.change().span().length() + document.getLength() - textLength;
        try {
            document.replace(start(), length, proposal.change().replacement());
        } catch (BadLocationException e) {
            throw new IllegalStateException("The proposal has outlived its text", e);
        }
    }

    @Override
    public void apply(ITextViewer viewer, char trigger, int stateMask, int offset) {
        apply(viewer.getDocument());
    }

    @Override
    public Point getSelection(IDocument document) {
        return new Point(
                start() + proposal.selection().start(), proposal.selection().length());
    }

    @Override
    public void selected(ITextViewer viewer, boolean smartToggle) {
        // The text shows no preview.
    }

    @Override
    public void unselected(ITextViewer viewer) {
        // So there is none to take away.
    }

    private int start() {
        return proposal.change().span().start();
    }
}
