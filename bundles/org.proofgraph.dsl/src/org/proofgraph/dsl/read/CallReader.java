package org.proofgraph.dsl.read;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.proofgraph.dsl.ast.Argument;
import org.proofgraph.dsl.ast.AstPackage;
import org.proofgraph.dsl.ast.Call;
import org.proofgraph.dsl.ast.Named;
import org.proofgraph.dsl.ast.StrategySyntax;
import org.proofgraph.dsl.scoping.StrategyWord;
import org.proofgraph.dsl.scoping.Stubs;
import org.proofgraph.dsl.source.Span;
import org.proofgraph.logic.ProblemCode;

/** Takes apart the calls that strategies are written with, and reports those of the wrong shape. */
record CallReader(ElaborationContext context) {
    static final int MANY = Integer.MAX_VALUE;

    /** The built-in word that a call is linked to. */
    static Optional<StrategyWord> word(Call call) {
        return Stubs.meaning(call.getTarget(), StrategyWord.class);
    }

    /**
     * The arguments, if there are that many, none has a weight, and the call has no bound.
     *
     * @param usage what should be in the brackets
     */
    Optional<List<StrategySyntax>> arguments(Call call, int least, int most, String usage) {
        String expected = call.getTarget().getName() + "(" + usage + ")";
        Optional<List<StrategySyntax>> arguments = weighted(call, least, most, expected);
        boolean plain = call.getBound() == null
                && call.getArguments().stream().allMatch(argument -> argument.getWeight() == null);
        return arguments.isPresent() && expect(plain, expected, call) ? arguments : Optional.empty();
    }

    /** The arguments, if there are that many. */
    Optional<List<StrategySyntax>> weighted(Call call, int least, int most, String expected) {
        int count = call.getArguments().size();
        return expect(least <= count && count <= most, expected, call)
                ? Optional.of(
                        call.getArguments().stream().map(Argument::getValue).toList())
                : Optional.empty();
    }

    /** The target of an argument that is a name and no more. */
    Optional<Named> name(StrategySyntax argument, String what) {
        boolean isName = argument instanceof Call call && call.getArguments().isEmpty();
        return expect(isName, what, argument) ? Optional.of(((Call) argument).getTarget()) : Optional.empty();
    }

    Span nameSpan(Call call) {
        return context.span(call, AstPackage.Literals.CALL__TARGET, 0);
    }

    boolean expect(boolean holds, String expected, EObject place) {
        if (!holds) {
            context.report(ProblemCode.BAD_STRATEGY, "expected " + expected, context.span(place));
        }
        return holds;
    }
}
