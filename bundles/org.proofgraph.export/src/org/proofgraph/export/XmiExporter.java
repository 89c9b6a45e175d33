package org.proofgraph.export;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import org.proofgraph.dsl.read.PortGraphFile;
import org.proofgraph.kernel.formula.FormulaPrinter;
import org.proofgraph.logic.proof.ProofStructure;

/** Exports a {@code .portgraph} document. */
final class XmiExporter implements Exporter {
    private final Map<String, ProofStructure> drawings = new LinkedHashMap<>();

    @Override
    public void add(Item item) throws NotExportableException {
        ProofStructure drawing = item.unfolded();
        if (drawing.isNet()) {
            throw new NotExportableException("a .portgraph file holds only proof graphs");
        }
        // A formula that is too long to write must fail here, where it can be blamed on its declaration.
        drawing.statement().sequent().ifPresent(sequent -> sequent.formulas().forEach(FormulaPrinter::exact));
        if (drawings.putIfAbsent(item.name(), drawing) != null) {
            throw new NotExportableException("its name is taken");
        }
    }

    @Override
    public byte[] finish() {
        return PortGraphFile.write(drawings).getBytes(StandardCharsets.UTF_8);
    }
}
