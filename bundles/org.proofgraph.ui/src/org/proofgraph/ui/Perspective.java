package org.proofgraph.ui;

import java.util.List;

import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.proofgraph.ui.diagram.DiagramView;

/** Files on the left, the text in the middle, and its diagram beside it. */
public final class Perspective implements IPerspectiveFactory {
    public static final String ID = "org.proofgraph.ui.perspective";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();
        layout.addView(IPageLayout.ID_PROJECT_EXPLORER, IPageLayout.LEFT, 0.15f, editors);
        layout.addView(DiagramView.ID, IPageLayout.RIGHT, 0.52f, editors);
        layout.addView(IPageLayout.ID_PROBLEM_VIEW, IPageLayout.BOTTOM, 0.76f, editors);
        List.of(DiagramView.ID, IPageLayout.ID_PROJECT_EXPLORER, IPageLayout.ID_PROBLEM_VIEW)
                .forEach(layout::addShowViewShortcut);
        layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.file");
        layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.folder");
    }
}
