package org.proofgraph.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

import org.proofgraph.dsl.source.Declaration;
import org.proofgraph.dsl.source.Definition;
import org.proofgraph.logic.formula.Sequent;
import org.proofgraph.logic.proof.Proof;

import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Checks every declaration.")
final class CheckCommand extends Subcommand {
    @Parameters(arity = "1..*", paramLabel = "FILE", description = "A .proof, .lam or .portgraph file.")
    private List<Path> paths = new ArrayList<>();

    @Option(names = "--json", description = "Prints a JSON object a line, one for each declaration.")
    private boolean json;

    @Override
    void run() {
        for (Path path : paths) {
            try {
                check(SourceFile.read(path));
            } catch (UsageException e) {
                refuse(e);
            }
        }
    }

    private void check(SourceFile file) {
        if (file.analysis().declarations().isEmpty()) {
            err().println(file.path() + ": no declarations");
        }
        for (Declaration declaration : file.analysis().declarations()) {
            note(declaration.problems());
            Declaration claim = declaration
                    .as(Definition.OfScript.class)
                    .map(Definition.OfScript::start)
                    .orElse(declaration);
            Optional<String> sequent = claim.drawing()
                    .flatMap(drawing -> claim.proof()
                            .map(Proof::statement)
                            .orElse(drawing.statement())
                            .sequent())
                    .map(Sequent::toString);
            if (json) {
                out().println(toJson(file, declaration, sequent));
                continue;
            }
            print(declaration.problems(), file, out());
            if (!declaration.name().isEmpty()) {
                out().println((paths.size() > 1 ? file.path() + ": " : "") + declaration.name() + ": "
                        + spelling(declaration.status()).replace('-', ' ')
                        + (declaration.problems().isEmpty() ? "  " + summary(declaration, sequent) : ""));
            }
        }
    }

    private static String summary(Declaration valid, Optional<String> sequent) {
        return valid.proof().isPresent() ? sequent.orElse("(untyped)") : "(" + valid.sort() + ")";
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
        return object;
    }
}
