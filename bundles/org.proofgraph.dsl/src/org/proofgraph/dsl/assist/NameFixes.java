package org.proofgraph.dsl.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.proofgraph.dsl.assist.survey.Occurrence;
import org.proofgraph.dsl.assist.survey.Sides;
import org.proofgraph.dsl.assist.survey.Slot;
import org.proofgraph.dsl.assist.survey.Survey;
import org.proofgraph.dsl.source.Change;
import org.proofgraph.dsl.source.Span;
import org.proofgraph.dsl.syntax.Token;
import org.proofgraph.dsl.syntax.Tokens;
import org.proofgraph.kernel.formula.Formula;

/** Fixes that put one name for another, or for a hole. */
final class NameFixes {
    private static final int MAX_OFFERED = 5;
    private static final int MAX_SUSPECTS = 10;

    private NameFixes() {}

    static List<Fix> forUnknownName(Fault fault) {
        List<Fix> fixes = new ArrayList<>(forMisspelling(fault));
        fault.name()
                .filter(name -> name.slot() == Slot.TERM)
                .ifPresent(name -> fixes.add(
                        Fix.of("Add '" + name.name() + "' to the hypotheses", assuming(name.name(), fault.survey()))));
        Set<String> outcomes = fixes.stream()
                .map(fix -> Change.apply(fix.changes(), fault.text()))
                .collect(Collectors.toSet());
        StepFixes.forWrongRule(fault).stream()
                .filter(fix -> !outcomes.contains(Change.apply(fix.changes(), fault.text())))
                .forEach(fixes::add);
        return fixes;
    }

    /** A problem of a net or a rule may span a port or a line, so each name in it is tried. */
    static List<Fix> forMisspelling(Fault fault) {
        return fault.bindings().within(fault.span()).stream()
                .filter(name -> isSuspect(name, fault))
                .limit(MAX_SUSPECTS)
                .flatMap(name -> respellings(name, fault))
                .limit(MAX_OFFERED)
                .toList();
    }

    /** A wire that is named twice is spelt as it was meant. */
    private static boolean isSuspect(Occurrence name, Fault fault) {
        return name.slot() != Slot.NET_WIRE
                || fault.bindings().within(fault.survey().span()).stream()
                                .filter(other -> other.symbol().equals(name.symbol()))
                                .count()
                        == 1;
    }

    private static Stream<Fix> respellings(Occurrence name, Fault fault) {
        List<String> candidates = Candidates.at(
                        Cursor.at(fault.analysis(), name.span().end()))
                .keySet()
                .stream()
                .map(candidate -> candidate.replace("*", ""))
                .toList();
        String subject = name.span().equals(fault.span()) ? "" : "'" + name.name() + "' ";
        return candidates.contains(name.name())
                ? Stream.empty()
                : NearNames.nearest(name.name(), candidates).stream()
                        .map(near -> Fix.of("Change " + subject + "to '" + near + "'", new Change(name.span(), near)));
    }

    /** Namesakes that are renamed together would go on clashing. */
    static List<Fix> forDuplicateName(Fault fault) {
        return fault
                .name()
                .filter(name -> name.isDefinition()
                        && !name.symbol().orElseThrow().sort().isShared())
                .flatMap(name -> Renaming.at(fault.analysis(), name.span().start(), List.of()))
                .stream()
                .map(renaming -> {
                    String name = renaming.unusedName();
                    return new Fix("Rename this " + renaming.noun() + " to '" + name + "'", renaming.to(name));
                })
                .toList();
    }

    /** A wire that nothing gives may be misspelt. A hole may be filled by a variable with the formula it needs. */
    static List<Fix> forOpenPort(Fault fault) {
        if (!Sides.allIn(fault.survey()).isEmpty()) {
            return forMisspelling(fault);
        }
        Optional<Occurrence> wire = fault.name().filter(name -> name.slot() == Slot.WIRE);
        if (wire.filter(name -> name.symbol().isEmpty() && name.span().equals(fault.span()))
                .isPresent()) {
            return forUnknownName(fault);
        }
        Optional<Token> hole = fault.survey().body().stream()
                .filter(token -> token.is("?")
                        && token.span().start() >= fault.span().start()
                        && token.span().end() <= fault.span().end())
                .findFirst();
        return hole.flatMap(token -> TermFormulas.of(fault.survey(), fault.analysis())
                        .map(formulas -> filling(token.span(), formulas, fault)))
                .orElse(List.of());
    }

    private static List<Fix> filling(Span hole, TermFormulas formulas, Fault fault) {
        Optional<Formula> needed = formulas.at(hole.start()).map(TermFormulas.Part::formula);
        return fault.bindings().localsAt(hole.start()).stream()
                .filter(variable -> needed.isPresent() && formulas.of(variable).equals(needed))
                .limit(MAX_OFFERED)
                .map(variable -> Fix.of(
                        "Fill the hole with '" + variable.name() + "'",
                        new Change(
                                hole,
                                gapAt(fault.text(), hole.start() - 1)
                                        + variable.name()
                                        + gapAt(fault.text(), hole.end()))))
                .toList();
    }

    /** A hole needs no space between it and a word, but a name does. */
    private static String gapAt(String text, int neighbour) {
        return neighbour < text.length() && Tokens.isName("x" + text.charAt(neighbour)) ? " " : "";
    }

    private static Change assuming(String name, Survey survey) {
        List<Token> statement = survey.statement();
        if (statement.isEmpty() || !statement.get(0).is("(")) {
            return Change.insertion(survey.chunk().name().orElseThrow().span().end(), " (" + name + ")");
        }
        int closing = 0;
        int depth = 1;
        while (depth > 0) {
            Token token = statement.get(++closing);
            depth += token.is("(") ? 1 : token.is(")") ? -1 : 0;
        }
        return Change.insertion(statement.get(closing - 1).span().end(), (closing > 1 ? ", " : "") + name);
    }
}
