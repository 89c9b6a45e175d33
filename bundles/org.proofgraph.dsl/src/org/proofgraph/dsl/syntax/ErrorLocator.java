package org.proofgraph.dsl.syntax;

import java.util.OptionalInt;
import java.util.stream.StreamSupport;

import org.antlr.runtime.CommonToken;
import org.antlr.runtime.RecognitionException;
import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.antlr.SyntaxErrorMessageProvider;
import org.proofgraph.logic.ProblemCode;

/** Replaces ANTLR's message by the offset of the token it could not accept. {@link SyntaxErrors} has the words. */
public final class ErrorLocator extends SyntaxErrorMessageProvider {
    static final int END = Integer.MAX_VALUE;

    @Override
    public SyntaxErrorMessage getSyntaxErrorMessage(IParserErrorContext context) {
        RecognitionException failure = context.getRecognitionException();
        int offset = failure != null
                        && failure.token instanceof CommonToken token
                        && token.getType() != org.antlr.runtime.Token.EOF
                ? token.getStartIndex()
                : END;
        return new SyntaxErrorMessage("Syntax error", ProblemCode.SYNTAX.id(), new String[] {Integer.toString(offset)});
    }

    /** Where a parse first failed: an offset, or {@link #END}. */
    static OptionalInt firstError(IParseResult result) {
        return StreamSupport.stream(result.getSyntaxErrors().spliterator(), false)
                .mapToInt(node -> {
                    String[] data = node.getSyntaxErrorMessage().getIssueData();
                    return data == null ? node.getOffset() : Integer.parseInt(data[0]);
                })
                .min();
    }
}
