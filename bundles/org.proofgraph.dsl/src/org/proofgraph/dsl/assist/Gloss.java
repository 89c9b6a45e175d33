package org.proofgraph.dsl.assist;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.proofgraph.dsl.assist.survey.Bindings;
import org.proofgraph.dsl.assist.survey.GraphLine;
import org.proofgraph.dsl.assist.survey.KindText;
import org.proofgraph.dsl.assist.survey.NetLine;
import org.proofgraph.dsl.assist.survey.Occurrence;
import org.proofgraph.dsl.assist.survey.ScriptLine;
import org.proofgraph.dsl.assist.survey.ScriptText;
import org.proofgraph.dsl.assist.survey.Sides;
import org.proofgraph.dsl.assist.survey.Slot;
import org.proofgraph.dsl.assist.survey.StrategyWord;
import org.proofgraph.dsl.assist.survey.Survey;
import org.proofgraph.dsl.assist.survey.Symbol;
import org.proofgraph.dsl.assist.survey.VariableText;
import org.proofgraph.dsl.source.Analysis;
import org.proofgraph.dsl.syntax.Token;
import org.proofgraph.graph.PortSpec;
import org.proofgraph.kernel.formula.Formula;
import org.proofgraph.rules.Kinds;

/**
 * Explains one name, for a {@link Hover}.
 *
 * @param survey of the declaration that the name stands in
 */
record Gloss(Analysis analysis, Bindings bindings, Survey survey, Occurrence name) {
    Optional<String> text() {
        return name.symbol().isEmpty()
                ? ofBuiltIn()
                : name.symbol()
                        .flatMap(symbol -> of(symbol)
                                .map(words -> words
                                        + symbol.file()
                                                .map(file -> "\nIn " + file.getFileName())
                                                .orElse("")));
    }

    private Optional<String> ofBuiltIn() {
        Slot slot = name.slot();
        String word = name.name();
        Optional<String> ofProofs =
                Optional.of(word).filter(any -> survey.signature().isEmpty());
        return switch (slot) {
            case RULE, NODE_KIND ->
                ofProofs.filter(slot.builtIns()::contains)
                        .map(any -> word + (slot == Slot.RULE ? ": " : "") + Wording.schema(slot, word));
            case KIND, RANGE -> ofProofs.flatMap(Kinds::named).map(Wording::of);
            case PORT ->
                ofProofs.flatMap(any -> Kinds.DRAWABLE.stream()
                        .filter(kind -> kind.port(word).isPresent())
                        .map(Wording::of)
                        .reduce((some, more) -> some + "\n" + more));
            case SCRIPT_RULE, STRATEGY, STRATEGY_RULE, SUBGRAPH ->
                StrategyWord.named(slot, word)
                        .map(found -> found.usage() + ": " + found.meaning())
                        .or(() -> ofProofs.flatMap(Wording::ofBuiltInRule).map(meaning -> word + ": " + meaning));
            case SCRIPT_NODE -> ofMadeUpNode();
            default -> Optional.empty();
        };
    }

    private Optional<String> ofMadeUpNode() {
        ScriptLine step = new ScriptText(survey).stepAt(name.span().start()).orElseThrow();
        return new Rehearsal(analysis, survey, step.span().start())
                .nodesFor(step.rule().text()).stream()
                        .filter(node -> node.name().equals(name.name()))
                        .map(node -> node.name() + ": " + node.kind().name())
                        .findFirst();
    }

    private Optional<String> of(Symbol symbol) {
        Survey home = bindings.homeOf(symbol);
        String source = symbol.file().map(analysis.importedTexts()::get).orElse(analysis.text());
        Token definition = symbol.definition();
        return switch (symbol.sort()) {
            case DECLARATION ->
                (symbol.file().isPresent()
                                ? analysis.scope().named(symbol.name())
                                : analysis.at(definition.span().start()))
                        .map(declaration -> of(Heading.of(source, declaration)) + more(home, source));
            case LINE ->
                home.steps().stream()
                        .filter(step -> step.label().equals(definition))
                        .findFirst()
                        .map(step -> symbol.name() + ": " + Wording.of(step.claim(), source));
            case HYPOTHESIS, VARIABLE, WIRE ->
                home.form() == Survey.Form.NET || home.form() == Survey.Form.RULE
                        ? Optional.of(ofNetWire(symbol))
                        : formulaOf(symbol).map(formula -> symbol.name() + " : " + Wording.of(formula));
            case NODE, KIND, PORT, STATE ->
                lineOf(definition, home)
                        .map(line -> (line.get(0).equals(definition)
                                        ? ""
                                        : "A " + symbol.sort().noun() + " of ")
                                + Wording.of(line, source));
            case RULE_VARIABLE ->
                VariableText.allIn(home).stream()
                        .filter(each -> each.name().equals(definition))
                        .findFirst()
                        .map(variable -> symbol.name() + " : " + Wording.of(variable));
        };
    }

