package org.proofgraph.lsp;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextEdit;
import org.proofgraph.dsl.read.SourceFormat;
import org.proofgraph.dsl.source.Analysis;
import org.proofgraph.dsl.source.Change;
import org.proofgraph.dsl.source.Lines;
import org.proofgraph.dsl.source.Span;

/** One version of a text, and its places as the protocol has them: lines and UTF-16 units, both counted from 0. */
final class Document {
    private final String uri;
    private final Integer version;
    private final String text;
    private final Lines lines;
    private Analysis analysis;

    /** @param version null if the client has given it none */
    Document(String uri, Integer version, String text) {
        this.uri = uri;
        this.version = version;
        this.text = text;
        this.lines = new Lines(text);
    }

    /** As an editor would open it, without a byte order mark. */
    static Document saved(Path file, String text) {
        return new Document(file.toUri().toString(), null, text.startsWith("\uFEFF") ? text.substring(1) : text);
    }

    String uri() {
        return uri;
    }

    Integer version() {
        return version;
    }

    String text() {
        return text;
    }

    Optional<Path> file() {
        return Uris.fileOf(uri);
    }

    /** By whatever path. */
    boolean isOf(Path other) {
        try {
            Optional<Path> own = file();
            return own.isPresent() && Files.isSameFile(own.get(), other);
        } catch (IOException e) {
            return false;
        }
    }

    boolean isProof() {
        return SourceFormat.of(uri) == SourceFormat.PROOF;
    }

    /** A guess that needs no checking, and errs only toward yes. */
    boolean mayImport() {
        return isProof() && text.contains("import");
    }

    /** The first call checks the text, with its imports as they are saved then. */
    synchronized Analysis analysis() {
        if (analysis == null) {
            analysis = SourceFormat.of(uri).analyse(text, file());
        }
        return analysis;
    }

    /** @param changes each to the text that the one before it leaves */
    Document after(List<TextDocumentContentChangeEvent> changes, Integer newVersion) {
        Document last = this;
        for (TextDocumentContentChangeEvent change : changes) {
            Span replaced = change.getRange() == null ? new Span(0, last.text.length()) : last.span(change.getRange());
            last = new Document(uri, newVersion, new Change(replaced, change.getText()).applyTo(last.text));
        }
        return last;
    }

    Document unchecked() {
        return new Document(uri, version, text);
    }

    /** A position beyond the end of a line, or of the text, means that end. */
    int offset(Position position) {
        if (position.getLine() >= lines.line(text.length())) {
            return text.length();
        }
        Span line = lines.span(position.getLine() + 1);
        return line.start() + Math.max(0, Math.min(position.getCharacter(), line.length()));
    }

    Span span(Range range) {
        int start = offset(range.getStart());
        return new Span(start, Math.max(start, offset(range.getEnd())));
    }

    Position position(int offset) {
        int number = lines.line(offset);
        Span line = lines.span(number);
        return new Position(number - 1, Math.min(offset, line.end()) - line.start());
    }

    Range range(Span span) {
        return new Range(position(span.start()), position(span.end()));
    }

    TextEdit edit(Change change) {
        return new TextEdit(range(change.span()), change.replacement());
    }
}
