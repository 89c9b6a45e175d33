package org.proofgraph.ui.diagram;

import java.util.List;
import java.util.OptionalDouble;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;

/** The scale of the monitor that a control is on. Asking for it takes milliseconds, which a frame cannot spare. */
final class MonitorZoom {
    private static final double PERCENT = 100;
    private static final List<Integer> CHANGES = List.of(SWT.ZoomChanged, SWT.Move);

    private final Control control;
    private OptionalDouble known = OptionalDouble.empty();

    MonitorZoom(Control control) {
        this.control = control;
        Display display = control.getDisplay();
        // A view can be dragged to another shell, so it is not enough to listen to the one that it has now.
        Listener forget = event -> {
            if (event.widget instanceof Shell) {
                known = OptionalDouble.empty();
            }
        };
        CHANGES.forEach(type -> display.addFilter(type, forget));
        control.addListener(SWT.Dispose, event -> CHANGES.forEach(type -> display.removeFilter(type, forget)));
    }

    /** The number of pixels to a point. */
    double factor() {
        if (known.isEmpty()) {
            known = OptionalDouble.of(control.getMonitor().getZoom() / PERCENT);
        }
        return known.getAsDouble();
    }
}
