package org.proofgraph.dsl.tests;

import static org.junit.Assert.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.junit.Test;
import org.proofgraph.dsl.read.SourceFormat;
import org.proofgraph.dsl.source.Analysis;
import org.proofgraph.kernel.Proof;
import org.proofgraph.testing.RandomTerms;

/** Checking a text after an edit gives what checking it afresh does. */
public class UnchangedDeclarationsTest {
    @Test
    public void throughAnyEdits() {
        RandomTerms.forSeeds(40, seed -> {
            String start = "term first = \\x. x\n" + RandomTexts.valid(seed) + "\nterm last = <first, ?>";
            Analysis earlier = SourceFormat.PROOF.analyse(start);
            for (String text : List.of(
                    RandomTexts.damaged(start, seed),
                    start,
                    start.replace("\\x. x\n", "\\x y. x\n"),
                    start.replace("term first", "term last"),
                    "// moved\n" + start,
                    start + "\n" + start)) {
                earlier = SourceFormat.PROOF.analyseAfter(earlier, text);
                assertEquals(text, findings(SourceFormat.PROOF.analyse(text)), findings(earlier));
            }
        });
    }

    @Test
    public void onlyWhatAnEditReachesIsCheckedAgain() {
        Analysis before = SourceFormat.PROOF.analyse("term a = \\x. x\nterm b = \\y. y\nterm c = <a, a>\nterm d = b");
        Analysis after = SourceFormat.PROOF.analyseAfter(before, before.text().replace("\\x.", "\\x z."));
        assertEquals(
                List.of("b", "d"),
                Stream.of("a", "b", "c", "d")
                        .filter(name -> before.named(name)
                                .orElseThrow()
                                .proof()
                                .equals(after.named(name).orElseThrow().proof()))
                        .toList());
    }

    private static List<List<Object>> findings(Analysis analysis) {
        return analysis.declarations().stream()
                .map(each -> List.<Object>of(
                        each.name(),
                        each.span(),
                        each.nameSpan(),
                        each.problems(),
                        each.proof().flatMap(Proof::sequent),
                        each.source()))
                .toList();
    }
}
