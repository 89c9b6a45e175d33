package org.proofgraph.dsl.assist;

import java.util.LinkedHashMap;
import java.util.Map;

import org.proofgraph.dsl.assist.survey.Survey;
import org.proofgraph.dsl.source.Analysis;
import org.proofgraph.dsl.source.Declaration;
import org.proofgraph.logic.proof.Proof;

/** The declarations that another can use. */
final class Lemmas {

    private Lemmas() {
    }

    /** By name, the nearest first: those above it that are valid, and typed if it is. */
    static Map<String, Proof> usableIn(Survey survey, Analysis analysis) {
        boolean untyped = survey.mark("untyped").isPresent();
        Map<String, Proof> lemmas = new LinkedHashMap<>();
        for (int i = analysis.declarations().size() - 1; i >= 0; i--) {
            Declaration declaration = analysis.declarations().get(i);
            declaration.proof().filter(proof -> declaration.span().start() < survey.span().start())
                    .filter(proof -> untyped || proof.sequent().isPresent())
                    .ifPresent(proof -> lemmas.put(declaration.name(), proof));
        }
        return lemmas;
    }
}
