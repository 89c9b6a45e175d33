package org.proofgraph.ui.tests;

import java.util.stream.Stream;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;

/** Finds what is on the screen. */
final class Widgets {

    private Widgets() {
    }

    static <T extends Control> Stream<T> in(Control root, Class<T> type) {
        Stream<T> below = root instanceof Composite composite
                ? Stream.of(composite.getChildren()).flatMap(child -> in(child, type)) : Stream.empty();
        return Stream.concat(Stream.of(root).filter(type::isInstance).map(type::cast), below);
    }

    /** In the dialogs and pop-ups of a window. */
    static <T extends Control> Stream<T> over(Shell window, Class<T> type) {
        return Stream.of(window.getShells()).filter(Shell::isVisible).flatMap(shell -> in(shell, type));
    }
}
