package org.proofgraph.cli;

import com.google.gson.JsonArray;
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

    /** What ends a verdict that rests on axioms. */
    static String restingOn(List<String> axioms) {
        return axioms.isEmpty()
                ? ""
                : "  (" + (axioms.size() == 1 ? "axiom: " : "axioms: ") + String.join(", ", axioms) + ")";
    }

    /** Those of the file's own declarations with these names. */
    static List<Problem> notesOn(List<String> names, SourceFile file) {
        return names.stream()
                .flatMap(name -> file.analysis().named(name).stream())
                .flatMap(each -> each.notes().stream())
                .toList();
    }

    static JsonArray toJson(List<String> texts) {
        JsonArray array = new JsonArray();
        texts.forEach(array::add);
        return array;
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
