package org.proofgraph.dsl.assist;

import java.util.Optional;
import java.util.function.Function;
import org.proofgraph.dsl.source.Change;
import org.proofgraph.dsl.source.Declaration;
import org.proofgraph.dsl.source.Definition;
import org.proofgraph.dsl.source.LineEnds;
import org.proofgraph.dsl.source.Scope;
import org.proofgraph.dsl.source.Span;
import org.proofgraph.dsl.syntax.Continuations;

/** A small declaration to start from. It is valid if there is something above for it to name. */
enum DeclarationTemplate {
    TERM("term", "a λ-term", "term name = λx. x"),
    PROOF("proof", "a derivation, a line a step", "proof name : A ⊢ A {\n  1: A ⊢ A  by Ax\n}"),
    GRAPH("graph", "a port graph, a node a line", "graph name (a : A) : A {\n  conclude a\n}"),
    SCRIPT("rewrite", "a reduction, a line a step", "rewrite name from START {\n}"),
    STRATEGY("strategy", "a way to choose steps", "strategy name = repeat(one(anyRule))"),
    RULE("rule", "a rule on proofs", "rule name {\n  c: C(a) -> kept, cut\n  w: W(cut)\n} => {\n  a = kept\n}"),
    SIGNATURE("signature", "node kinds of your own", "signature name {\n  Cell (above) -> !below\n}"),
    NET("graph in", "a net over a signature", "graph name in SIGNATURE (a, b) {\n  a = b\n}"),
    IMPORT("import", "the declarations of another file", "import \"name.proof\""),
    AXIOM("axiom", "a rule of inference of your own", "axiom name (h : ¬¬A) : A"),
    CONNECTIVE("connective", "a symbol for formulas", "connective name \"↑\" infix 25");

    private static final String PLACEHOLDER = "name";

    private final String label;
    private final String description;
    private final String source;

    DeclarationTemplate(String label, String description, String source) {
        this.label = label;
        this.description = description;
        this.source = source;
    }

    boolean canFollow(String marks) {
        return Continuations.allows(marks, source);
    }

    /** It leaves the name selected, to be typed over. */
    Proposal proposal(CompletionContext cursor) {
        Scope above = cursor.analysis().scopeAt(cursor.word().start());
        String text = source.replace("SIGNATURE", nearest(above, each -> each.as(Definition.OfSignature.class), "Sig"))
                .replace("from START", "from " + nearest(above, Declaration::reducible, "start"))
                .replace("\n", LineEnds.of(cursor.text()));
        int name = source.indexOf(PLACEHOLDER);
        return new Proposal(
                label,
                description,
                label,
                new Change(cursor.word(), text),
                new Span(name, name + PLACEHOLDER.length()));
    }

    private static String nearest(Scope above, Function<Declaration, Optional<?>> meaning, String otherwise) {
        return above.declarations().stream()
                .filter(each -> meaning.apply(each).isPresent())
                .map(Declaration::name)
                .reduce((farther, nearer) -> nearer)
                .orElse(otherwise);
    }
}
