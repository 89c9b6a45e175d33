package org.proofgraph.rewrite.rule;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.proofgraph.graph.Graph;
import org.proofgraph.graph.Kind;
import org.proofgraph.graph.Node;
import org.proofgraph.graph.Port;
import org.proofgraph.graph.PortSpec;
import org.proofgraph.graph.TooLargeException;
import org.proofgraph.model.Rule;

/** Rule models compiled against a signature. Immutable. Any search may throw a {@link TooLargeException}. */
public final class RuleSet {

    private final List<RuleMatcher> matchers;

    private RuleSet(List<RuleMatcher> matchers) {
        this.matchers = matchers;
    }

    /** @throws IllegalArgumentException if a rule is ill-formed, or uses a kind that the signature lacks */
    public static RuleSet compile(List<Rule> rules, List<Kind> signature) {
        List<RuleMatcher> matchers = new ArrayList<>();
        for (Rule rule : rules) {
            Stream.concat(Stream.of(rule), rule.getVariants().stream())
                    .forEach(model -> matchers.add(
                            new RuleMatcher(RuleCompiler.compile(rule, matchers.size(), model, signature))));
        }
        return new RuleSet(List.copyOf(matchers));
    }

    public static RuleSet union(List<RuleSet> sets) {
        return new RuleSet(
                sets.stream().flatMap(set -> set.matchers.stream()).distinct().toList());
    }

    /** Each variant of each rule, in the order that they are tried. */
    public List<CompiledRule> forms() {
        return matchers.stream().map(RuleMatcher::form).toList();
    }

    public List<String> names() {
        return matchers.stream()
                .map(matcher -> matcher.form().rule())
                .distinct()
                .toList();
    }

    public RuleSet only(Predicate<String> names) {
        return new RuleSet(matchers.stream()
                .filter(matcher -> names.test(matcher.form().rule()))
                .toList());
    }

    public RuleSet where(Predicate<CompiledRule> wanted) {
        return new RuleSet(
                matchers.stream().filter(matcher -> wanted.test(matcher.form())).toList());
    }

    /** Whether the redex is one of these very rules, and not of another with the same name. */
    public boolean has(Redex redex) {
        return matchers.contains(redex.matcher());
    }

    /** The matches that put the first edge of their left side on an edge of this port. */
    public List<Match> matchesAt(Graph graph, Port port) {
        MatchCollector collector = new MatchCollector(graph);
        for (Port far : distinctPeers(port)) {
            for (RuleMatcher matcher : matchers) {
                matcher.collectAlong(port, far, collector);
                matcher.collectAlong(far, port, collector);
            }
        }
        return collector.matches();
    }

    /** The matches that have this node among their {@link Match#nodes}. */
    public List<Match> matchesWith(Graph graph, Node node) {
        MatchCollector collector = new MatchCollector(graph);
        matchers.forEach(matcher -> matcher.collectWith(node, collector));
        return collector.matches();
    }

    /** Every match. A symmetric left side matches one redex once for each symmetry. */
    public List<Match> matches(Graph graph) {
        MatchCollector collector = new MatchCollector(graph);
        for (Node node : graph.nodes()) {
            for (Port port : node.ports()) {
                for (Port far : distinctPeers(port)) {
                    matchers.forEach(matcher -> matcher.collectAlong(port, far, collector));
                }
            }
        }
        matchers.forEach(matcher -> matcher.collectUnanchored(collector));
        return collector.matches();
    }

    /** Why one of these rules has no redex with this node in it. Empty if it has one. */
    public Optional<String> whyNot(String rule, Graph graph, Node node, Describer wording) {
        RuleSet variants = only(rule::equals);
        return variants.matchesWith(graph, node).isEmpty()
                ? Optional.of(NearMiss.explain(variants.matchers, graph, node, wording))
                : Optional.empty();
    }

    /** Whether a node of this kind needs to see what arrives at this port before some rule can apply to it. */
    public boolean isStrict(Kind kind, PortSpec port) {
        return port.takes() && matchers.stream().anyMatch(matcher -> matcher.isCutAt(kind, port));
    }

    private static Collection<Port> distinctPeers(Port port) {
        return port.peers().size() > 1 ? new LinkedHashSet<>(port.peers()) : port.peers();
    }
}
