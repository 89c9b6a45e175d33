package org.proofgraph.sirius.editor;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.filesystem.URIUtil;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.dialogs.ErrorDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorLauncher;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.ide.IDE;
import org.proofgraph.diagram.edit.RefusedException;
import org.proofgraph.diagram.layout.Notation;
import org.proofgraph.diagram.layout.Style;
import org.proofgraph.diagram.sync.DiagramModel;
import org.proofgraph.dsl.source.Analysis;
import org.proofgraph.dsl.source.Declaration;
import org.proofgraph.graph.TooLargeException;
import org.proofgraph.logic.proof.ProofStructure;
import org.proofgraph.sirius.semantic.DiagramSnapshot;
import org.proofgraph.ui.ContentTypes;
import org.proofgraph.ui.diagram.SourceEditor;
import org.proofgraph.ui.editor.DocumentChecker;

/** Opens the declaration under the cursor in Sirius: as a command, and as an entry of a file's Open With menu. */
public final class OpenWithSirius extends AbstractHandler implements IEditorLauncher {
    private static final String TITLE = "Open With Sirius";

    /** Returns the Sirius editor, or null if there is none. */
    @Override
    public Object execute(ExecutionEvent event) {
        return tell(() -> open(HandlerUtil.getActiveEditor(event)));
    }

    @Override
    public void open(IPath file) {
        tell(() -> {
            // The menu remembers its choice, but whatever opens the file next, such as a marker, expects its text.
            Optional.ofNullable(ResourcesPlugin.getWorkspace().getRoot().getFileForLocation(file))
                    .ifPresent(found -> Display.getCurrent().asyncExec(() -> IDE.setDefaultEditor(found, null)));
            IWorkbenchPage page =
                    PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
            return open(IDE.openEditor(page, URIUtil.toURI(file), ContentTypes.TEXT_EDITOR, true));
        });
    }

    private interface Opening {
        IEditorPart run() throws CoreException, RefusedException;
    }

    private static IEditorPart tell(Opening opening) {
        Shell shell = PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
        try {
            return opening.run();
        } catch (RefusedException e) {
            MessageDialog.openInformation(shell, TITLE, e.getMessage());
        } catch (TooLargeException e) {
            MessageDialog.openInformation(shell, TITLE, "Not drawn: " + e.getMessage() + ".");
        } catch (CoreException e) {
            ErrorDialog.openError(shell, TITLE, null, e.getStatus());
        }
        return null;
    }

    private static IEditorPart open(IEditorPart textEditor) throws CoreException, RefusedException {
        if (!Sirius.isInstalled()) {
            throw new RefusedException("This Eclipse has no Sirius diagram editor with AQL. Install those, or use the "
                    + "built-in Diagram view.");
        }
        if (Adapters.adapt(textEditor, ITextViewer.class) == null
                || !ContentTypes.isSource(textEditor.getEditorInput().getName())) {
            throw new RefusedException("Put the cursor in a declaration of a .proof or .portgraph file first.");
        }
        SourceEditor source = TextSynchronizer.sourceOf(textEditor);
        Optional<Analysis> analysis = DocumentChecker.current(source.document());
        if (analysis.isEmpty()) {
            return null;
        }
        Declaration declaration = analysis.get()
                .at(source.viewer().getSelectedRange().x)
                .orElseThrow(() -> new RefusedException("The file has no declaration yet. New Proof starts one."));
        if (declaration.definition().isPresent()
                || declaration.drawing().filter(ProofStructure::isNet).isPresent()) {
            throw new RefusedException(
                    "Sirius draws proofs, terms and their graphs. The Diagram view draws " + declaration.sort() + ".");
        } else if (declaration.drawing().isEmpty()) {
            throw new RefusedException(
                    "Mend the text first: " + declaration.problems().get(0).message() + ".");
        }
        return EditorPair.open(
                textEditor,
                DiagramSnapshot.of(
                        DiagramModel.of(analysis.get(), declaration),
                        Style.DEFAULT.in(Notation.LOGIC),
                        Optional.empty()));
    }
}
