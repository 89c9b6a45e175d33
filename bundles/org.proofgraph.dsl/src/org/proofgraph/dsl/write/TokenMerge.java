package org.proofgraph.dsl.write;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import com.github.difflib.patch.DeltaType;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.proofgraph.dsl.syntax.SymbolSpellings;
import org.proofgraph.dsl.syntax.Token;
import org.proofgraph.dsl.syntax.Tokens;

/** Gives a text the tokens of another, and keeps its comments, its line breaks and its alignment. */
final class TokenMerge {
    private final Words old;
    private final Words fresh;
    private final StringBuilder merged = new StringBuilder();
    private boolean afterControlWord;

    /**
     * @param spellings the words as they are written
     * @param gaps what stands before each word, and after the last
     */
    private record Words(List<String> words, List<String> spellings, List<String> gaps) {
        static Words of(String text) {
            Words result = new Words(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
            int end = 0;
            for (Token token : Tokens.significant(text)) {
                result.gaps.add(text.substring(end, token.span().start()));
                result.words.add(token.text());
                result.spellings.add(token.span().in(text));
                end = token.span().end();
            }
            result.gaps.add(text.substring(end));
            return result;
        }
    }

    private TokenMerge(String old, String fresh) {
        this.old = Words.of(old);
        this.fresh = Words.of(fresh);
    }

    static String merge(String old, String fresh) {
        return new TokenMerge(old, fresh).run();
    }

    private String run() {
        boolean gapWritten = false;
        for (AbstractDelta<String> delta :
                DiffUtils.diff(old.words, fresh.words, true).getDeltas()) {
            int from = delta.getSource().getPosition();
            if (delta.getType() == DeltaType.EQUAL) {
                for (int i = from; i < from + delta.getSource().size(); i++) {
                    merged.append(gapWritten ? "" : old.gaps.get(i));
                    append(old, i);
                    gapWritten = false;
                }
            } else {
                replace(
                        old.gaps.subList(from, from + delta.getSource().size() + 1),
                        delta.getTarget().getPosition(),
                        delta.getTarget().size());
                gapWritten = true;
            }
        }
        return merged.append(gapWritten ? "" : old.gaps.get(old.words.size())).toString();
    }

    /** A LaTeX word that stands for a symbol needs a space after it, where the symbol does not. */
    private void append(Words source, int index) {
        merged.append(afterControlWord && SymbolSpellings.endsInControlWord(merged) ? " " : "")
                .append(source.spellings.get(index));
        afterControlWord = SymbolSpellings.endsInControlWord(source.spellings.get(index));
    }

    /** Writes some fresh words, with the gaps on both sides, in place of the words between some old gaps. */
    private void replace(List<String> gaps, int first, int count) {
        List<String> rest = gaps;
        if (count > 0) {
            merged.append(choose(gaps.subList(0, 1), fresh.gaps.get(first)));
            for (int i = first; i < first + count; i++) {
                merged.append(i == first ? "" : fresh.gaps.get(i));
                append(fresh, i);
            }
            rest = gaps.subList(1, gaps.size());
        }
        merged.append(choose(rest, fresh.gaps.get(first + count)));
    }

    /** Every comment; or else space that was put there on purpose; or else the printer's. */
    private static String choose(List<String> gaps, String printed) {
        String comments = gaps.stream().filter(gap -> !gap.isBlank()).collect(Collectors.joining());
        if (!comments.isEmpty()) {
            return comments;
        }
        String last = gaps.isEmpty() ? "" : gaps.get(gaps.size() - 1);
        return !printed.isEmpty() && !last.isEmpty() && !" ".equals(last) ? last : printed;
    }
}
