package org.proofgraph.diagram.sync;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.LongUnaryOperator;
import java.util.stream.Collectors;

import org.proofgraph.diagram.edit.Edit;
import org.proofgraph.diagram.edit.RefusedException;
import org.proofgraph.diagram.edit.Sketch;
import org.proofgraph.diagram.layout.Exhibit;
import org.proofgraph.diagram.layout.Placement;
import org.proofgraph.dsl.read.SourceFormat;
import org.proofgraph.dsl.source.Analysis;
import org.proofgraph.dsl.source.Change;
import org.proofgraph.dsl.source.Form;
import org.proofgraph.dsl.source.LineEnds;
import org.proofgraph.dsl.source.Span;
import org.proofgraph.dsl.write.PositionWriter;
import org.proofgraph.logic.TooLargeException;
import org.proofgraph.logic.walk.DeepStack;
import org.proofgraph.rewrite.graph.Node;
import org.proofgraph.rewrite.graph.Position;

/**
 * What an edit of the diagram does to the text.
 *
 * @param change lies within the declaration; it is empty if the edit changed nothing
 * @param board that of the changed text
 * @param added the shapes of the nodes that the user added
 */
public record Outcome(Change change, Board board, Set<Long> added) {

    public Outcome {
        added = Set.copyOf(added);
    }

    /** @param shown the positions of the shapes on the screen */
    public static Outcome of(Edit edit, Board board, Map<Long, Position> shown) throws RefusedException {
        // Scopes are inferred by recursion, and texts are parsed by it.
        return DeepStack.callChecked(() -> {
            Sketch sketch = board.sketch(shown);
            try {
                edit.applyTo(sketch);
                return write(sketch, board);
            } catch (TooLargeException e) {
                throw new RefusedException("That is too large: " + e.getMessage() + ".");
            }
        }, RefusedException.class);
    }

    private static Outcome write(Sketch sketch, Board board) throws RefusedException {
        Draft draft = Drafter.draft(board, sketch);
        String file = board.analysis().text();
        Span span = board.declaration().span();
        String text = withLineBreaksOf(file,
                PositionWriter.write(draft.text(), draft.drawing().graph(), draft.source(), positions(sketch, board,
                        draft)));
        Change local = Change.between(span.in(file), text);
        Change change = new Change(local.span().shifted(span.start()), local.replacement());
        if (change.isEmpty()) {
            return new Outcome(change, board, Set.of());
        }
        Analysis analysis = SourceFormat.PROOF.analyse(change.applyTo(file));
        if (analysis.declarations().size() != board.analysis().declarations().size()) {
            throw new RefusedException("Mend the text below the declaration first: it would be read as part of it.");
        }
        Board next = board.followedBy(analysis, analysis.at(span.start()).orElseThrow(), draft.origins());
        Set<Long> added = sketch.added().stream().map(Node::id).collect(Collectors.toSet());
        return new Outcome(change, next, draft.origins().keySet().stream()
                .filter(id -> added.contains(draft.origins().get(id))).map(next::shape).collect(Collectors.toSet()));
    }

    /** A graph that is drawn in gets positions, so that it stays put. Other forms get them only when asked to. */
    private static Map<Long, Position> positions(Sketch sketch, Board board, Draft draft) {
        boolean drawnIn = draft.source().form() == Form.GRAPH && sketch.wantedForm().isEmpty()
                && !Skeletons.identical(board.exhibit().drawing().graph(), sketch.drawing().graph());
        if (sketch.placing() == Sketch.Placing.AUTOMATIC
                || sketch.placing() == Sketch.Placing.AS_BEFORE && board.exhibit().places().isEmpty() && !drawnIn) {
            return Map.of();
        }
        Map<Long, Position> drawn = sketch.places();
        Map<Long, Position> known = new HashMap<>();
        draft.origins().forEach((id, origin) -> known.compute(id, (key, none) -> drawn.get(origin)));
        return known.isEmpty() ? known : Placement.completed(new Exhibit(draft.drawing(), known,
                LongUnaryOperator.identity()));
    }

    /** The writers use line feeds. */
    private static String withLineBreaksOf(String file, String text) {
        return text.replaceAll("(?<!\r)\n", LineEnds.of(file));
    }
}
