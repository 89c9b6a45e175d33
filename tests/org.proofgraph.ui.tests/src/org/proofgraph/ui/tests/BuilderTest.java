package org.proofgraph.ui.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.ide.IDE;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.proofgraph.ui.editor.Analyses;
import org.proofgraph.ui.problems.ProofNature;

/** The markers of closed files, and how they hand over to those of open ones. */
public class BuilderTest extends WorkbenchFixture {
    private static final String HOLE = "term t = ?";
    private static final String WRONG = "term t = x";
    private static final String LEMMA = "term id = \\x. x";
    private static final String IMPORTER = "import \"middle.proof\"\nterm t = id";

    @Rule
    public final TemporaryFolder outside = new TemporaryFolder();

    @Test
    public void aProjectGetsTheBuilderWithItsFirstFileAndIsCheckedWheneverItIsOpened() throws CoreException {
        IProject other = project.getWorkspace().getRoot().getProject("other");
        other.create(null);
        other.open(null);
        List<IFile> files = List.of(
                create(other, "a.proof", WRONG), create(other, "b.lam", "\\x."), create(other, "c.portgraph", "<"));
        await(() -> files.stream().allMatch(each -> markers(each).size() == 1));
        assertTrue(other.hasNature(ProofNature.ID));
        other.close(null);
        other.open(null);
        await(() -> files.stream().allMatch(each -> markers(each).size() == 1));
        other.delete(true, null);
    }

    @Test
    public void aNoteIsAWarning() throws CoreException {
        IFile closed = create(project, "closed.proof", "axiom R : Rain");
        await(() -> markers(closed).size() == 1);
        assertEquals(IMarker.SEVERITY_WARNING, closed.findMaxProblemSeverity(IMarker.PROBLEM, true, 0));
    }

    @Test
    public void aFileOfTheWorkspaceLoadsAsAResourceWithItsImports() throws CoreException {
        create(project, "middle.proof", LEMMA);
        IFile top = create(project, "top.proof", IMPORTER + "\n" + WRONG.replace(" t ", " u "));
        ResourceSet resources = new ResourceSetImpl();
        Resource loaded = resources.getResource(
                URI.createPlatformResourceURI(top.getFullPath().toString(), true), true);
        assertEquals(
                project.getFile("middle.proof").getFullPath().toString(),
                resources.getResources().get(1).getURI().toPlatformString(true));
        assertEquals(
                List.of("expected a variable or an earlier declaration, found 'x'"),
                Diagnostician.INSTANCE.validate(loaded.getContents().get(0)).getChildren().stream()
                        .map(Diagnostic::getMessage)
                        .toList());
    }

    @Test
    public void theMarkersOfAClosedFileFollowItsContentsAndItsName() throws CoreException {
        IFile closed = create(project, "closed.proof", WRONG + "\nterm exercise = ?");
        await(() -> markers(closed).size() == 1);
        closed.setContents("term t = <x, y>".getBytes(StandardCharsets.UTF_8), true, false, null);
        await(() -> markers(closed).size() == 2);
        IFile renamed = project.getFile("closed.txt");
        closed.move(renamed.getFullPath(), true, null);
        project.build(IncrementalProjectBuilder.INCREMENTAL_BUILD, null);
        assertEquals(List.of(), markers(renamed));
    }

    @Test
    public void anOpenFileHasTheMarkersOfItsTextUntilItIsClosed() throws CoreException {
        type(WRONG);
        page.saveEditor(page.getActiveEditor(), false);
        type(" ? ?");
        await(() -> problems().size() == 3);
        project.build(IncrementalProjectBuilder.CLEAN_BUILD, null);
        project.build(IncrementalProjectBuilder.FULL_BUILD, null);
        assertEquals(3, problems().size());
        page.closeAllEditors(false);
        await(() ->
                problems().equals(List.of("expected a variable or an earlier declaration, found 'x' [unknown-name]")));
    }

    @Test
    public void importersFollowAFileThatIsCreatedSavedMovedAndDeleted() throws CoreException {
        IFile middle = create(project, "middle.proof", "import \"../library/base.proof\"");
        IFile closed = create(project, "closed.proof", IMPORTER);
        viewer.getDocument().set(IMPORTER);
        List<IFile> importers = List.of(middle, closed, file);
        awaitValidity(false, importers);

        IProject library = project.getWorkspace().getRoot().getProject("library");
        library.create(null);
        library.open(null);
        IFile base = create(library, "base.proof", LEMMA);
        awaitValidity(true, importers);
        base.setContents("term other = \\x. x".getBytes(StandardCharsets.UTF_8), true, false, null);
        awaitValidity(false, List.of(closed, file));
        base.setContents(LEMMA.getBytes(StandardCharsets.UTF_8), true, false, null);
        awaitValidity(true, importers);

        IFile moved = library.getFile("moved.proof");
        base.move(moved.getFullPath(), true, null);
        awaitValidity(false, importers);
        moved.move(base.getFullPath(), true, null);
        awaitValidity(true, importers);
        library.delete(true, null);
        awaitValidity(false, importers);
    }

    @Test
    public void aFileOutsideTheWorkspaceSeesAnotherOnceThatIsSaved() throws IOException, CoreException {
        Path importer = Files.writeString(outside.newFile("importer.proof").toPath(), IMPORTER);
        IEditorPart imported = IDE.openEditorOnFileStore(
                page, EFS.getStore(outside.newFile("middle.proof").toURI()));
        imported.getAdapter(ITextViewer.class).getDocument().set(LEMMA);
        IDocument document = IDE.openEditorOnFileStore(page, EFS.getStore(importer.toUri()))
                .getAdapter(ITextViewer.class)
                .getDocument();
        await(() -> Analyses.of(document)
                .filter(analysis -> analysis.problems().size() == 1)
                .isPresent());
        page.saveEditor(imported, false);
        await(() -> Analyses.of(document).orElseThrow().problems().isEmpty());
    }

    @Test
    public void theProblemsViewListsProblemsWithoutGroups() throws CoreException {
        type(HOLE);
        page.showView(IPageLayout.ID_PROBLEM_VIEW);
        await(() -> Widgets.in(page.getWorkbenchWindow().getShell(), Tree.class)
                .flatMap(tree -> Stream.of(tree.getItems()))
                .anyMatch(item -> item.getText().startsWith("this hole is still open")));
    }

    private void awaitValidity(boolean valid, List<IFile> files) {
        await(() -> files.stream().allMatch(each -> markers(each).isEmpty() == valid));
    }
}
