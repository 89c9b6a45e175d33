package org.proofgraph.ui.editor;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.handlers.HandlerUtil;
import org.proofgraph.dsl.assist.CommentToggle;

/** Comments the selected lines out, or back in. */
public final class ToggleCommentHandler extends AbstractHandler {

    @Override
    public Object execute(ExecutionEvent event) {
        ProofEditor.of(HandlerUtil.getActiveEditor(event)).ifPresent(editor -> {
            String text = editor.document().get();
            editor.edit(text, CommentToggle.toggle(text, editor.selection()));
        });
        return null;
    }
}
