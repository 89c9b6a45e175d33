package org.proofgraph.ui.editor;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.handlers.HandlerUtil;
import org.proofgraph.dsl.assist.Formatting;

/** Formats the whole text. */
public final class FormatHandler extends AbstractHandler {

    @Override
    public Object execute(ExecutionEvent event) {
        ProofEditor.of(HandlerUtil.getActiveEditor(event))
                .ifPresent(editor -> DocumentChecker.current(editor.document())
                        .ifPresent(analysis -> editor.edit(analysis.text(), Formatting.of(analysis))));
        return null;
    }
}
