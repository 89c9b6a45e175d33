package org.proofgraph.dsl.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

import org.proofgraph.dsl.assist.survey.Occurrence;
import org.proofgraph.dsl.assist.survey.Slot;
import org.proofgraph.dsl.assist.survey.Survey;
import org.proofgraph.dsl.source.Change;
import org.proofgraph.dsl.source.Span;
import org.proofgraph.dsl.syntax.Token;
import org.proofgraph.dsl.syntax.Tokens;
import org.proofgraph.logic.formula.Formula;

/** Fixes that put one name for another, or for a hole. */
final class NameFixes {
    private static final int MAX_OFFERED = 5;

    private NameFixes() {
    }

    static List<Fix> forUnknownName(Fault fault) {
        List<Fix> fixes = new ArrayList<>();
        fault.name().ifPresent(name -> {
            Set<String> candidates = Candidates.at(Cursor.at(fault.analysis(), name.span().end())).keySet();
            NearNames.nearest(name.name(), candidates).stream().limit(MAX_OFFERED)
                    .forEach(near -> fixes.add(Fix.of("Change to '" + near + "'", new Change(name.span(), near))));
            if (name.slot() == Slot.TERM) {
                fixes.add(Fix.of("Add '" + name.name() + "' to the hypotheses", assuming(name.name(), fault.survey())));
            }
        });
        Set<String> outcomes = fixes.stream().map(fix -> Change.apply(fix.changes(), fault.text()))
                .collect(Collectors.toSet());
        StepFixes.forWrongRule(fault).stream()
                .filter(fix -> !outcomes.contains(Change.apply(fix.changes(), fault.text())))
                .forEach(fixes::add);
        return fixes;
    }

    static List<Fix> forDuplicateName(Fault fault) {
        return Renaming.at(fault.text(), fault.span().start()).stream().map(renaming -> {
            String name = renaming.unusedName();
            return new Fix("Rename this " + renaming.noun() + " to '" + name + "'", renaming.to(name));
        }).toList();
    }

    /** A wire that nothing gives may be misspelt. A hole may be filled by a variable with the formula it needs. */
    static List<Fix> forOpenPort(Fault fault) {
        Optional<Occurrence> wire = fault.name().filter(name -> name.slot() == Slot.WIRE);
        if (wire.filter(name -> name.symbol().isEmpty() && name.span().equals(fault.span())).isPresent()) {
            return forUnknownName(fault);
        }
        Optional<Token> hole = fault.survey().body().stream()
                .filter(token -> token.is("?") && token.span().start() >= fault.span().start()
                        && token.span().end() <= fault.span().end()).findFirst();
        return hole.flatMap(token -> TermFormulas.of(fault.survey(), fault.analysis())
                .map(formulas -> filling(token.span(), formulas, fault))).orElse(List.of());
    }

    private static List<Fix> filling(Span hole, TermFormulas formulas, Fault fault) {
        Optional<Formula> needed = formulas.at(hole.start()).map(TermFormulas.Part::formula);
        return fault.bindings().localsAt(hole.start()).stream()
                .filter(variable -> needed.isPresent() && formulas.of(variable).equals(needed)).limit(MAX_OFFERED)
                .map(variable -> Fix.of("Fill the hole with '" + variable.name() + "'", new Change(hole,
                        gapAt(fault.text(), hole.start() - 1) + variable.name() + gapAt(fault.text(), hole.end()))))
                .toList();
    }

    /** A hole needs no space between it and a word, but a name does. */
    private static String gapAt(String text, int neighbour) {
        return neighbour < text.length() && Tokens.isName("x" + text.charAt(neighbour)) ? " " : "";
    }

    private static Change assuming(String name, Survey survey) {
        List<Token> signature = survey.signature();
        if (signature.isEmpty() || !signature.get(0).is("(")) {
            return Change.insertion(survey.chunk().name().orElseThrow().span().end(), " (" + name + ")");
        }
        int closing = 0;
        int depth = 1;
        while (depth > 0) {
            Token token = signature.get(++closing);
            depth += token.is("(") ? 1 : token.is(")") ? -1 : 0;
        }
        return Change.insertion(signature.get(closing - 1).span().end(), (closing > 1 ? ", " : "") + name);
    }
}
