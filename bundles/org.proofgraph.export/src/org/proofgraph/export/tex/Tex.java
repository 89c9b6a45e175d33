package org.proofgraph.export.tex;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns any text into ASCII that pdflatex sets with its basic fonts, and never obeys. */
public final class Tex {
    private static final Pattern TOKEN = Pattern.compile("(?s) +|[A-Za-z]+|[₀-₉]+|.");
    private static final Map<String, String> OPERATORS = table("""
            ∧ \\land  ∨ \\lor  ⊃ \\supset  ⇔ \\Leftrightarrow  ⊢ \\vdash  → \\rightarrow  ⊗ \\otimes  ⊕ \\oplus
            ⊸ \\multimap  × \\times  + +  - -  = =  < <  > >  : :  * *
            ↑ \\uparrow  ↓ \\downarrow  ← \\leftarrow  ⇝ \\rightsquigarrow  ⊼ \\barwedge  ⊻ \\veebar  ≡ \\equiv
            ∘ \\circ  · \\cdot  ⊙ \\odot  ⊓ \\sqcap  ⊔ \\sqcup  ∩ \\cap  ∪ \\cup  ≤ \\leq  ⊂ \\subset""");
    private static final Map<String, String> SYMBOLS = table("""
            ¬ \\lnot  ⊤ \\top  ⊥ \\bot  ⟨ \\langle  ⟩ \\rangle  … \\ldots  ∞ \\infty  • \\bullet
            □ \\Box  ◇ \\Diamond  ◊ \\lozenge  ○ \\bigcirc  ℕ \\mathbb{N}  ℤ \\mathbb{Z}  ℚ \\mathbb{Q}  ℝ \\mathbb{R}
            ⅋ \\rotatebox[origin=c]{180}{\\&}  _ \\_  & \\&  % \\%  # \\#  $ \\$  { \\{  } \\}  \\ \\backslash
            ^ \\hat{}  ~ {\\sim}  " \\texttt{\\char34}  ' {}'  [ {[}  ] {]}  ( (  ) )  , ,  . .  ; ;  ! !
            ? ?  / /  | |  @ @
            α \\alpha  β \\beta  γ \\gamma  δ \\delta  ε \\varepsilon  ζ \\zeta  η \\eta  θ \\theta  ι \\iota  κ \\kappa
            λ \\lambda  μ \\mu  ν \\nu  ξ \\xi  π \\pi  ρ \\rho  σ \\sigma  τ \\tau  υ \\upsilon  φ \\varphi  χ \\chi
            ψ \\psi  ω \\omega  Γ \\Gamma  Δ \\Delta  Θ \\Theta  Λ \\Lambda  Ξ \\Xi  Π \\Pi  Σ \\Sigma  Υ \\Upsilon
            Φ \\Phi  Ψ \\Psi  Ω \\Omega  ß \\textit{\\ss}  ø \\textit{\\o}  æ \\textit{\\ae}  ł \\textit{\\l}""");
    private static final Map<Character, String> ACCENTS = Map.of(
            '\u0300', "`", '\u0301', "'", '\u0302', "^", '\u0303', "~", '\u0304', "=", '\u0308', "\"", '\u030A', "r",
            '\u030C', "v", '\u0327', "c");

    private Tex() {}

    /** For math mode. A letter that TeX's own fonts lack shows as its code point. */
    public static String math(String text) {
        List<String> tokens =
                TOKEN.matcher(text).results().map(MatchResult::group).toList();
        StringBuilder math = new StringBuilder();
        for (int i = 0; i < tokens.size(); i++) {
            String token = tokens.get(i);
            String before = i == 0 ? "" : tokens.get(i - 1);
            String after = i + 1 == tokens.size() ? "" : tokens.get(i + 1);
            if (token.startsWith(" ")) {
                boolean spaced = ",".equals(before) || OPERATORS.containsKey(before) || OPERATORS.containsKey(after);
                math.append(spaced ? " " : "\\ ");
            } else if (OPERATORS.containsKey(token)) {
                // Within a symbol such as ⊃I it must not get the space of an operator.
                math.append(after.startsWith(" ") ? OPERATORS.get(token) : "{" + OPERATORS.get(token) + "}");
            } else {
                String written = ordinary(token);
                math.append(written).append(written.matches("\\\\[a-zA-Z]+") && !after.startsWith(" ") ? " " : "");
            }
        }
        return math.toString();
    }

    /** For the rest of a line after a per cent sign. */
    public static String comment(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}^]", " ");
    }

    /** A document of the class standalone, which crops each page to what is on it. */
    public static byte[] document(String options, String preamble, List<String> pages) {
        return ("\\documentclass[" + options + ", border=8pt]{standalone}\n\\usepackage{amssymb, graphicx}\n" + preamble
                        + "\\begin{document}\n" + String.join("\n", pages) + "\\end{document}\n")
                .getBytes(StandardCharsets.UTF_8);
    }

    private static String ordinary(String token) {
        String decomposed = Normalizer.normalize(token, Normalizer.Form.NFD);
        if (token.matches("[A-Za-z0-9]")) {
            return token;
        } else if (token.matches("[A-Za-z]+")) {
            return "\\mathit{" + token + "}";
        } else if (token.matches("[₀-₉]+")) {
            return "{}_{" + Normalizer.normalize(token, Normalizer.Form.NFKC) + "}";
        } else if (decomposed.matches("[A-Za-z].") && ACCENTS.containsKey(decomposed.charAt(1))) {
            return "\\textit{\\" + ACCENTS.get(decomposed.charAt(1)) + "{" + decomposed.charAt(0) + "}}";
        }
        return SYMBOLS.getOrDefault(token, String.format("\\mbox{\\tiny[%04X]}", token.codePointAt(0)));
    }

    private static Map<String, String> table(String pairs) {
        return Stream.of(pairs.split("  |\n"))
                .map(pair -> pair.split(" "))
                .collect(Collectors.toUnmodifiableMap(pair -> pair[0], pair -> pair[1]));
    }
}
