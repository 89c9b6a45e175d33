package org.proofgraph.dsl.assist;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.proofgraph.dsl.assist.survey.NetLine;
import org.proofgraph.dsl.assist.survey.Sides;
import org.proofgraph.dsl.assist.survey.Survey;
import org.proofgraph.dsl.syntax.Token;

/** The wires that a net or a variant of a rule could name once more. */
final class LooseWires {
    /** What is said of a wire that the right side has yet to use. */
    static final String INTERFACE = "in the interface";

    private LooseWires() {}

    /**
     * Each with a few words about it. Those that must be named again come first.
     *
     * @param here is not counted
     */
    static Map<String, String> at(Survey survey, Sides sides, Token here) {
        Map<String, Long> left = ends(sides.left(), here);
        Map<String, Long> right = ends(sides.right(), here);
        boolean onRight = sides.right().stream().anyMatch(line -> line.span().covers(here.span()));
        List<String> free = survey.form() == Survey.Form.NET
                ? survey.hypotheses().stream().map(Token::text).toList()
                : onRight ? namedOnce(left).toList() : List.of();
        Map<String, Long> own = onRight ? right : left;
        String role = onRight ? INTERFACE : "a free port";
        Map<String, String> wires = new LinkedHashMap<>();
        free.stream().filter(wire -> !own.containsKey(wire)).forEach(wire -> wires.put(wire, role));
        Stream.concat(namedOnce(own), namedOnce(right).filter(wire -> !left.containsKey(wire)))
                .filter(wire -> !free.contains(wire))
                .forEach(wire -> wires.put(wire, "has one end"));
        free.forEach(wire -> wires.putIfAbsent(wire, role + ", used already"));
        return wires;
    }

    private static Map<String, Long> ends(List<NetLine> side, Token except) {
        return side.stream()
                .flatMap(line -> line.wires().stream()
                        .filter(wire -> !wire.equals(except))
                        .map(line::fullName))
                .collect(Collectors.groupingBy(Function.identity(), LinkedHashMap::new, Collectors.counting()));
    }

    private static Stream<String> namedOnce(Map<String, Long> ends) {
        return ends.keySet().stream().filter(wire -> ends.get(wire) == 1);
    }
}
