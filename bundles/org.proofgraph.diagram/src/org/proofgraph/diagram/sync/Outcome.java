package org.proofgraph.diagram.sync;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.proofgraph.diagram.edit.Edit;
import org.proofgraph.diagram.edit.RefusedException;
import org.proofgraph.diagram.edit.Sketch;
import org.proofgraph.diagram.layout.LayoutInput;
import org.proofgraph.diagram.layout.Placement;
import org.proofgraph.dsl.read.PortGraphFile;
import org.proofgraph.dsl.source.Analysis;
import org.proofgraph.dsl.source.Change;
import org.proofgraph.dsl.source.Declaration;
import org.proofgraph.dsl.source.Form;
import org.proofgraph.dsl.source.LineEnds;
import org.proofgraph.dsl.source.Span;
import org.proofgraph.dsl.write.PositionWriter;
import org.proofgraph.graph.Node;
import org.proofgraph.graph.Position;
import org.proofgraph.graph.TooLargeException;
import org.proofgraph.logic.proof.ProofStructure;
import org.proofgraph.logic.walk.DeepStack;

/**
 * What an edit of the diagram does to the text.
 *
 * @param change lies within the declaration, but for a new lemma and in XMI; it is empty if the edit changed nothing
 * @param board that of the changed text
 * @param added the shapes of the nodes that the user added
 */
public record Outcome(Change change, DiagramModel board, Set<Long> added) {

    private static final Pattern REST_OF_LINE = Pattern.compile("\\h*//[^\r\n]*");

    private static final Pattern LEADING_COMMENTS = Pattern.compile("(?<![^\r\n])(\\h*+//[^\r\n]*+\\R)++\\h*+\\z");

    public Outcome {
        added = Set.copyOf(added);
    }

    /** @param shown the positions of the shapes on the screen */
    public static Outcome of(Edit edit, DiagramModel board, Map<Long, Position> shown) throws RefusedException {
        // Scopes are inferred by recursion, and texts are parsed by it.
        return DeepStack.callChecked(
                () -> {
                    Sketch sketch = board.sketch(shown);
                    try {
                        edit.applyTo(sketch);
                        if (sketch.newLemma().isPresent()) {
                            return writeWithLemma(sketch.newLemma().get(), sketch, board);
                        }
                        return board.declaration().source().orElseThrow().form() == Form.XMI
                                ? writeModel(sketch, board)
                                : writeText(sketch, board);
                    } catch (TooLargeException e) {
                        throw new RefusedException("That is too large: " + e.getMessage() + ".");
                    }
                },
                RefusedException.class);
    }

    /** The lemma goes above the declaration, and above the comment lines that lead up to that. */
    private static Outcome writeWithLemma(String lemma, Sketch sketch, DiagramModel board) throws RefusedException {
        String file = board.analysis().text();
        int index = board.analysis().declarations().indexOf(board.declaration());
        int start = board.declaration().span().start();
        int gap = index == 0
                ? 0
                : board.analysis().declarations().get(index - 1).span().end();
        Matcher comments = LEADING_COMMENTS.matcher(file).region(gap, start).useTransparentBounds(true);
        Analysis extended = board.analyse(
                Change.insertion(comments.find() ? comments.start() : start, withLineBreaksOf(file, lemma + "\n\n"))
                        .applyTo(file));
        Declaration written = extended.declarations().get(index);
        if (written.proof().isEmpty()
                || board.analysis().scope().named(written.name()).isPresent()) {
            throw new RefusedException("The lemma cannot be written under that name.");
        }
        Map<Long, Long> same =
                board.exhibit().drawing().graph().nodes().stream().collect(Collectors.toMap(Node::id, Node::id));
        Outcome rest = writeText(
                sketch, board.followedBy(extended, extended.declarations().get(index + 1), same));
        return new Outcome(Change.between(file, rest.board.analysis().text()), rest.board, rest.added);
    }

