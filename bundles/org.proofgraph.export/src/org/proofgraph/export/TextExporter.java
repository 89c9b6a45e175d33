package org.proofgraph.export;

import java.util.StringJoiner;

import org.proofgraph.dsl.source.Declaration;
import org.proofgraph.logic.proof.Drawing;

/** Exports declarations in one form of the language, under the same names. */
final class TextExporter implements Exporter {
    private final TextForm form;
    private final StringJoiner text = new StringJoiner("\n\n", "", "\n").setEmptyValue("");
    private final Signatures signatures = new Signatures();

    TextExporter(TextForm form) {
        this.form = form;
    }

    @Override
    public void add(Declaration declaration) throws NotExportableException {
        Drawing drawing = Format.drawingOf(declaration);
        String printed = form.print(declaration.name(), drawing, declaration.proof(), true);
        signatures.before(drawing).ifPresent(text::add);
        text.add(printed);
    }

    @Override
    public String finish() {
        return text.toString();
    }
}
