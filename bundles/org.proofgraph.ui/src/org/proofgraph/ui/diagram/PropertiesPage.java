package org.proofgraph.ui.diagram;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.views.properties.PropertySheetPage;

/** The standard page, which also follows the diagram's edits and has its undo while the page itself is active. */
final class PropertiesPage extends PropertySheetPage {
    private final IViewPart diagram;
    private final ISelectionChangedListener follower;

    PropertiesPage(IViewPart diagram) {
        this.diagram = diagram;
        this.follower = event -> selectionChanged(diagram, event.getSelection());
        diagram.getSite().getSelectionProvider().addSelectionChangedListener(follower);
    }

    @Override
    public void setActionBars(IActionBars bars) {
        super.setActionBars(bars);
        Stream.of(ActionFactory.UNDO.getId(), ActionFactory.REDO.getId())
                .forEach(id -> bars.setGlobalActionHandler(
                        id, diagram.getViewSite().getActionBars().getGlobalActionHandler(id)));
    }

    @Override
    public void dispose() {
        Optional.ofNullable(diagram.getSite().getSelectionProvider())
                .ifPresent(provider -> provider.removeSelectionChangedListener(follower));
        super.dispose();
    }
}
