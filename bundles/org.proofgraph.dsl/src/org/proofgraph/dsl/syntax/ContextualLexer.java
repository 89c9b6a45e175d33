package org.proofgraph.dsl.syntax;

import java.util.Set;
import org.antlr.runtime.Token;
import org.proofgraph.dsl.parser.antlr.internal.InternalProofLexer;

/**
 * Lexes one declaration. A word that has become a keyword since the first release is one only at its start, so that
 * older files may go on using it as a name.
 */
public final class ContextualLexer extends InternalProofLexer {
    static final Set<String> KEYWORDS = Set.of("axiom", "connective");

    private boolean started;

    @Override
    public Token nextToken() {
        Token token = super.nextToken();
        int type = token.getType();
        if (started && type != RULE_WORD && type != EOF && type != RULE_WS && KEYWORDS.contains(token.getText())) {
            token.setType(RULE_WORD);
        }
        started |= type != RULE_WS && type != RULE_LINE_COMMENT && type != RULE_BLOCK_COMMENT;
        return token;
    }
}
