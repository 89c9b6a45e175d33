package org.proofgraph.dsl.assist.survey;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.proofgraph.dsl.source.Span;
import org.proofgraph.dsl.syntax.Token;

/** The parts of a {@code rewrite} declaration. */
public record ScriptText(Survey survey) {
    public Optional<Token> start() {
        return nameAfter("from", survey.statement());
    }

    public List<ScriptLine> steps() {
        List<List<Token>> steps = new ArrayList<>();
        for (Token name : TokenRuns.names(survey.body())) {
            if (steps.isEmpty() || steps.get(steps.size() - 1).size() % 2 != 0 && !name.is("at", "gives")) {
                steps.add(new ArrayList<>());
            }
            steps.get(steps.size() - 1).add(name);
        }
        return steps.stream().map(ScriptLine::new).toList();
    }

    /** The one that stands for the remaining steps. */
    public Optional<Token> hole() {
        return survey.body().stream().filter(token -> token.is("?")).findFirst();
    }

    /** The step that has a name at an offset. */
    public Optional<ScriptLine> stepAt(int offset) {
        return steps().stream()
                .filter(step -> step.span().covers(new Span(offset, offset + 1)))
                .findFirst();
    }

    /** The words that are keywords where they stand. A node, say, may have the same name. */
    public List<Token> keywords() {
        return Stream.of(
                        survey.statement().stream().limit(1).filter(word -> word.is("from")),
                        steps().stream().flatMap(step -> step.keywords().stream()),
                        ending().stream().limit(1).filter(word -> word.is("to")))
                .flatMap(Function.identity())
                .toList();
    }

    List<Occurrence> names(Directory directory) {
        Optional<Declared> start = start().map(Token::text).flatMap(directory::named);
        Optional<Token> signature = start.flatMap(found -> found.survey().signature());
        Map<String, Symbol> nodes = start.filter(found -> found.survey().form() != Survey.Form.SCRIPT)
                .map(Declared::nodes)
                .orElse(Map.of());
        List<Occurrence> names = new ArrayList<>();
        start().ifPresent(name -> names.add(directory.mention(name, Slot.START)));
        for (ScriptLine step : steps()) {
            names.add(new Occurrence(
                    step.rule(), Slot.SCRIPT_RULE, directory.about(signature, step.rule(), Survey.Form.RULE)));
            step.node()
                    .ifPresent(node -> names.add(
                            new Occurrence(node, Slot.SCRIPT_NODE, Optional.ofNullable(nodes.get(node.text())))));
            step.result().ifPresent(name -> names.add(directory.mention(name, Slot.RESULT)));
        }
        nameAfter("to", ending()).ifPresent(name -> names.add(directory.mention(name, Slot.RESULT)));
        return names;
    }

    private List<Token> ending() {
        return TokenRuns.after(survey.chunk().tokens(), "}");
    }

    private static Optional<Token> nameAfter(String keyword, List<Token> clause) {
        return TokenRuns.nameAt(clause, 1).filter(any -> clause.get(0).is(keyword));
    }
}
