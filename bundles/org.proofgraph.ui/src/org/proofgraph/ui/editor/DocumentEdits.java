package org.proofgraph.ui.editor;

import java.util.Comparator;
import java.util.List;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentRewriteSession;
import org.eclipse.jface.text.DocumentRewriteSessionType;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension4;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.text.edits.TextEdit;
import org.proofgraph.dsl.source.Change;

/** Makes changes to a document. */
final class DocumentEdits {

    private DocumentEdits() {}

    /**
     * As one step to undo, on the UI thread.
     *
     * @param basis the text that the changes are meant for; if the document has moved on, nothing is done
     * @return whether the document has changed
     */
    static boolean apply(IDocument document, String basis, List<Change> changes) {
        if (changes.isEmpty() || !document.get().equals(basis)) {
            return false;
        }
        MultiTextEdit edit = new MultiTextEdit();
        changes.stream()
                .sorted(Comparator.comparingInt(change -> change.span().start()))
                .forEach(change -> edit.addChild(
                        new ReplaceEdit(change.span().start(), change.span().length(), change.replacement())));
        // A viewer takes a session for one step of undo, and does not recolour the text until it ends.
        IDocumentExtension4 sessions = (IDocumentExtension4) document;
        DocumentRewriteSession session = sessions.startRewriteSession(DocumentRewriteSessionType.UNRESTRICTED);
        try {
            edit.apply(document, TextEdit.NONE);
            return true;
        } catch (BadLocationException e) {
            throw new IllegalArgumentException("A change lies outside its text", e);
        } finally {
            sessions.stopRewriteSession(session);
        }
    }
}
