package org.proofgraph.export;

import java.util.StringJoiner;

import org.proofgraph.dsl.source.Declaration;

/** Exports declarations in one form of the language, under the same names. */
final class TextExporter implements Exporter {
    private final TextForm form;
    private final StringJoiner text = new StringJoiner("\n\n", "", "\n").setEmptyValue("");

    TextExporter(TextForm form) {
        this.form = form;
    }

    @Override
    public void add(Declaration declaration) throws NotExportableException {
        text.add(form.print(declaration.name(), Format.drawingOf(declaration), declaration.proof(), true));
    }

    @Override
    public String finish() {
        return text.toString();
    }
}