    private static Optional<List<Token>> lineOf(Token definition, Survey home) {
        return Stream.of(
                        home.graphLines().stream().map(GraphLine::tokens),
                        KindText.allIn(home).stream().map(KindText::tokens),
                        Sides.allIn(home).stream()
                                .flatMap(sides -> sides.lines().stream())
                                .map(NetLine::tokens))
                .flatMap(Function.identity())
                .filter(line -> line.contains(definition))
                .findFirst();
    }

    /** The ports that it is at, on each side. */
    private String ofNetWire(Symbol wire) {
        Set<Token> ends = bindings.within(wire.scope()).stream()
                .filter(each -> each.means(wire))
                .map(Occurrence::token)
                .collect(Collectors.toSet());
        Stream<String> sides = Sides.allIn(survey).stream()
                .filter(each -> wire.scope().covers(each.span()))
                .flatMap(each -> Stream.of(portsAt(ends, each.left()), portsAt(ends, each.right())));
        return wire.name()
                + (survey.hypotheses().contains(wire.definition()) ? ", a free port: " : ": ")
                + sides.limit(survey.form() == Survey.Form.RULE ? 2 : 1).collect(Collectors.joining(" => "));
    }

    private String portsAt(Set<Token> ends, List<NetLine> side) {
        Vocabulary vocabulary = Vocabulary.of(survey, analysis);
        List<String> ports = new ArrayList<>();
        for (NetLine line : side) {
            if (line.node().isEmpty() && !Collections.disjoint(line.wires(), ends)) {
                ports.add(Wording.of(line.tokens(), analysis.text()));
            }
            line.sockets().stream()
                    .filter(socket -> !Collections.disjoint(socket.wires(), ends))
                    .map(socket -> socket.port()
                            .map(Token::text)
                            .or(() -> line.kind()
                                    .map(Token::text)
                                    .flatMap(vocabulary::kind)
                                    .flatMap(kind -> Vocabulary.port(kind, socket))
                                    .map(PortSpec::name)))
                    .forEach(port -> ports.add(
                            line.tokens().get(0).text() + port.map("."::concat).orElse("")));
        }
        return ports.isEmpty() ? "nowhere" : String.join(", ", ports);
    }

    private Optional<Formula> formulaOf(Symbol symbol) {
        return survey.form() == Survey.Form.GRAPH
                ? analysis.at(survey.span().start())
                        .map(declaration -> WireFormulas.of(survey, declaration).get(symbol.name()))
                : TermFormulas.of(survey, analysis).flatMap(formulas -> formulas.of(symbol));
    }

    private static String of(Heading heading) {
        return (heading.kind() + " " + heading.name()).strip()
                + (heading.summary().isEmpty() ? "" : " : " + heading.summary())
                + (heading.remark().isEmpty() ? "" : " (" + heading.remark() + ")");
    }

    /** Where a declaration is used: its formula in that term, or what a strategy or a rule says. */
    private String more(Survey home, String source) {
        if (name.slot() == Slot.TERM) {
            return TermFormulas.of(survey, analysis)
                    .flatMap(formulas -> formulas.at(name.span().start()))
                    .map(part -> "\nHere: " + Wording.of(part.formula()))
                    .orElse("");
        }
        List<Token> tokens = home.chunk().tokens();
        boolean quoted =
                !name.isDefinition() && (home.form() == Survey.Form.STRATEGY || home.form() == Survey.Form.RULE);
        return quoted
                ? "\n"
                        + Wording.of(
                                home.form() == Survey.Form.STRATEGY
                                        ? home.body()
                                        : tokens.subList(home.header().size(), tokens.size()),
                                source)
                : "";
    }
}
