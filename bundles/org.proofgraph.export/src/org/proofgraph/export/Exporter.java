package org.proofgraph.export;

/** Collects items into one document. */
public interface Exporter {
    /**
     * @throws NotExportableException if the format cannot hold the item
     * @throws TooLargeException if it would be too large in this format
     */
    void add(Item item) throws NotExportableException;

    /** The document. Text is in UTF-8. */
    byte[] finish();
}
