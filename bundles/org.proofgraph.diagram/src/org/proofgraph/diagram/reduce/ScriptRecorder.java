package org.proofgraph.diagram.reduce;

import java.util.stream.Stream;
import org.proofgraph.diagram.edit.RefusedException;
import org.proofgraph.dsl.read.SourceFormat;
import org.proofgraph.dsl.source.Analysis;
import org.proofgraph.dsl.source.Change;
import org.proofgraph.dsl.source.Declaration;
import org.proofgraph.dsl.source.LineEnds;
import org.proofgraph.dsl.source.Scope;
import org.proofgraph.reduction.script.ScriptPrinter;
import org.proofgraph.reduction.tree.ReductionCursor;
import org.proofgraph.reduction.tree.ReductionTree;

/** Writes the steps that lead to a state as a script. */
public final class ScriptRecorder {

    private ScriptRecorder() {}

    /**
     * Returns the change that adds the script at the end of the text, where every rule of the file can be named.
     *
     * @param start the name of the declaration that the tree grows from
     * @throws RefusedException unless the script checks
     */
    public static Change of(Analysis analysis, String start, ReductionCursor cursor) throws RefusedException {
        ReductionTree tree = cursor.tree();
        if (cursor.current().depth() == 0) {
            throw new RefusedException("Take a step first: a script records the steps up to the state on show.");
        } else if (cursor.current().path().length() < cursor.current().steps()) {
            throw new RefusedException("A long run has led here, whose steps were not kept.");
        }
        Scope scope = analysis.scope();
        String name = Stream.iterate(1, number -> number + 1)
                .map(number -> start + "_steps" + (number == 1 ? "" : number))
                .filter(each -> scope.named(each).isEmpty())
                .findFirst()
                .orElseThrow();
        String text = analysis.text();
        String gap = text.endsWith("\n") || text.endsWith("\r") ? "\n" : "\n\n";
        Change change = Change.insertion(
                text.length(),
                (gap
                                + ScriptPrinter.script(
                                        name,
                                        start,
                                        cursor.current().path(),
                                        tree.rulebook().everyRuleFor(tree.start()))
                                + "\n")
                        .replace("\n", LineEnds.of(text)));
        Declaration script = SourceFormat.PROOF
                .analyse(change.applyTo(text), analysis.file())
                .named(name)
                .orElseThrow(() -> new RefusedException(
                        "Mend the end of the text first: the script would be read as " + "part of it."));
        if (script.status() != Declaration.Status.VALID && script.status() != Declaration.Status.IN_PROGRESS) {
            throw new RefusedException("Not recorded, because the script would not check: "
                    + script.problems().get(0).message() + ".");
        }
        return change;
    }
}
