package org.proofgraph.diagram.scene;

/** The colours of a diagram, by what they mean, as 0xRRGGBB. */
public enum Ink {
    PAPER(0xFFFFFF, 0x1E2128),
    LINE(0x2B3440, 0xD5DAE3),
    FORMULA(0x1F4E9E, 0x8FB8FF),
    KEYWORD(0x7F0055, 0xE39AD0),
    MUTED(0x6B7685, 0x8A93A3),
    SCOPE(0x4A7FD6, 0x6F9EEB),
    INTRODUCTION(0xDCEBFF, 0x27436B),
    ELIMINATION(0xFFEBC9, 0x5E4620),
    STRUCTURAL(0xEEF0F3, 0x3A404B),
    TRANSIENT(0xEBDFFF, 0x4B3772),
    REDEX(0x1FA463, 0x45D08C),
    SELECTION(0x2F7BF0, 0x5AA2FF),
    PENDING(0xB86200, 0xF5B04C),
    PROBLEM(0xD2222D, 0xFF6B72);

    private final int light;
    private final int dark;

    Ink(int light, int dark) {
        this.light = light;
        this.dark = dark;
    }

    public int rgb(boolean darkTheme) {
        return darkTheme ? dark : light;
    }
}
