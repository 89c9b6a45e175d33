package org.proofgraph.export.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.proofgraph.diagram.scene.Box;
import org.proofgraph.diagram.scene.Curve;
import org.proofgraph.diagram.scene.Ink;
import org.proofgraph.diagram.scene.Label;
import org.proofgraph.diagram.scene.Point;
import org.proofgraph.diagram.scene.Surface;

/** Paints as SVG elements, in the colours of the light theme. */
final class SvgSurface implements Surface {

    private final List<SvgElement> elements = new ArrayList<>();

    private SvgSurface() {}

    /** An element for each thing painted. */
    static List<SvgElement> painting(Consumer<Surface> painter) {
        SvgSurface surface = new SvgSurface();
        painter.accept(surface);
        return surface.elements;
    }

    @Override
    public void fill(Box box, double cornerRadius, Ink ink, double opacity) {
        SvgElement filled = rectangle(box, cornerRadius).with("fill", colour(ink));
        elements.add(opacity < 1 ? filled.with("fill-opacity", opacity) : filled);
    }

    @Override
    public void outline(Box box, double cornerRadius, Pen pen) {
        elements.add(stroked(rectangle(box, cornerRadius), pen));
    }

    @Override
    public void stroke(Curve curve, Pen pen) {
        String start = "M" + Decimals.of(curve.start()) + " C";
        elements.add(stroked(
                SvgElement.of(
                        "path",
                        "d",
                        curve.points().stream().skip(1).map(Decimals::of).collect(Collectors.joining(" ", start, ""))),
                pen));
    }

    @Override
    public void text(String text, Point centre, double fontSize, Ink ink) {
        elements.add(SvgElement.of("text", "x", centre.x(), "y", centre.y() + Label.BASELINE * fontSize)
                .with("font-size", fontSize, "fill", colour(ink))
                .saying(text));
    }

    private static SvgElement rectangle(Box box, double cornerRadius) {
        return SvgElement.of("rect", "x", box.left(), "y", box.top(), "rx", cornerRadius)
                .with("width", box.width(), "height", box.height());
    }

    private static SvgElement stroked(SvgElement shape, Pen pen) {
        SvgElement solid = shape.with("fill", "none", "stroke", colour(pen.ink()), "stroke-width", pen.width());
        return pen.dashed() ? solid.with("stroke-dasharray", "5 5") : solid;
    }

    private static String colour(Ink ink) {
        return String.format("#%06X", ink.rgb(false));
    }
}
