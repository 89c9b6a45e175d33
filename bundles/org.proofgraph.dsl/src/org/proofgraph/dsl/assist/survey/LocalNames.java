package org.proofgraph.dsl.assist.survey;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.proofgraph.dsl.source.Span;
import org.proofgraph.dsl.syntax.Token;

/** Collects the names that a term, a proof or a graph defines and mentions, and finds what each mention means. */
final class LocalNames {
    private final List<Symbol> symbols = new ArrayList<>();
    private final List<Occurrence> mentions = new ArrayList<>();

    static LocalNames of(Survey survey) {
        LocalNames names = new LocalNames();
        List<Token> hypotheses = survey.hypotheses();
        Set<Token> notAtoms = new HashSet<>(hypotheses);
        names.mention(
                Slot.ATOM,
                survey.statement().stream()
                        .filter(token -> !notAtoms.contains(token))
                        .toList());
        if (survey.form() == Survey.Form.TERM) {
            hypotheses.forEach(name -> names.define(new Symbol(Symbol.Sort.HYPOTHESIS, name, survey.span())));
            new TermScanner(survey.body(), names).scan();
        } else if (survey.form() == Survey.Form.GRAPH) {
            names.addGraph(survey);
        } else {
            survey.steps().forEach(step -> names.addStep(step, survey.span().end()));
        }
        return names;
    }

    void define(Symbol symbol) {
        symbols.add(symbol);
    }

    /** Tokens that are not names are passed over. */
    void mention(Slot slot, List<Token> tokens) {
        TokenRuns.names(tokens).forEach(name -> mentions.add(new Occurrence(name, slot, Optional.empty())));
    }

    /** Sweeps the text once, with a stack for each name. Scopes nest, so the innermost is on top. */
    List<Occurrence> resolve(Directory directory) {
        List<Occurrence> resolved = new ArrayList<>();
        symbols.forEach(each -> resolved.add(Occurrence.defining(each)));
        symbols.sort(Comparator.comparingInt(symbol -> symbol.scope().start()));
        mentions.sort(Comparator.comparingInt(mention -> mention.span().start()));
        Deque<Symbol> ahead = new ArrayDeque<>(symbols);
        Map<String, Deque<Symbol>> entered = new HashMap<>();
        for (Occurrence mention : mentions) {
            int offset = mention.span().start();
            while (!ahead.isEmpty() && ahead.peek().scope().start() <= offset) {
                entered.computeIfAbsent(ahead.peek().name(), name -> new ArrayDeque<>())
                        .push(ahead.pop());
            }
            Deque<Symbol> locals = entered.computeIfAbsent(mention.name(), name -> new ArrayDeque<>());
            while (!locals.isEmpty() && locals.peek().scope().end() <= offset) {
                locals.pop();
            }
            Slot slot = mention.slot();
            resolved.add(new Occurrence(
                    mention.token(),
                    slot,
                    Optional.ofNullable(locals.peek())
                            .filter(any -> slot.seesLocals())
                            .or(() -> directory
                                    .named(mention.name())
                                    .map(Declared::symbol)
                                    .filter(any -> slot.seesLemmas()
                                            && !slot.builtIns().contains(any.name())))));
        }
        return resolved;
    }

    private void addStep(Step step, int end) {
        define(new Symbol(Symbol.Sort.LINE, step.label(), new Span(step.span().end(), end)));
        mention(Slot.ATOM, step.claim());
        mention(Slot.RULE, step.rule().stream().toList());
        mention(Slot.PREMISE, step.premises());
    }

    /** A wire may be taken above the line that gives it. If several give it, the first counts. */
    private void addGraph(Survey survey) {
        Set<String> given = new HashSet<>();
        BiConsumer<Symbol.Sort, Token> give = (sort, wire) ->
                define(given.add(wire.text()) ? new Symbol(sort, wire, survey.span()) : Symbol.unseen(sort, wire));
        survey.hypotheses().forEach(wire -> give.accept(Symbol.Sort.HYPOTHESIS, wire));
        for (GraphLine line : survey.graphLines()) {
            line.node().ifPresent(name -> define(Symbol.unseen(Symbol.Sort.NODE, name)));
            mention(Slot.NODE_KIND, line.kind().stream().toList());
            mention(Slot.WIRE, line.taken());
            TokenRuns.names(line.given()).forEach(wire -> give.accept(Symbol.Sort.WIRE, wire));
        }
    }
}
