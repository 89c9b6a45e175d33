package org.proofgraph.sirius.editor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EObject;
import org.proofgraph.diagram.scene.Box;
import org.proofgraph.diagram.scene.Curve;
import org.proofgraph.diagram.scene.Point;
import org.proofgraph.diagram.scene.Scene;
import org.proofgraph.diagram.scene.Scene.Look;
import org.proofgraph.diagram.scene.Scene.NodeShape;
import org.proofgraph.diagram.scene.Scene.PortShape;
import org.proofgraph.diagram.scene.Scene.ScopeShape;
import org.proofgraph.diagram.scene.Scene.WireShape;
import org.proofgraph.diagram.scene.Viewport;
import org.proofgraph.graph.Position;
import org.proofgraph.model.Edge;
import org.proofgraph.model.Node;
import org.proofgraph.model.Port;
import org.proofgraph.sirius.semantic.SemanticModel;

/** Lays the views of a Sirius diagram out as the scene is, and notices the nodes that the user has moved since. */
final class GmfLayout {
    /** Ports stand out from a node here, so all needs more room than on the built-in canvas. */
    private static final double SCALE = 1.2;

    private static final double CURVE_TOLERANCE = 0.6;
    private static final int PORT_SIZE = 10;
    private static final int PORT_OVERLAP = 8;
    private static final Point MARGIN = new Point(10, 0);
    /** What a drawing is likely to grow into, around the origin. */
    private static final Box ROOM = new Box(-170, -20, 170, 0);

    private final EObject diagram;
    private final SemanticModel semantic;
    /** The corner that each view of a node was last given. */
    private final Map<EObject, Point> corners = new HashMap<>();

    private Viewport viewport;
    private boolean rootOnTop;

    /** @param diagram the Sirius one, which holds the GMF one */
    GmfLayout(EObject diagram, SemanticModel semantic) {
        this.diagram = diagram;
        this.semantic = semantic;
    }

    /** The GMF diagram. */
    Optional<EObject> notation() {
        return ReflectiveFeatures.list(diagram, "ownedAnnotationEntries").stream()
                .flatMap(entry -> ReflectiveFeatures.object(entry, "data").stream())
                .filter(data -> "Diagram".equals(data.eClass().getName()))
                .findFirst();
    }

    boolean isActive(String layer) {
        return ReflectiveFeatures.list(diagram, "activatedLayers").stream()
                .anyMatch(each -> layer.equals(ReflectiveFeatures.get(each, "name")));
    }

    Position position(Point inDiagram) {
        return semantic.snapshot().scene().position(viewport.toScene(inDiagram));
    }

    /** Until the next layout, no view counts as moved. */
    void forget() {
        corners.clear();
    }

    /** Returns the new position of each shape that the user has moved, and forgets those moves. */
    Map<Long, Position> takeMoves() {
        Map<Long, Position> moved = new HashMap<>();
        corners.forEach((view, corner) -> {
            Point now = bounds(view).map(GmfLayout::corner).orElse(corner);
            if (now.distance(corner) >= 1 && semantic(view) instanceof Node node) {
                semantic.shapeOf(node)
                        .ifPresent(shape -> moved.put(
                                shape.id(),
                                position(viewport.toWindow(shape.box().centre()).plus(now.minus(corner)))));
            }
        });
        forget();
        return moved;
    }

    /** Places every view. Call it within a command. */
    void layOut() {
        Scene scene = semantic.snapshot().scene();
        anchor(scene);
        EObject notation = notation().orElseThrow();
        Map<Long, EObject> tints = new HashMap<>();
        for (EObject view : ReflectiveFeatures.list(notation, "children")) {
            if (semantic(view) instanceof Node node) {
                semantic.shapeOf(node).ifPresent(shape -> {
                    if (isTint(view)) {
                        tints.put(shape.id(), view);
                    } else {
                        placeNode(view, shape);
                    }
                });
            }
        }
        int layer = 0;
        for (ScopeShape scope : scene.scopes().stream()
                .filter(each -> tints.containsKey(each.owner()))
                .toList()) {
            setBounds(tints.get(scope.owner()), shown(scope.box()));
            // Views are painted in order, and a tint belongs under the nodes.
            EList<?> children = (EList<?>) ReflectiveFeatures.get(notation, "children");
            children.move(layer++, children.indexOf(tints.get(scope.owner())));
        }
        for (EObject view : ReflectiveFeatures.list(notation, "edges")) {
            if (semantic(view) instanceof Edge edge) {
                semantic.shapeOf(edge).ifPresent(shape -> route(view, shape));
            }
        }
    }

    /** The origin stays where it is while the drawing has room, so that nothing shifts under the pointer. */
    private void anchor(Scene scene) {
        Box bounds = scene.nodes().stream().allMatch(node -> node.look() == Look.TERMINAL)
                ? scene.bounds().union(ROOM)
                : scene.bounds();
        Point corner = new Point(bounds.left(), bounds.top());
        if (viewport == null
                || rootOnTop != scene.rootOnTop()
                || !semantic.snapshot().model().isPlacedByHand()
                || viewport.toWindow(corner).x() < 0
                || viewport.toWindow(corner).y() < 0) {
            viewport = new Viewport(SCALE, MARGIN.minus(corner.times(SCALE)));
            rootOnTop = scene.rootOnTop();
        }
    }

