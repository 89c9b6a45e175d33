package org.proofgraph.ui.reduction;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.proofgraph.diagram.reduce.SizePlot;
import org.proofgraph.diagram.scene.Box;
import org.proofgraph.diagram.scene.Point;
import org.proofgraph.diagram.scene.Viewport;
import org.proofgraph.reduction.Calculus;
import org.proofgraph.reduction.tree.ReductionCursor;
import org.proofgraph.reduction.tree.ReductionProfile;
import org.proofgraph.reduction.tree.ReductionTree;
import org.proofgraph.ui.LatestTaskRunner;
import org.proofgraph.ui.SwtSurface;
import org.proofgraph.ui.Theme;

/** A table of steps by rule and a plot of the graph's size, for the user's steps and for the normal strategy. */
final class StatisticsPanel {

    private final Table table;
    private final Canvas canvas;
    private final LatestTaskRunner runner;
    private Optional<ReductionCursor> cursor = Optional.empty();
    /** What the comparison is of, or is being made of. */
    private List<Object> compared = List.of();

    private List<SizePlot.Series> comparison = List.of();
    private SizePlot plot = new SizePlot(List.of(), 0);

    StatisticsPanel(Composite parent) {
        Composite row = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(row);
        table = new Table(row, SWT.SINGLE | SWT.FULL_SELECTION);
        table.setHeaderVisible(true);
        IntStream.range(0, 4).forEach(i -> new TableColumn(table, i == 0 ? SWT.LEFT : SWT.RIGHT));
        canvas = new Canvas(row, SWT.DOUBLE_BUFFERED);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
        canvas.addListener(SWT.Paint, event -> paint(event.gc));

        runner = new LatestTaskRunner(parent.getDisplay());
        table.addListener(SWT.Dispose, event -> runner.cancel());
    }

    void show(Optional<ReductionCursor> next, Calculus.Rules rules) {
        cursor = next;
        List<Object> wanted =
                next.map(each -> List.<Object>of(each.tree(), rules)).orElse(List.of());
        if (!wanted.equals(compared)) {
            compared = wanted;
            comparison = List.of();
            runner.cancel();
            next.ifPresent(each -> compare(each.tree(), rules));
        }
        refresh();
    }

    private void compare(ReductionTree tree, Calculus.Rules rules) {
        runner.run(
                "Reducing by the normal strategy, for comparison",
                monitor -> {
                    Function<Calculus.Steps, ReductionProfile> run =
                            steps -> ReductionProfile.of(tree, new Calculus(rules, steps), () -> {
                                if (monitor.isCanceled()) {
                                    throw new OperationCanceledException();
                                }
                            });
                    try {
                        List<SizePlot.Series> found = tree.start().isNet()
                                ? List.of(new SizePlot.Series("Normal", run.apply(Calculus.Steps.GLOBAL)))
                                : List.of(
                                        new SizePlot.Series("Global", run.apply(Calculus.Steps.GLOBAL)),
                                        new SizePlot.Series("Small", run.apply(Calculus.Steps.SMALL)));
                        return () -> {
                            comparison = found;
                            refresh();
                        };
                    } catch (OperationCanceledException e) {
                        return () -> compared = List.of();
                    }
                },
                this::refresh);
    }

    private void refresh() {
        List<SizePlot.Series> series = cursor.stream()
                .flatMap(each -> Stream.concat(
                        Stream.of(new SizePlot.Series("Yours", ReductionProfile.of(each.tip()))), comparison.stream()))
                .toList();
        plot = new SizePlot(series, cursor.map(each -> each.current().depth()).orElse(0));
        canvas.redraw();
        table.removeAll();
        if (!series.isEmpty()) {
            addRow("All steps", series, profile -> (profile.finished() ? "" : "> ") + number(profile.steps()));
            addRow("Most nodes", series, profile -> number(profile.peak()));
        }
        series.stream()
                .flatMap(each -> each.profile().counts().keySet().stream())
                .distinct()
                .forEach(rule ->
                        addRow(rule, series, profile -> number(profile.counts().getOrDefault(rule, 0L))));
        fitColumns(Stream.concat(Stream.of("Rule"), series.stream().map(SizePlot.Series::name))
                .toList());
    }

    /** The table is as wide as its figures, and the plot has the rest. */
    private void fitColumns(List<String> titles) {
        int width = table.getVerticalBar().getSize().x;
        for (int i = 0; i < table.getColumnCount(); i++) {
            TableColumn column = table.getColumn(i);
            column.setText(i < titles.size() ? titles.get(i) : "");
            column.pack();
            width += column.getWidth();
        }
        GridDataFactory.fillDefaults()
                .grab(false, true)
                .hint(width, SWT.DEFAULT)
                .exclude(cursor.isEmpty())
                .applyTo(table);
        table.setVisible(cursor.isPresent());
        table.requestLayout();
    }

    private void addRow(String title, List<SizePlot.Series> series, Function<ReductionProfile, String> cell) {
        new TableItem(table, SWT.NONE)
                .setText(Stream.concat(Stream.of(title), series.stream().map(each -> cell.apply(each.profile())))
                        .toArray(String[]::new));
    }

    private void paint(GC gc) {
        Theme theme = Theme.clear(canvas, gc);
        if (!plot.series().isEmpty()) {
            try (SwtSurface surface = new SwtSurface(gc, theme, new Viewport(1, Point.ORIGIN))) {
                plot.paint(new Box(0, 0, canvas.getClientArea().width, canvas.getClientArea().height), surface);
            }
        }
    }

    private static String number(long value) {
        return String.format(Locale.ROOT, "%,d", value);
    }
}
