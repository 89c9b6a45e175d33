package org.proofgraph.api;

import java.io.IOException;
import java.nio.file.Path;
import java.text.ParseException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.proofgraph.dsl.print.TermPrinter;
import org.proofgraph.dsl.read.Formulas;
import org.proofgraph.dsl.read.SourceFormat;
import org.proofgraph.dsl.source.SavedText;
import org.proofgraph.graph.TooLargeException;
import org.proofgraph.kernel.formula.Sequent;
import org.proofgraph.search.Answer;
import org.proofgraph.search.Prover;

/** Where a program starts. This package and the metamodel are the whole API. Any thread may use them. */
public final class Proofgraph {
    private Proofgraph() {}

    /** Checks a text in the proof language. Whatever is wrong with it comes back as problems. */
    public static CheckedFile check(String text) {
        return new CheckedFile(SourceFormat.PROOF.analyse(text));
    }

    /**
     * Checks a .proof, .lam or .portgraph file, and what it imports.
     *
     * @throws IOException if it cannot be read, is no text, or is too large
     */
    public static CheckedFile check(Path file) throws IOException {
        try {
            return new CheckedFile(SourceFormat.of(file.toString())
                    .analyse(SavedText.read(file).text(), Optional.of(file)));
        } catch (TooLargeException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    /**
     * Decides a sequent with one conclusion, such as {@code A & B |- B}.
     *
     * @throws ProofgraphException if the text is no such sequent, or the time runs out
     */
    public static Decision prove(String sequent, Duration timeout) throws ProofgraphException {
        try {
            List<Sequent> sequents = Formulas.parseSequents(sequent);
            if (sequents.size() > 1) {
                throw new ProofgraphException("the sequent has several conclusions");
            }
            Answer answer = Prover.decide(sequents.get(0), timeout);
            if (answer instanceof Answer.Proved proved) {
                return new Decision(true, TermPrinter.declaration("goal", proved.term()));
            } else if (answer instanceof Answer.Refuted refuted) {
                return new Decision(false, refuted.model().toString());
            }
            throw new ProofgraphException(((Answer.Unknown) answer).reason());
        } catch (ParseException | TooLargeException e) {
            throw new ProofgraphException(e.getMessage());
        }
    }
}
