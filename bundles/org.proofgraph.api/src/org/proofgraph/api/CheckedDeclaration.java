package org.proofgraph.api;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.proofgraph.dsl.print.TermPrinter;
import org.proofgraph.dsl.source.Declaration;
import org.proofgraph.dsl.source.Lines;
import org.proofgraph.export.Exporter;
import org.proofgraph.export.Format;
import org.proofgraph.export.Item;
import org.proofgraph.export.NotExportableException;
import org.proofgraph.graph.TooLargeException;
import org.proofgraph.kernel.Proof;
import org.proofgraph.kernel.formula.Sequent;
import org.proofgraph.logic.proof.ProofStructure;
import org.proofgraph.reduction.Calculus;
import org.proofgraph.reduction.FastPath;
import org.proofgraph.reduction.Reduction;
import org.proofgraph.reduction.Rulebook;

/** One declaration, and its verdict. */
public final class CheckedDeclaration {
    private final Declaration declaration;
    private final Lines lines;
    private final Rulebook rules;

    CheckedDeclaration(Declaration declaration, Lines lines, Rulebook rules) {
        this.declaration = declaration;
        this.lines = lines;
        this.rules = rules;
    }

    /** Empty for an import, and for text that is no declaration. */
    public String name() {
        return declaration.name();
    }

    public boolean isValid() {
        return declaration.problems().isEmpty();
    }

    /** What it proves, if it is a valid typed proof. */
    public Optional<String> sequent() {
        return declaration.proof().flatMap(Proof::sequent).map(Sequent::toString);
    }

    public List<Diagnostic> problems() {
        return declaration.problems().stream()
                .map(problem -> new Diagnostic(problem, lines))
                .toList();
    }

    /**
     * The normal form of a proof as a term with no sharing, by the default rules and strategy.
     *
     * @throws ProofgraphException if it is no proof, has no normal form within that many steps, or has a huge one
     */
    public String normalForm(long maxSteps) throws ProofgraphException {
        ProofStructure start = ProofStructure.of(
                declaration.proof().orElseThrow(() -> new ProofgraphException("'" + name() + "' is not a proof")));
        try {
            Reduction reduction = new FastPath(Calculus.DEFAULT, rules)
                    .reduce(start, maxSteps, steps -> true)
                    .orElseThrow();
            if (reduction.status() != Reduction.Status.NORMAL) {
                throw new ProofgraphException(reduction.reason());
            }
            return TermPrinter.bare(reduction.remains().term().orElseThrow());
        } catch (TooLargeException e) {
            throw new ProofgraphException(e.getMessage());
        }
    }

    /**
     * What the command {@code export} writes. Text is in UTF-8.
     *
     * @param format as that command names it, such as {@code svg}; there is no animation
     * @throws IllegalArgumentException if there is no such format
     * @throws ProofgraphException if the format cannot hold the declaration
     */
    public byte[] export(String format) throws ProofgraphException {
        Exporter exporter = Optional.of(Format.valueOf(format.toUpperCase(Locale.ROOT)))
                .filter(each -> each != Format.ANIMATION)
                .orElseThrow(() -> new IllegalArgumentException("There is no animation"))
                .exporter();
        try {
            exporter.add(Item.of(declaration));
            return exporter.finish();
        } catch (NotExportableException | TooLargeException e) {
            throw new ProofgraphException(e.getMessage());
        }
    }
}
