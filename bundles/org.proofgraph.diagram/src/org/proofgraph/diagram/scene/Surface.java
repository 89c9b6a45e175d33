package org.proofgraph.diagram.scene;

/** Something that a scene can be painted on. */
public interface Surface {

    /** How a line is drawn. */
    record Pen(Ink ink, double width, boolean dashed) {}

    /** @param opacity from 0 to 1 */
    void fill(Box box, double cornerRadius, Ink ink, double opacity);

    void outline(Box box, double cornerRadius, Pen pen);

    void stroke(Curve curve, Pen pen);

    void text(String text, Point centre, double fontSize, Ink ink);
}
