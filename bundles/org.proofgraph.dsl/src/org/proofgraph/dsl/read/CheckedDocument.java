package org.proofgraph.dsl.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.proofgraph.dsl.source.Analysis;
import org.proofgraph.dsl.source.Span;
import org.proofgraph.logic.walk.DeepStack;
import org.proofgraph.model.Document;

/** The declarations of a port graph document that is in no text. A span of theirs is the number of an element. */
public final class CheckedDocument {
    private final List<EObject> elements = new ArrayList<>();
    private final Map<EObject, Span> spans = new HashMap<>();
    private final Analysis analysis;

    /** The document is left as it is, and a later change to it changes no verdict. */
    public CheckedDocument(Document document) {
        this.analysis =
                new Analysis("", DeepStack.call(() -> new DocumentReader(document, this::spanOf, this::spanOf).read()));
    }

    public Analysis analysis() {
        return analysis;
    }

    public EObject elementAt(Span span) {
        return elements.get(span.start());
    }

    private Span spanOf(EObject element) {
        return spans.computeIfAbsent(element, key -> {
            elements.add(element);
            return new Span(elements.size() - 1, elements.size());
        });
    }
}
