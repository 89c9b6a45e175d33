package org.proofgraph.export.tex;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.proofgraph.export.Exporter;
import org.proofgraph.export.Item;
import org.proofgraph.export.NotExportableException;
import org.proofgraph.graph.TooLargeException;
import org.proofgraph.kernel.formula.FormulaPrinter;
import org.proofgraph.logic.derivation.Derivation;
import org.proofgraph.logic.derivation.GraphToDerivation;
import org.proofgraph.logic.derivation.Inference;
import org.proofgraph.logic.walk.Fold;

/**
 * Exports derivations as ebproof trees, a page each. A premise that is shared, or that would make its tree too large,
 * is named and gets a page of its own.
 */
public final class LatexExporter implements Exporter {
    /** In characters. */
    private static final int COMFORTABLE_WIDTH = 250;
    /** In characters. Three side by side still fit the longest length of TeX. */
    private static final int MAX_SEQUENT = 600;

    private static final int MAX_HEIGHT = 40;
    private static final int MAX_REPEATED = 8;
    private static final int MAX_STEPS = 20_000;
    private static final int RULE_WIDTH = 6;

    private final List<String> pages = new ArrayList<>();
    private int parts;

    /** The commands of a tree, and about how large it is. */
    private record Tree(String commands, int width, int height) {}

    @Override
    public void add(Item item) throws NotExportableException {
        Derivation derivation = GraphToDerivation.read(item.typedProof());
        List<Derivation> steps = derivation.steps();
        if (steps.size() > MAX_STEPS) {
            throw new TooLargeException("the derivation", MAX_STEPS, "steps");
        }
        Map<Derivation, Long> uses = steps.stream()
                .flatMap(step -> step.premises().stream())
                .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
        List<String> own = new ArrayList<>();
        Tree whole = new Fold<Derivation, Tree>(Derivation::premises, (step, premises) -> {
                    Tree tree = tree(step, premises);
                    boolean apart = tree.height() > MAX_HEIGHT
                            || tree.width() > COMFORTABLE_WIDTH
                            || uses.getOrDefault(step, 0L) > 1
                                    && tree.commands().lines().count() > MAX_REPEATED;
                    return apart && step != derivation && !premises.isEmpty() ? setApart(step, tree, own) : tree;
                })
                .apply(derivation);
        parts += own.size();
        pages.add(page(Tex.math(item.name()), whole));
        pages.addAll(own);
    }

    @Override
    public byte[] finish() {
        return Tex.document("multi=derivation", """
                \\usepackage{ebproof}
                \\newenvironment{derivation}{}{}
                """, pages);
    }

    private Tree setApart(Derivation step, Tree tree, List<String> own) {
        String name = "\\mathcal{D}_{" + (parts + own.size() + 1) + "}";
        own.add(page(name, tree));
        String sequent = sequent(step);
        return new Tree(
                "  \\hypo{" + name + "}\n  \\infer[no rule]1{" + Tex.math(sequent) + "}\n", sequent.length(), 2);
    }

    private static Tree tree(Derivation step, List<Tree> premises) {
        String sequent = sequent(step);
        String rule = step.inference() instanceof Inference.Logical logical
                ? logical.kind().symbol()
                : step.inference().name();
        return new Tree(
                premises.stream().map(Tree::commands).collect(Collectors.joining()) + "  \\infer" + premises.size()
                        + "[$" + Tex.math(rule) + "$]{" + Tex.math(sequent) + "}\n",
                Math.max(
                                sequent.length(),
                                premises.stream().mapToInt(Tree::width).sum())
                        + (premises.size() == 1 ? 0 : RULE_WIDTH),
                premises.stream().mapToInt(Tree::height).max().orElse(0) + 1);
    }

    private static String sequent(Derivation step) {
        String sequent = step.sequent().print(FormulaPrinter::exact);
        // A letter that shows as its code point is as wide as three others.
        if (sequent.length() + 2 * Tex.math(sequent).split("tiny", -1).length > MAX_SEQUENT) {
            throw new TooLargeException("a sequent", MAX_SEQUENT, "characters");
        }
        return sequent;
    }

    private static String page(String name, Tree tree) {
        return "\\begin{derivation}\n$" + name + "$\\qquad\n\\begin{prooftree}\n" + tree.commands()
                + "\\end{prooftree}\n\\end{derivation}\n";
    }
}
