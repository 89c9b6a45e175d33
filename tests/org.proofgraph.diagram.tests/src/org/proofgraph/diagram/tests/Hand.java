package org.proofgraph.diagram.tests;

import java.util.List;
import org.proofgraph.diagram.edit.Edit;
import org.proofgraph.diagram.gesture.Choice;
import org.proofgraph.diagram.gesture.Desk;
import org.proofgraph.diagram.gesture.Keyboard;
import org.proofgraph.diagram.gesture.Palette;
import org.proofgraph.diagram.gesture.Pointer;
import org.proofgraph.diagram.gesture.Stage;
import org.proofgraph.diagram.layout.Style;
import org.proofgraph.diagram.scene.Marks;
import org.proofgraph.diagram.scene.Point;
import org.proofgraph.diagram.scene.Selection;
import org.proofgraph.diagram.scene.Viewport;
import org.proofgraph.graph.Kind;
import org.proofgraph.logic.graph.PortId;
import org.proofgraph.rewrite.rule.Redex;

/** Works the pointer and the keyboard on a session, and takes the edits that come of it. */
final class Hand implements Desk.Host {
    private final Session session;
    private final Desk desk;
    private final Pointer pointer;
    private List<Choice> offered = List.of();
    private String refusal = "";

    Hand(Session session) {
        this.session = session;
        this.desk = new Desk(this, stage());
        this.pointer = new Pointer(desk);
        desk.setViewport(new Viewport(1, new Point(50_000, 0)));
    }

    Desk desk() {
        return desk;
    }

    Keyboard keys() {
        return new Keyboard(desk);
    }

    String refusal() {
        return refusal;
    }

    Point at(PortId port) {
        return session.scene().port(port).orElseThrow().at();
    }

    Point at(long node) {
        return session.scene().centres().get(node);
    }

    /** Between two points of the scene. */
    void drag(Point from, Point to, Pointer.Intent intent) {
        dragPixels(desk.viewport().toWindow(from), desk.viewport().toWindow(to), intent);
    }

    void drag(Point from, Point to) {
        drag(from, to, Pointer.Intent.PLAIN);
    }

    void dragFromPalette(Kind kind, Point to) {
        dragPixels(Palette.of(stage()).entry(kind).centre(), desk.viewport().toWindow(to), Pointer.Intent.PLAIN);
    }

    /** Picks the first entry of the open menu whose label has these words. */
    void choose(String words) {
        perform(offered.stream()
                .filter(choice -> choice.label().contains(words))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No '" + words + "' in " + offered))
                .edit());
    }

    @Override
    public void perform(Edit edit) {
        desk.attempt(() -> session.edit(edit));
        offered = List.of();
    }

    @Override
    public void offer(List<Choice> choices, Point pixel) {
        offered = choices;
    }

    @Override
    public void refuse(String reason) {
        refusal = reason;
    }

    @Override
    public void rewrite(Redex redex) {
        throw new AssertionError("No redex is marked, but " + redex + " was clicked");
    }

    @Override
    public void selected(Selection selection) {
        // There is no text editor to tell.
    }

    @Override
    public void movedView() {
        // Nor is there a window.
    }

    /** As an editor does once an edit has been written. */
    Hand look() {
        desk.show(stage());
        return this;
    }

    private void dragPixels(Point from, Point to, Pointer.Intent intent) {
        look();
        pointer.press(from, intent);
        pointer.move(from.toward(to, 0.5));
        pointer.release(to);
    }

    private Stage stage() {
        return Stage.of(session.board(), session.scene(), Marks.NONE, Style.DEFAULT);
    }
}
