package org.proofgraph.ui;

import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Control;
import org.proofgraph.diagram.scene.Ink;

/** The colours of {@link Ink} that suit a control's background. */
public record Theme(boolean dark) {

    public static Theme of(Control control) {
        return new Theme(control.getBackground().getRGB().getHSB()[2] < 0.5);
    }

    /** Fills a canvas with the colour of paper, and returns the theme to paint the rest of it in. */
    public static Theme clear(Canvas canvas, GC gc) {
        Theme theme = of(canvas.getParent());
        gc.setBackground(theme.colour(Ink.PAPER));
        gc.fillRectangle(canvas.getClientArea());
        return theme;
    }

    public Color colour(Ink ink) {
        int rgb = ink.rgb(dark);
        return new Color(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF);
    }
}
