package org.proofgraph.export;

import org.proofgraph.dsl.source.Declaration;
import org.proofgraph.logic.proof.Drawing;
import org.proofgraph.logic.proof.Proof;

/** What declarations can be exported as. */
public enum Format {
    TERM,
    PROOF,
    GRAPH,
    XMI,
    SVG;

    public Exporter exporter() {
        return switch (this) {
            case TERM -> new TextExporter(TextForm.TERM);
            case PROOF -> new TextExporter(TextForm.PROOF);
            case GRAPH -> new TextExporter(TextForm.GRAPH);
            case XMI -> new XmiExporter();
            case SVG -> new SvgExporter();
        };
    }

    /** An export stands on its own, so lemmas are unfolded. */
    static Drawing drawingOf(Declaration declaration) throws NotExportableException {
        return declaration
                .proof()
                .map(Proof::drawing)
                .or(() -> declaration.drawing().map(Drawing::unfolded))
                .orElseThrow(() -> new NotExportableException("it has no graph"));
    }
}
