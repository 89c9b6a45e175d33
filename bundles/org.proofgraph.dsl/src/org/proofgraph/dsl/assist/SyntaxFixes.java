package org.proofgraph.dsl.assist;

import java.util.ArrayList;
import java.util.List;
import org.proofgraph.dsl.source.Change;
import org.proofgraph.dsl.source.LineEnds;
import org.proofgraph.dsl.source.Span;
import org.proofgraph.dsl.syntax.Continuations;
import org.proofgraph.dsl.syntax.Token;

/** Fixes that add or remove one token. */
final class SyntaxFixes {
    private static final List<String> SIGNS =
            List.of(")", "]", ">", "⟩", "}", ",", ";", ".", ":", "=", "=>", "|", "by", "in", "of", "inl", "inr", "?");

    private SyntaxFixes() {}

    /** Offered only if that one sign makes the whole declaration parse. */
    static List<Fix> forMissingSign(FixContext fault) {
        Span declaration = fault.declaration().span();
        int end = fault.declaration().tokens().stream()
                .mapToInt(token -> token.span().end())
                .filter(each -> each <= fault.span().start())
                .max()
                .orElse(declaration.start());
        String before = fault.text().substring(declaration.start(), end);
        String after = fault.text().substring(end, declaration.end());
        String lineEnd = LineEnds.count(before) > 0 ? LineEnds.of(fault.text()) : " ";
        List<Fix> fixes = new ArrayList<>();
        for (String sign : SIGNS) {
            String inserted = ("}".equals(sign) ? lineEnd : sign.matches("=>|[=|?a-z]+") ? " " : "")
                    + sign
                    + (sign.matches("[a-z]+") && !after.startsWith(" ") ? " " : "");
            if (Continuations.isComplete(before + inserted + after)) {
                fixes.add(Fix.of("Insert '" + sign + "'", Change.insertion(end, inserted)));
            }
        }
        return fixes;
    }

    static List<Fix> forLinearMark(FixContext fault) {
        List<Token> header = fault.declaration().tokens();
        return header.stream()
                .limit(2)
                .filter(token -> token.is("linear"))
                .map(mark -> {
                    Span withGap = new Span(
                            mark.span().start(),
                            header.get(header.indexOf(mark) + 1).span().start());
                    boolean hasComment = withGap.in(fault.text()).contains("/");
                    return Fix.of("Remove 'linear'", new Change(hasComment ? mark.span() : withGap, ""));
                })
                .toList();
    }
}
