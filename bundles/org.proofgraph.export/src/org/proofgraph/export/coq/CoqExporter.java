package org.proofgraph.export.coq;

import java.nio.charset.StandardCharsets;
import java.util.StringJoiner;
import org.proofgraph.export.Exporter;
import org.proofgraph.export.Item;
import org.proofgraph.export.NotExportableException;

/** Exports each proof as a Coq definition: a closed term, whose atoms and hypotheses are its parameters. */
public final class CoqExporter implements Exporter {
    private final CoqNames names = new CoqNames();
    private final StringJoiner text = new StringJoiner("\n\n", "", "\n").setEmptyValue("");

    @Override
    public void add(Item item) throws NotExportableException {
        String definition = new CoqDefinition(item.typedProof()).print();
        text.add("Definition " + names.claim(item.name()) + definition);
    }

    @Override
    public byte[] finish() {
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }
}
