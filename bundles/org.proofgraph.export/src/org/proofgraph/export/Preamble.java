package org.proofgraph.export;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.proofgraph.dsl.print.NetPrinter;
import org.proofgraph.graph.NetSignature;
import org.proofgraph.logic.proof.ProofStructure;

/** Keeps a printed file self-contained, by declaring each signature once, above the first net that needs it. */
public final class Preamble {

    private final Set<NetSignature> declared = new HashSet<>();

    /** The declaration that has to come before this drawing, if any has. */
    public Optional<String> before(ProofStructure drawing) {
        return drawing.signature().filter(declared::add).map(NetPrinter::declaration);
    }
}
