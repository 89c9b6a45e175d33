package org.proofgraph.ui.problems;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.proofgraph.dsl.source.Analysis;

/** Remembers the closed files that import others, so that the builder can check them again when those change. */
final class ClosedImporters {
    private static final Map<IFile, Check> CHECKS = new ConcurrentHashMap<>();
    private static final Job WAKING = Job.createSystem("Following imports", ClosedImporters::wakeBuilders);

    /** @param saves the {@link ProofSaves#count} before it began */
    private record Check(ImportsRead read, long saves) {
        boolean isOutdated() {
            return saves != ProofSaves.count() && read.mayHaveChanged();
        }
    }

    private ClosedImporters() {}

    static void follow() {
        ProofSaves.addListener(WAKING::schedule);
    }

    /** @param saves the {@link ProofSaves#count} before the analysis began */
    static void checked(IFile file, Analysis analysis, long saves) {
        ImportsRead read = ImportsRead.by(analysis);
        if (read.isEmpty()) {
            CHECKS.remove(file);
        } else {
            CHECKS.put(file, new Check(read, saves));
            if (saves != ProofSaves.count()) {
                WAKING.schedule();
            }
        }
    }

    static List<IFile> outdatedIn(IProject project) {
        return CHECKS.entrySet().stream()
                .filter(check -> project.equals(check.getKey().getProject())
                        && !LiveMarkers.cover(check.getKey())
                        && check.getValue().isOutdated())
                .map(Map.Entry::getKey)
                .toList();
    }

    /** A builder runs only if its own project has changed, but an import may lead out of that. */
    private static void wakeBuilders(IProgressMonitor monitor) {
        CHECKS.keySet().removeIf(file -> !file.isAccessible());
        for (IProject project :
                CHECKS.keySet().stream().map(IFile::getProject).distinct().toList()) {
            try {
                if (!outdatedIn(project).isEmpty()) {
                    project.touch(monitor);
                }
            } catch (CoreException e) {
                ProblemMarkers.logUnlessGone(project, e);
            }
        }
    }
}
