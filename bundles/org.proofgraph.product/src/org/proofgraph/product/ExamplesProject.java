package org.proofgraph.product;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.util.Collections;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.dialogs.TrayDialog;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.proofgraph.ui.Projects;

/** Puts the examples into a workspace the first time it is opened, and opens the first of them. */
public final class ExamplesProject implements IStartup {
    public static final String NAME = "Examples";

    private static final String FIRST_FILE = "start.proof";
    private static final int WINDOW_WIDTH = 1500;
    private static final int WINDOW_HEIGHT = 920;

    @Override
    public void earlyStartup() {
        // The product has no help system for a dialog's ? button to open.
        TrayDialog.setDialogHelpAvailable(false);
        Bundle bundle = FrameworkUtil.getBundle(ExamplesProject.class);
        // Examples that the user has deleted stay deleted.
        java.nio.file.Path receipt = Platform.getStateLocation(bundle).toPath().resolve("examples-installed");
        if (Files.exists(receipt) || project().exists()) {
            return;
        }
        try {
            IProject project = install();
            Files.createFile(receipt);
            // Until the workspace is first saved, killing the workbench would make it forget the project.
            project.getWorkspace().save(false, null);
            PlatformUI.getWorkbench().getDisplay().asyncExec(() -> {
                enlargeWindow();
                showTour(project);
            });
        } catch (CoreException | IOException e) {
            ILog.of(bundle).error("Could not create the examples project", e);
        }
    }

    /** Files that are there already stay as they are. */
    static IProject install() throws CoreException {
        IProject project = project();
        project.getWorkspace().run(monitor -> install(FrameworkUtil.getBundle(ExamplesProject.class), project), null);
        return project;
    }

    private static IProject project() {
        return ResourcesPlugin.getWorkspace().getRoot().getProject(NAME);
    }

    private static void install(Bundle bundle, IProject project) throws CoreException {
        Projects.open(project);
        List<URL> examples = Collections.list(bundle.findEntries("examples", "*.*", false));
        examples.add(bundle.getEntry("course/course.proof"));
        for (URL example : examples) {
            IFile file = project.getFile(IPath.forPosix(example.getPath()).lastSegment());
            try (InputStream contents = example.openStream()) {
                if (!file.exists()) {
                    file.create(contents, false, null);
                }
            } catch (IOException e) {
                throw new CoreException(Status.error("Could not read " + example, e));
            }
        }
    }

    private static void enlargeWindow() {
        IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
        Rectangle screen = window.getShell().getMonitor().getClientArea();
        window.getShell()
                .setBounds(
                        screen.x,
                        screen.y,
                        Math.min(WINDOW_WIDTH, screen.width),
                        Math.min(WINDOW_HEIGHT, screen.height));
    }

    static void showTour(IProject project) {
        IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
        IFile file = project.getFile(FIRST_FILE);
        try {
            if (window.getActivePage().findView(IPageLayout.ID_PROJECT_EXPLORER) instanceof ISetSelectionTarget files) {
                files.selectReveal(new StructuredSelection(file));
            }
            IDE.openEditor(window.getActivePage(), file);
        } catch (PartInitException e) {
            ILog.of(ExamplesProject.class).log(e.getStatus());
        }
    }
}
