package org.proofgraph.ui.editor;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.handlers.HandlerUtil;
import org.proofgraph.dsl.assist.Renaming;

/** Asks for a new name for what is at the cursor. The dialog says what is wrong with a name as it is typed. */
public final class RenameHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        ProofEditor.of(HandlerUtil.getActiveEditor(event))
                .ifPresent(editor -> DocumentChecker.current(editor.document()).ifPresent(analysis -> {
                    editor.complain("");
                    int offset = editor.selection().start();
                    BackgroundTasks.await(() -> Renaming.at(analysis, offset, FilesWithImports.analyse()))
                            .ifPresent(found -> found.ifPresentOrElse(
                                    renaming -> rename(editor, analysis.text(), renaming),
                                    () -> editor.complain("Only a name that this file defines can be renamed")));
                }));
        return null;
    }

    private static void rename(ProofEditor editor, String text, Renaming renaming) {
        renaming.refusal()
                .ifPresentOrElse(
                        editor::complain,
                        () -> ask(editor, renaming)
                                .ifPresent(name -> BackgroundTasks.await(() -> renaming.harmOf(name))
                                        .ifPresent(harm -> harm.ifPresentOrElse(
                                                editor::complain, () -> editor.edit(text, renaming.to(name))))));
    }

    private static Optional<String> ask(ProofEditor editor, Renaming renaming) {
        InputDialog dialog = new InputDialog(
                editor.part().getSite().getShell(),
                "Rename",
                "New name for the " + renaming.noun() + " '" + renaming.oldName() + "':",
                renaming.oldName(),
                name -> renaming.objectionTo(name.strip()).orElse(null));
        return dialog.open() == Window.OK
                ? Optional.of(dialog.getValue().strip()).filter(name -> !name.equals(renaming.oldName()))
                : Optional.empty();
    }
}
