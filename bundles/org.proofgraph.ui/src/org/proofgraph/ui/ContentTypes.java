package org.proofgraph.ui;

import java.util.stream.Stream;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.content.IContentTypeManager;

/** Recognises Proofgraph's files by their names. */
public final class ContentTypes {

    /** The id of the editor that they open in. */
    public static final String TEXT_EDITOR = "org.proofgraph.ui.editor";

    /** The base of our types. Having no extension of its own, it inherits that of plain text. */
    private static final String SOURCE = "org.proofgraph.ui.source";

    private ContentTypes() {}

    /** Any file that holds declarations. */
    public static boolean isSource(String fileName) {
        return has(fileName, SOURCE);
    }

    public static boolean isSource(ITextFileBuffer buffer) {
        return buffer.getFileStore() != null && isSource(buffer.getFileStore().getName());
    }

    /** A file in the proof language. */
    public static boolean isProof(String fileName) {
        return has(fileName, "org.proofgraph.ui.proof");
    }

    private static boolean has(String fileName, String typeId) {
        IContentTypeManager types = Platform.getContentTypeManager();
        return Stream.of(types.findContentTypesFor(fileName))
                .anyMatch(type -> !SOURCE.equals(type.getId()) && type.isKindOf(types.getContentType(typeId)));
    }
}
