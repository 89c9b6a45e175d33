package org.proofgraph.dsl.syntax;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Replaces what LaTeX, PDF files and word processors write for a symbol, such as {@code \land}, by that symbol before
 * lexing. A shorter replacement is padded, so that offsets in the result are offsets in the file.
 */
public final class SymbolSpellings {
    /** Fills what is left of a longer spelling. To the lexer it is white space. */
    public static final char PAD = '\u200B';

    /** On each line a symbol, and then what else stands for it. */
    private static final Map<String, String> SYMBOLS = table("""
            ∧ \\land \\wedge ⋀
            ∨ \\lor \\vee ⋁
            ¬ \\lnot \\neg \\sim ∼ ˜ ￢
            → \\to \\rightarrow \\longrightarrow −→ ⟶ ➝ ➔
            ⊃ \\supset
            ⇒ \\implies \\Rightarrow \\Longrightarrow =⇒ ⟹
            ⇔ \\iff \\leftrightarrow \\Leftrightarrow \\Longleftrightarrow ⇐⇒ ←→ ⟺ ⟷
            ⊢ \\vdash ⊦ ├
            ⊤ \\top
            ⊥ \\bot ⟂
            ⟨ \\langle \u2329 \u3008 ‹
            ⟩ \\rangle \u232A \u3009 ›
            | \\mid ∣
            λ \\lambda 𝜆 𝛌 𝝀
            - − – ‐ ‑
            : ∶
            ' ’ ′
            """);

    /** What follows the first variable of an abstraction, as in {@code \top x. top}. */
    private static final String MORE_BINDERS = "[\\h\\p{L}\\p{M}\\p{N}_']*+(?:\\.|\\(\\h*[\\p{L}\\p{N}_']++\\h*:)";

    private static final String END_OF_WORD = "(?![\\p{L}\\p{M}\\p{N}_'])";

    private static final String BLANKS = "\\\\(?:q?quad|left|right)" + END_OF_WORD + "(?!\\.|\\h" + MORE_BINDERS
            + ")|\\\\[,;:!]" + "|[$\\x1A\\x0B\\u0085\\u00AD\\u200C-\\u200F\\u2028\\u2029\\u205F\\u2060]";

    private static final Pattern SPELLING =
            Pattern.compile("(?<kept>//[^\r\n]*+|/\\*(?s:.*?)(?:\\*/|\\z)|\"[^\"\r\n]*+\"|/\\\\|\\\\/)"
                    + "|(?<quoted>“[^”\"\r\n]*+”)"
                    + "|\\\\lambda(?=\\h*\\(|\\h++[^\\h.])"
                    + "|(?<italic>[ℎ\\x{1D44E}-\\x{1D467}]{2,}+)(?![’′])" + END_OF_WORD
                    + "|(?:\\\\[a-zA-Z]++" + END_OF_WORD + "(?!" + MORE_BINDERS + "))|" + BLANKS + "|"
                    + SYMBOLS.keySet().stream()
                            .filter(each -> !each.startsWith("\\"))
                            .sorted(Comparator.comparing(String::length).reversed())
                            .collect(Collectors.joining("|")));
    private static final Pattern BLANK = Pattern.compile(BLANKS);
    /** Ligatures, and the italics of mathematics. Bold and script letters, and indices, are other names. */
    private static final Pattern TYPESET =
            Pattern.compile("[\\uFB00-\\uFB06ℎ\\x{1D434}-\\x{1D467}\\x{1D6E2}-\\x{1D71B}]");
    /** Every spelling starts with one of these, or is not ASCII. */
    private static final String ASCII_STARTS = "/\"\\$=\u001A\u000B";

    private SymbolSpellings() {}

    /** Comments and quoted texts stay as they are. */
    public static String plain(String text) {
        Matcher matcher = SPELLING.matcher(text);
        StringBuilder plain = new StringBuilder(text);
        for (int at = 0; at < text.length(); at++) {
            char first = text.charAt(at);
            if ((first > Byte.MAX_VALUE || ASCII_STARTS.indexOf(first) >= 0)
                    && matcher.region(at, text.length()).lookingAt()) {
                String meant = matcher.group("italic") == null
                        ? meaning(matcher)
                        : continuesWord(plain, at) ? matcher.group() : keyword(matcher.group());
                for (int i = 0; i < matcher.end() - at; i++) {
                    plain.setCharAt(at + i, i < meant.length() ? meant.charAt(i) : PAD);
                }
                at = matcher.end() - 1;
            }
        }
        return plain.toString();
    }

    /** Whether a letter right after this text would run into a LaTeX word. */
    public static boolean endsInControlWord(CharSequence text) {
        int start = text.length();
        while (start > 0 && Character.isLetter(text.charAt(start - 1))) {
            start--;
        }
        return start > 0
                && SYMBOLS.containsKey(
                        text.subSequence(start - 1, text.length()).toString())
                && text.charAt(start - 1) == '\\';
    }

    /** The one spelling of a name, with its accents composed. It never makes a keyword of a name. */
    public static String name(String word) {
        for (int i = 0; i < word.length(); i++) {
            if (word.charAt(i) > Byte.MAX_VALUE) {
                String upright = TYPESET.matcher(word)
                        .replaceAll(letter -> Normalizer.normalize(letter.group(), Normalizer.Form.NFKC));
                return Normalizer.normalize(isKeyword(upright) ? word : upright, Normalizer.Form.NFC);
            }
        }
        return word;
    }

    private static String keyword(String italic) {
        String upright = Normalizer.normalize(italic, Normalizer.Form.NFKC);
        return isKeyword(upright) || Tokens.SOFT_KEYWORDS.contains(upright) ? upright : italic;
    }

    private static boolean isKeyword(String word) {
        return word.chars().allMatch(letter -> letter <= Byte.MAX_VALUE) && !Tokens.isName(word);
    }

    private static boolean continuesWord(CharSequence text, int at) {
        int before = at == 0 ? ' ' : Character.codePointBefore(text, at);
        return before != 'λ' && Character.isUnicodeIdentifierPart(before) && before != PAD || before == '\'';
    }

    private static String meaning(Matcher found) {
        String spelling = found.group();
        if (found.group("quoted") != null) {
            return '"' + spelling.substring(1, spelling.length() - 1) + '"';
        } else if (found.group("kept") == null && BLANK.matcher(spelling).matches()) {
            return " ".repeat(spelling.length());
        }
        return SYMBOLS.getOrDefault(spelling, spelling);
    }

    private static Map<String, String> table(String lines) {
        Map<String, String> table = new HashMap<>();
        lines.lines()
                .map(line -> line.split(" "))
                .forEach(line -> Stream.of(line).skip(1).forEach(spelling -> table.put(spelling, line[0])));
        return Map.copyOf(table);
    }
}
