package org.proofgraph.dsl.assist.survey;

import java.util.ArrayList;
import java.util.List;
import org.proofgraph.dsl.syntax.Token;

/** A line of a signature, of which only the name of the kind is sure to be there. */
public record KindText(List<Token> tokens) {
    /** A port and the states in its brackets. */
    record PortText(Token name, List<Token> states) {}

    public KindText {
        tokens = List.copyOf(tokens);
    }

    /** Empty unless it is a signature. */
    public static List<KindText> allIn(Survey survey) {
        List<Token> body = survey.form() == Survey.Form.SIGNATURE ? survey.body() : List.of();
        return TokenRuns.cut(
                        body,
                        i -> TokenRuns.isName(body.get(i))
                                && (!TokenRuns.isAt(body, i - 1, "(", ",", "->", "→", "!", "[")
                                        || TokenRuns.isAt(body, i + 1, "(")))
                .stream()
                .map(KindText::new)
                .toList();
    }

    public Token name() {
        return tokens.get(0);
    }

    List<PortText> ports() {
        List<List<Token>> ports = new ArrayList<>();
        boolean inStates = false;
        for (Token token : tokens.subList(1, tokens.size())) {
            inStates = token.is("[") && !ports.isEmpty() || inStates && !token.is("]", ")");
            if (TokenRuns.isName(token)) {
                if (!inStates) {
                    ports.add(new ArrayList<>());
                }
                ports.get(ports.size() - 1).add(token);
            }
        }
        return ports.stream()
                .map(names -> new PortText(names.get(0), names.subList(1, names.size())))
                .toList();
    }
}
