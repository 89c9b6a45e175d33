package org.proofgraph.diagram.reduce;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.proofgraph.diagram.scene.Box;
import org.proofgraph.diagram.scene.Curve;
import org.proofgraph.diagram.scene.Ink;
import org.proofgraph.diagram.scene.Label;
import org.proofgraph.diagram.scene.Point;
import org.proofgraph.diagram.scene.Surface;
import org.proofgraph.diagram.scene.Surface.Pen;
import org.proofgraph.reduction.tree.ReductionProfile;

/**
 * The number of nodes against the number of steps, for some reductions.
 *
 * @param series the first has a dot at one of its sizes
 * @param current the index of that size
 */
public record SizePlot(List<Series> series, int current) {

    private static final double FONT = 10.5;
    private static final double LEFT = 44;
    private static final double EDGE = 20;
    private static final double DOT = 7;
    private static final int MAX_POINTS = 300;
    /** The steps shown of a run that did not finish. All of them would squeeze the other runs into the axis. */
    private static final int ENDLESS_SHOWN = 40;

    private static final List<Pen> PENS = List.of(
            new Pen(Ink.SELECTION, 2.4, false), new Pen(Ink.REDEX, 1.2, false), new Pen(Ink.PENDING, 1.2, true));

    /** A reduction and what to call it. */
    public record Series(String name, ReductionProfile profile) {}

    public SizePlot {
        series = List.copyOf(series);
    }

    public void paint(Box window, Surface surface) {
        Box plot = new Box(window.left() + LEFT, window.top() + EDGE, window.right() - EDGE, window.bottom() - EDGE);
        long steps = Math.max(
                1,
                series.stream()
                        .map(Series::profile)
                        .mapToLong(profile -> profile.finished() ? profile.steps() : ENDLESS_SHOWN)
                        .max()
                        .orElse(0));
        List<List<ReductionProfile.Size>> shown = series.stream()
                .map(each -> each.profile().sizes().stream()
                        .takeWhile(size -> size.steps() <= steps)
                        .toList())
                .toList();
        long peak = Math.max(
                1,
                shown.stream()
                        .flatMap(List::stream)
                        .mapToLong(ReductionProfile.Size::nodes)
                        .max()
                        .orElse(0));
        Function<ReductionProfile.Size, Point> place = size -> new Point(
                plot.left() + plot.width() * size.steps() / steps, plot.bottom() - plot.height() * size.nodes() / peak);
        paintAxes(plot, steps, peak, surface);
        double legend = plot.right();
        for (int i = series.size() - 1; i >= 0; i--) {
            surface.stroke(line(shown.get(i), place), PENS.get(i));
            double width = Label.width(series.get(i).name());
            surface.text(
                    series.get(i).name(),
                    new Point(legend - width / 2, window.top() + FONT * 0.8),
                    FONT,
                    PENS.get(i).ink());
            legend -= width + DOT;
        }
        series.stream()
                .limit(1)
                .map(each -> place.apply(each.profile().sizes().get(current)))
                .forEach(at -> surface.fill(Box.around(at, DOT, DOT), DOT / 2, Ink.SELECTION, 1));
    }

    private static void paintAxes(Box plot, long steps, long peak, Surface surface) {
        Point origin = new Point(plot.left(), plot.bottom());
        Pen axis = new Pen(Ink.MUTED, 1, false);
        surface.stroke(Curve.line(origin, new Point(plot.left(), plot.top())), axis);
        surface.stroke(Curve.line(origin, new Point(plot.right(), plot.bottom())), axis);
        String last = String.format(Locale.ROOT, "%,d step%s", steps, steps == 1 ? "" : "s");
        surface.text(last, new Point(plot.right() - Label.width(last) / 2, plot.bottom() + FONT), FONT, Ink.MUTED);
        surface.text(
                String.format(Locale.ROOT, "%,d", peak),
                new Point(plot.left() - LEFT / 2, plot.top()),
                FONT,
                Ink.MUTED);
        surface.text("nodes", new Point(plot.left() - LEFT / 2, plot.top() + FONT * 1.2), FONT, Ink.MUTED);
        surface.text("0", origin.plus(new Point(-FONT, 0)), FONT, Ink.MUTED);
    }

    /** Of a long run it shows the least and the largest size in each stretch, so that no peak is lost. */
    private static Curve line(List<ReductionProfile.Size> sizes, Function<ReductionProfile.Size, Point> place) {
        Comparator<ReductionProfile.Size> byNodes = Comparator.comparingLong(ReductionProfile.Size::nodes);
        List<Point> points = new ArrayList<>(List.of(place.apply(sizes.get(0))));
        for (List<ReductionProfile.Size> stretch : Lists.partition(sizes, 1 + sizes.size() / MAX_POINTS)) {
            Stream.of(Collections.min(stretch, byNodes), Collections.max(stretch, byNodes))
                    .sorted(Comparator.comparingLong(ReductionProfile.Size::steps))
                    .map(place)
                    .forEach(next -> points.addAll(List.of(points.get(points.size() - 1), next, next)));
        }
        return new Curve(points);
    }
}
