package org.proofgraph.dsl.assist;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.proofgraph.dsl.assist.survey.Step;
import org.proofgraph.dsl.assist.survey.Survey;
import org.proofgraph.dsl.assist.survey.TokenRuns;
import org.proofgraph.dsl.read.Formulas;
import org.proofgraph.dsl.syntax.Continuations;
import org.proofgraph.dsl.syntax.Parser;
import org.proofgraph.dsl.syntax.Token;
import org.proofgraph.kernel.formula.Formula;
import org.proofgraph.kernel.formula.Sequent;
import org.proofgraph.logic.derivation.Line;

/**
 * A line of a proof with what it may cite. Each sequent is parsed on its own, so the rest of the proof may be broken.
 * It recurses on the depth of formulas.
 *
 * @param above the lines before it, the nearest first
 */
record StepInContext(String text, Step step, List<Step> above) {

    /** The line that an offset is in. */
    static Optional<StepInContext> at(String text, Survey survey, int offset) {
        List<Step> steps = new ArrayList<>(survey.steps());
        steps.removeIf(step -> offset < step.span().start());
        Collections.reverse(steps);
        return steps.stream().findFirst().map(step -> new StepInContext(text, step, steps.subList(1, steps.size())));
    }

    Optional<Sequent> claim() {
        return sequent(step.claim());
    }

    /** Empty unless its own sequent and those that it cites can all be read. */
    Optional<Line> line() {
        List<Token> cited = step.premises();
        List<Sequent> premises =
                cited.stream().map(this::claimOf).flatMap(Optional::stream).toList();
        return claim().filter(any -> premises.size() == cited.size()).map(claim -> new Line(claim, premises));
    }

    /** The claims of at most so many lines above, by label, the nearest first. */
    Map<String, Sequent> citable(int count) {
        Set<String> seen = new HashSet<>();
        Map<String, Sequent> claims = new LinkedHashMap<>();
        for (Step earlier : above.subList(0, Math.min(count, above.size()))) {
            String label = earlier.label().text();
            if (seen.add(label)) {
                sequent(earlier.claim()).ifPresent(claim -> claims.put(label, claim));
            }
        }
        return claims;
    }

    Optional<Sequent> sequent(List<Token> tokens) {
        if (tokens.isEmpty() || TokenRuns.span(tokens).length() > Continuations.MAX_LENGTH) {
            return Optional.empty();
        }
        List<Token> left = TokenRuns.before(tokens, "|-", "⊢");
        List<Optional<Formula>> hypotheses = TokenRuns.cut(
                        left, i -> i == 0 || left.get(i).is(","))
                .stream()
                .map(run -> formula(run.get(0).is(",") ? run.subList(1, run.size()) : run))
                .toList();
        return formula(TokenRuns.after(tokens, "|-", "⊢"))
                .filter(any -> hypotheses.stream().allMatch(Optional::isPresent))
                .map(conclusion -> new Sequent(
                        hypotheses.stream().map(Optional::orElseThrow).toList(), conclusion));
    }

    private Optional<Sequent> claimOf(Token label) {
        return above.stream()
                .filter(earlier -> earlier.label().is(label.text()))
                .findFirst()
                .flatMap(earlier -> sequent(earlier.claim()));
    }

    private Optional<Formula> formula(List<Token> tokens) {
        return tokens.isEmpty()
                ? Optional.empty()
                : Parser.parseFormula(TokenRuns.span(tokens).in(text)).map(Formulas::formula);
    }
}
