package org.proofgraph.sirius.editor;

import java.nio.charset.StandardCharsets;
import java.util.UUID;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.common.util.URI;
import org.osgi.framework.FrameworkUtil;
import org.proofgraph.rewrite.emf.Xmi;
import org.proofgraph.sirius.semantic.SemanticModel;
import org.proofgraph.ui.Projects;

/**
 * The files that Sirius needs for one diagram. They hold nothing that the text does not, live in a project that is kept
 * out of sight, and are deleted with the diagram. Sirius validates only what is in the workspace.
 */
record ScratchFiles(IFolder folder) {
    private static final String PROJECT = ".proofgraph-sirius";

    static ScratchFiles create() throws CoreException {
        IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(PROJECT);
        if (!project.exists()) {
            IProjectDescription description = project.getWorkspace().newProjectDescription(PROJECT);
            description.setLocation(Platform.getStateLocation(FrameworkUtil.getBundle(ScratchFiles.class))
                    .append("scratch"));
            project.create(description, null);
        }
        Projects.open(project);
        ScratchFiles files =
                new ScratchFiles(project.getFolder(UUID.randomUUID().toString()));
        files.folder.create(true, true, null);
        files.modelFile()
                .create(Xmi.write(SemanticModel.emptyDocument()).getBytes(StandardCharsets.UTF_8), true, true, null);
        return files;
    }

    URI model() {
        return uri(modelFile());
    }

    URI representations() {
        return uri(folder.getFile("diagram.aird"));
    }

    /** Deletes the markers of Sirius's validation, which are out of date once the drawing changes. */
    void clearProblems() {
        try {
            folder.deleteMarkers(IMarker.PROBLEM, true, IResource.DEPTH_INFINITE);
        } catch (CoreException e) {
            ILog.of(ScratchFiles.class).log(e.getStatus());
        }
    }

    /** @param last whether no other diagram is open, so that whatever a crash has left can go too */
    void delete(boolean last) {
        try {
            if (last) {
                folder.getProject().delete(true, true, null);
            } else {
                folder.delete(true, null);
            }
        } catch (CoreException e) {
            ILog.of(ScratchFiles.class).log(e.getStatus());
        }
    }

    /** Not named .portgraph, or the builder would report its problems a second time. */
    private IFile modelFile() {
        return folder.getFile("graph.mirror");
    }

    private static URI uri(IFile file) {
        return URI.createPlatformResourceURI(file.getFullPath().toString(), true);
    }
}
