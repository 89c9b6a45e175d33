package org.proofgraph.dsl.syntax;

import com.google.common.base.Throwables;
import java.util.Iterator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.RecognitionException;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.ParseException;
import org.eclipse.xtext.parser.antlr.SyntaxErrorMessageProvider;

/**
 * Ends a parse at its first error, and says where that is. {@link SyntaxErrors} makes the message. Only the first error
 * is shown, so the checker does not pay for recovery, which takes time in the square of the depth.
 */
final class ErrorLocator extends SyntaxErrorMessageProvider {
    static final int END = Integer.MAX_VALUE;

    private static final class Stop extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final int offset;

        Stop(int offset) {
            super(null, null, false, false);
            this.offset = offset;
        }
    }

    @Override
    public SyntaxErrorMessage getSyntaxErrorMessage(IParserErrorContext context) {
        RecognitionException failure = context.getRecognitionException();
        throw new Stop(
                failure != null
                                && failure.token instanceof CommonToken token
                                && token.getType() != org.antlr.runtime.Token.EOF
                        ? token.getStartIndex()
                        : END);
    }

    /**
     * @param success is given a result with no error
     * @param failure is given the offset of the first error, or {@link #END}
     */
    static <T> T after(Supplier<IParseResult> parse, Function<IParseResult, T> success, IntFunction<T> failure) {
        IParseResult result;
        try {
            result = parse.get();
        } catch (ParseException e) {
            if (Throwables.getRootCause(e) instanceof Stop stop) {
                return failure.apply(stop.offset);
            }
            throw e;
        }
        // What is left is a word that could not be converted to its value.
        Iterator<INode> errors = result.getSyntaxErrors().iterator();
        return errors.hasNext() ? failure.apply(errors.next().getOffset()) : success.apply(result);
    }
}
