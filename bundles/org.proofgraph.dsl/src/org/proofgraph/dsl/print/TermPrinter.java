package org.proofgraph.dsl.print;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

import org.proofgraph.dsl.source.Form;
import org.proofgraph.dsl.syntax.Tokens;
import org.proofgraph.logic.formula.Formula;
import org.proofgraph.logic.term.OpenTerm;
import org.proofgraph.logic.term.Term;
import org.proofgraph.logic.term.Variable;
import org.proofgraph.logic.walk.Agenda;
import org.proofgraph.rewrite.TooLargeException;

/** Prints terms so that they parse back as themselves. */
public final class TermPrinter {
    private static final int MAX_LENGTH = 100_000_000;
    private static final String LETTERS = "xyzuvw";

    private final StringBuilder text = new StringBuilder();
    private final Agenda agenda = new Agenda();
    private final Names names = new Names();
    private final Map<Variable, String> spellings = new HashMap<>();
    private final boolean verbatim;
    private int depth;

    /** Where a term stands, from the place that needs brackets least to the one that needs them most. */
    private enum Place {
        ANYWHERE,
        FUNCTION,
        ARGUMENT
    }

    private TermPrinter(OpenTerm term, boolean verbatim, Set<String> reserved) {
        this.verbatim = verbatim;
        term.hypotheses().forEach(variable -> spellings.put(variable, names.claim(variable.name())));
        reserved.forEach(names::take);
        agenda.run(() -> write(term.body(), Place.ANYWHERE));
    }

    /**
     * No variable shadows another.
     *
     * @throws TooLargeException if shared subterms make it too long
     */
    public static String bare(OpenTerm term) {
        return avoiding(term, Set.of());
    }

    /** No bound variable shadows another, or has one of the names given. */
    public static String avoiding(OpenTerm term, Set<String> reserved) {
        return new TermPrinter(term, false, reserved).text.toString();
    }

    /** Each variable that has a name keeps it, even if that captures another. The rest avoid the names given. */
    public static String verbatim(OpenTerm term, Set<String> reserved) {
        return new TermPrinter(term, true, reserved).text.toString();
    }

    /** @throws TooLargeException if shared subterms or formulas make it too long */
    public static String declaration(String name, OpenTerm term) {
        TermPrinter printer = new TermPrinter(term, false, Set.of());
        List<String> hypotheses =
                term.hypotheses().stream().map(printer.spellings::get).toList();
        return Header.print(Form.TERM, name, term.statement(), hypotheses, index -> "") + " = " + printer.text;
    }

    private void write(Term term, Place place) {
        if (text.length() > MAX_LENGTH) {
            throw new TooLargeException("the term", MAX_LENGTH, "characters");
        }
        if (place.compareTo(tightestPlace(term)) > 0) {
            text.append('(');
            agenda.next(() -> write(term, Place.ANYWHERE), () -> text.append(')'));
        } else if (term instanceof Term.Use use) {
            text.append(spellings.get(use.variable()));
        } else if (term instanceof Term.Apply apply) {
            agenda.next(
                    () -> write(apply.function(), Place.FUNCTION),
                    () -> text.append(' '),
                    () -> write(apply.argument(), Place.ARGUMENT));
        } else if (term instanceof Term.Lambda lambda) {
            text.append('λ');
            writeBinders(lambda);
        } else if (term instanceof Term.Pair pair) {
            text.append('⟨');
            agenda.next(
                    () -> write(pair.first(), Place.ANYWHERE),
                    () -> text.append(", "),
                    () -> write(pair.second(), Place.ANYWHERE),
                    () -> text.append('⟩'));
        } else if (term instanceof Term.Project project) {
            text.append(project.first() ? "fst " : "snd ");
            agenda.next(() -> write(project.pair(), Place.ARGUMENT));
        } else if (term instanceof Term.Let let) {
            text.append("let ").append(bind(let.variable(), let.formula())).append(" = ");
            agenda.next(
                    () -> write(let.value(), Place.ANYWHERE),
                    () -> text.append(" in "),
                    () -> write(let.body(), Place.ANYWHERE),
                    () -> unbind(let.variable()));
        } else {
            text.append(term instanceof Term.Named named ? named.lemma().name() : "?");
        }
    }

    private static Place tightestPlace(Term term) {
        if (term instanceof Term.Lambda || term instanceof Term.Let) {
            return Place.ANYWHERE;
        }
        return term instanceof Term.Apply || term instanceof Term.Project ? Place.FUNCTION : Place.ARGUMENT;
    }

    private void writeBinders(Term.Lambda lambda) {
        text.append(bind(lambda.variable(), lambda.formula()))
                .append(lambda.body() instanceof Term.Lambda ? " " : ". ");
        agenda.next(
                lambda.body() instanceof Term.Lambda inner
                        ? () -> writeBinders(inner)
                        : () -> write(lambda.body(), Place.ANYWHERE),
                () -> unbind(lambda.variable()));
    }

    private String bind(Variable variable, Optional<Formula> formula) {
        String name = variable.name();
        boolean taken = !name.isEmpty() && (verbatim || Tokens.isName(name) && names.take(name));
        for (int n = depth; !taken; n++) {
            name = LETTERS.charAt(n % LETTERS.length()) + (n < LETTERS.length() ? "" : "" + n / LETTERS.length());
            taken = names.take(name);
        }
        depth++;
        spellings.put(variable, name);
        return formula.isEmpty() ? name : "(" + name + Header.stated(formula) + ")";
    }

    private void unbind(Variable variable) {
        depth--;
        String name = spellings.remove(variable);
        if (!verbatim || variable.name().isEmpty()) {
            names.release(name);
        }
    }
}
