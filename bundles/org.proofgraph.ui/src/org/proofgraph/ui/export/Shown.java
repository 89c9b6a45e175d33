package org.proofgraph.ui.export;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.ui.IWorkbenchPage;
import org.proofgraph.diagram.gesture.Stage;
import org.proofgraph.diagram.reduce.Standpoint;
import org.proofgraph.diagram.scene.Marks;
import org.proofgraph.export.Item;
import org.proofgraph.export.Storyboard;
import org.proofgraph.export.picture.Picture;
import org.proofgraph.reduction.Calculus;
import org.proofgraph.reduction.Normaliser;
import org.proofgraph.reduction.tree.ReductionCursor;
import org.proofgraph.reduction.tree.ReductionTree;
import org.proofgraph.rewrite.rule.Redex;
import org.proofgraph.ui.diagram.DiagramView;
import org.proofgraph.ui.diagram.Frame;

/**
 * What the diagram view shows.
 *
 * @param source the file of its text, if that has one
 */
record Shown(String name, Frame frame, Calculus calculus, Optional<Path> source) {
    static Optional<Shown> in(IWorkbenchPage page) {
        if (!(page.findView(DiagramView.ID) instanceof DiagramView view)
                || view.isStale()
                || view.frame().scene().isEmpty()) {
            return Optional.empty();
        }
        return view.name().map(name -> new Shown(name, view.frame(), view.calculus(), view.file()));
    }

    /** The hint of the next step is no part of the picture. */
    Item item() {
        Stage stage = frame.stage();
        Marks marks = new Marks(stage.marks().flawed(), stage.marks().doorless(), Set.of());
        Optional<Standpoint> standpoint = frame.standpoint();
        return new Item(
                name,
                standpoint
                        .map(Standpoint::drawing)
                        .or(() -> stage.board().map(board -> board.exhibit().drawing())),
                standpoint.flatMap(each -> each.check().proof()),
                () -> Optional.of(new Picture(name, stage.scene(), marks)));
    }

    boolean hasReduction() {
        return frame.standpoint().isPresent();
    }

    /** The line of steps that the user is on or, if none was taken, those of the normal strategy. */
    List<Item> reduction() {
        ReductionCursor excursion = frame.excursion().orElseThrow();
        ReductionTree exploration = excursion.exploration();
        Storyboard.checkLength(excursion.tip().steps());
        List<Redex> steps = new ArrayList<>(excursion.tip().trail().steps());
        if (steps.isEmpty()) {
            new Normaliser(calculus, Calculus::normalOrder, Storyboard.MAX_STEPS + 1L, exploration.rulebook())
                    .reduce(exploration.start(), match -> steps.add(match.redex()));
        }
        return Storyboard.of(name, exploration.start(), steps, frame.stage().style());
    }
}
