package org.proofgraph.dsl.assist.survey;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.proofgraph.dsl.syntax.Token;
import org.proofgraph.dsl.syntax.Tokens;

/** Finds what each name in a strategy stands for, from the calls that are open round it. */
final class StrategyScanner {
    private final Survey survey;
    private final Directory directory;
    private final Members members;
    private final List<Token> body;
    /** For each open bracket, what its current argument and those after it are. None, if they are numbers. */
    private final Deque<List<Slot>> open = new ArrayDeque<>(List.of(List.of(Slot.STRATEGY)));

    private final List<Occurrence> names = new ArrayList<>();

    private StrategyScanner(Survey survey, Directory directory) {
        this.survey = survey;
        this.directory = directory;
        this.members = directory.membersFor(survey);
        this.body = survey.body();
    }

    static List<Occurrence> names(Survey survey, Directory directory) {
        StrategyScanner scanner = new StrategyScanner(survey, directory);
        IntStream.range(0, survey.body().size()).forEach(scanner::read);
        return scanner.names;
    }

    private void read(int index) {
        Token token = body.get(index);
        List<Slot> expected = open.element();
        if (token.is("(")) {
            open.push(
                    expected.isEmpty() || TokenRuns.isAt(body, index - 1, ")")
                            ? List.of()
                            : argumentsAfter(index - 1, expected.get(0)));
        } else if (token.is(")") && open.size() > 1) {
            open.pop();
        } else if (token.is(",") && expected.size() > 1) {
            open.push(open.pop().subList(1, expected.size()));
        } else if (!expected.isEmpty()
                && TokenRuns.isName(token)
                && !Tokens.SOFT_KEYWORDS.contains(token.text())
                && (index == 0 || body.get(index - 1).is("(", ",", ";", "orelse"))) {
            Slot slot = expected.get(0);
            names.add(new Occurrence(
                    token, slot, meaning(token, slot).filter(any -> !TokenRuns.isAt(body, index + 1, "("))));
        }
    }

    /** Brackets that follow no built-in word only group. */
    private List<Slot> argumentsAfter(int index, Slot slot) {
        return TokenRuns.nameAt(body, index)
                .flatMap(name -> StrategyWord.named(slot, name.text()))
                .map(StrategyWord::arguments)
                .orElse(List.of(slot));
    }

    private Optional<Symbol> meaning(Token name, Slot slot) {
        return switch (slot) {
            case STRATEGY -> directory.about(survey.signature(), name, Survey.Form.STRATEGY, Survey.Form.RULE);
            case STRATEGY_RULE -> directory.about(survey.signature(), name, Survey.Form.RULE);
            case KIND -> members.kind(name);
            case PORT -> members.port(Optional.empty(), name);
            case STATE -> members.state(name);
            default -> Optional.empty();
        };
    }
}
