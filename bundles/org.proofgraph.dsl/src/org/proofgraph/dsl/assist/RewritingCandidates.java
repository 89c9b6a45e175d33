package org.proofgraph.dsl.assist;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.proofgraph.dsl.assist.survey.NetLine;
import org.proofgraph.dsl.assist.survey.ScriptLine;
import org.proofgraph.dsl.assist.survey.ScriptText;
import org.proofgraph.dsl.assist.survey.Sides;
import org.proofgraph.dsl.assist.survey.Slot;
import org.proofgraph.dsl.assist.survey.StrategyWord;
import org.proofgraph.dsl.assist.survey.Survey;
import org.proofgraph.dsl.assist.survey.VariableText;
import org.proofgraph.dsl.source.Declaration;
import org.proofgraph.dsl.source.Definition;
import org.proofgraph.dsl.syntax.Token;
import org.proofgraph.graph.Kind;
import org.proofgraph.graph.NetSignature;
import org.proofgraph.logic.proof.ProofStructure;

/** The {@link Candidates} in a script, a strategy, a signature, a net or a rule. */
final class RewritingCandidates {
    private final Cursor cursor;
    private final Survey survey;
    private final Token here;
    private final Vocabulary vocabulary;
    private final Optional<Sides> sides;
    private final Optional<NetLine> line;
    private final Map<String, String> details = new LinkedHashMap<>();

    private RewritingCandidates(Cursor cursor, Token here) {
        this.cursor = cursor;
        this.survey = cursor.survey();
        this.here = here;
        this.vocabulary = Vocabulary.of(survey, cursor.analysis());
        this.sides = Sides.at(survey, here.span().start());
        this.line = sides.flatMap(each -> each.lineOf(here));
    }

    /** @param slot what to take the name at the cursor for */
    static Map<String, String> at(Cursor cursor, Slot slot) {
        RewritingCandidates candidates = new RewritingCandidates(
                cursor, cursor.occurrence().orElseThrow().token());
        candidates.collect(slot);
        StrategyWord.at(slot).forEach(word -> candidates.details.putIfAbsent(word.name(), word.meaning()));
        return candidates.details;
    }

    private void collect(Slot slot) {
        switch (slot) {
            case START -> addDeclarations(each -> each.reducible().isPresent());
            case RESULT -> addResults();
            case SIGNATURE ->
                addDeclarations(each -> each.as(Definition.OfSignature.class).isPresent());
            case SCRIPT_NODE -> addNodes();
            case STRATEGY, STRATEGY_RULE -> addRules(slot);
            case KIND, RANGE -> addKinds(slot);
            case PORT -> addPorts();
            case STATE -> addStates();
            case NET_WIRE -> details.putAll(LooseWires.at(survey, sides.orElseThrow(), here));
            case MARK -> details.put("interaction", "nets and rules must keep to Lafont's conditions");
            default -> {
                // A name that is being defined, a built-in word, or the beginning of a whole line.
            }
        }
    }

    private void addDeclarations(Predicate<Declaration> fits) {
        vocabulary.nearestFirst().stream()
                .filter(fits)
                .forEach(each ->
                        details.put(each.name(), each.proof().map(Wording::of).orElseGet(each::sort)));
    }

    private void addResults() {
        Optional<NetSignature> signature = new ScriptText(survey)
                .start()
                .map(Token::text)
                .flatMap(vocabulary.scope()::named)
                .flatMap(Declaration::drawing)
                .flatMap(ProofStructure::signature);
        addDeclarations(each -> each.reducible()
                .filter(drawing -> drawing.signature().equals(signature))
                .isPresent());
    }

    private void addNodes() {
        ScriptLine step = new ScriptText(survey).stepAt(here.span().start()).orElseThrow();
        new Rehearsal(cursor.analysis(), survey, step.span().start())
                .nodesFor(step.rule().text())
                .forEach(node -> details.put(node.name(), node.kind().name()));
    }

    private void addRules(Slot slot) {
        if (slot == Slot.STRATEGY) {
            vocabulary.strategies().forEach(name -> details.put(name, "a strategy"));
        }
        vocabulary.rules().forEach(name -> details.putIfAbsent(name, vocabulary.describeRule(name)));
    }

    private void addKinds(Slot slot) {
        vocabulary.kinds().forEach(kind -> details.put(kind.name(), Wording.of(kind)));
        if (slot == Slot.RANGE) {
            details.put("port", "the name of any port");
            details.put("region", "all that is inside a scope");
        } else {
            addVariables(variable -> !variable.isPort());
        }
    }

    /** In a line, those of its kind that it has yet to name. */
    private void addPorts() {
        for (Kind kind : kinds()) {
            (line.isPresent() ? kind.fixedPorts() : kind.ports())
                    .forEach(port -> details.merge(
                            port.name(), "a port of " + kind.name(), (known, more) -> known + ", " + kind.name()));
        }
        addVariables(VariableText::isPort);
        sockets()
                .flatMap(socket -> socket.port().stream())
                .filter(port -> !port.equals(here))
                .forEach(port -> details.remove(port.text()));
    }

    private void addStates() {
        Optional<NetLine.Socket> socket =
                sockets().filter(each -> each.span().covers(here.span())).findFirst();
        for (Kind kind : kinds()) {
            socket.flatMap(each -> Vocabulary.port(kind, each))
                    .map(List::of)
                    .orElse(kind.ports())
                    .forEach(port ->
                            port.states().forEach(state -> details.putIfAbsent(state, "a state of " + port.name())));
        }
    }

    private void addVariables(Predicate<VariableText> fits) {
        VariableText.allIn(survey).stream()
                .filter(fits)
                .forEach(variable -> details.put(variable.name().text(), Wording.of(variable)));
    }

    /** That of the line, or else all that it could be. */
    private List<Kind> kinds() {
        return line.flatMap(NetLine::kind)
                .map(Token::text)
                .flatMap(vocabulary::kind)
                .map(List::of)
                .orElseGet(vocabulary::kinds);
    }

    private Stream<NetLine.Socket> sockets() {
        return line.stream().flatMap(each -> each.sockets().stream());
    }
}
