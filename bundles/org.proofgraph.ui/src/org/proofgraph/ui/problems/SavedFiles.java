package org.proofgraph.ui.problems;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.proofgraph.dsl.read.SourceFormat;
import org.proofgraph.dsl.source.Analysis;
import org.proofgraph.dsl.source.SavedText;
import org.proofgraph.ui.ContentTypes;
import org.proofgraph.ui.files.Encodings;

/** Checks files as they are on disk. */
public final class SavedFiles {

    private SavedFiles() {}

    /** Empty if the file cannot be read. */
    public static Optional<Analysis> analyse(IFile file) {
        return read(file).map(text -> analyse(file, text));
    }

    /** The {@code .proof} files of the workspace that have these characters anywhere. */
    public static Stream<Analysis> analyseThoseWith(String word) {
        List<IFile> files = new ArrayList<>();
        for (IProject project : ResourcesPlugin.getWorkspace().getRoot().getProjects()) {
            try {
                files.addAll(in(project));
            } catch (CoreException e) {
                ProblemMarkers.logUnlessGone(project, e);
            }
        }
        return files.stream()
                .filter(file -> ContentTypes.isProof(file.getName()))
                .flatMap(file ->
                        read(file).filter(text -> text.contains(word)).map(text -> analyse(file, text)).stream());
    }

    /** Brings its markers up to date, unless an editor does. If it changes meanwhile, another build follows. */
    static void mark(IFile file) {
        long stamp = file.getModificationStamp();
        long saves = ProofSaves.count();
        BooleanSupplier current = () -> !LiveMarkers.cover(file) && file.getModificationStamp() == stamp;
        if (file.isAccessible() && current.getAsBoolean() && ContentTypes.isSource(file.getName())) {
            Encodings.follow(file);
            analyse(file).ifPresent(analysis -> {
                ProblemMarkers.replace(file, withoutHoles(analysis), current);
                ClosedImporters.checked(file, analysis, saves);
            });
        }
    }

    /** Exercises that nobody has opened would bury the real problems. */
    private static Analysis withoutHoles(Analysis analysis) {
        return new Analysis(
                analysis.text(),
                analysis.declarations().stream()
                        .filter(each -> !each.isUnfinished())
                        .toList(),
                analysis.file());
    }

    /** Those of our kinds. */
    static List<IFile> in(IProject project) throws CoreException {
        List<IFile> files = new ArrayList<>();
        project.accept(
                proxy -> {
                    if (proxy.getType() == IResource.FILE && ContentTypes.isSource(proxy.getName())) {
                        files.add((IFile) proxy.requestResource());
                    }
                    return true;
                },
                IResource.NONE);
        return files;
    }

    private static Analysis analyse(IFile file, String text) {
        return SourceFormat.of(file.getName())
                .analyse(text, Optional.ofNullable(file.getLocation()).map(IPath::toPath));
    }

    private static Optional<String> read(IFile file) {
        try {
            boolean fits =
                    file.getLocation() == null || file.getLocation().toFile().length() <= SavedText.MAX_BYTES;
            return fits ? Optional.of(file.readString()) : Optional.empty();
        } catch (CoreException e) {
            ProblemMarkers.logUnlessGone(file, e);
            return Optional.empty();
        }
    }
}
