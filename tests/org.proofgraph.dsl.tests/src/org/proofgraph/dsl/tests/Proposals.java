package org.proofgraph.dsl.tests;

import java.util.List;
import org.proofgraph.dsl.assist.Proposal;

/** What is proposed at the ‸ of a text. */
final class Proposals {
    private Proposals() {}

    static List<String> labels(String marked) {
        return Marked.of(marked).proposals().stream().map(Proposal::label).toList();
    }

    static List<String> described(String marked) {
        return Marked.of(marked).proposals().stream()
                .map(proposal -> proposal.label() + " " + proposal.detail())
                .toList();
    }

    /** With the first proposal taken. */
    static String completed(String marked) {
        return Marked.of(marked).proposals().get(0).change().applyTo(marked.replace("‸", ""));
    }
}
