package org.proofgraph.ui.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPageLayout;
import org.junit.Test;
import org.proofgraph.ui.problems.ProofNature;

/** The markers of closed files, and how they hand over to those of open ones. */
public class BuilderTest extends WorkbenchFixture {
    private static final String HOLE = "term t = ?";

    @Test
    public void aProjectGetsTheBuilderWithItsFirstFileAndIsCheckedWheneverItIsOpened() throws CoreException {
        IProject other = project.getWorkspace().getRoot().getProject("other");
        other.create(null);
        other.open(null);
        List<IFile> files = List.of(create(other, "a.proof", HOLE), create(other, "b.lam", "\\x."),
                create(other, "c.portgraph", "<"));
        await(() -> files.stream().allMatch(each -> markers(each).size() == 1));
        assertTrue(other.hasNature(ProofNature.ID));
        other.close(null);
        other.open(null);
        await(() -> files.stream().allMatch(each -> markers(each).size() == 1));
        other.delete(true, null);
    }

    @Test
    public void theMarkersOfAClosedFileFollowItsContentsAndItsName() throws CoreException {
        IFile closed = create(project, "closed.proof", HOLE);
        await(() -> markers(closed).size() == 1);
        closed.setContents("term t = <?, ?>".getBytes(StandardCharsets.UTF_8), true, false, null);
        await(() -> markers(closed).size() == 2);
        IFile renamed = project.getFile("closed.txt");
        closed.move(renamed.getFullPath(), true, null);
        await(() -> markers(renamed).isEmpty());
    }

    @Test
    public void anOpenFileHasTheMarkersOfItsTextUntilItIsClosed() throws CoreException {
        type(HOLE);
        page.saveEditor(page.getActiveEditor(), false);
        type(" ? ?");
        await(() -> problems().size() == 3);
        project.build(IncrementalProjectBuilder.CLEAN_BUILD, null);
        project.build(IncrementalProjectBuilder.FULL_BUILD, null);
        assertEquals(3, problems().size());
        page.closeAllEditors(false);
        await(() -> problems().equals(List.of("this hole is still open; any formula will do [open-port]")));
    }

    @Test
    public void theProblemsViewListsProblemsWithoutGroups() throws CoreException {
        type(HOLE);
        page.showView(IPageLayout.ID_PROBLEM_VIEW);
        await(() -> Widgets.in(page.getWorkbenchWindow().getShell(), Tree.class)
                .flatMap(tree -> Stream.of(tree.getItems()))
                .anyMatch(item -> item.getText().startsWith("this hole is still open")));
    }
}
