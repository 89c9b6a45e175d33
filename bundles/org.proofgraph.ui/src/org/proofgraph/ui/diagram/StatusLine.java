package org.proofgraph.ui.diagram;

import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.proofgraph.diagram.scene.Ink;
import org.proofgraph.ui.Theme;

/**
 * The line under the diagram. It gives the verdict or the reason for a refusal, and a button for the obvious next
 * action.
 */
final class StatusLine {
    private static final int MARGIN = 8;
    private static final int DETAIL_LINES = 3;
    private static final int SURE_TO_FIT = 70;
    private static final Map<DiagramCommand, String> LABELS = Map.of(
            DiagramCommand.FINISH, "Finish", DiagramCommand.NEW_PROOF, "New Proof…", DiagramCommand.CANCEL, "Cancel");

    private final Composite bar;
    /** It shortens a long text in the middle, so that the axioms at its end stay in sight. */
    private final CLabel headline;

    private final Label detail;
    private final Button button;
    private StatusMessage status = Presenter.NO_EDITOR.status();
    private String words = "";

    /** Its height is fixed, so that the diagram does not jump while it is being drawn. */
    StatusLine(Composite parent, Consumer<DiagramCommand> commands) {
        bar = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(MARGIN, MARGIN)
                .spacing(MARGIN, 2)
                .applyTo(bar);
        headline = new CLabel(bar, SWT.NONE);
        headline.setMargins(0, 0, 0, 0);
        headline.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        button = new Button(bar, SWT.PUSH);
        button.addListener(SWT.Selection, event -> status.remedy().ifPresent(commands));
        GridDataFactory.swtDefaults().span(1, 2).applyTo(button);
        detail = new Label(bar, SWT.WRAP);
        detail.setText("\n".repeat(DETAIL_LINES - 1));
        int height = detail.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(1, height / DETAIL_LINES + 2)
                .applyTo(headline);
        GridDataFactory.fillDefaults().grab(true, false).hint(1, height).applyTo(detail);
        offer("");
    }

    void show(StatusMessage next) {
        status = next;
        headline.setText(LegacyActionTools.escapeMnemonics(next.headline()));
        remark(next.detail(), false);
        String label = next.remedy().map(LABELS::get).orElse("");
        if (!label.equals(button.getText())) {
            offer(label);
        }
    }

    /** @param label empty for no button */
    private void offer(String label) {
        button.setText(label);
        button.setVisible(!label.isEmpty());
        ((GridData) button.getLayoutData()).widthHint = label.isEmpty() ? 0 : SWT.DEFAULT;
        bar.layout();
    }

    /** Shows a text in place of the detail, until the next status message. */
    void remark(String text, boolean refusal) {
        words = text;
        detail.setText(LegacyActionTools.escapeMnemonics(text));
        detail.setToolTipText(text.length() > SURE_TO_FIT ? detail.getText() : null);
        detail.setForeground(refusal ? Theme.of(bar).colour(Ink.PROBLEM) : headline.getForeground());
    }

    /** The text of the detail. It is kept in a field, because it may be asked for after the widgets are disposed. */
    String detail() {
        return words;
    }
}
