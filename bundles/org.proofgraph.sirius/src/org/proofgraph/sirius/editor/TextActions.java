package org.proofgraph.sirius.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.operations.OperationHistoryActionHandler;
import org.eclipse.ui.operations.RedoActionHandler;
import org.eclipse.ui.operations.UndoActionHandler;

/** Makes Undo, Redo and Save in a Sirius editor those of its text. All Sirius editors share one set of actions. */
final class TextActions {
    private final IEditorSite site;
    private final IEditorPart textEditor;
    private final Map<String, Optional<IAction>> displaced = new HashMap<>();
    private final List<OperationHistoryActionHandler> history = new ArrayList<>();

    TextActions(IEditorSite site, IEditorPart textEditor) {
        this.site = site;
        this.textEditor = textEditor;
    }

    void install() {
        uninstall();
        TextSynchronizer.sourceOf(textEditor).undoContext().ifPresent(context -> {
            history.addAll(List.of(new UndoActionHandler(site, context), new RedoActionHandler(site, context)));
            replace(ActionFactory.UNDO, history.get(0));
            replace(ActionFactory.REDO, history.get(1));
        });
        replace(ActionFactory.SAVE, new Action() {
            @Override
            public void run() {
                site.getPage().saveEditor(textEditor, false);
            }
        });
        site.getActionBars().updateActionBars();
    }

    void uninstall() {
        displaced.forEach((id, action) -> site.getActionBars().setGlobalActionHandler(id, action.orElse(null)));
        displaced.clear();
        history.forEach(OperationHistoryActionHandler::dispose);
        history.clear();
    }

    private void replace(ActionFactory factory, IAction action) {
        displaced.put(
                factory.getId(), Optional.ofNullable(site.getActionBars().getGlobalActionHandler(factory.getId())));
        site.getActionBars().setGlobalActionHandler(factory.getId(), action);
    }
}
