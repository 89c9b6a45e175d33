package org.proofgraph.export;

import org.proofgraph.dsl.source.Declaration;
import org.proofgraph.rewrite.TooLargeException;

/** Collects declarations into one document. */
public interface Exporter {

    /**
     * @throws NotExportableException if the format cannot hold the declaration
     * @throws TooLargeException if it would be too large in this format
     */
    void add(Declaration declaration) throws NotExportableException;

    String finish();
}
