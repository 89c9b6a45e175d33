package org.proofgraph.sirius.editor;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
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
import org.eclipse.core.runtime.Status;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.osgi.framework.FrameworkUtil;
import org.proofgraph.model.PortGraph;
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
        PortGraph graph = SemanticModel.emptyGraph();
        Resource model = new XMIResourceImpl(files.model());
        model.getContents().addAll(List.of(graph, graph.getSignature()));
        try {
            model.save(Map.of(XMLResource.OPTION_ENCODING, StandardCharsets.UTF_8.name()));
        } catch (IOException e) {
            throw new CoreException(Status.error("Could not write " + files.model(), e));
        }
        return files;
    }

    /** Not named .portgraph, or the builder would report its problems a second time. */
    URI model() {
        return uri(folder.getFile("graph.mirror"));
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

    private static URI uri(IFile file) {
        return URI.createPlatformResourceURI(file.getFullPath().toString(), true);
    }
}
