package org.proofgraph.diagram.reduce;

import org.proofgraph.logic.proof.ProofStructure;
import org.proofgraph.reduction.StepCheck;
import org.proofgraph.reduction.tree.State;

/** Words for what checking a step has found. */
final class StepVerdicts {

    private StepVerdicts() {}

    /** @param axioms the words that name those of the result, if they are to be named */
    static String words(StepCheck.Status status, String reason, ProofStructure start, String axioms) {
        return switch (status) {
            case SOUND ->
                start.isNet()
                        ? "Checked: the free ports are kept."
                        : start.statement().typed()
                                ? "Checked: it proves the same sequent" + axioms + "."
                                : "Checked: it is a well-formed term" + axioms + ".";
            case IN_PROGRESS -> "Checked: the interface is kept; ε or δ is still at work.";
            case UNCHECKED -> "Unchecked: ε or δ is left after a rule of your own.";
            case WRONG -> "Wrong: " + reason + ".";
        };
    }

    static String words(State state, ProofStructure start, String axioms) {
        return state.examination()
                .map(found -> words(found.status(), found.reason(), start, axioms)
                        + found.twin()
                                .map(twin -> " The same as state " + twin.number() + ".")
                                .orElse(""))
                .orElse("Not checked yet; visiting it checks it.");
    }
}
