package org.proofgraph.rewrite.rule;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

import org.proofgraph.model.Rule;
import org.proofgraph.rewrite.graph.Graph;
import org.proofgraph.rewrite.graph.Kind;
import org.proofgraph.rewrite.graph.Node;
import org.proofgraph.rewrite.graph.Port;
import org.proofgraph.rewrite.graph.PortSpec;

/** Rule models compiled against a signature. Immutable. */
public final class RuleSet {
    private final List<FormMatcher> matchers;

    private RuleSet(List<FormMatcher> matchers) {
        this.matchers = matchers;
    }

    /** @throws IllegalArgumentException if a rule is ill-formed, or uses a kind that the signature lacks */
    public static RuleSet compile(List<Rule> rules, List<Kind> signature) {
        return new RuleSet(rules.stream().flatMap(rule -> Stream.concat(Stream.of(rule), rule.getVariants().stream())
                .map(form -> new FormMatcher(FormCompiler.compile(rule.getName(), form, signature)))).toList());
    }

    public List<String> names() {
        return matchers.stream().map(matcher -> matcher.form().rule()).distinct().toList();
    }

    public RuleSet only(Predicate<String> names) {
        return new RuleSet(matchers.stream().filter(matcher -> names.test(matcher.form().rule())).toList());
    }

    /** The matches that put the first edge of their left side on an edge of this port. */
    public List<Match> matchesAt(Graph graph, Port port) {
        List<Match> matches = new ArrayList<>();
        for (Port far : distinctPeers(port)) {
            for (FormMatcher matcher : matchers) {
                matcher.collectAlong(graph, port, far, matches);
                matcher.collectAlong(graph, far, port, matches);
            }
        }
        return matches;
    }

    /** Every match. A symmetric left side matches one redex once for each symmetry. */
    public List<Match> matches(Graph graph) {
        List<Match> matches = new ArrayList<>();
        for (Node node : graph.nodes()) {
            for (Port port : node.ports()) {
                for (Port far : distinctPeers(port)) {
                    matchers.forEach(matcher -> matcher.collectAlong(graph, port, far, matches));
                }
            }
        }
        matchers.forEach(matcher -> matcher.collectUnanchored(graph, matches));
        return matches;
    }

    /** Whether a node of this kind needs to see what arrives at this port before some rule can apply to it. */
    public boolean isStrict(Kind kind, PortSpec port) {
        return port.takes() && matchers.stream().anyMatch(matcher -> matcher.isCutAt(kind, port));
    }

    private static Collection<Port> distinctPeers(Port port) {
        return port.peers().size() > 1 ? new LinkedHashSet<>(port.peers()) : port.peers();
    }
}
