package org.proofgraph.ui.editor;

import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.swt.graphics.Image;

/** A proposal that is a line of text and no more. */
interface PlainProposal extends ICompletionProposal {

    @Override
    default String getAdditionalProposalInfo() {
        return null;
    }

    @Override
    default Image getImage() {
        return null;
    }

    @Override
    default IContextInformation getContextInformation() {
        return null;
    }
}
