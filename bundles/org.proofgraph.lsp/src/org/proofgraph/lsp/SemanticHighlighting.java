package org.proofgraph.lsp;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SemanticTokenTypes;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.proofgraph.dsl.assist.Highlight;
import org.proofgraph.dsl.assist.Highlight.Role;

/** Highlighting, as semantic tokens. */
final class SemanticHighlighting {
    /** A token's type is sent as its index in this order. */
    private static final Map<Role, String> TYPES = new EnumMap<>(Map.of(
            Role.KEYWORD, SemanticTokenTypes.Keyword,
            Role.DECLARED_NAME, SemanticTokenTypes.Function,
            Role.RULE, SemanticTokenTypes.Macro,
            Role.SIGN, SemanticTokenTypes.Operator,
            Role.STRING, SemanticTokenTypes.String,
            Role.COMMENT, SemanticTokenTypes.Comment));

    private static final List<Role> ROLES = List.copyOf(TYPES.keySet());
    private static final Pattern LINE = Pattern.compile("[^\r\n]+");

    private SemanticHighlighting() {}

    static SemanticTokensLegend legend() {
        return new SemanticTokensLegend(List.copyOf(TYPES.values()), List.of());
    }

    /** Five numbers for each line of each token: its place relative to the last, its length, type and modifiers. */
    static SemanticTokens of(Document document) {
        List<Integer> data = new ArrayList<>();
        Position last = new Position(0, 0);
        Matcher line = LINE.matcher(document.text());
        for (Highlight token : Highlight.allIn(document.text())) {
            int type = ROLES.indexOf(token.role());
            line.region(token.span().start(), token.span().end());
            while (type >= 0 && line.find()) {
                Position start = document.position(line.start());
                int down = start.getLine() - last.getLine();
                int across = start.getCharacter() - (down == 0 ? last.getCharacter() : 0);
                data.addAll(List.of(down, across, line.end() - line.start(), type, 0));
                last = start;
            }
        }
        return new SemanticTokens(data);
    }
}
