package org.proofgraph.diagram.sync;

import java.util.Map;
import org.proofgraph.dsl.source.Declaration;
import org.proofgraph.dsl.source.SourceMap;
import org.proofgraph.logic.proof.ProofStructure;

/**
 * The new text of a declaration, positions aside, and what it reads back as.
 *
 * @param origins for each node that was read, by id, its id in the sketch
 */
record Draft(String text, Declaration read, Map<Long, Long> origins) {

    ProofStructure drawing() {
        return read.drawing().orElseThrow();
    }

    SourceMap source() {
        return read.source().orElseThrow();
    }
}
