package org.proofgraph.dsl.read;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.proofgraph.dsl.ast.PatternLine;
import org.proofgraph.dsl.ast.RuleDeclaration;
import org.proofgraph.dsl.ast.SlotSyntax;
import org.proofgraph.dsl.ast.VariableSyntax;
import org.proofgraph.dsl.source.Span;
import org.proofgraph.graph.Kind;
import org.proofgraph.graph.PortSpec;
import org.proofgraph.graph.TooLargeException;
import org.proofgraph.rules.Kinds;

/** The variables of a {@code rule} declaration: for node kinds, for port names, and for regions. */
final class RuleVariables {

    private static final int MAX_INSTANCES = 10_000;

    private static final String INFERENCE = "inference";

    private final List<Kind> kinds;
    private final Map<String, List<Kind>> nodes = new HashMap<>();
    private final Set<String> ports = new HashSet<>();
    private final Set<String> regions = new HashSet<>();
    private final Set<String> open = new HashSet<>();
    private boolean openEnded;

    RuleVariables(RuleDeclaration syntax, List<Kind> kinds, Context context) {
        this.kinds = kinds;
        Slots slots = new Slots(context, context.findings()::report);
        Set<String> names = kinds.stream().map(Kind::name).collect(Collectors.toCollection(HashSet::new));
        for (VariableSyntax variable : syntax.getVariables()) {
            context.requireNew(names, variable.getName(), "a kind or a variable", () -> context.span(variable));
            List<String> range = variable.getRange();
            if (isSort(range, "port")) {
                ports.add(variable.getName());
            } else if (isSort(range, "region")) {
                regions.add(variable.getName());
            } else {
                nodes.put(
                        variable.getName(), range.isEmpty() ? kinds : kindsIn(variable, slots, context.span(variable)));
            }
            openEnded |= range.isEmpty() || isSort(range, "port") || isOpen(variable.getName());
        }
    }

    private List<Kind> kindsIn(VariableSyntax variable, Slots slots, Span place) {
        Set<Kind> named = new LinkedHashSet<>();
        for (String name : variable.getRange()) {
            if (isSort(List.of(name), INFERENCE)) {
                open.add(variable.getName());
                kinds.stream().filter(Kinds::isInference).forEach(named::add);
            } else {
                slots.kind(name, kinds, place).ifPresent(named::add);
            }
        }
        return open.contains(variable.getName())
                ? kinds.stream().filter(named::contains).toList()
                : List.copyOf(named);
    }

    /** Whether a node variable stands for axioms that are yet to be declared. */
    boolean isOpen(String name) {
        return open.contains(name);
    }

    /** Whether the line is {@code α(principal, others*)}, which fits a node with any number of ports. */
    static boolean listsOthers(PatternLine line) {
        return line.getAbove().size() == 2
                && line.getBelow().isEmpty()
                && line.getAbove().stream()
                        .allMatch(slot ->
                                slot.getPort() == null && slot.getWires().size() == 1 && slot.getState() == null)
                && line.getAbove().get(1).getWires().get(0).endsWith("*");
    }

    /** Whether some variable ranges over all there is, so that only the values that fit the lines are meant. */
    boolean isOpenEnded() {
        return openEnded;
    }

    boolean isRegion(String name) {
        return regions.contains(name);
    }

    Optional<List<Kind>> range(String name) {
        return Optional.ofNullable(nodes.get(name));
    }

    /** Those that stand in a line. */
    Set<String> in(PatternLine line) {
        return Stream.concat(
                        Stream.of(line.getKind()).filter(name -> nodes.containsKey(name) || isRegion(name)),
                        Slots.all(line).stream().map(SlotSyntax::getPort).filter(ports::contains))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /**
     * Each way to give a name to the variables that the engine does not match itself. A variant is made of each.
     *
     * @throws TooLargeException if there are too many
     */
    List<Map<String, String>> instances(List<PatternLine> lines) {
        Map<String, List<String>> values = new LinkedHashMap<>();
        for (PatternLine line : lines) {
            range(line.getKind())
                    .filter(any -> !listsOthers(line))
                    .ifPresent(range -> values.put(
                            line.getKind(), range.stream().map(Kind::name).toList()));
            in(line).stream()
                    .filter(ports::contains)
                    .forEach(name -> values.put(
                            name,
                            kinds.stream()
                                    .flatMap(kind -> kind.fixedPorts().stream())
                                    .map(PortSpec::name)
                                    .distinct()
                                    .toList()));
        }
        List<Map<String, String>> instances = List.of(Map.of());
        for (Map.Entry<String, List<String>> variable : values.entrySet()) {
            if ((long) instances.size() * variable.getValue().size() > MAX_INSTANCES) {
                throw new TooLargeException("the rule", MAX_INSTANCES, "instances");
            }
            instances = instances.stream()
                    .flatMap(known -> variable.getValue().stream().map(value -> {
                        Map<String, String> extended = new HashMap<>(known);
                        extended.put(variable.getKey(), value);
                        return extended;
                    }))
                    .toList();
        }
        return instances;
    }

    private boolean isSort(List<String> range, String word) {
        return range.equals(List.of(word))
                && kinds.stream().noneMatch(kind -> kind.name().equals(word));
    }
}
