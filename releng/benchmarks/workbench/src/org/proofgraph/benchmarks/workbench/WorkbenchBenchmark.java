package org.proofgraph.benchmarks.workbench;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.proofgraph.diagram.scene.Point;
import org.proofgraph.diagram.scene.Scene;

/** Measures a workbench that has just been launched, prints the figures, and ends it. */
public final class WorkbenchBenchmark implements IStartup {
    private static final int DECLARATIONS = 100;
    private static final int EDITS = 100;
    private static final int FRAMES = 200;
    private static final int LARGE = 5_000;
    private static final String TYPED = "let z = a in ";

    private Driver driver;

    @Override
    public void earlyStartup() {
        PlatformUI.getWorkbench().getDisplay().asyncExec(() -> {
            try {
                driver = new Driver();
                driver.await(() -> driver.scene().isPresent());
                driver.paint();
                System.out.printf(
                        Locale.ROOT,
                        "Launch to the first diagram: %.1f s%n",
                        ManagementFactory.getRuntimeMXBean().getUptime() / 1e3);
                if (!Boolean.getBoolean("proofgraph.launchOnly")) {
                    type();
                    move();
                }
            } catch (IllegalStateException e) {
                System.err.println(e.getMessage());
            } finally {
                IWorkbenchPage page =
                        PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
                Stream.of(page.getDirtyEditors()).forEach(editor -> page.closeEditor(editor, false));
                PlatformUI.getWorkbench().close();
            }
        });
    }

    /**
     * The edits are in the declaration in the middle of the file. By turns they add a let at a new place, and take
     * away the one before, so that no text comes twice.
     */
    private void type() {
        String text = IntStream.range(0, DECLARATIONS)
                .mapToObj(number -> declaration("t" + number, number == DECLARATIONS / 2 ? 200 : 30, number))
                .collect(Collectors.joining("\n"));
        int start = text.indexOf("= ", text.indexOf("term t" + DECLARATIONS / 2));
        List<Integer> places = IntStream.range(start, text.indexOf('\n', start))
                .filter(at -> text.charAt(at - 1) == '(')
                .boxed()
                .collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(places, new Random(0));
        driver.show(text, start, 200);
        String title =
                "Last key to diagram, " + driver.scene().orElseThrow().nodes().size() + " nodes";
        edit(places.get(0), 0, TYPED);
        report(title, EDITS, edit -> {
            int older = places.get(edit / 2);
            int newer = places.get(edit / 2 + 1);
            if (edit % 2 == 0) {
                edit(newer + (older < newer ? TYPED.length() : 0), 0, TYPED);
            } else {
                edit(older + (newer < older ? TYPED.length() : 0), TYPED.length(), "");
            }
        });
    }

    /** Waits until the diagram is painted with another number of nodes. */
    private void edit(int offset, int length, String text) {
        int before = driver.scene().orElseThrow().nodes().size();
        driver.replace(offset, length, text);
        driver.await(
                () -> driver.scene().filter(now -> now.nodes().size() != before).isPresent() && driver.isPainted());
    }

    private void move() {
        long began = System.nanoTime();
        driver.show(declaration("large", LARGE, 0), 0, LARGE);
        Scene scene = driver.scene().orElseThrow();
        System.out.printf(
                Locale.ROOT, "Opening %,d nodes: %.1f s%n", scene.nodes().size(), (System.nanoTime() - began) / 1e9);
        Point middle = new Point(300, 300);
        driver.mouse(SWT.MouseDown, 2, middle);
        report("Pan", FRAMES, frame -> driver.mouse(SWT.MouseMove, 0, middle.plus(wobble(frame))));
        driver.mouse(SWT.MouseUp, 2, middle);
        report("Zoom", FRAMES, frame -> driver.wheel(middle, frame % 80 < 40 ? 1 : -1));
        driver.centre(
                scene.nodes().stream()
                        .filter(node -> node.look() == Scene.Look.ELIMINATION)
                        .findFirst()
                        .orElseThrow()
                        .box()
                        .centre(),
                middle);
        driver.mouse(SWT.MouseDown, 1, middle);
        report("Drag", FRAMES, frame -> driver.mouse(SWT.MouseMove, 0, middle.plus(wobble(frame))));
    }

    /** Each sample ends with the canvas painted. What else the UI thread has to do meanwhile counts toward it. */
    private void report(String title, int samples, IntConsumer action) {
        double[] millis = IntStream.range(0, samples)
                .mapToDouble(sample -> {
                    driver.pause();
                    long began = System.nanoTime();
                    action.accept(sample);
                    driver.paint();
                    return (System.nanoTime() - began) / 1e6;
                })
                .sorted()
                .toArray();
        System.out.printf(
                Locale.ROOT,
                "%s: median %.1f ms, 95th percentile %.1f ms%n",
                title,
                millis[samples / 2],
                millis[samples * 95 / 100]);
    }

    private static Point wobble(int frame) {
        return new Point(Math.cos(frame / 10.0), Math.sin(frame / 10.0)).times(100);
    }

    /** A typed term with abstractions, redexes and sharing, and at least that many nodes. */
    private static String declaration(String name, int nodes, int seed) {
        return "term " + name + " (f : A -> A -> A, a : A) = " + term(nodes * 2 / 7, "a", new Random(seed));
    }

    /** An application is three nodes or four, with the C nodes that it brings. */
    private static String term(int applications, String variable, Random random) {
        if (applications == 0) {
            return variable;
        }
        int left = applications / 4 + random.nextInt((applications + 1) / 2);
        String argument = term(applications - 1 - left, variable, random);
        return random.nextInt(4) == 0
                ? "(\\x. " + term(left, "x", random) + ") (" + argument + ")"
                : "f (" + term(left, variable, random) + ") (" + argument + ")";
    }
}
