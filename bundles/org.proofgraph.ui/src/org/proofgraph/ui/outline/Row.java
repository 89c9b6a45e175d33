package org.proofgraph.ui.outline;

import java.util.List;
import java.util.stream.IntStream;
import org.proofgraph.dsl.assist.Heading;
import org.proofgraph.dsl.source.Analysis;

/**
 * A declaration in the outline. It has no offsets, so that most typing leaves it equal to what it was.
 *
 * @param index among the declarations of the analysis
 */
record Row(int index, Heading heading) {

    /** Text that has not even a name is left out. */
    static List<Row> allOf(Analysis analysis) {
        return IntStream.range(0, analysis.declarations().size())
                .mapToObj(index -> new Row(
                        index,
                        Heading.of(analysis.text(), analysis.declarations().get(index))))
                .filter(row -> !row.heading.name().isEmpty())
                .toList();
    }
}
