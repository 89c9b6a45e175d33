package org.proofgraph.diagram.scene;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.stream.IntStream;

import org.proofgraph.diagram.scene.Scene.NodeShape;
import org.proofgraph.diagram.scene.Scene.PortShape;
import org.proofgraph.diagram.scene.Scene.ScopeShape;
import org.proofgraph.diagram.scene.Scene.WireShape;

/** The way into a new scene: surviving nodes start where they were, and new ones at the redex. */
public final class Transition {
    private final Scene target;
    /** From where each node ends to where it starts. */
    private final Map<Long, Point> displacements = new HashMap<>();

    /**
     * @param before the centres of the nodes of the old scene, in the coordinates of the new
     * @param redex the nodes of the old scene that were rewritten
     */
    public Transition(Map<Long, Point> before, Set<Long> redex, Scene target) {
        this.target = target;
        Optional<Point> origin = redex.stream().filter(before::containsKey)
                .map(id -> Box.around(before.get(id), 0, 0)).reduce(Box::union).map(Box::centre);
        target.centres().forEach((id, end) -> displacements.put(id,
                before.getOrDefault(id, origin.orElse(end)).minus(end)));
    }

    /** @param progress from 0 to 1 */
    public Scene at(double progress) {
        LongFunction<Point> shift = id -> displacements.get(id).times(1 - progress);
        return new Scene(
                target.scopes().stream()
                        .map(scope -> new ScopeShape(scope.owner(), scope.box().moved(shift.apply(scope.owner()))))
                        .toList(),
                target.wires().stream()
                        .map(wire -> moved(wire, shift.apply(wire.source().node()), shift.apply(wire.target().node())))
                        .toList(),
                target.nodes().stream().map(node -> moved(node, shift.apply(node.id()))).toList());
    }

    private static NodeShape moved(NodeShape node, Point shift) {
        return new NodeShape(node.id(), node.look(), node.box().moved(shift), node.label().moved(shift),
                node.ports().stream().map(port -> new PortShape(port.id(), port.at().plus(shift), port.direction(),
                        port.principal(), port.open())).toList());
    }

    private static WireShape moved(WireShape wire, Point atSource, Point atTarget) {
        List<Point> points = wire.curve().points();
        Curve curve = new Curve(IntStream.range(0, points.size())
                .mapToObj(i -> points.get(i).plus(atSource.toward(atTarget, i / (points.size() - 1.0)))).toList());
        return new WireShape(wire.source(), wire.target(), wire.link(), curve,
                wire.label().map(label -> label.moved(atSource.toward(atTarget, 0.5))));
    }
}
