package org.proofgraph.dsl.assist.survey;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.proofgraph.dsl.syntax.Token;

/** A variable in the header of a rule, with the names after its colon. */
public record VariableText(Token name, List<Token> range) {
    public VariableText {
        range = List.copyOf(range);
    }

    /** Empty unless it is a rule. */
    public static List<VariableText> allIn(Survey survey) {
        List<Token> names = survey.form() == Survey.Form.RULE ? TokenRuns.names(survey.statement()) : List.of();
        Set<Token> variables = new HashSet<>(survey.hypotheses());
        return TokenRuns.cut(names, i -> variables.contains(names.get(i))).stream()
                .map(run -> new VariableText(run.get(0), run.subList(1, run.size())))
                .toList();
    }

    /** Whether it stands where the name of a port does, and not where a kind does. */
    public boolean isPort() {
        return range.size() == 1 && range.get(0).is("port");
    }
}
