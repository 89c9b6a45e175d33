package org.proofgraph.diagram.reduce;

import org.proofgraph.logic.proof.ProofStructure;
import org.proofgraph.reduction.StepCheck;
import org.proofgraph.reduction.tree.State;

/** Words for what checking a step has found. */
public final class StepVerdicts {

    private StepVerdicts() {}

    public static String words(StepCheck.Status status, String reason, ProofStructure start) {
        return switch (status) {
            case SOUND ->
                start.isNet()
                        ? "Checked: the free ports are kept."
                        : start.statement().typed()
                                ? "Checked: it proves the same sequent."
                                : "Checked: it is a well-formed term.";
            case IN_PROGRESS -> "Checked: the interface is kept; ε or δ is still at work.";
            case UNCHECKED -> "Unchecked: ε or δ is left after a rule of your own.";
            case WRONG -> "Wrong: " + reason + ".";
        };
    }

    public static String words(State state, ProofStructure start) {
        return state.examination()
                .map(found -> words(found.status(), found.reason(), start)
                        + found.twin()
                                .map(twin -> " The same as state " + twin.number() + ".")
                                .orElse(""))
                .orElse("Not checked yet; visiting it checks it.");
    }
}
