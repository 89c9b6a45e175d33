package org.proofgraph.cli.tests;

import java.util.Map;
import java.util.Optional;
import org.proofgraph.dsl.read.PortGraphFile;
import org.proofgraph.dsl.read.SourceFormat;

/** Names and symbols that mean something to XML, TeX, Graphviz or Coq. */
final class AwkwardNames {
    static final String PROOFS = """
            term fun (forall : Prop, conj : True, S : _x', match : Ж_1) : True & Prop & Ж_1 = <<conj, forall>, match>
            term Définition_2 (é : 名前 | α, O : ~名前) : α = case é of inl S => absurd (O S) | inr nil => nil
            term __ : node -> digraph -> node = \\end I. end
            term 1st : (A -> A) & true = fst <<\\x. x, <>>, inl (\\y. y)>
            """;

    static final String SYMBOL = "a_<&%'{|}>\\N^#$";

    static final String NET = "signature Odd { K \"" + SYMBOL + "\" (!p) }\ngraph net in Odd (w) { k: K(w) }\n";

    /** A .portgraph file can name a graph or a hypothesis anything at all. */
    static final String IN_XMI = "\"];\\end{document}\\input{x}% *) (* &amp; <b>\n^^41";

    private AwkwardNames() {}

    static String portgraph() {
        String xmi = PortGraphFile.write(Map.of(
                "NAME",
                SourceFormat.PROOF
                        .analyse("term t (NAME : A) = NAME", Optional.empty())
                        .declarations()
                        .get(0)
                        .drawing()
                        .orElseThrow()));
        return xmi.replace(
                "NAME",
                IN_XMI.replace("&", "&amp;")
                        .replace("<", "&lt;")
                        .replace("\"", "&quot;")
                        .replace("\n", "&#10;"));
    }
}
