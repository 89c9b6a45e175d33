package org.proofgraph.dsl.assist;

import java.util.LinkedHashMap;
import java.util.Map;
import org.proofgraph.dsl.assist.survey.Survey;
import org.proofgraph.dsl.source.Analysis;
import org.proofgraph.dsl.source.Declaration;
import org.proofgraph.kernel.Proof;

/** The declarations that another can use. */
final class Lemmas {
    private Lemmas() {}

    /** By name, the nearest first: those above it or imported that are valid, and typed if it is. */
    static Map<String, Proof> usableIn(Survey survey, Analysis analysis) {
        boolean untyped = survey.mark("untyped").isPresent();
        Map<String, Proof> lemmas = new LinkedHashMap<>();
        for (Declaration declaration : Vocabulary.of(survey, analysis).nearestFirst()) {
            declaration
                    .proof()
                    .filter(proof -> untyped || proof.sequent().isPresent())
                    .ifPresent(proof -> lemmas.put(declaration.name(), proof));
        }
        return lemmas;
    }
}
