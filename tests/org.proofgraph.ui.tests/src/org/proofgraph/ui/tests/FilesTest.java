package org.proofgraph.ui.tests;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ide.IDE;
import org.junit.Test;
import org.proofgraph.ui.recovery.Backup;
import org.proofgraph.ui.recovery.Recovery;

/** Encodings, changes from outside, and unsaved work, in a running workbench. */
public class FilesTest extends WorkbenchFixture {
    @Test
    public void aFileIsReadAndSavedInItsOwnEncodingWithItsOwnLineEnds() throws Exception {
        for (String name : List.of("windows-1252", "UTF-16LE", "UTF-16BE", "UTF-8")) {
            String mark = name.startsWith("UTF") ? "\uFEFF" : "";
            String text = mark + "// déjà\r\ngraph t (é : É) : É {\r\n  conclude é\r\n}\r\n";
            IFile saved = project.getFile(name + ".proof");
            saved.create(text.getBytes(name), true, false, null);
            IEditorPart editor = IDE.openEditor(page, saved);
            await(() -> view.content().status().headline().equals("Proves É ⊢ É")
                    && view.file().orElseThrow().endsWith(saved.getName()));
            await(() -> "UTF-8".equals(name) || settingOf(saved) != null);
            IDocument document = editor.getAdapter(ITextViewer.class).getDocument();
            document.replace(document.getLength(), 0, "// à");
            page.saveEditor(editor, false);
            assertArrayEquals(
                    name, (text + "// à").getBytes(name), Files.readAllBytes(Path.of(saved.getLocationURI())));
        }
    }

    @Test
    public void anOpenFileThatChangesItsEncodingIsReadAgain() throws Exception {
        IDocument document = viewer.getDocument();
        int number = 0;
        for (String name : List.of("windows-1252", "UTF-16", "UTF-8", "windows-1252")) {
            String text = "term gödel" + number++ + " = \\x. x";
            file.setContents(text.getBytes(name), true, false, null);
            await(() ->
                    document.get().equals(text) && name.equals(Objects.requireNonNullElse(settingOf(file), "UTF-8")));
        }
        assertFalse(page.getActiveEditor().isDirty());
    }

    @Test
    public void theDiagramFollowsAFileThatIsChangedAndThenDeletedFromOutside() throws Exception {
        Path onDisk = Path.of(file.getLocationURI());
        Files.writeString(onDisk, "term t = \\x. x");
        Files.setLastModifiedTime(onDisk, FileTime.from(Instant.now().plusSeconds(2)));
        file.refreshLocal(IResource.DEPTH_ZERO, null);
        await(() -> view.content().scene().isPresent());
        assertEquals("Proves ⊢ A ⊃ A", view.content().status().headline());
        Files.delete(onDisk);
        file.refreshLocal(IResource.DEPTH_ZERO, null);
        await(() -> page.getEditorReferences().length == 0 || !view.file().equals(Optional.of(onDisk)));
    }

    @Test
    public void unsavedTextIsBackedUpUntilItIsSaved() {
        type("term t = ?");
        await(() -> backups().contains(backupOf(file, "term t = ?")));
        page.saveEditor(page.getActiveEditor(), false);
        assertEquals(List.of(), backups());
    }

    @Test
    public void aBackupComesBackAsAnUnsavedEdit() throws CoreException {
        assertEquals(
                1, Recovery.restore(List.of(backupOf(file, "term t = ?")), page).size());
        assertEquals("term t = ?", viewer.getDocument().get());
        assertTrue(page.getActiveEditor().isDirty());
        assertEquals("", file.readString());
    }

    @Test
    public void itComesBackAsACopyIfItsFileHasChangedOrGone() throws CoreException, IOException {
        List<Backup> found =
                List.of(backupOf(project.getFile("gone.proof"), "term gone = λx. ?"), backupOf(file, "term mine = ?"));
        Path onDisk = Files.writeString(Path.of(file.getLocationURI()), "term theirs = ?");
        assertEquals(
                List.of(
                        "gone.proof has gone. Your unsaved text is in Recovered/gone.proof.",
                        "test.proof has changed on disk, and is left as it is. "
                                + "Your unsaved text is in Recovered/test.proof."),
                Recovery.restore(found, page));
        assertTrue(page.saveAllEditors(false));
        assertEquals("term theirs = ?", Files.readString(onDisk));
        IProject recovered = project.getWorkspace().getRoot().getProject("Recovered");
        assertEquals("term gone = λx. ?", recovered.getFile("gone.proof").readString());
        assertEquals("term mine = ?", recovered.getFile("test.proof").readString());
        page.closeAllEditors(false);
        recovered.delete(true, null);
    }

    @Test
    public void textThatIsTypedAfterItsFileHasChangedIsNoEditOfThatFile() throws IOException {
        type("term mine = ?");
        Files.writeString(Path.of(file.getLocationURI()), "term theirs = ?");
        Files.setLastModifiedTime(
                Path.of(file.getLocationURI()), FileTime.from(Instant.now().plusSeconds(2)));
        viewer.getDocument().set("term later = ?");
        await(() -> backups().contains(new Backup(file.getLocationURI(), "", "term later = ?")));
    }

    @Test
    public void aFileThatIsPartlyUtf8IsRefusedUntilWhatCannotBeReadIsRetyped() throws CoreException {
        IFile mixed = project.getFile("mixed.proof");
        byte[] bytes = "term t = λx. x\n// caf?".getBytes(StandardCharsets.UTF_8);
        bytes[bytes.length - 1] = (byte) 'é';
        mixed.create(bytes, true, false, null);
        IDocument document =
                IDE.openEditor(page, mixed).getAdapter(ITextViewer.class).getDocument();
        await(() -> view.content().status().detail().matches("Line 2: retype each .* line 2 is not UTF-8.*"));
        document.set(document.get().replace('\uFFFD', 'é'));
        await(() -> view.content().scene().isPresent());
    }

    @Test
    public void aLargeGraphIsPaintedAndAHugeOneIsSummedUp() {
        viewer.getDocument().set("term t (f, a) = " + "f (".repeat(150) + "a" + ")".repeat(150));
        await(() -> view.content().scene().isPresent() && view.isPainted());
        viewer.getDocument().set("untyped term t (f, a) = " + "f\n(".repeat(5_000) + "a" + ")".repeat(5_000));
        await(() -> view.content().scene().isEmpty());
        assertTrue(
                view.content().status().detail(),
                view.content().status().detail().startsWith("Too large to draw: 5,000 ⊃E, 4,999 C."));
    }

    private static Backup backupOf(IFile edited, String text) {
        return new Backup(edited.getLocationURI(), Backup.stamp(edited.getLocationURI()), text);
    }

    private static String settingOf(IFile saved) {
        try {
            return saved.getCharset(false);
        } catch (CoreException e) {
            throw new AssertionError(e);
        }
    }

    private static List<Backup> backups() {
        try {
            return Backup.all();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
