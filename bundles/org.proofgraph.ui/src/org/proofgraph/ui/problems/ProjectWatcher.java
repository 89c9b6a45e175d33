package org.proofgraph.ui.problems;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.IStartup;
import org.proofgraph.ui.ContentTypes;

/**
 * Gives the nature to each project that has one of our files. It also has a project checked when it is opened, since
 * markers are not saved: they may be those of text that never was.
 */
public final class ProjectWatcher implements IStartup, IResourceChangeListener {

    @Override
    public void earlyStartup() {
        IWorkspace workspace = ResourcesPlugin.getWorkspace();
        workspace.addResourceChangeListener(this, IResourceChangeEvent.POST_CHANGE);
        ProofSaves.watch(workspace);
        ClosedImporters.follow();
        Stream.of(workspace.getRoot().getProjects()).forEach(ProjectWatcher::checkSoon);
    }

    @Override
    public void resourceChanged(IResourceChangeEvent event) {
        for (IResourceDelta change : event.getDelta().getAffectedChildren()) {
            IProject project = change.getResource().getProject();
            if ((change.getFlags() & IResourceDelta.OPEN) != 0) {
                checkSoon(project);
            } else if (!ProofNature.isOn(project) && addsSource(change)) {
                ProofNature.addSoon(project);
            }
        }
    }

    private static boolean addsSource(IResourceDelta change) {
        return change.getResource() instanceof IFile file
                ? change.getKind() == IResourceDelta.ADDED && ContentTypes.isSource(file.getName())
                : Stream.of(change.getAffectedChildren()).anyMatch(ProjectWatcher::addsSource);
    }

    private static void checkSoon(IProject project) {
        Job.createSystem("Checking " + project.getName(), (ICoreRunnable) monitor -> {
                    try {
                        List<IFile> files = SavedFiles.in(project);
                        if (ProofNature.isOn(project)) {
                            files.stream()
                                    .takeWhile(any -> !monitor.isCanceled())
                                    .forEach(SavedFiles::mark);
                        } else if (!files.isEmpty()) {
                            ProofNature.addSoon(project);
                        }
                    } catch (CoreException e) {
                        ProblemMarkers.logUnlessGone(project, e);
                    }
                })
                .schedule();
    }
}
