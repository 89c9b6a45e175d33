package org.proofgraph.export.picture;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.proofgraph.diagram.scene.Box;
import org.proofgraph.diagram.scene.Curve;
import org.proofgraph.diagram.scene.Ink;
import org.proofgraph.diagram.scene.Point;
import org.proofgraph.diagram.scene.Surface;
import org.proofgraph.export.tex.Tex;

/** Paints as TikZ commands, in the coordinates of the scene. */
final class TikzSurface implements Surface {
    private static final double POINTS_PER_PIXEL = 0.75;
    /** TeX's letters are narrower than those that the layout makes room for, so they can be larger. */
    private static final double POINTS_PER_FONT_PIXEL = 10.0 / 12;

    private final StringBuilder commands = new StringBuilder();

    private TikzSurface() {}

    /** A tikzpicture environment. */
    static String painting(Consumer<Surface> painter) {
        TikzSurface surface = new TikzSurface();
        painter.accept(surface);
        return "\\begin{tikzpicture}[x=" + length(1) + ", y=" + length(-1) + ", line cap=round, inner sep=0pt]\n"
                + surface.commands + "\\end{tikzpicture}\n";
    }

    static String colours() {
        return Stream.of(Ink.values())
                .map(ink -> String.format("\\definecolor{%s}{HTML}{%06X}", colour(ink), ink.rgb(false)))
                .collect(Collectors.joining("\n", "", "\n"));
    }

    @Override
    public void fill(Box box, double cornerRadius, Ink ink, double opacity) {
        command(
                "fill",
                colour(ink) + (opacity < 1 ? ", opacity=" + Decimals.of(opacity) : ""),
                shape(box, cornerRadius));
    }

    @Override
    public void outline(Box box, double cornerRadius, Pen pen) {
        command("draw", options(pen), shape(box, cornerRadius));
    }

    @Override
    public void stroke(Curve curve, Pen pen) {
        List<String> points = curve.points().stream().map(TikzSurface::at).toList();
        StringBuilder path = new StringBuilder(points.get(0));
        for (int i = 1; i < points.size(); i += 3) {
            path.append(" .. controls " + points.get(i) + " and " + points.get(i + 1) + " .. " + points.get(i + 2));
        }
        command("draw", options(pen), path.toString());
    }

    @Override
    public void text(String text, Point centre, double fontSize, Ink ink) {
        String scale = Decimals.of(fontSize * POINTS_PER_FONT_PIXEL / 10);
        command(
                "node",
                colour(ink) + ("1".equals(scale) ? "" : ", scale=" + scale),
                "at " + at(centre) + " {$" + Tex.math(text) + "$}");
    }

    private void command(String name, String options, String rest) {
        commands.append("  \\" + name + "[" + options + "] " + rest + ";\n");
    }

    private static String shape(Box box, double cornerRadius) {
        double radius = Math.min(cornerRadius, Math.min(box.width(), box.height()) / 2);
        if (Math.abs(Math.max(box.width(), box.height()) - 2 * radius) < 0.1) {
            return at(box.centre()) + " circle[radius=" + length(radius) + "]";
        }
        return "[rounded corners=" + length(radius) + "] " + at(new Point(box.left(), box.top())) + " rectangle "
                + at(new Point(box.right(), box.bottom()));
    }

    private static String options(Pen pen) {
        return colour(pen.ink()) + ", line width=" + length(pen.width()) + (pen.dashed() ? ", dashed" : "");
    }

    private static String colour(Ink ink) {
        return "pg" + ink.name().toLowerCase(Locale.ROOT);
    }

    private static String length(double pixels) {
        return Decimals.of(pixels * POINTS_PER_PIXEL) + "pt";
    }

    private static String at(Point point) {
        return "(" + Decimals.of(point) + ")";
    }
}
