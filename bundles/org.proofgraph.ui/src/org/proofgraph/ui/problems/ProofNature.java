package org.proofgraph.ui.problems;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IProjectNature;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;

/** Gives a project the {@link ProofBuilder}. */
public final class ProofNature implements IProjectNature {
    public static final String ID = "org.proofgraph.ui.nature";

    private IProject project;

    static boolean isOn(IProject project) {
        try {
            return project.isAccessible() && project.hasNature(ID);
        } catch (CoreException e) {
            ProblemMarkers.logUnlessGone(project, e);
            return false;
        }
    }

    /** In a job, because the workspace may be locked just now. */
    static void addSoon(IProject project) {
        if (!isOn(project)) {
            Job job = Job.createSystem("Setting up " + project.getName(), (ICoreRunnable) monitor -> add(project));
            job.setRule(project.getWorkspace().getRoot());
            job.schedule();
        }
    }

    private static void add(IProject project) throws CoreException {
        if (project.isAccessible() && !project.hasNature(ID)) {
            IProjectDescription description = project.getDescription();
            description.setNatureIds(Stream.concat(Stream.of(description.getNatureIds()), Stream.of(ID))
                    .toArray(String[]::new));
            // Without the flag, a nature that this workbench does not know would make the whole description invalid.
            project.setDescription(description, IResource.AVOID_NATURE_CONFIG, null);
            setBuilder(project, true);
        }
    }

    @Override
    public void configure() throws CoreException {
        setBuilder(project, true);
    }

    @Override
    public void deconfigure() throws CoreException {
        setBuilder(project, false);
        project.deleteMarkers(ProblemMarkers.TYPE, false, IResource.DEPTH_INFINITE);
    }

    @Override
    public IProject getProject() {
        return project;
    }

    @Override
    public void setProject(IProject newProject) {
        project = newProject;
    }

    private static void setBuilder(IProject project, boolean wanted) throws CoreException {
        IProjectDescription description = project.getDescription();
        List<ICommand> commands = new ArrayList<>(List.of(description.getBuildSpec()));
        commands.removeIf(command -> ProofBuilder.ID.equals(command.getBuilderName()));
        if (wanted) {
            ICommand command = description.newCommand();
            command.setBuilderName(ProofBuilder.ID);
            commands.add(command);
        }
        description.setBuildSpec(commands.toArray(ICommand[]::new));
        project.setDescription(description, IResource.AVOID_NATURE_CONFIG, null);
    }
}
