package org.proofgraph.ui.diagram;

import org.proofgraph.diagram.layout.Style;
import org.proofgraph.diagram.reduce.RulePicture;
import org.proofgraph.diagram.scene.Scene;
import org.proofgraph.dsl.source.Definition;

/** The frames of declarations that have no graph to reduce. It is not for the UI thread. */
final class Illustrations {

    private Illustrations() {}

    static Frame of(Subject subject, Style style) {
        Definition definition = subject.declaration().definition().orElseThrow();
        String advice = "Its declarations can be named below it.";
        if (definition instanceof Definition.OfRule) {
            advice = "A name stands for whatever is wired there, and a * for a list.";
        } else if (definition instanceof Definition.OfSignature own) {
            advice = "Start a net over it with:  graph g in " + own.signature().name() + " { }";
        } else if (definition instanceof Definition.OfStrategy) {
            advice = "Put the cursor in a graph, and choose Proof > Run Strategy.";
        }
        return Frame.locked(
                RulePicture.of(definition, style).orElse(Scene.EMPTY),
                subject.declaration().problems().isEmpty()
                        ? new Report("Is " + definition.sort(), advice)
                        : new Report("Not valid", subject.firstProblem()));
    }
}
