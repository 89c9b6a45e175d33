package org.proofgraph.rewrite.rule;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.proofgraph.graph.Kind;
import org.proofgraph.model.ArrowNode;
import org.proofgraph.model.ListVariable;
import org.proofgraph.model.Rule;
import org.proofgraph.rewrite.rule.CompiledRule.Redirection;
import org.proofgraph.rewrite.rule.Side.Link;
import org.proofgraph.rewrite.rule.Side.NodePattern;
import org.proofgraph.rewrite.rule.Side.PortPattern;

/** Compiles a rule model, and refuses one whose application would not be well defined. */
final class RuleCompiler {

    private RuleCompiler() {}

    static CompiledRule compile(Rule rule, int variant, Rule model, List<Kind> signature) {
        try {
            CompiledRule form = translate(rule, variant, model, signature);
            require(!form.left().nodes().isEmpty(), "the left side must have a node");
            checkLists(form);
            checkLabels(form);
            checkDeletedPorts(form);
            return form;
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("Rule " + rule.getName() + ": " + e.getMessage(), e);
        }
    }

    private static CompiledRule translate(Rule rule, int variant, Rule model, List<Kind> signature) {
        List<ListVariable> lists = model.getVariables().stream()
                .filter(ListVariable.class::isInstance)
                .map(ListVariable.class::cast)
                .toList();
        SideCompiler left = new SideCompiler(model.getLeft(), signature, lists);
        SideCompiler right = new SideCompiler(model.getRight(), signature, lists);
        ArrowNode arrow = model.getArrow();
        Stream<Redirection> bridges = arrow.getBridges().stream()
                .map(bridge -> new Redirection(
                        left.indexOf(bridge.getSource()),
                        bridge.getTargets().stream().map(right::indexOf).toList()));
        Stream<Redirection> blackHole =
                arrow.getBlackHole().stream().map(port -> new Redirection(left.indexOf(port), List.of()));
        List<Link> wires = arrow.getWires().stream()
                .map(wire -> new Link(left.indexOf(wire.getSource()), left.indexOf(wire.getTarget())))
                .toList();
        return new CompiledRule(
                rule.getName(),
                variant,
                model,
                Set.copyOf(rule.getMarks()),
                left.side(),
                right.side(),
                Stream.concat(bridges, blackHole).toList(),
                wires,
                lists.size());
    }

    private static void checkLists(CompiledRule form) {
        List<PortPattern> left = form.left().ports();
        List<PortPattern> right = form.right().ports();
        List<Integer> binders = Stream.concat(
                        form.left().rows().stream().map(Side.RowPattern::list),
                        left.stream()
                                .filter(port -> port.site() instanceof Side.Others)
                                .map(PortPattern::list))
                .toList();
        require(
                IntStream.range(0, form.listCount()).allMatch(list -> Collections.frequency(binders, list) == 1),
                "the left side must bind each list variable once");
        require(
                form.left().nodes().stream().allMatch(node -> node.list() == Side.SINGLE)
                        && form.left().edges().stream()
                                .allMatch(edge -> left.get(edge.source()).list() == Side.SINGLE),
                "the left side can repeat only ports, and join those only to a region");
        require(
                joinsAlike(form.left().edges(), left)
                        && joinsAlike(form.wires(), left)
                        && joinsAlike(form.right().edges(), right)
                        && form.bridges().stream()
                                .allMatch(bridge -> bridge.targets().stream()
                                        .allMatch(target -> right.get(target).list()
                                                == left.get(bridge.source()).list())),
                "ports that are joined must range over the same list");
    }

    private static boolean joinsAlike(List<Link> links, List<PortPattern> ports) {
        return links.stream()
                .allMatch(link -> ports.get(link.source()).list()
                        == ports.get(link.target()).list());
    }

    private static void checkLabels(CompiledRule form) {
        Side left = form.left();
        for (NodePattern node : form.right().nodes()) {
            require(
                    node.variable() == null || left.nodeLabelled(node.variable()) >= 0,
                    "the left side does not bind " + node.variable());
            int kept = left.nodeNamed(node.name());
            require(kept < 0 || left.nodes().get(kept).equals(node), node.name() + " is kept but relabelled");
        }
        for (Side.RegionPattern region : form.right().regions()) {
            int bound = left.regionLabelled(region.variable());
            require(
                    bound >= 0
                            && left.regions()
                                    .get(bound)
                                    .rim()
                                    .keySet()
                                    .equals(region.rim().keySet()),
                    "the left side does not bind " + region.variable() + " with the same attachments");
        }
    }

    /** A port left out of the left side would lose its edges without passing through the black hole. */
    private static void checkDeletedPorts(CompiledRule form) {
        Side left = form.left();
        for (int i = 0; i < left.nodes().size(); i++) {
            int index = i;
            NodePattern node = left.nodes().get(index);
            Kind kind = node.kinds().get(0);
            long shown =
                    left.ports().stream().filter(port -> port.node() == index).count();
            long rows = left.rows().stream().filter(row -> row.node() == index).count();
            long needed = node.variable() != null
                    ? 2
                    : kind.fixedPorts().size() + rows * kind.rowPorts().size();
            require(form.keeps(index) || shown == needed, node.name() + " is deleted, so all its ports must be shown");
        }
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalArgumentException(otherwise);
        }
    }
}
