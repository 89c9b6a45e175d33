package org.proofgraph.dsl.assist;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.proofgraph.dsl.assist.survey.Occurrence;
import org.proofgraph.dsl.assist.survey.Step;
import org.proofgraph.dsl.assist.survey.TokenRuns;
import org.proofgraph.dsl.source.Change;
import org.proofgraph.dsl.source.LineEnds;
import org.proofgraph.dsl.source.Span;
import org.proofgraph.dsl.syntax.Token;
import org.proofgraph.kernel.formula.FormulaPrinter;
import org.proofgraph.kernel.formula.Sequent;
import org.proofgraph.logic.derivation.BadStepException;
import org.proofgraph.logic.derivation.Line;
import org.proofgraph.logic.derivation.RuleName;
import org.proofgraph.rules.Connectives;

/** Fixes for a line of a proof. */
final class StepFixes {
    private static final int MAX_RULES_OFFERED = 5;
    private static final int MAX_QUOTED = 80;
    private static final Map<String, String> ASCII =
            Map.of("⊢", "|-", "⊃", "->", "∧", "&", "∨", "|", "¬", "~", "⊤", "true", "⊥", "false");

    private final Fault fault;
    private final StepInContext context;
    private final Step step;

    private StepFixes(Fault fault, StepInContext context) {
        this.fault = fault;
        this.context = context;
        this.step = context.step();
    }

    static List<Fix> forBadStep(Fault fault) {
        return at(fault)
                .flatMap(line -> Stream.of(line.missingSteps(), line.fittingRules(), line.givenSequent())
                        .flatMap(Function.identity()))
                .toList();
    }

    static List<Fix> forWrongRule(Fault fault) {
        return at(fault).flatMap(StepFixes::fittingRules).toList();
    }

    /** For a last line that is not the sequent in the header. */
    static List<Fix> forWrongResult(Fault fault) {
        return at(fault).flatMap(StepFixes::meetingHeader).toList();
    }

    private static Stream<StepFixes> at(Fault fault) {
        return StepInContext.at(fault.text(), fault.survey(), fault.span().start()).stream()
                .map(context -> new StepFixes(fault, context));
    }

    /** The line keeps its label and its sequent, so whatever cites it stays right. */
    private Stream<Fix> missingSteps() {
        return context
                .line()
                .flatMap(line -> rule().flatMap(rule -> Mending.of(line, rule, given(line, rule))))
                .filter(mending -> mending.all().stages().size() > 1)
                .map(this::inserting)
                .stream();
    }

    private Fix inserting(Mending mending) {
        NewLines added = new NewLines();
        List<String> premises = new ArrayList<>();
        for (int i = 0; i < step.premises().size(); i++) {
            premises.addAll(added.write(
                    mending.before().get(i).stages(),
                    List.of(step.premises().get(i).text())));
        }
        List<Chain.Stage> stages = mending.rest().stages();
        int last = stages.size() - 1;
        Justification ending =
                new Justification(stages.get(last).rule(), added.write(stages.subList(0, last), premises));
        return fault.fix(
                mending.all().offer("Insert"),
                List.of(Change.insertion(step.span().start(), added.lines + separator()), justifying(ending)));
    }

    private Stream<Fix> fittingRules() {
        return Justification.fitting(context, Lemmas.usableIn(fault.survey(), fault.analysis())).stream()
                .limit(MAX_RULES_OFFERED)
                .map(each -> Fix.of("Change to 'by " + each + "'", justifying(each)));
    }

    private Stream<Fix> givenSequent() {
        return context
                .line()
                .flatMap(line -> rule().flatMap(rule -> given(line, rule)).filter(given -> !given.equals(line.claim())))
                .map(this::print)
                .stream()
                .map(sequent -> fault.fix(
                        "Change the sequent to " + Wording.excerpt(sequent, MAX_QUOTED),
                        List.of(new Change(TokenRuns.span(step.claim()), sequent))));
    }

    private Stream<Fix> meetingHeader() {
        List<Token> header = TokenRuns.after(fault.survey().header(), ":");
        return context.claim().stream()
                .flatMap(result -> context.sequent(header).filter(goal -> !goal.equals(result)).stream()
                        .flatMap(goal -> Stream.concat(
                                Chain.structural(result, goal).map(this::appending).stream(),
                                Stream.of(Fix.of(
                                        "Change the header to " + Wording.excerpt(print(result), MAX_QUOTED),
                                        new Change(TokenRuns.span(header), print(result)))))));
    }

    private Fix appending(Chain chain) {
        int end = step.span().end();
        Span rest = new Span(end, LineEnds.lineAt(fault.text(), end).end());
        boolean hasRemark = rest.in(fault.text()).stripLeading().startsWith("//");
        NewLines added = new NewLines();
        added.write(chain.stages(), List.of(step.label().text()));
        Change appended = Change.insertion(hasRemark ? rest.end() : end, separator() + added.lines);
        return fault.fix(chain.offer("Append"), List.of(appended));
    }

    private Optional<RuleName> rule() {
        return step.rule().map(Token::text).flatMap(RuleName::named);
    }

    /** Empty if the premises do not suit the rule, or the line does not say what W or ∨I adds. */
    private Optional<Sequent> given(Line line, RuleName rule) {
        if (line.premises().size() != rule.premises()
                || rule == RuleName.W && line.claim().hypotheses().isEmpty()
                || (rule == RuleName.OR_I1 || rule == RuleName.OR_I2)
                        && !line.claim().conclusion().has(Connectives.OR)
                || step.position().isPresent()) {
            return Optional.empty();
        }
        try {
            return Optional.of(line.reading(rule).conclude(line.premises()));
        } catch (BadStepException e) {
            return Optional.empty();
        }
    }

    private Change justifying(Justification justification) {
        return new Change(TokenRuns.span(step.justification()), justification.toString());
    }

    /** Lines with labels like this one's. */
    private final class NewLines {
        private final StringJoiner lines = new StringJoiner(separator());
        private final Iterator<String> labels = FreshNames.like(
                step.label().text(),
                fault.bindings().within(fault.survey().span()).stream()
                        .map(Occurrence::name)
                        .collect(Collectors.toSet()));

        /** Returns what a further stage would cite. */
        List<String> write(List<Chain.Stage> stages, List<String> firstPremises) {
            List<String> premises = firstPremises;
            for (Chain.Stage stage : stages) {
                String label = labels.next();
                lines.add(label + ": " + print(stage.sequent()) + "  by " + new Justification(stage.rule(), premises));
                premises = List.of(label);
            }
            return premises;
        }
    }

    /** A new line with the indentation of this one, which is made up if other text comes before it on its line. */
    private String separator() {
        int start = step.span().start();
        String before =
                fault.text().substring(LineEnds.lineAt(fault.text(), start).start(), start);
        return LineEnds.of(fault.text()) + (before.isBlank() ? before : " ".repeat(HouseStyle.INDENT));
    }

    /** In ASCII if the line is. */
    private String print(Sequent sequent) {
        String printed = sequent.print(FormulaPrinter::exact);
        return step.claim().stream().noneMatch(token -> token.is("|-"))
                ? printed
                : printed.codePoints()
                        .mapToObj(Character::toString)
                        .map(sign -> ASCII.getOrDefault(sign, sign))
                        .collect(Collectors.joining());
    }
}
