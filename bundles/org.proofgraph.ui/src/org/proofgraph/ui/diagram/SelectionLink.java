package org.proofgraph.ui.diagram;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.proofgraph.diagram.gesture.InteractionContext;
import org.proofgraph.diagram.gesture.SelectionProperty;
import org.proofgraph.diagram.sync.DiagramModel;
import org.proofgraph.diagram.sync.SelectionMapping;
import org.proofgraph.dsl.source.Span;

/** Keeps the selection of the diagram, that of the text and that of the workbench in step. */
final class SelectionLink implements ISelectionProvider {
    private final ListenerList<ISelectionChangedListener> listeners = new ListenerList<>();
    private final InteractionContext context;
    /** The text selection that the diagram's selection was last matched with. */
    private Span known;

    private List<Object> published = List.of();
    private ISelection selection = StructuredSelection.EMPTY;

    SelectionLink(InteractionContext context) {
        this.context = context;
    }

    /** Does nothing unless the user has moved the cursor, and the diagram is of the text as it stands. */
    void followText(SourceEditor source) {
        if (!source.selection().equals(known)) {
            currentModel(source).ifPresent(model -> {
                known = source.selection();
                context.setSelection(SelectionMapping.selection(model, context.scene(), known));
            });
        }
        publish();
    }

    void followDiagram(SourceEditor source) {
        currentModel(source).ifPresent(model -> {
            Span whole = model.declaration().span();
            int cursor = Math.max(
                    whole.start(), Math.min(whole.end(), source.selection().start()));
            source.select(SelectionMapping.span(model, context.selection()).orElse(new Span(cursor, cursor)));
            known = source.selection();
        });
        publish();
    }

    @Override
    public ISelection getSelection() {
        return selection;
    }

    @Override
    public void setSelection(ISelection ignored) {
        // No other part holds shapes to select.
    }

    @Override
    public void addSelectionChangedListener(ISelectionChangedListener listener) {
        listeners.add(listener);
    }

    @Override
    public void removeSelectionChangedListener(ISelectionChangedListener listener) {
        listeners.remove(listener);
    }

    private Optional<DiagramModel> currentModel(SourceEditor source) {
        return context.viewState()
                .model()
                .filter(model ->
                        model.analysis().text().equals(source.document().get()));
    }

    private void publish() {
        List<SelectionProperty> properties = SelectionProperty.of(context.selection(), context.viewState());
        List<Object> facts = List.of(
                context.selection(),
                properties.stream().map(each -> each.name() + each.value()).toList());
        if (facts.equals(published)) {
            // Telling the Properties view again would close the cell that is being typed in.
            return;
        }
        published = facts;
        selection = properties.isEmpty()
                ? StructuredSelection.EMPTY
                : new StructuredSelection(new PropertySource(properties, context));
        listeners.forEach(listener -> listener.selectionChanged(new SelectionChangedEvent(this, selection)));
    }
}
