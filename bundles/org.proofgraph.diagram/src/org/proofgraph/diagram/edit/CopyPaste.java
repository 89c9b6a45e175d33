package org.proofgraph.diagram.edit;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.proofgraph.diagram.layout.LayoutInput;
import org.proofgraph.diagram.layout.NodePlacer;
import org.proofgraph.diagram.scene.Box;
import org.proofgraph.diagram.scene.Point;
import org.proofgraph.dsl.print.GraphPrinter;
import org.proofgraph.dsl.print.LinePrinter;
import org.proofgraph.graph.Node;
import org.proofgraph.graph.Port;
import org.proofgraph.graph.Position;
import org.proofgraph.model.NodeRole;

/** Copies and pastes parts of drawings. On the clipboard a part is a {@code graph}, so it can go into a text too. */
public final class CopyPaste {

    private static final double CLEARANCE = 70;

    private CopyPaste() {}

    /** Returns the text of some nodes, with their names, their positions and the wires among them. */
    public static String copy(WorkingCopy workingCopy, Set<Long> shapes) throws RefusedException {
        WorkingCopy part = workingCopy.copy();
        Set<Node> kept = new HashSet<>();
        for (long shape : shapes) {
            kept.add(part.node(shape));
        }
        kept.removeIf(node -> node.has(NodeRole.BOUNDARY));
        if (kept.isEmpty()) {
            throw new RefusedException("Select nodes to copy. The hypotheses and the conclusion cannot be copied.");
        }
        for (Node node : part.graph().nodesOldestFirst()) {
            if (!kept.contains(node)) {
                node.ports().forEach(port -> port.peers().forEach(part::unname));
                node.ports().forEach(Port::isolate);
            }
        }
        LinePrinter printer = LinePrinter.of(part.graph(), part.naming());
        Map<Long, Position> places = part.places();
        return printer.order().stream()
                .filter(kept::contains)
                .map(node -> "  " + printer.line(node)
                        + Optional.ofNullable(places.get(node.id()))
                                .map(GraphPrinter::position)
                                .orElse("") + "\n")
                .collect(Collectors.joining(
                        "",
                        "graph copied"
                                + workingCopy
                                        .signature()
                                        .map(own -> " in " + own.name())
                                        .orElse("") + " {\n",
                        "}\n"));
    }

    static void paste(Edit.Paste paste, WorkingCopy workingCopy) {
        LayoutInput layoutInput = LayoutInput.of(paste.fragment());
        Map<Long, Position> places = NodePlacer.completed(layoutInput);
        List<Node> nodes = paste.fragment().graph().nodesOldestFirst().stream()
                .filter(node -> !node.has(NodeRole.BOUNDARY))
                .toList();
        Box extent = nodes.stream()
                .map(node -> Box.around(Point.of(places.get(node.id())), 0, 0))
                .reduce(Box::union)
                .orElseThrow()
                .grown(CLEARANCE);
        List<Point> taken =
                workingCopy.places().values().stream().map(Point::of).toList();
        Point shift = Stream.iterate(
                        Point.of(paste.at()).minus(extent.centre()), each -> each.plus(new Point(CLEARANCE / 2, 0)))
                .filter(each -> taken.stream().noneMatch(extent.moved(each)::contains))
                .findFirst()
                .orElseThrow();
        workingCopy.addCopies(nodes, paste.fragment().lemmas(), paste.naming()).forEach((original, copy) -> {
            Point at = Point.of(places.get(original.id())).plus(shift);
            workingCopy.place(copy, Position.near(at.x(), at.y()));
            copy.ports().stream()
                    .filter(port -> !port.isWired() && !port.spec().gives())
                    .forEach(workingCopy::unname);
        });
    }
}
