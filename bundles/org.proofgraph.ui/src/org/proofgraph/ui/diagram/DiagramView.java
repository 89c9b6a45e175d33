package org.proofgraph.ui.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.ISources;
import org.eclipse.ui.handlers.IHandlerActivation;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.part.ViewPart;
import org.eclipse.ui.services.IEvaluationService;

/** The graph of the declaration under the cursor, and its reduction. Reducing never changes the text. */
public final class DiagramView extends ViewPart {
    public static final String ID = "org.proofgraph.ui.diagram";

    private static final String COMMAND_PREFIX = "org.proofgraph.ui.";
    private static final int MARGIN = 8;

    private final List<Handler> handlers = new ArrayList<>();
    private final List<Runnable> cleanUps = new ArrayList<>();
    private Frame frame = Presenter.NO_EDITOR;
    private boolean stale;
    private Control focusTarget;

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        Parts parts = new Parts(parent);
        Presenter presenter = new Presenter(parent.getDisplay(), parts);
        handle("step", () -> frame.canStep(), () -> presenter.move(steps -> steps + 1));
        handle("back", () -> frame.steps() > 0, () -> presenter.move(steps -> steps - 1));
        handle("normalise", () -> frame.canStep(), () -> presenter.move(steps -> Long.MAX_VALUE));
        handle("restart", () -> frame.steps() > 0, () -> presenter.move(steps -> 0));
        handle("fit", () -> frame.scene().isPresent(), parts.canvas::fit);
        parts.show(frame, false, false);
        cleanUps.add(new CursorTracker(getSite().getPage(), presenter::focus)::dispose);
        cleanUps.add(presenter::stop);
        focusTarget = parts.canvas.control();
    }

    public Frame frame() {
        return frame;
    }

    /** Whether the frame is of an earlier text, because the present one has no graph. */
    public boolean isStale() {
        return stale;
    }

    @Override
    public void setFocus() {
        if (focusTarget != null) {
            focusTarget.setFocus();
        }
    }

    @Override
    public void dispose() {
        cleanUps.forEach(Runnable::run);
        super.dispose();
    }

    /** For the whole window, so that the keys work while the cursor stays in the text. */
    private void handle(String command, BooleanSupplier possible, Runnable action) {
        IHandlerService service = getSite().getWorkbenchWindow().getService(IHandlerService.class);
        Handler handler = new Handler(possible, action);
        IHandlerActivation activation = service.activateHandler(COMMAND_PREFIX + command, handler);
        handlers.add(handler);
        cleanUps.add(() -> service.deactivateHandler(activation));
    }

    private final class Parts implements Presenter.Screen {
        private final Composite parent;
        private final Label headline;
        private final Label detail;
        private final DiagramCanvas canvas;

        Parts(Composite parent) {
            this.parent = parent;
            Composite header = new Composite(parent, SWT.NONE);
            GridLayoutFactory.fillDefaults().margins(MARGIN, MARGIN).spacing(0, 2).applyTo(header);
            headline = new Label(header, SWT.WRAP);
            headline.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
            detail = new Label(header, SWT.WRAP);
            Stream.of(header, headline, detail)
                    .forEach(GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT)::applyTo);
            canvas = new DiagramCanvas(parent);
            GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas.control());
        }

        @Override
        public void show(Frame next, boolean continuation, boolean isStale) {
            frame = next;
            stale = isStale;
            headline.setText(LegacyActionTools.escapeMnemonics(next.headline()));
            detail.setText(LegacyActionTools.escapeMnemonics(next.detail()));
            parent.layout(true, true);
            canvas.show(next, continuation, isStale);
            handlers.forEach(Handler::refresh);
            getSite().getService(IEvaluationService.class).requestEvaluation(ISources.ACTIVE_PART_NAME);
        }

        @Override
        public void showBusy() {
            detail.setText("Normalising…");
        }
    }

    private static final class Handler extends AbstractHandler {
        private final BooleanSupplier possible;
        private final Runnable action;

        Handler(BooleanSupplier possible, Runnable action) {
            this.possible = possible;
            this.action = action;
        }

        void refresh() {
            setBaseEnabled(possible.getAsBoolean());
        }

        @Override
        public Object execute(ExecutionEvent event) {
            action.run();
            return null;
        }
    }
}
