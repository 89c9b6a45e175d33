package org.proofgraph.ui.editor;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.jface.text.IDocument;
import org.proofgraph.dsl.source.Analysis;

/** The latest analysis of each open document. Any thread may use it. */
public final class Analyses {
    private static final Map<IDocument, Analysis> LATEST = Collections.synchronizedMap(new WeakHashMap<>());
    private static final ListenerList<Runnable> LISTENERS = new ListenerList<>();

    private Analyses() {}

    /** It may be of an older text than the document now has. */
    public static Optional<Analysis> of(IDocument document) {
        return Optional.ofNullable(LATEST.get(document));
    }

    /** Listeners are called off the UI thread. */
    public static void addListener(Runnable listener) {
        LISTENERS.add(listener);
    }

    public static void removeListener(Runnable listener) {
        LISTENERS.remove(listener);
    }

    /** @param analysis of the text that the document has now */
    public static void publish(IDocument document, Analysis analysis) {
        LATEST.put(document, analysis);
        LISTENERS.forEach(Runnable::run);
    }
}
