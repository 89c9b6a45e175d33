package org.proofgraph.export;

import java.util.List;
import java.util.Locale;

import org.proofgraph.diagram.scene.Box;
import org.proofgraph.diagram.scene.Curve;
import org.proofgraph.diagram.scene.Ink;
import org.proofgraph.diagram.scene.Point;
import org.proofgraph.diagram.scene.Surface;

import com.google.common.xml.XmlEscapers;

/** Paints as SVG elements, in the colours of the light theme. */
final class SvgSurface implements Surface {
    /** From the middle of a line of text to its baseline, in ems. Not every viewer honours dominant-baseline. */
    private static final double BASELINE = 0.35;

    private final StringBuilder svg = new StringBuilder();

    /** The document that shows what has been painted within the bounds. */
    String document(Box bounds) {
        return format(
                        """
                        <?xml version="1.0" encoding="UTF-8"?>
                        <svg xmlns="http://www.w3.org/2000/svg" width="%.0f" height="%.0f" viewBox="%.1f %.1f %.1f %.1f"
                             font-family="DejaVu Sans, Verdana, sans-serif" text-anchor="middle" stroke-linecap="round">
                        """,
                        bounds.width(), bounds.height(), bounds.left(), bounds.top(), bounds.width(), bounds.height())
                + rectangle(bounds, 0) + " fill=\"" + colour(Ink.PAPER) + "\"/>\n" + svg + "</svg>\n";
    }

    /** Paints something shifted. */
    void group(Point offset, Runnable painting) {
        line(format("<g transform=\"translate(%.1f %.1f)\">", offset.x(), offset.y()));
        painting.run();
        line("</g>");
    }

    @Override
    public void fill(Box box, double cornerRadius, Ink ink, double opacity) {
        line(rectangle(box, cornerRadius) + " fill=\"" + colour(ink) + "\""
                + (opacity < 1 ? format(" fill-opacity=\"%.2f\"/>", opacity) : "/>"));
    }

    @Override
    public void outline(Box box, double cornerRadius, Pen pen) {
        line(rectangle(box, cornerRadius) + stroke(pen));
    }

    @Override
    public void stroke(Curve curve, Pen pen) {
        List<String> points = curve.points().stream()
                .map(point -> format("%.1f,%.1f", point.x(), point.y()))
                .toList();
        line("<path d=\"M" + points.get(0) + " C" + String.join(" ", points.subList(1, points.size())) + "\""
                + stroke(pen));
    }

    @Override
    public void text(String text, Point centre, double fontSize, Ink ink) {
        line(format(
                "<text x=\"%.1f\" y=\"%.1f\" font-size=\"%.0f\" fill=\"%s\">%s</text>",
                centre.x(),
                centre.y() + BASELINE * fontSize,
                fontSize,
                colour(ink),
                XmlEscapers.xmlContentEscaper().escape(text)));
    }

    private void line(String element) {
        svg.append(element).append('\n');
    }

    private static String rectangle(Box box, double cornerRadius) {
        return format(
                "<rect x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" rx=\"%.1f\"",
                box.left(), box.top(), box.width(), box.height(), cornerRadius);
    }

    private static String stroke(Pen pen) {
        return format(
                " fill=\"none\" stroke=\"%s\" stroke-width=\"%.1f\"%s/>",
                colour(pen.ink()), pen.width(), pen.dashed() ? " stroke-dasharray=\"5 5\"" : "");
    }

    private static String colour(Ink ink) {
        return format("#%06X", ink.rgb(false));
    }

    private static String format(String template, Object... values) {
        return String.format(Locale.ROOT, template, values);
    }
}
