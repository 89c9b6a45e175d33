package org.proofgraph.ui.tests;

import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.proofgraph.diagram.scene.Point;

/** Finds what is on the screen, and works it. */
final class Widgets {

    private Widgets() {}

    static <T extends Control> Stream<T> in(Control root, Class<T> type) {
        Stream<T> below = root instanceof Composite composite
                ? Stream.of(composite.getChildren()).flatMap(child -> in(child, type))
                : Stream.empty();
        return Stream.concat(Stream.of(root).filter(type::isInstance).map(type::cast), below);
    }

    /** In the dialogs and pop-ups of a window. */
    static <T extends Control> Stream<T> over(Shell window, Class<T> type) {
        return Stream.of(window.getShells()).filter(Shell::isVisible).flatMap(shell -> in(shell, type));
    }

    /** An event of the first button. */
    static void mouse(Control control, int type, Point pixel) {
        Event event = new Event();
        event.button = 1;
        event.x = (int) Math.round(pixel.x());
        event.y = (int) Math.round(pixel.y());
        control.notifyListeners(type, event);
    }

    /** Picks the first entry that starts so, in a menu or below it. */
    static void choose(Menu menu, String start) {
        menu.setVisible(false);
        entries(menu)
                .filter(item -> item.getText().startsWith(start))
                .findFirst()
                .orElseThrow()
                .notifyListeners(SWT.Selection, new Event());
    }

    private static Stream<MenuItem> entries(Menu menu) {
        return Stream.of(menu.getItems())
                .flatMap(item -> item.getMenu() == null ? Stream.of(item) : entries(item.getMenu()));
    }
}
