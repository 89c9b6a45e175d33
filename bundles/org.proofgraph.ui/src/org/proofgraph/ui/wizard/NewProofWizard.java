package org.proofgraph.ui.wizard;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.TextUtilities;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.ContainerGenerator;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.ide.ResourceUtil;
import org.proofgraph.diagram.edit.RefusedException;
import org.proofgraph.dsl.read.SourceFormat;
import org.proofgraph.dsl.source.Analysis;
import org.proofgraph.dsl.source.Scope;
import org.proofgraph.ui.ContentTypes;
import org.proofgraph.ui.Projects;
import org.proofgraph.ui.diagram.DiagramView;
import org.proofgraph.ui.editor.DocumentChecker;

/** Adds a declaration with a sequent and no nodes to the end of a file, and shows its diagram. */
public final class NewProofWizard extends Wizard implements INewWizard {
    public static final String ID = "org.proofgraph.ui.newProofWizard";

    private static final String DEFAULT_FILE = "Proofs/drawings.proof";

    private final IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
    private final Map<String, Scope> scopes = new HashMap<>();

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("New Proof");
        Optional<IFile> open = Optional.ofNullable(page().getActiveEditor())
                .map(editor -> ResourceUtil.getFile(editor.getEditorInput()))
                .filter(file -> "proof".equals(file.getFileExtension()));
        addPage(new NewProofPage(
                open.map(file -> file.getFullPath().makeRelative().toString()).orElse(DEFAULT_FILE),
                path -> scopes.computeIfAbsent(path, this::scopeAt)));
    }

    @Override
    public boolean performFinish() {
        NewProofPage form = (NewProofPage) getStartingPage();
        try {
            IFile file = root.getFile(form.path());
            if (!file.exists()) {
                Projects.open(file.getProject());
                new ContainerGenerator(file.getParent().getFullPath()).generateContainer(null);
                file.create(new byte[0], false, false, null);
            }
            append(
                    Adapters.adapt(IDE.openEditor(page(), file, ContentTypes.TEXT_EDITOR), ITextViewer.class),
                    form.declarations());
            page().showView(DiagramView.ID);
            return true;
        } catch (CoreException | RefusedException | BadLocationException e) {
            form.setErrorMessage(e.getMessage());
            return false;
        }
    }

    private static void append(ITextViewer viewer, String declarations) throws BadLocationException {
        IDocument document = viewer.getDocument();
        String text = document.get();
        String lineBreak = TextUtilities.getDefaultLineDelimiter(document);
        String gap = text.isEmpty() || text.endsWith(lineBreak + lineBreak)
                ? ""
                : lineBreak.repeat(text.endsWith(lineBreak) ? 1 : 2);
        document.replace(text.length(), 0, gap + (declarations + "\n").replace("\n", lineBreak));
        viewer.setSelectedRange(text.length() + gap.length(), 0);
        viewer.revealRange(text.length(), document.getLength() - text.length());
    }

    /** What can be named at the end of a file, in its unsaved text if it is open. */
    private Scope scopeAt(String path) {
        IPath location = IPath.forPosix(path).makeAbsolute();
        ITextFileBufferManager buffers = FileBuffers.getTextFileBufferManager();
        if (!(root.findMember(location) instanceof IFile file)) {
            return new Scope();
        }
        try {
            buffers.connect(location, LocationKind.IFILE, null);
            IDocument document =
                    buffers.getTextFileBuffer(location, LocationKind.IFILE).getDocument();
            String text = document.get();
            Optional<Analysis> checked = DocumentChecker.ifDone(document);
            buffers.disconnect(location, LocationKind.IFILE, null);
            return checked.orElseGet(() -> SourceFormat.PROOF.analyse(
                            text, Optional.ofNullable(file.getLocation()).map(IPath::toPath)))
                    .scope();
        } catch (CoreException e) {
            // Opening the file will fail too, and say why.
            return new Scope();
        }
    }

    private static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
    }
}
