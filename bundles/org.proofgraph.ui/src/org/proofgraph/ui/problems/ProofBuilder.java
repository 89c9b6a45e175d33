package org.proofgraph.ui.problems;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.proofgraph.dsl.source.Analysis;
import org.proofgraph.ui.ContentTypes;

/** Marks the problems of closed files. It checks those that have changed, and those whose imports have. */
public final class ProofBuilder extends IncrementalProjectBuilder {
    static final String ID = "org.proofgraph.ui.builder";

    @Override
    protected IProject[] build(int kind, Map<String, String> arguments, IProgressMonitor monitor) throws CoreException {
        IResourceDelta delta = kind == FULL_BUILD ? null : getDelta(getProject());
        try {
            deleteStrayMarkers();
            List<IFile> files = delta == null
                    ? SavedFiles.in(getProject())
                    : Stream.concat(changedFiles(delta).stream(), ClosedImporters.outdatedIn(getProject()).stream())
                            .distinct()
                            .toList();
            SubMonitor progress = SubMonitor.convert(monitor, "Checking proofs", files.size());
            for (IFile file : files) {
                progress.checkCanceled();
                progress.split(1).subTask(file.getName());
                SavedFiles.mark(file);
            }
        } catch (CoreException e) {
            ProblemMarkers.logUnlessGone(getProject(), e);
        }
        return new IProject[0];
    }

    @Override
    protected void clean(IProgressMonitor monitor) throws CoreException {
        for (IFile file : SavedFiles.in(getProject())) {
            ProblemMarkers.replace(file, new Analysis("", List.of()), () -> !LiveMarkers.cover(file));
        }
    }

    /** With no rule at all, a change made during a build would be in no delta. */
    @Override
    public ISchedulingRule getRule(int kind, Map<String, String> arguments) {
        return getProject();
    }

    private static List<IFile> changedFiles(IResourceDelta delta) throws CoreException {
        List<IFile> files = new ArrayList<>();
        delta.accept(change -> {
            if (change.getResource() instanceof IFile file && file.exists() && ContentTypes.isSource(file.getName())) {
                files.add(file);
            }
            return true;
        });
        return files;
    }

    /** Markers move with a file, even to a name that is not one of ours. No delta need tell of that move. */
    private void deleteStrayMarkers() throws CoreException {
        IMarker[] markers = getProject().findMarkers(ProblemMarkers.TYPE, false, IResource.DEPTH_INFINITE);
        for (IResource marked :
                Stream.of(markers).map(IMarker::getResource).distinct().toList()) {
            if (!ContentTypes.isSource(marked.getName())) {
                marked.deleteMarkers(ProblemMarkers.TYPE, false, IResource.DEPTH_ZERO);
            }
        }
    }
}
