package org.proofgraph.ui.diagram;

import java.util.Optional;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IViewReference;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.part.ViewPart;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.proofgraph.ui.readback.ReadBackView;

/** The graph of the declaration under the cursor, to be drawn in and reduced. Reducing never changes the text. */
public final class DiagramView extends ViewPart {
    public static final String ID = "org.proofgraph.ui.diagram";

    private Optional<DiagramPane> pane = Optional.empty();

    @Override
    public void createPartControl(Composite parent) {
        pane = Optional.of(new DiagramPane(parent, getViewSite(), this::announce));
        getSite().getService(IContextService.class).activateContext(ID);
    }

    public Frame frame() {
        return pane.map(DiagramPane::frame).orElse(Presenter.NO_EDITOR);
    }

    /** Whether the frame is of an earlier text, because the present one has no graph. */
    public boolean isStale() {
        return frame().scene().isPresent() && frame().steps() == 0 && frame().stage().board().isEmpty();
    }

    /** Whether an edit has yet to reach the text. */
    public boolean isBusy() {
        return pane.filter(DiagramPane::isBusy).isPresent();
    }

    /**
     * A page for the Properties view; and the desk, the canvas, the menu of choices, and the words of the status line.
     */
    @Override
    public <T> T getAdapter(Class<T> type) {
        if (type == IPropertySheetPage.class) {
            return type.cast(new PropertiesPage(this));
        }
        return pane.stream().flatMap(DiagramPane::parts).filter(type::isInstance).map(type::cast).findFirst()
                .orElseGet(() -> super.getAdapter(type));
    }

    @Override
    public void setFocus() {
        pane.ifPresent(DiagramPane::setFocus);
    }

    @Override
    public void dispose() {
        pane.ifPresent(DiagramPane::dispose);
        super.dispose();
    }

    private void announce(Frame frame) {
        IViewReference reference = getSite().getPage().findViewReference(ReadBackView.ID);
        if (reference != null && reference.getView(false) instanceof ReadBackView view) {
            view.show(frame.readBack());
        }
    }
}
