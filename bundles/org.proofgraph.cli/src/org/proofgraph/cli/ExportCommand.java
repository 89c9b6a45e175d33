package org.proofgraph.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

import org.proofgraph.dsl.source.Declaration;
import org.proofgraph.dsl.source.Problem;
import org.proofgraph.export.Exporter;
import org.proofgraph.export.Format;
import org.proofgraph.export.NotExportableException;
import org.proofgraph.logic.ProblemCode;
import org.proofgraph.rewrite.TooLargeException;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "export", description = "Writes the named declarations, or all, in another form.")
final class ExportCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "FILE", description = "A .proof, .lam or .portgraph file.")
    private Path path;

    @Parameters(index = "1..*", paramLabel = "NAME", description = "A declaration. Default: all.")
    private List<String> names = new ArrayList<>();

    @Option(names = "--to", required = true, paramLabel = "FORMAT", description = "term, proof, graph, xmi or svg.")
    private Format format;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "The file to write, if every declaration can be exported. Default: standard output.")
    private Path output;

    @Override
    void run() throws UsageException {
        SourceFile file = SourceFile.read(path);
        Exporter exporter = format.exporter();
        boolean complete = true;
        for (Declaration declaration : file.select(names)) {
            Optional<Problem> refusal = add(declaration, exporter);
            List<Problem> problems =
                    errorsOf(declaration).isEmpty() ? refusal.stream().toList() : errorsOf(declaration);
            note(problems);
            print(problems, file, err());
            complete &= refusal.isEmpty();
        }
        if (output == null) {
            out().print(exporter.finish());
        } else if (complete) {
            write(exporter.finish());
        } else {
            err().println("proofgraph: " + output + " was not written");
        }
    }

    private static Optional<Problem> add(Declaration declaration, Exporter exporter) {
        try {
            exporter.add(declaration);
            return Optional.empty();
        } catch (NotExportableException | TooLargeException e) {
            return Optional.of(new Problem(
                    e instanceof TooLargeException ? ProblemCode.LIMIT : ProblemCode.NOT_EXPORTABLE,
                    "not exported: " + e.getMessage(),
                    declaration.nameSpan()));
        }
    }

    private void write(String text) throws UsageException {
        try {
            if (Files.exists(output) && Files.isSameFile(output, path)) {
                throw new UsageException("will not write over " + path + ", which is being exported");
            }
            Files.writeString(output, text);
        } catch (IOException e) {
            throw UsageException.of(output, "write", e);
        }
    }
}
