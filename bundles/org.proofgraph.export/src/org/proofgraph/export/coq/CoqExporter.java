package org.proofgraph.export.coq;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.StringJoiner;
import org.proofgraph.export.Exporter;
import org.proofgraph.export.Item;
import org.proofgraph.export.NotExportableException;
import org.proofgraph.kernel.Proof;

/**
 * Exports each proof as a Coq definition: a closed term, whose atoms and hypotheses are its arguments. The axioms and
 * connectives that it needs come before it, as parameters.
 */
public final class CoqExporter implements Exporter {
    private final CoqNames names = new CoqNames();
    private final CoqParameters parameters = new CoqParameters(names);
    private final StringJoiner text = new StringJoiner("\n\n", "", "\n").setEmptyValue("");

    @Override
    public void add(Item item) throws NotExportableException {
        Proof proof = item.typedProof();
        List<String> declarations = parameters.declare(proof.sequent().orElseThrow(), CoqDefinition.citedIn(proof));
        if (!declarations.isEmpty()) {
            text.add(String.join("\n", declarations));
        }
        String definition = new CoqDefinition(proof, parameters).print();
        text.add("Definition " + names.claim(item.name()) + definition);
    }

    @Override
    public byte[] finish() {
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }
}
