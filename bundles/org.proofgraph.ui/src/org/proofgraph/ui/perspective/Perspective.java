package org.proofgraph.ui.perspective;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.proofgraph.ui.diagram.DiagramView;
import org.proofgraph.ui.readback.ReadBackView;
import org.proofgraph.ui.reduction.ReductionView;
import org.proofgraph.ui.wizard.NewProofWizard;

/** Files on the left, the text in the middle, its diagram beside it, and what is said of both below the text. */
public final class Perspective implements IPerspectiveFactory {
    public static final String ID = "org.proofgraph.ui.perspective";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();
        layout.addView(IPageLayout.ID_PROJECT_EXPLORER, IPageLayout.LEFT, 0.14f, editors);
        layout.addView(IPageLayout.ID_OUTLINE, IPageLayout.BOTTOM, 0.45f, IPageLayout.ID_PROJECT_EXPLORER);
        layout.addView(DiagramView.ID, IPageLayout.RIGHT, 0.49f, editors);
        List<String> below =
                List.of(IPageLayout.ID_PROBLEM_VIEW, ReductionView.ID, ReadBackView.ID, IPageLayout.ID_PROP_SHEET);
        below.forEach(layout.createFolder("below", IPageLayout.BOTTOM, 0.6f, editors)::addView);
        Stream.concat(
                        Stream.of(DiagramView.ID, IPageLayout.ID_PROJECT_EXPLORER, IPageLayout.ID_OUTLINE),
                        below.stream())
                .forEach(layout::addShowViewShortcut);
        layout.addNewWizardShortcut(NewProofWizard.ID);
        layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.file");
        layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.folder");
    }
}
