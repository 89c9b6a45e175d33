package org.proofgraph.ui.editor;

import java.util.Optional;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.proofgraph.dsl.assist.Completion;

/** Content assist. The editor asks off the UI thread, and adds none of its own guesses once there is a processor. */
public final class CompletionProcessor implements IContentAssistProcessor {

    @Override
    public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
        return Optional.ofNullable(viewer.getDocument())
                .flatMap(DocumentChecker::current)
                .filter(analysis -> offset <= analysis.text().length())
                .stream()
                .flatMap(analysis -> Completion.at(analysis, offset).stream()
                        .map(proposal ->
                                new CompletionChoice(proposal, analysis.text().length())))
                .toArray(ICompletionProposal[]::new);
    }

    @Override
    public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
        return new IContextInformation[0];
    }

    @Override
    public char[] getCompletionProposalAutoActivationCharacters() {
        return new char[0];
    }

    @Override
    public char[] getContextInformationAutoActivationCharacters() {
        return new char[0];
    }

    @Override
    public String getErrorMessage() {
        return null;
    }

    @Override
    public IContextInformationValidator getContextInformationValidator() {
        return null;
    }
}
