package org.proofgraph.diagram.reduce;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.proofgraph.diagram.edit.RefusedException;
import org.proofgraph.diagram.gesture.Badge;
import org.proofgraph.diagram.layout.Figure;
import org.proofgraph.diagram.layout.LayoutInput;
import org.proofgraph.diagram.layout.SceneBuilder;
import org.proofgraph.diagram.layout.Style;
import org.proofgraph.diagram.scene.Box;
import org.proofgraph.diagram.scene.Label;
import org.proofgraph.diagram.scene.Marks;
import org.proofgraph.diagram.scene.Point;
import org.proofgraph.diagram.scene.Scene;
import org.proofgraph.diagram.scene.Scene.NodeShape;
import org.proofgraph.diagram.scene.Scene.WireShape;
import org.proofgraph.diagram.sync.DiagramModel;
import org.proofgraph.graph.Edge;
import org.proofgraph.graph.Node;
import org.proofgraph.graph.TooLargeException;
import org.proofgraph.logic.graph.PortId;
import org.proofgraph.logic.graph.ProofGraphs;
import org.proofgraph.logic.proof.Criterion;
import org.proofgraph.logic.proof.ProofStructure;
import org.proofgraph.model.NodeRole;
import org.proofgraph.reduction.Calculus;
import org.proofgraph.reduction.Rulebook;
import org.proofgraph.reduction.StepCheck;
import org.proofgraph.reduction.script.ScriptPrinter;
import org.proofgraph.reduction.tree.ReductionCursor;
import org.proofgraph.reduction.tree.State;
import org.proofgraph.rewrite.path.IsomorphismIndex;
import org.proofgraph.rewrite.path.PathReplayer;
import org.proofgraph.rewrite.path.RewritePath;
import org.proofgraph.rewrite.rule.Match;
import org.proofgraph.rewrite.rule.Redex;
import org.proofgraph.rewrite.rule.RuleSet;

/**
 * The current state of an excursion, and what can be done from it. Making one is slow; asking it for the rules at a
 * node is not.
 *
 * @param drawing the state, with no lemma nodes
 * @param board that of the start, which gives the nodes their shapes
 */
public record Standpoint(ReductionCursor excursion, ProofStructure drawing, StepCheck check, DiagramModel board) {

    /** More would hide the graph. The rest are in the menu of rules. */
    private static final int MAX_BADGES = 400;

    private static final double BESIDE = 15;
    private static final double MAX_BESIDE = 70;

    /**
     * What one rule can do with one node.
     *
     * @param whyNot empty if there is a redex
     */
    public record Prospect(String rule, List<Redex> redexes, Optional<String> whyNot) {}

    /**
     * What a step would do.
     *
     * @param result with the nodes that are new marked; it is empty if it is too large to draw
     */
    public record Preview(String title, String description, Scene rule, Scene result, Marks marks, String verdict) {}

    public static Standpoint of(ReductionCursor excursion, DiagramModel board) {
        State state = excursion.current();
        return new Standpoint(
                excursion,
                excursion.exploration().drawing(state),
                excursion.exploration().check(state),
                board);
    }

    public LayoutInput exhibit() {
        return board.exhibit(drawing);
    }

    public Set<Long> shapes(Redex redex) {
        return redex.nodes().stream().map(exhibit().identity()::applyAsLong).collect(Collectors.toSet());
    }

    /** Where the state fails to be a proof. Empty unless its step is wrong. */
    public Optional<Marks> faults() {
        return Optional.of(drawing)
                .filter(any -> check.status() == StepCheck.Status.WRONG)
                .map(wrong -> Criterion.check(wrong).flaws().stream()
                        .flatMap(flaw -> flaw.at().stream())
                        .map(exhibit()::id)
                        .collect(Collectors.toSet()))
                .map(ports -> new Marks(ports, Set.of(), Set.of()));
    }

    /** One for each redex that shows in the scene. A wrong state has none. */
    public List<Badge> badges(Calculus calculus, Scene scene) {
        Set<Long> shown = scene.centres().keySet();
        List<Box> taken = Stream.concat(
                        scene.nodes().stream().map(NodeShape::box),
                        scene.labels().stream().map(Label::box))
                .collect(Collectors.toCollection(ArrayList::new));
        List<Badge> badges = new ArrayList<>();
        for (Match match :
                distinct(() -> rulebook().offeredFor(drawing, calculus).matches(drawing.graph()))) {
            Set<Long> shapes = shapes(match.redex());
            if (shown.containsAll(shapes)) {
                Point home = match.cut()
                        .flatMap(cut -> wire(cut, scene))
                        .map(wire -> wire.curve().along(0.5))
                        .orElseGet(() -> scene.node(exhibit().id(match.nodes().get(0)))
                                .orElseThrow()
                                .box()
                                .centre());
                badges.add(new Badge(match.redex(), shapes, freeSpot(home, taken)));
                taken.add(badges.get(badges.size() - 1).box());
            }
        }
        return badges;
    }

