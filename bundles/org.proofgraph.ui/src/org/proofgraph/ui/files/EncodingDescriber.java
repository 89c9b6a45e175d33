package org.proofgraph.ui.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescription;
import org.eclipse.core.runtime.content.ITextContentDescriber;
import org.proofgraph.dsl.source.SavedText;
import org.proofgraph.graph.TooLargeException;

/** Has the workbench read a file in the encoding that the command line would. */
public final class EncodingDescriber implements ITextContentDescriber {
    @Override
    public int describe(InputStream contents, IContentDescription description) throws IOException {
        if (description != null) {
            try {
                SavedText saved = SavedText.read(contents);
                description.setProperty(IContentDescription.CHARSET, Encodings.nameOf(saved));
                markOf(saved).ifPresent(mark -> description.setProperty(IContentDescription.BYTE_ORDER_MARK, mark));
            } catch (SavedText.EncodingException | TooLargeException e) {
                // It opens as UTF-8, and the check then points at what is not.
                return VALID;
            }
        }
        return VALID;
    }

    @Override
    public int describe(Reader contents, IContentDescription description) {
        return VALID;
    }

    @Override
    public QualifiedName[] getSupportedOptions() {
        return new QualifiedName[] {IContentDescription.CHARSET, IContentDescription.BYTE_ORDER_MARK};
    }

    private static Optional<byte[]> markOf(SavedText saved) {
        Map<Charset, byte[]> marks = Map.of(
                StandardCharsets.UTF_8, IContentDescription.BOM_UTF_8,
                StandardCharsets.UTF_16LE, IContentDescription.BOM_UTF_16LE,
                StandardCharsets.UTF_16BE, IContentDescription.BOM_UTF_16BE);
        return saved.marked() ? Optional.ofNullable(marks.get(saved.charset())) : Optional.empty();
    }
}
