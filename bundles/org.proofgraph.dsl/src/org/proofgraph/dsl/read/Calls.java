package org.proofgraph.dsl.read;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.proofgraph.dsl.ast.Argument;
import org.proofgraph.dsl.ast.AstPackage;
import org.proofgraph.dsl.ast.Call;
import org.proofgraph.dsl.ast.StrategySyntax;
import org.proofgraph.dsl.source.Span;
import org.proofgraph.logic.ProblemCode;

/** Takes apart the calls that strategies are written with, and reports those of the wrong shape. */
record Calls(Context context) {

    static final int MANY = Integer.MAX_VALUE;

    /** The arguments, if there are that many, none has a weight, and the call has no bound. */
    Optional<List<StrategySyntax>> arguments(Call call, int least, int most, String usage) {
        return weighted(call, least, most, usage)
                .filter(any -> expect(
                        call.getBound() == null
                                && call.getArguments().stream().allMatch(argument -> argument.getWeight() == null),
                        usage,
                        call));
    }

    /** The arguments, if there are that many. */
    Optional<List<StrategySyntax>> weighted(Call call, int least, int most, String usage) {
        int count = call.getArguments().size();
        return Optional.of(call.getArguments().stream().map(Argument::getValue).toList())
                .filter(any -> expect(least <= count && count <= most, usage, call));
    }

    /** The name that an argument consists of. */
    Optional<String> name(StrategySyntax argument, String what) {
        boolean isName = argument instanceof Call call && call.getArguments().isEmpty();
        return expect(isName, what, argument) ? Optional.of(((Call) argument).getName()) : Optional.empty();
    }

    Span nameSpan(Call call) {
        return context.span(call, AstPackage.Literals.CALL__NAME, 0);
    }

    boolean expect(boolean holds, String expected, EObject place) {
        if (!holds) {
            context.report(ProblemCode.BAD_STRATEGY, "expected " + expected, context.span(place));
        }
        return holds;
    }
}
