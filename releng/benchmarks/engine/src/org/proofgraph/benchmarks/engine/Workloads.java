package org.proofgraph.benchmarks.engine;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.proofgraph.dsl.read.SourceFormat;
import org.proofgraph.dsl.source.Analysis;
import org.proofgraph.kernel.Proof;
import org.proofgraph.kernel.Statement;
import org.proofgraph.kernel.formula.Formula;
import org.proofgraph.kernel.formula.Sequent;
import org.proofgraph.logic.proof.Criterion;
import org.proofgraph.logic.proof.ProofStructure;
import org.proofgraph.logic.term.OpenTerm;
import org.proofgraph.logic.term.Term;
import org.proofgraph.logic.term.TermToGraph;
import org.proofgraph.logic.term.Variable;
import org.proofgraph.reduction.Calculus;
import org.proofgraph.reduction.FastPath;
import org.proofgraph.reduction.Reduction;
import org.proofgraph.reduction.Rulebook;
import org.proofgraph.rules.Connectives;

/** The inputs of the benchmarks, as texts of the proof language. */
final class Workloads {
    private static final String CHURCH = """
            let two = \\s z. s (s z) in
            let five = \\s z. s (s (s (s (s z)))) in
            let mul = \\a b s z. a (b s) z in
            let ten = mul two five in
            let hundred = mul ten ten in
            let tenThousand = mul hundred hundred in
            """;

    private static final String ACKERMANN = """
            signature Nat : interaction {
              Z () -> !number
              S (pred) -> !number
              Ack (!m, n) -> result
              AckS (!n, m) -> result
              Dup (!number) -> first, second
            }
            rule ackZero in Nat { z: Z() -> c  a: Ack(c, n) -> r } => { s: S(n) -> r }
            rule ackSucc in Nat { s: S(m) -> c  a: Ack(c, n) -> r } => { b: AckS(n, m) -> r }
            rule ackSuccZero in Nat { z: Z() -> c  b: AckS(c, m) -> r } => {
              z: Z() -> o  s: S(o) -> one  a: Ack(m, one) -> r
            }
            rule ackSuccSucc in Nat { s: S(n) -> c  b: AckS(c, m) -> r } => {
              d: Dup(m) -> m1, m2  a: Ack(m1, inner) -> r  b: AckS(n, m2) -> inner
            }
            rule dupZero in Nat { z: Z() -> c  d: Dup(c) -> x, y } => { z: Z() -> x  twin: Z() -> y }
            rule dupSucc in Nat { s: S(n) -> c  d: Dup(c) -> x, y } => {
              d: Dup(n) -> p, q  s: S(p) -> x  twin: S(q) -> y
            }
            """;

    private Workloads() {}

    /** @param factors names of numerals: two, five, ten, hundred or tenThousand */
    static String numeral(String... factors) {
        return "untyped term main = " + CHURCH
                + Stream.of(factors)
                        .reduce((left, right) -> "mul (" + left + ") " + right)
                        .orElseThrow();
    }

    static String tree(int depth) {
        return "untyped term main = let leaf = \\l n. l in let node = \\a b l n. n (a l n) (b l n) in (\\s z. "
                + "s (".repeat(depth) + "z" + ")".repeat(depth) + ") (\\t. node t t) leaf";
    }

    static String ackermann(int m, int n) {
        return ACKERMANN + "graph main in Nat (result) {\n" + unary("m", m) + unary("n", n) + "a: Ack(m" + m + ", n" + n
                + ") -> result }";
    }

    /** The same net for Inpla, which has Dup built in. */
    static String ackermannForInpla(int m, int n) {
        return """
                Ack(n, r) >< Z => r ~ S(n);
                Ack(n, r) >< S(m) => AckS(m, r) ~ n;
                AckS(m, r) >< Z => Ack(S(Z), r) ~ m;
                AckS(m, r) >< S(n) => Dup(m1, m2) ~ m, Ack(inner, r) ~ m1, AckS(m2, inner) ~ n;
                """
                + "Ack(" + "S(".repeat(n) + "Z" + ")".repeat(n) + ", result) ~ " + "S(".repeat(m) + "Z" + ")".repeat(m)
                + ";\nexit;\n";
    }

    /** λx. x applied to f a applied to…: a typed proof of about that many nodes, and half as deep. */
    static Proof chain(int nodes) {
        Variable f = new Variable("f");
        Variable a = new Variable("a");
        Term term = new Term.Use(a);
        for (int links = 0; links < nodes / 6; links++) {
            Variable x = new Variable("x");
            term = new Term.Apply(
                    new Term.Lambda(x, Optional.empty(), new Term.Use(x)),
                    new Term.Apply(new Term.Apply(new Term.Use(f), new Term.Use(a)), term));
        }
        Formula atom = new Formula.Atom("A");
        Sequent sequent = new Sequent(List.of(Connectives.implies(atom, Connectives.implies(atom, atom)), atom), atom);
        return Criterion.check(TermToGraph.translate(new OpenTerm(Statement.of(sequent), List.of(f, a), term)))
                .proof()
                .orElseThrow();
    }

    /** @throws IllegalArgumentException unless the whole text is valid */
    static Analysis checked(SourceFormat format, String text) {
        Analysis analysis = format.analyse(text);
        if (!analysis.problems().isEmpty()) {
            throw new IllegalArgumentException(analysis.problems().get(0).message());
        }
        return analysis;
    }

    static ProofStructure last(Analysis analysis) {
        return analysis.declarations()
                .get(analysis.declarations().size() - 1)
                .reducible()
                .orElseThrow();
    }

    /** @throws IllegalStateException unless the fast path reaches a normal form */
    static Reduction normalise(ProofStructure drawing, Rulebook rules) {
        Reduction reduction = new FastPath(Calculus.DEFAULT, rules)
                .reduce(drawing, Long.MAX_VALUE, steps -> true)
                .orElseThrow();
        if (reduction.status() != Reduction.Status.NORMAL) {
            throw new IllegalStateException(reduction.reason());
        }
        return reduction;
    }

    private static String unary(String wire, int number) {
        return wire + "z: Z() -> " + wire + "0\n"
                + IntStream.range(0, number)
                        .mapToObj(i -> wire + "s" + i + ": S(" + wire + i + ") -> " + wire + (i + 1) + "\n")
                        .collect(Collectors.joining());
    }
}
