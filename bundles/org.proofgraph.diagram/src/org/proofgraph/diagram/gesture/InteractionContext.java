package org.proofgraph.diagram.gesture;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.proofgraph.diagram.edit.Edit;
import org.proofgraph.diagram.edit.RefusedException;
import org.proofgraph.diagram.scene.Point;
import org.proofgraph.diagram.scene.Scene;
import org.proofgraph.diagram.scene.Scene.PortShape;
import org.proofgraph.diagram.scene.Scene.WireShape;
import org.proofgraph.diagram.scene.Selection;
import org.proofgraph.diagram.scene.Viewport;
import org.proofgraph.diagram.scene.Wire;
import org.proofgraph.rewrite.rule.Redex;

/** The state that the mouse and keyboard controllers share, and their link to the editor that hosts them. */
public final class InteractionContext {
    private final Host host;
    private DiagramViewState viewState;
    private Viewport viewport = new Viewport(1, Point.ORIGIN);
    private Selection selection = Selection.NONE;

    /** The last hit test, kept because the tooltip, the cursor and the painting all ask about the same point. */
    private CachedHit cachedHit;

    private record CachedHit(Scene scene, Viewport viewport, Point at, Hit hit) {}

    /** The editor around the canvas, which carries out what the gestures ask for. */
    public interface Host {
        void perform(Edit edit);

        /** Lets the user pick one of the edits, or none. */
        void offer(List<MenuEntry> choices, Point pixel);

        void refuse(String reason);

        /** Takes a step. That is no edit: the text stays as it is. */
        void rewrite(Redex redex);

        /** The user, as opposed to the text, has changed the selection. */
        void selected(Selection selection);

        /** The user has zoomed or panned. */
        void movedView();
    }

    /** Something that may be refused. */
    public interface Attempt {
        void run() throws RefusedException;
    }

    public InteractionContext(Host host, DiagramViewState viewState) {
        this.host = host;
        this.viewState = viewState;
    }

    public DiagramViewState viewState() {
        return viewState;
    }

    public Scene scene() {
        return viewState.scene();
    }

    public void show(DiagramViewState next) {
        viewState = next;
        selection = selection.within(next.scene());
    }

    public Viewport viewport() {
        return viewport;
    }

    public void setViewport(Viewport next) {
        viewport = next;
    }

    /** Sets a viewport that the user has chosen. The host then keeps it while the drawing changes. */
    public void moveView(Viewport next) {
        viewport = next;
        host.movedView();
    }

    public Selection selection() {
        return selection;
    }

    /** Sets the selection without telling the host. */
    public void setSelection(Selection next) {
        selection = next.within(scene());
    }

    public void select(Selection next) {
        setSelection(next);
        host.selected(selection);
    }

    /** Runs an action, and tells the user the reason if it is refused. */
    public void attempt(Attempt attempt) {
        try {
            attempt.run();
        } catch (RefusedException e) {
            host.refuse(e.getMessage());
        }
    }

    public void refuse(String reason) {
        host.refuse(reason);
    }

    public void perform(Edit edit) throws RefusedException {
        viewState.editable();
        host.perform(edit);
    }

    /** Shows the nodes moved at once, so that they do not spring back while the text is being written. */
    void perform(Edit edit, Set<Long> moved, Point by) throws RefusedException {
        perform(edit);
        viewState = viewState.showing(displaced(moved, by));
    }

    Scene displaced(Set<Long> moved, Point by) {
        return scene().displaced(id -> moved.contains(id) ? by : Point.ORIGIN);
    }

    void offer(List<MenuEntry> choices, Point at) throws RefusedException {
        if (choices.isEmpty()) {
            throw new RefusedException("No new node fits there.");
        }
        host.offer(choices, viewport.toWindow(at));
    }

    void rewrite(Redex redex) {
        host.rewrite(redex);
    }

    /** The wire that a drag from a port picks up. Empty if the drag starts another wire. */
    Optional<Wire> wireMovedFrom(PortShape port) {
        return port.traits().gives() || viewState.isNet()
                ? Optional.empty()
                : scene().wireAt(port.id()).map(WireShape::id);
    }

    Hit hit(Point at) {
        if (cachedHit == null
                || cachedHit.scene() != scene()
                || !cachedHit.at().equals(at)
                || cachedHit.viewport() != viewport) {
            cachedHit = new CachedHit(scene(), viewport, at, Hit.at(at, scene(), viewport.scale()));
        }
        return cachedHit.hit();
    }
}
