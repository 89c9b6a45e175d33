package org.proofgraph.lsp;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.PublishDiagnosticsParams;

/** The open documents. Each is checked when typing pauses, and only the problems of its newest text are published. */
final class Documents {
    private static final int PAUSE_MILLISECONDS = 150;

    private final Map<String, Document> open = new HashMap<>();
    private final Consumer<PublishDiagnosticsParams> publisher;
    private final ScheduledExecutorService checker = Executors.newSingleThreadScheduledExecutor();

    Documents(Consumer<PublishDiagnosticsParams> publisher) {
        this.publisher = publisher;
    }

    synchronized Optional<Document> get(String uri) {
        return Optional.ofNullable(open.get(uri));
    }

    synchronized List<Document> all() {
        return List.copyOf(open.values());
    }

    synchronized void put(Document document) {
        open.put(document.uri(), document);
        checker.schedule(() -> check(document), PAUSE_MILLISECONDS, TimeUnit.MILLISECONDS);
    }

    synchronized void remove(String uri) {
        open.remove(uri);
        publisher.accept(new PublishDiagnosticsParams(uri, List.of()));
    }

    /** Any file can matter to any importer: it may be the one that was missing, or be imported by one that is. */
    synchronized void recheckImporters() {
        all().stream().filter(Document::mayImport).map(Document::unchecked).forEach(this::put);
    }

    /** Nothing is checked or published afterwards. */
    synchronized void close() {
        checker.shutdownNow();
    }

    private void check(Document document) {
        if (isWanted(document)) {
            publish(document, Diagnostics.of(document));
        }
    }

    private synchronized void publish(Document document, List<Diagnostic> diagnostics) {
        if (isWanted(document)) {
            publisher.accept(new PublishDiagnosticsParams(document.uri(), diagnostics, document.version()));
        }
    }

    private synchronized boolean isWanted(Document document) {
        return !checker.isShutdown() && open.get(document.uri()) == document;
    }
}