    private static Outcome writeModel(Sketch sketch, DiagramModel board) throws RefusedException {
        ProofStructure drawing = sketch.drawing();
        if (sketch.wantedForm().isPresent()
                || drawing.graph().nodes().stream()
                        .anyMatch(node -> drawing.lemmaOf(node).isPresent())) {
            throw new RefusedException("A .portgraph file holds only graphs, with no lemmas in them.");
        }
        List<Node> nodes = drawing.graph().nodesOldestFirst();
        Map<Long, String> names = new HashMap<>(sketch.naming().nodes());
        sketch.added().forEach(node -> names.remove(node.id()));
        int index = board.analysis().declarations().indexOf(board.declaration());
        String file = board.analysis().text();
        String text = withLineBreaksOf(
                file,
                PortGraphFile.replace(
                        file,
                        index,
                        drawing,
                        names,
                        positions(
                                sketch,
                                board,
                                drawing,
                                nodes.stream().collect(Collectors.toMap(Node::id, Node::id)),
                                true)));
        Analysis analysis = board.analyse(text);
        List<Node> read = analysis.declarations()
                .get(index)
                .drawing()
                .orElseThrow()
                .graph()
                .nodesOldestFirst();
        return made(
                Change.between(file, text),
                analysis,
                sketch,
                board,
                IntStream.range(0, nodes.size())
                        .boxed()
                        .collect(Collectors.toMap(
                                i -> read.get(i).id(), i -> nodes.get(i).id())));
    }

    private static Outcome writeText(Sketch sketch, DiagramModel board) throws RefusedException {
        Draft draft = Drafter.draft(board, sketch);
        String file = board.analysis().text();
        // A comment that ends the last line stays there, and does not end up after a new layout.
        Matcher rest =
                REST_OF_LINE.matcher(file).region(board.declaration().span().end(), file.length());
        String remark = rest.lookingAt() ? rest.group() : "";
        Span span = new Span(
                board.declaration().span().start(), board.declaration().span().end() + remark.length());
        String text = withLineBreaksOf(
                file,
                PositionWriter.write(
                        draft.text() + remark,
                        draft.drawing().graph(),
                        draft.source(),
                        positions(
                                sketch,
                                board,
                                draft.drawing(),
                                draft.origins(),
                                draft.source().form() == Form.GRAPH)));
        boolean endsLine = span.end() == file.length() || LineEnds.isBreak(file.charAt(span.end()));
        Change local = Change.between(span.in(file), endsLine && remark.isEmpty() ? text.stripTrailing() : text);
        Change change = new Change(local.span().shifted(span.start()), local.replacement());
        if (change.isEmpty()) {
            return new Outcome(change, board, Set.of());
        }
        Analysis analysis = board.analyse(change.applyTo(file));
        if (analysis.declarations().size() != board.analysis().declarations().size()) {
            throw new RefusedException("Mend the text below the declaration first: it would be read as part of it.");
        }
        return made(change, analysis, sketch, board, draft.origins());
    }

    /** @param origins for each node of the new text, by id, its id in the sketch */
    private static Outcome made(
            Change change, Analysis analysis, Sketch sketch, DiagramModel board, Map<Long, Long> origins) {
        DiagramModel next = board.followedBy(
                analysis,
                analysis.declarations().get(board.analysis().declarations().indexOf(board.declaration())),
                origins);
        Set<Long> added = sketch.added().stream().map(Node::id).collect(Collectors.toSet());
        return new Outcome(
                change,
                next,
                origins.keySet().stream()
                        .filter(id -> added.contains(origins.get(id)))
                        .map(next::shape)
                        .collect(Collectors.toSet()));
    }

    /** A graph that is drawn in gets positions, so that it stays put. Other forms get them only when asked to. */
    private static Map<Long, Position> positions(
            Sketch sketch, DiagramModel board, ProofStructure written, Map<Long, Long> origins, boolean isGraph) {
        boolean drawnIn = isGraph
                && sketch.wantedForm().isEmpty()
                && !Skeletons.identical(
                        board.exhibit().drawing().graph(), sketch.drawing().graph());
        if (sketch.placing() == Sketch.Placing.AUTOMATIC
                || sketch.placing() == Sketch.Placing.AS_BEFORE
                        && board.exhibit().places().isEmpty()
                        && !drawnIn) {
            return Map.of();
        }
        Map<Long, Position> drawn = sketch.places();
        Map<Long, Position> known = new HashMap<>();
        origins.forEach((id, origin) -> known.compute(id, (key, none) -> drawn.get(origin)));
        return known.isEmpty()
                ? known
                : Placement.completed(new LayoutInput(written, known, LongUnaryOperator.identity()));
    }

    /** The writers use line feeds. */
    private static String withLineBreaksOf(String file, String text) {
        return text.replaceAll("(?<!\r)\n", LineEnds.of(file));
    }
}
