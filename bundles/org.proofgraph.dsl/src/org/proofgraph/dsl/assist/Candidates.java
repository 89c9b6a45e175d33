package org.proofgraph.dsl.assist;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.proofgraph.dsl.assist.survey.GraphLine;
import org.proofgraph.dsl.assist.survey.Occurrence;
import org.proofgraph.dsl.assist.survey.Slot;
import org.proofgraph.dsl.assist.survey.Step;
import org.proofgraph.dsl.assist.survey.Survey;
import org.proofgraph.dsl.assist.survey.Symbol;
import org.proofgraph.dsl.assist.survey.TermScanner;
import org.proofgraph.dsl.read.ProofReader;
import org.proofgraph.dsl.source.Span;
import org.proofgraph.dsl.syntax.Token;
import org.proofgraph.kernel.formula.Formula;

/** The names that would mean something at a cursor, each with a few words about it. */
final class Candidates {
    private final Cursor cursor;
    private final Survey survey;
    private final Map<String, String> details = new LinkedHashMap<>();

    private Candidates(Cursor cursor) {
        this.cursor = cursor;
        this.survey = cursor.survey();
    }

    /** The likeliest come first. */
    static Map<String, String> at(Cursor cursor) {
        Candidates candidates = new Candidates(cursor);
        cursor.occurrence().ifPresent(candidates::collect);
        return candidates.details;
    }

    private void collect(Occurrence here) {
        Slot slot = here.slot();
        if (slot == Slot.TERM) {
            addVariables();
        } else if (slot == Slot.WIRE) {
            addWires(here);
        } else if (slot == Slot.PREMISE) {
            addLabels();
        } else if (slot == Slot.ATOM) {
            // The numbers in a header are coordinates.
            others(here, Slot.ATOM)
                    .filter(atom -> !atom.name().matches("[0-9]+"))
                    .forEach(atom -> details.put(atom.name(), ""));
        } else if (survey.form() == Survey.Form.GRAPH
                && here.symbol()
                        .filter(symbol -> symbol.sort() == Symbol.Sort.WIRE)
                        .isPresent()) {
            others(here, Slot.WIRE)
                    .filter(wire -> wire.symbol().isEmpty() || wire.symbol().equals(here.symbol()))
                    .forEach(wire -> details.put(wire.name(), "taken, but not yet given"));
        } else {
            details.putAll(RewritingCandidates.at(cursor, slot));
        }
        slot.builtIns().forEach(name -> details.put(name, Wording.schema(slot, name)));
        if (slot.seesLemmas()) {
            Lemmas.usableIn(survey, cursor.analysis())
                    .forEach((name, proof) -> details.putIfAbsent(name, Wording.of(proof)));
        }
    }

    private void addLabels() {
        for (Step step : StepInContext.at(cursor.probed(), survey, cursor.word().start())
                .orElseThrow()
                .above()) {
            details.putIfAbsent(step.label().text(), Wording.of(step.claim(), cursor.probed()));
        }
    }

    private void addVariables() {
        Optional<TermFormulas> formulas = formulasWithHole();
        for (Symbol variable : cursor.bindings().localsAt(cursor.word().start())) {
            details.put(
                    variable.name(),
                    formulas.flatMap(each -> each.of(variable)).map(Wording::of).orElse(""));
        }
    }

    /** With a hole at the cursor. If the rest of the term does not parse, its beginning is closed off instead. */
    private Optional<TermFormulas> formulasWithHole() {
        int start = cursor.word().start();
        String beginning = cursor.declarationUpTo(start) + "?";
        List<Token> body = survey.body();
        String rest = cursor.text().substring(cursor.word().end(), cursor.realEnd(body.get(body.size() - 1)));
        return TermFormulas.of(beginning + rest, survey, cursor.analysis())
                .or(() -> TermFormulas.of(
                        beginning
                                + TermScanner.ending(body.stream()
                                        .filter(token -> token.span().start() < start)
                                        .toList()),
                        survey,
                        cursor.analysis()));
    }

    /** Those that nothing takes yet come first. */
    private void addWires(Occurrence here) {
        Set<String> taken = others(here, Slot.WIRE).map(Occurrence::name).collect(Collectors.toSet());
        Map<String, Formula> formulas = formulasWithoutThisLine();
        Stream<String> wires =
                cursor.bindings().localsAt(cursor.word().start()).stream().map(Symbol::name);
        wires.sorted(Comparator.comparing(taken::contains)).forEach(wire -> {
            String formula = formulas.containsKey(wire) ? Wording.of(formulas.get(wire)) : "";
            details.put(wire, taken.contains(wire) ? (formula + " (taken already)").strip() : formula);
        });
    }

    /** The line at the cursor is seldom finished, and would leave the graph with no drawing. */
    private Map<String, Formula> formulasWithoutThisLine() {
        Span line = survey.graphLines().stream()
                .map(GraphLine::span)
                .filter(span -> cursor.word().start() < span.end())
                .findFirst()
                .orElseThrow();
        String rest = cursor.probed().substring(line.end(), survey.span().end());
        int start = survey.span().start();
        String text = cursor.probed().substring(start, line.start()) + rest + (rest.endsWith("}") ? "" : "\n}");
        return WireFormulas.of(
                survey,
                ProofReader.reread(
                        cursor.analysis(), cursor.analysis().at(start).orElseThrow(), text));
    }

    private Stream<Occurrence> others(Occurrence here, Slot slot) {
        return cursor.bindings().within(survey.span()).stream()
                .filter(other -> other.slot() == slot && !other.equals(here));
    }
}
