package org.proofgraph.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.proofgraph.dsl.source.Declaration;
import org.proofgraph.dsl.source.Problem;
import org.proofgraph.logic.ProblemCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What the commands share: their streams, and the worst status so far. */
abstract class Subcommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    private Status status = Status.OK;

    abstract void run() throws UsageException;

    @Override
    public final Integer call() {
        try {
            run();
        } catch (UsageException e) {
            refuse(e);
        }
        return status.code();
    }

    final PrintWriter out() {
        return spec.commandLine().getOut();
    }

    final void printBytes(byte[] bytes) {
        ((Main) spec.root().userObject()).output().writeBytes(bytes);
    }

    final PrintWriter err() {
        return spec.commandLine().getErr();
    }

    final void refuse(UsageException reason) {
        err().println("proofgraph: " + reason.getMessage());
        note(reason.status());
    }

    /** Lets problems count toward the exit status. */
    final void note(List<Problem> problems) {
        problems.forEach(problem -> note(Status.of(problem.code())));
    }

    final void note(Status outcome) {
        status = status.worse(outcome);
    }

    static void print(List<Problem> problems, SourceFile file, PrintWriter stream) {
        problems.forEach(problem -> stream.println(file.describe(problem)));
    }

    /** A step in progress is fine to reduce or to export. */
    static List<Problem> errorsOf(Declaration declaration) {
        return declaration.problems().stream()
                .filter(problem -> problem.code() != ProblemCode.IN_PROGRESS)
                .toList();
    }

    static String spelling(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
