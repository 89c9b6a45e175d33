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
import org.proofgraph.diagram.gesture.InteractionContext;
import org.proofgraph.diagram.gesture.MenuEntry;
import org.proofgraph.diagram.gesture.MouseController;
import org.proofgraph.diagram.scene.Point;

/** Offers edits or steps in a pop-up menu, and points out the port of the entry under the pointer. */
final class ChoiceMenu {

    private final Control control;
    private final InteractionContext context;
    private final MouseController mouse;
    private Menu menu;

    ChoiceMenu(Control control, InteractionContext context, MouseController mouse) {
        this.control = control;
        this.context = context;
        this.mouse = mouse;
    }

    /** A menu is disposed of only when the next is made, since its selection may come after it has closed. */
    void open(List<MenuEntry> entries, Point pixel) {
        if (menu != null) {
            menu.dispose();
        }
        menu = new Menu(control);
        menu.addListener(SWT.Hide, event -> {
            mouse.cancel();
            control.redraw();
        });
        Map<String, Menu> groups = new HashMap<>(Map.of("", menu));
        entries.stream()
                .sorted(Comparator.comparing(entry -> !entry.group().isEmpty()))
                .forEach(entry -> {
                    MenuItem item = new MenuItem(groups.computeIfAbsent(entry.group(), this::submenu), SWT.PUSH);
                    item.setText(LegacyActionTools.escapeMnemonics(entry.label()));
                    item.addListener(SWT.Arm, event -> {
                        mouse.pointOut(entry.target());
                        control.redraw();
                    });
                    item.addListener(SWT.Selection, event -> context.attempt(entry.action()));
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
