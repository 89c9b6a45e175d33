package org.proofgraph.ui.diagram;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IViewReference;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.part.ViewPart;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.proofgraph.reduction.Calculus;
import org.proofgraph.ui.readback.ReadBackView;
import org.proofgraph.ui.reduction.ReductionView;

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
        return pane.filter(DiagramPane::isStale).isPresent();
    }

    /** Of the declaration on show. */
    public Optional<String> name() {
        return pane.flatMap(DiagramPane::subject).map(Subject::name);
    }

    public Optional<Path> file() {
        return pane.flatMap(DiagramPane::subject)
                .flatMap(subject -> subject.analysis().file());
    }

    /** The rules that the user has chosen. */
    public Calculus calculus() {
        return pane.map(DiagramPane::calculus).orElse(Calculus.DEFAULT);
    }

    /** Says something under the diagram, until that next changes. */
    public void remark(String words) {
        pane.ifPresent(parts -> parts.remark(words));
    }

    public void move(Motion motion) {
        pane.ifPresent(parts -> parts.move(motion));
    }

    /** Whether the canvas has painted the frame, as it is now panned and zoomed. */
    public boolean isPainted() {
        return pane.filter(DiagramPane::isPainted).isPresent();
    }

    /** Whether an edit has yet to reach the text, or a step the screen. */
    public boolean isBusy() {
        return pane.filter(DiagramPane::isBusy).isPresent();
    }

    /**
     * A page for the Properties view; and the desk, the canvas, the menu of choices, the preview, and the words of the
     * status line.
     */
    @Override
    public <T> T getAdapter(Class<T> type) {
        if (type == IPropertySheetPage.class) {
            return type.cast(new PropertiesPage(this));
        }
        return pane.stream()
                .flatMap(DiagramPane::parts)
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst()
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
        for (IViewReference reference : getSite().getPage().getViewReferences()) {
            if (reference.getView(false) instanceof ReadBackView view) {
                view.show(frame.readBack());
            } else if (reference.getView(false) instanceof ReductionView view) {
                view.refresh();
            }
        }
    }
}
