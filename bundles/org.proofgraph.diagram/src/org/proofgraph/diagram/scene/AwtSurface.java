package org.proofgraph.diagram.scene;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;

/** Paints with Java 2D, which needs no display. */
public record AwtSurface(Graphics2D graphics, boolean dark) implements Surface {
    private static final String FAMILY = "DejaVu Sans";
    private static final float[] DASHES = {5, 5};
    private static final int OPAQUE = 255;

    static {
        // Beside SWT, an AWT that opens the display can deadlock.
        System.getProperties().putIfAbsent("java.awt.headless", "true");
    }

    public AwtSurface {
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    }

    /** Whether Java finds any font. A server often has none, and Java then fails in one of several ways. */
    public static boolean hasFonts() {
        try {
            return new Font(Font.SANS_SERIF, Font.PLAIN, 1).canDisplay('A');
        } catch (LinkageError | InternalError | RuntimeException e) {
            return false;
        }
    }

    @Override
    public void fill(Box box, double cornerRadius, Ink ink, double opacity) {
        graphics.setColor(new Color((int) Math.round(OPAQUE * opacity) << 24 | ink.rgb(dark), true));
        graphics.fill(rounded(box, cornerRadius));
    }

    @Override
    public void outline(Box box, double cornerRadius, Pen pen) {
        draw(rounded(box, cornerRadius), pen);
    }

    @Override
    public void stroke(Curve curve, Pen pen) {
        Path2D path = new Path2D.Double();
        path.moveTo(curve.start().x(), curve.start().y());
        for (int i = 1; i < curve.points().size(); i += 3) {
            Point first = curve.points().get(i);
            Point second = curve.points().get(i + 1);
            Point end = curve.points().get(i + 2);
            path.curveTo(first.x(), first.y(), second.x(), second.y(), end.x(), end.y());
        }
        draw(path, pen);
    }

    /** Uses a logical font if the usual one lacks a letter, because only a logical font falls back on others. */
    @Override
    public void text(String text, Point centre, double fontSize, Ink ink) {
        boolean covered = new Font(FAMILY, Font.PLAIN, 1).canDisplayUpTo(text) < 0;
        Font font = new Font(covered ? FAMILY : Font.SANS_SERIF, Font.PLAIN, 1).deriveFont((float) fontSize);
        double width =
                font.getStringBounds(text, graphics.getFontRenderContext()).getWidth();
        graphics.setFont(font);
        graphics.setColor(new Color(ink.rgb(dark)));
        graphics.drawString(text, (float) (centre.x() - width / 2), (float) (centre.y() + Label.BASELINE * fontSize));
    }

    private void draw(Shape shape, Pen pen) {
        graphics.setColor(new Color(pen.ink().rgb(dark)));
        graphics.setStroke(new BasicStroke(
                (float) pen.width(),
                BasicStroke.CAP_ROUND,
                BasicStroke.JOIN_ROUND,
                1,
                pen.dashed() ? DASHES : null,
                0));
        graphics.draw(shape);
    }

    private static Shape rounded(Box box, double radius) {
        return new RoundRectangle2D.Double(box.left(), box.top(), box.width(), box.height(), 2 * radius, 2 * radius);
    }
}
