package org.proofgraph.cli;

import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.proofgraph.dsl.course.Course;
import org.proofgraph.dsl.course.Mark;
import org.proofgraph.dsl.source.Declaration;
import org.proofgraph.dsl.source.Definition;
import org.proofgraph.dsl.source.Problem;
import org.proofgraph.kernel.Proof;
import org.proofgraph.kernel.formula.Sequent;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Checks every declaration.")
final class CheckCommand extends Subcommand {
    @Parameters(arity = "1..*", paramLabel = "FILE", description = "A .proof, .lam or .portgraph file.")
    private List<Path> paths = new ArrayList<>();

    @Option(names = "--json", description = "Prints a JSON object a line, one for each declaration.")
    private boolean json;

    @Option(
            names = "--against",
            paramLabel = "REQUIRED",
            description = "Marks each FILE as a submission for the exercises of this file.")
    private Path required;

    @Override
    void run() throws UsageException {
        Optional<Course> course = required == null ? Optional.empty() : Optional.of(course(SourceFile.read(required)));
        for (Path path : paths) {
            try {
                SourceFile file = SourceFile.read(path);
                course.ifPresentOrElse(each -> mark(file, each.mark(file.analysis())), () -> check(file));
            } catch (UsageException e) {
                refuse(e);
            }
        }
    }

    private static Course course(SourceFile file) throws UsageException {
        List<Problem> faults = new ArrayList<>();
        Course course = Course.of(file.analysis(), faults::add);
        if (!faults.isEmpty()) {
            throw new UsageException(
                    "cannot mark against " + file.path() + System.lineSeparator() + file.describe(faults.get(0)));
        } else if (course.mark(file.analysis()).isEmpty()) {
            throw new UsageException(file.path() + " has no exercises");
        }
        return course;
    }

    private void mark(SourceFile file, List<Mark> marks) {
        Set<Problem> printed = new HashSet<>();
        print(file.analysis().notes(), file, err());
        for (Mark mark : marks) {
            note(mark.status() == Mark.Status.DONE ? Status.OK : Status.WRONG);
            if (json) {
                JsonObject object = new JsonObject();
                object.addProperty("name", mark.name());
                object.addProperty("file", file.path().toString());
                object.addProperty("valid", mark.status() == Mark.Status.DONE);
                object.addProperty("status", spelling(mark.status()));
                object.addProperty(
                        "sequent", mark.sequent().map(Sequent::toString).orElse(null));
                object.add("problems", file.toJson(mark.problems()));
                object.add("axioms", toJson(mark.axioms()));
                object.add("notes", file.toJson(notesOn(mark.axioms(), file)));
                out().println(object);
            } else {
                print(
                        mark.problems().stream()
                                .filter(problem -> !problem.isHole() && printed.add(problem))
                                .toList(),
                        file,
                        out());
                out().println((paths.size() > 1 ? file.path() + ": " : "") + mark.name() + ": "
                        + spelling(mark.status()) + restingOn(mark.axioms()));
            }
        }
        if (!json) {
            out().println(file.path() + ": "
                    + marks.stream()
                            .filter(mark -> mark.status() == Mark.Status.DONE)
                            .count() + " of " + marks.size() + " done");
        }
    }

    private void check(SourceFile file) {
        if (file.analysis().declarations().isEmpty()) {
            err().println(file.path() + ": no declarations");
        }
        for (Declaration declaration : file.analysis().declarations()) {
            note(declaration.problems());
            print(declaration.notes(), file, err());
            Declaration claim = declaration
                    .as(Definition.OfScript.class)
                    .map(Definition.OfScript::start)
                    .orElse(declaration);
            Optional<String> sequent = claim.drawing()
                    .flatMap(drawing -> claim.proof()
                            .map(Proof::statement)
                            .orElse(drawing.statement())
                            .sequent())
                    .or(() -> claim.as(Definition.OfAxiom.class)
                            .map(each -> each.axiom().scheme()))
                    .map(Sequent::toString);
            if (json) {
                out().println(toJson(file, declaration, sequent));
                continue;
            }
            print(declaration.problems(), file, out());
            if (!declaration.name().isEmpty()) {
                out().println((paths.size() > 1 ? file.path() + ": " : "") + shown(declaration.name()) + ": "
                        + spelling(declaration.status()).replace('-', ' ')
                        + (declaration.problems().isEmpty() ? "  " + summary(declaration, sequent) : "")
                        + (declaration.as(Definition.OfAxiom.class).isPresent()
                                ? ""
                                : restingOn(declaration.axioms())));
            }
        }
    }

    /** A graph of a .portgraph file may have any name, even one that reads as a verdict. */
    private static String shown(String name) {
        return name.matches("[^\\s:\"]+") ? name : new JsonPrimitive(name).toString();
    }

    private static String summary(Declaration valid, Optional<String> sequent) {
        if (valid.proof().isPresent()) {
            return sequent.orElse("(untyped)");
        }
        return "(" + valid.sort()
                + valid.as(Definition.OfAxiom.class)
                        .map(each -> ": " + each.axiom().scheme())
                        .orElse("") + ")";
    }

    private static JsonObject toJson(SourceFile file, Declaration declaration, Optional<String> sequent) {
        JsonObject object = file.toJson(declaration);
        object.add(
                "valid",
                declaration.status() == Declaration.Status.IN_PROGRESS
                        ? JsonNull.INSTANCE
                        : new JsonPrimitive(declaration.problems().isEmpty()));
        object.addProperty("status", spelling(declaration.status()));
        object.addProperty("sequent", sequent.orElse(null));
        object.add("problems", file.toJson(declaration.problems()));
        object.add("axioms", toJson(declaration.axioms()));
        object.add("notes", file.toJson(declaration.notes()));
        return object;
    }
}
