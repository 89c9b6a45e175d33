package org.proofgraph.dsl.print;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.proofgraph.dsl.source.Form;
import org.proofgraph.kernel.Statement;
import org.proofgraph.kernel.formula.Formula;
import org.proofgraph.kernel.formula.FormulaPrinter;

/** Prints what comes before the body of a {@code term} or a {@code graph}. */
public final class Header {

    private Header() {}

    public static String print(Form form, String name, Statement statement) {
        return print(
                form,
                name,
                statement,
                statement.hypotheses().stream().map(Statement.Hypothesis::name).toList(),
                index -> "");
    }

    /** @param decoration gives what follows the hypothesis at an index, such as its position */
    static String print(
            Form form, String name, Statement statement, List<String> hypotheses, IntFunction<String> decoration) {
        String list = IntStream.range(0, hypotheses.size())
                .mapToObj(i ->
                        hypotheses.get(i) + stated(statement.hypotheses().get(i).formula()) + decoration.apply(i))
                .collect(Collectors.joining(", ", " (", ")"));
        return (statement.linear() ? "linear " : "") + (statement.typed() ? "" : "untyped ") + form.keyword() + " "
                + Names.legal(name) + (hypotheses.isEmpty() ? "" : list) + stated(statement.conclusion());
    }

    /** What follows a name to give it a formula. */
    public static String stated(Optional<Formula> formula) {
        return formula.map(each -> " : " + FormulaPrinter.exact(each)).orElse("");
    }
}
