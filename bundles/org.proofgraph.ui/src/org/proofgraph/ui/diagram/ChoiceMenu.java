package org.proofgraph.ui.diagram;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.proofgraph.diagram.gesture.Choice;
import org.proofgraph.diagram.gesture.Desk;
import org.proofgraph.diagram.gesture.Pointer;
import org.proofgraph.diagram.scene.Point;

/** Offers edits in a pop-up menu, and points out the port of the entry under the pointer. */
final class ChoiceMenu {
    private final Control control;
    private final Desk desk;
    private final Pointer pointer;
    private Menu menu;

    ChoiceMenu(Control control, Desk desk, Pointer pointer) {
        this.control = control;
        this.desk = desk;
        this.pointer = pointer;
    }

    /** A menu is disposed of only when the next is made, since its selection may come after it has closed. */
    void show(List<Choice> choices, Point pixel) {
        if (menu != null) {
            menu.dispose();
        }
        menu = new Menu(control);
        menu.addListener(SWT.Hide, event -> {
            pointer.cancel();
            control.redraw();
        });
        Map<String, Menu> groups = new HashMap<>(Map.of("", menu));
        choices.stream().sorted(Comparator.comparing(choice -> !choice.group().isEmpty())).forEach(choice -> {
            MenuItem item = new MenuItem(groups.computeIfAbsent(choice.group(), this::submenu), SWT.PUSH);
            item.setText(LegacyActionTools.escapeMnemonics(choice.label()));
            item.addListener(SWT.Arm, event -> {
                pointer.pointOut(choice.target());
                control.redraw();
            });
            item.addListener(SWT.Selection, event -> desk.attempt(() -> desk.perform(choice.edit())));
        });
        menu.setLocation(control.toDisplay((int) pixel.x() + 2, (int) pixel.y() + 2));
        menu.setVisible(true);
    }

    Optional<Menu> latest() {
        return Optional.ofNullable(menu);
    }

    private Menu submenu(String title) {
        MenuItem item = new MenuItem(menu, SWT.CASCADE);
        item.setText(title);
        item.setMenu(new Menu(item));
        return item.getMenu();
    }
}
