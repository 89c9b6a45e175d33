package org.proofgraph.diagram.scene;

/** A line of text, centred in its box. */
public record Label(String text, Box box) {
    public static final double FONT_SIZE = 12;
    public static final double HEIGHT = 15;

    /** From the middle of a line of text to its baseline, in ems. */
    public static final double BASELINE = 0.35;

    private static final int FIRST_WIDE_SCRIPT = 0x2E80;

    public static Label centred(String text, Point centre) {
        return new Label(text, Box.around(centre, width(text), HEIGHT));
    }

    public Label moved(Point offset) {
        return new Label(text, box.moved(offset));
    }

    /** An estimate on the wide side, so that layout needs no font and is the same on every machine. */
    public static double width(String text) {
        return FONT_SIZE * text.codePoints().mapToDouble(Label::ems).sum();
    }

    private static double ems(int character) {
        if (" ():,.'ijlI".indexOf(character) >= 0) {
            return 0.38;
        } else if (character >= FIRST_WIDE_SCRIPT || "mwMW…".indexOf(character) >= 0) {
            return 1;
        }
        return Character.isLowerCase(character) || Character.isDigit(character) ? 0.64 : 0.78;
    }
}