    /** For each rule, whatever the calculus chosen, at the one node that is selected. */
    public List<Prospect> prospects(Set<Long> selected) throws RefusedException {
        Node node = selected.stream()
                .filter(any -> selected.size() == 1)
                .findFirst()
                .flatMap(exhibit()::node)
                .filter(each -> !each.has(NodeRole.BOUNDARY))
                .orElseThrow(() -> new RefusedException(
                        excursion.isFolded()
                                ? "Step first, to unfold the lemmas."
                                : "Select one node, to see which rules apply to it and why the others do not."));
        if (check.status() == StepCheck.Status.WRONG) {
            throw new RefusedException("The last step is wrong, so no other can follow it.");
        }
        RuleSet rules = rulebook().everyRuleFor(drawing);
        try {
            return rules.names().stream()
                    .map(rule -> new Prospect(
                            rule,
                            distinct(() -> rules.only(rule::equals).matchesWith(drawing.graph(), node)).stream()
                                    .map(Match::redex)
                                    .toList(),
                            rules.whyNot(rule, drawing.graph(), node, ProofGraphs.WORDING)))
                    .toList();
        } catch (TooLargeException e) {
            throw new RefusedException("That is too large: " + e.getMessage() + ".");
        }
    }

    /** It adds nothing to the tree. */
    public Preview preview(Redex redex, Style style) {
        PathReplayer walker = new PathReplayer();
        RewritePath here = RewritePath.from(drawing.graph());
        String title = ScriptPrinter.line(
                walker.match(here, redex), walker.at(here), rulebook().everyRuleFor(drawing));
        ProofStructure result = drawing.with(walker.at(walker.step(here, redex)));
        StepCheck verdict = StepCheck.of(
                excursion.exploration().start(),
                result.graph(),
                check.status() == StepCheck.Status.UNCHECKED
                        || !Calculus.allRules().has(redex));
        LayoutInput exhibit = board.exhibit(result);
        Set<Long> fresh = result.graph().nodes().stream()
                .filter(node -> node.id() >= drawing.graph().nextId())
                .map(exhibit::id)
                .collect(Collectors.toSet());
        return new Preview(
                title,
                redex.model().getDescription(),
                RulePicture.of(List.of(redex.model()), drawing.signature(), style),
                result.graph().size() > Figure.MAX_SIZE
                        ? Scene.EMPTY
                        : SceneBuilder.build(exhibit, style, Optional.empty()),
                new Marks(Set.of(), Set.of(), fresh),
                Findings.words(verdict.status(), verdict.reason(), drawing));
    }

    private Rulebook rulebook() {
        return excursion.exploration().rulebook();
    }

    /** Of the ways that a rule matches the same nodes, those that give different graphs. */
    private List<Match> distinct(Supplier<List<Match>> search) {
        List<Match> matches;
        try {
            matches = check.status() == StepCheck.Status.WRONG ? List.of() : search.get();
        } catch (TooLargeException e) {
            return List.of();
        }
        Map<List<Object>, List<Match>> alike = matches.stream()
                .sorted(Comparator.comparing(Match::redex, Redex.ORDER))
                .limit(MAX_BADGES)
                .collect(Collectors.groupingBy(
                        match -> List.of(match.rule(), Set.copyOf(match.nodes())),
                        LinkedHashMap::new,
                        Collectors.toList()));
        return alike.values().stream()
                .flatMap(group -> group.size() == 1 ? group.stream() : differing(group))
                .toList();
    }

    private Stream<Match> differing(List<Match> group) {
        RewritePath here = RewritePath.from(drawing.graph());
        PathReplayer walker = new PathReplayer();
        IsomorphismIndex results = new IsomorphismIndex();
        return group.stream().filter(match -> {
            RewritePath result = walker.step(here, match.redex());
            return results.first(result, walker.at(result)) == result;
        });
    }

    private Optional<WireShape> wire(Edge cut, Scene scene) {
        PortId source = exhibit().id(cut.source());
        PortId target = exhibit().id(cut.target());
        return scene.wires().stream()
                .filter(wire -> wire.id().touches(source) && wire.id().touches(target))
                .findFirst();
    }

    /** To one side, so that the wire can still be picked up. */
    private static Point freeSpot(Point home, List<Box> taken) {
        Box reach = Box.around(home, 2 * MAX_BESIDE + Badge.SIZE, Badge.SIZE);
        List<Box> near = taken.stream().filter(reach::overlaps).toList();
        return DoubleStream.iterate(BESIDE, distance -> distance < MAX_BESIDE, distance -> distance + Badge.SIZE / 2)
                .boxed()
                .flatMap(distance -> Stream.of(-1, 1).map(side -> home.plus(new Point(side * distance, 0))))
                .filter(spot -> near.stream().noneMatch(Box.around(spot, Badge.SIZE - 2, Badge.SIZE - 2)::overlaps))
                .findFirst()
                .orElse(home);
    }
}
