package org.proofgraph.cli;

import java.io.PrintStream;
import java.util.concurrent.Callable;
import org.proofgraph.lsp.Connection;
import picocli.CommandLine.Command;

@Command(name = "lsp", description = "Runs a language server on standard input and output.")
final class LspCommand implements Callable<Integer> {
    @Override
    public Integer call() {
        PrintStream protocol = System.out;
        // Whatever a library prints would be taken for a message.
        System.setOut(System.err);
        return (Connection.serve(System.in, protocol) ? Status.OK : Status.WRONG).code();
    }
}