    private void placeNode(EObject view, NodeShape shape) {
        Box box = shown(shape.box()).grown(shape.look() == Look.TERMINAL ? PORT_OVERLAP / 2.0 : 0);
        setBounds(view, box);
        bounds(view).ifPresent(bounds -> corners.put(view, corner(bounds)));
        for (EObject child : ReflectiveFeatures.list(view, "children")) {
            if (semantic(child) instanceof Port port) {
                semantic.shapeOf(port)
                        .ifPresent(each -> setBounds(
                                child,
                                Box.around(onBorder(each, box), PORT_SIZE, PORT_SIZE)
                                        .moved(new Point(-box.left(), -box.top()))));
            }
        }
    }

    /** Sirius keeps a port on the box around its node, mostly inside it. */
    private Point onBorder(PortShape port, Box node) {
        Point at = viewport.toWindow(port.at());
        double inset = PORT_OVERLAP - PORT_SIZE / 2.0;
        if (port.direction().y() == 0) {
            return new Point(port.direction().x() < 0 ? node.left() + inset : node.right() - inset, at.y());
        }
        return new Point(at.x(), port.direction().y() < 0 ? node.top() + inset : node.bottom() - inset);
    }

    /** GMF has no curves, so a wire is a line through enough points of one. They count from the middle of each port. */
    private void route(EObject view, WireShape wire) {
        Curve curve = wire.curve().map(viewport::toWindow);
        List<Point> points = curve.corners(CURVE_TOLERANCE);
        wire.label()
                .ifPresent(label ->
                        placeLabel(view, curve, viewport.toWindow(label.box().centre())));
        Point start = points.get(0);
        Point end = points.get(points.size() - 1);
        Stream.of("sourceAnchor", "targetAnchor")
                .flatMap(side -> ReflectiveFeatures.object(view, side).stream())
                .forEach(anchor -> ReflectiveFeatures.set(anchor, "id", "(0.5,0.5)"));
        ReflectiveFeatures.object(view, "bendpoints")
                .ifPresent(bendpoints -> ReflectiveFeatures.parse(
                        bendpoints,
                        "points",
                        points.stream()
                                .map(point -> Stream.of(point.minus(start), point.minus(end))
                                        .flatMap(each -> Stream.of(each.x(), each.y()))
                                        .map(Math::round)
                                        .toList()
                                        .toString())
                                .collect(Collectors.joining("$"))));
    }

    /** GMF measures from the middle of the wire: along it, and across it. */
    private static void placeLabel(EObject view, Curve curve, Point at) {
        Point ahead = curve.along(0.51).minus(curve.along(0.49));
        Point along = ahead.times(1 / Math.max(ahead.distance(Point.ORIGIN), Double.MIN_NORMAL));
        Point offset = at.minus(curve.along(0.5));
        ReflectiveFeatures.list(view, "children").stream()
                .findFirst()
                .flatMap(label -> ReflectiveFeatures.object(label, "layoutConstraint"))
                .ifPresent(location -> {
                    ReflectiveFeatures.set(
                            location, "x", (int) Math.round(offset.x() * along.x() + offset.y() * along.y()));
                    ReflectiveFeatures.set(
                            location, "y", (int) Math.round(offset.y() * along.x() - offset.x() * along.y()));
                });
    }

    private Box shown(Box box) {
        return Box.around(viewport.toWindow(box.centre()), box.width() * SCALE, box.height() * SCALE);
    }

    private static void setBounds(EObject view, Box box) {
        bounds(view)
                .ifPresent(bounds -> Map.of(
                                "x", box.left(), "y", box.top(), "width", box.width(), "height", box.height())
                        .forEach((name, value) -> ReflectiveFeatures.set(bounds, name, (int) Math.round(value))));
    }

    private static Optional<EObject> bounds(EObject view) {
        return ReflectiveFeatures.object(view, "layoutConstraint")
                .filter(constraint -> ReflectiveFeatures.get(constraint, "width") != null);
    }

    private static Point corner(EObject bounds) {
        return new Point((Integer) ReflectiveFeatures.get(bounds, "x"), (Integer) ReflectiveFeatures.get(bounds, "y"));
    }

    /** Null for a view that only decorates its parent, such as a label. */
    private static Object semantic(EObject view) {
        return view.eIsSet(view.eClass().getEStructuralFeature("element"))
                ? ReflectiveFeatures.object(view, "element")
                        .map(element -> ReflectiveFeatures.get(element, "target"))
                        .orElse(null)
                : null;
    }

    private static boolean isTint(EObject view) {
        return ReflectiveFeatures.object(view, "element")
                .flatMap(element -> ReflectiveFeatures.object(element, "actualMapping"))
                .filter(mapping -> "Tint".equals(ReflectiveFeatures.get(mapping, "name")))
                .isPresent();
    }
}
