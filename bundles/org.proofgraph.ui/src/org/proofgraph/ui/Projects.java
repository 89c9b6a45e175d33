package org.proofgraph.ui;

import java.nio.charset.StandardCharsets;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;

/** Makes the projects that the workbench itself writes into. */
public final class Projects {
    private Projects() {}

    /** Creates the project if it is missing, and opens it. Its files are UTF-8, unless it names an encoding already. */
    public static IProject open(IProject project) throws CoreException {
        if (!project.exists()) {
            project.create(null);
        }
        project.open(null);
        if (project.getDefaultCharset(false) == null) {
            project.setDefaultCharset(StandardCharsets.UTF_8.name(), null);
        }
        return project;
    }
}
