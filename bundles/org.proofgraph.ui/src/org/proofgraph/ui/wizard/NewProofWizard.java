package org.proofgraph.ui.wizard;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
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
import org.proofgraph.dsl.syntax.Chunk;
import org.proofgraph.dsl.syntax.Token;
import org.proofgraph.ui.ContentTypes;
import org.proofgraph.ui.Projects;
import org.proofgraph.ui.diagram.DiagramView;

/** Adds a declaration with a sequent and no nodes to the end of a file, and shows its diagram. */
public final class NewProofWizard extends Wizard implements INewWizard {
    public static final String ID = "org.proofgraph.ui.newProofWizard";

    private static final String DEFAULT_FILE = "Proofs/drawings.proof";

    private final IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("New Proof");
        Optional<IFile> open = Optional.ofNullable(page().getActiveEditor())
                .map(editor -> ResourceUtil.getFile(editor.getEditorInput()))
                .filter(file -> "proof".equals(file.getFileExtension()));
        addPage(new NewProofPage(
                open.map(file -> file.getFullPath().makeRelative().toString()).orElse(DEFAULT_FILE), this::namesIn));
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

    /** The names that a file declares, in its unsaved text if it is open. */
    private Set<String> namesIn(String path) {
        IPath location = IPath.forPosix(path).makeAbsolute();
        ITextFileBufferManager buffers = FileBuffers.getTextFileBufferManager();
        if (!(root.findMember(location) instanceof IFile)) {
            return Set.of();
        }
        try {
            buffers.connect(location, LocationKind.IFILE, null);
            String text = buffers.getTextFileBuffer(location, LocationKind.IFILE)
                    .getDocument()
                    .get();
            buffers.disconnect(location, LocationKind.IFILE, null);
            return Chunk.split(text).stream()
                    .flatMap(chunk -> chunk.name().stream())
                    .map(Token::text)
                    .collect(Collectors.toSet());
        } catch (CoreException e) {
            // Opening the file will fail too, and say why.
            return Set.of();
        }
    }

    private static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
    }
}
