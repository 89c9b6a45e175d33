package org.proofgraph.cli;

/** Which streams a person is watching. Java cannot tell them apart, so the launcher says. */
final class Terminal {
    private Terminal() {}

    static boolean isOutput() {
        return Boolean.getBoolean("proofgraph.terminal.out");
    }

    static boolean isError() {
        return Boolean.getBoolean("proofgraph.terminal.err");
    }
}
