package org.proofgraph.logic.formula;

import java.util.List;
import org.proofgraph.logic.formula.Formula.Binary;
import org.proofgraph.logic.walk.Agenda;
import org.proofgraph.rewrite.TooLargeException;

/** Writes formulas with as few brackets as their precedence allows. */
public final class FormulaPrinter {
    /** The longest formula that is written out in full. */
    public static final int READABLE_LENGTH = 100_000;

    private static final int LOOSEST = -1;
    private static final int TIGHTEST = Connective.values().length;

    private final StringBuilder text = new StringBuilder();
    private final Agenda agenda = new Agenda();
    private final int maxLength;

    private FormulaPrinter(int maxLength) {
        this.maxLength = maxLength;
    }

    /** The formula, cut off with an ellipsis if it is longer than the length given. */
    public static String abbreviated(Formula formula, int maxLength) {
        StringBuilder text = new FormulaPrinter(maxLength).print(formula);
        return text.length() <= maxLength
                ? text.toString()
                : text.substring(0, text.offsetByCodePoints(maxLength, -1)).stripTrailing() + "…";
    }

    /** @throws TooLargeException if it is longer than {@link #READABLE_LENGTH} */
    public static String exact(Formula formula) {
        StringBuilder text = new FormulaPrinter(READABLE_LENGTH).print(formula);
        if (text.length() > READABLE_LENGTH) {
            throw new TooLargeException("a formula", READABLE_LENGTH, "characters");
        }
        return text.toString();
    }

    private StringBuilder print(Formula formula) {
        agenda.run(() -> write(formula, LOOSEST));
        return text;
    }

    private void write(Formula formula, int context) {
        if (text.length() > maxLength) {
            agenda.abandon();
        } else if (!(formula instanceof Binary binary)) {
            text.append(formula);
        } else if (binary.connective() == Connective.IMPLIES && binary.right() == Formula.Constant.FALSE) {
            text.append('¬');
            agenda.next(() -> write(binary.left(), TIGHTEST));
        } else if ((isEquivalence(binary) ? LOOSEST : binary.connective().ordinal()) < context) {
            text.append('(');
            agenda.next(() -> write(binary, LOOSEST), () -> text.append(')'));
        } else if (isEquivalence(binary)) {
            List<Formula> sides = binary.left().parts();
            agenda.next(() -> write(sides.get(0), 0), () -> text.append(" ⇔ "), () -> write(sides.get(1), 0));
        } else {
            int level = binary.connective().ordinal();
            boolean toTheRight = binary.connective() == Connective.IMPLIES;
            agenda.next(
                    () -> write(binary.left(), toTheRight ? level + 1 : level),
                    () -> text.append(' ').append(binary.connective().symbol()).append(' '),
                    () -> write(binary.right(), toTheRight ? level : level + 1));
        }
    }

    /** Written out, nested equivalences would double in length at each level. */
    private static boolean isEquivalence(Binary formula) {
        List<Formula> forth = formula.left().parts();
        List<Formula> back = formula.right().parts();
        return formula.has(Connective.AND)
                && formula.parts().stream().allMatch(part -> part.has(Connective.IMPLIES))
                && forth.get(0).equals(back.get(1))
                && forth.get(1).equals(back.get(0))
                && !forth.get(0).equals(forth.get(1));
    }
}
