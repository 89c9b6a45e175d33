package org.proofgraph.dsl.syntax;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.proofgraph.dsl.source.Span;

/**
 * Where the nodes of one parse are in its text. Xtext goes down to a leaf for each answer, which takes quadratic time
 * in a deep term; this goes each way once.
 */
public final class Extents {
    private final Map<INode, Integer> starts = new IdentityHashMap<>();
    private final Map<INode, Integer> ends = new IdentityHashMap<>();
    private String parsed;

    /** Without white space and comments around it, and with all of a symbol's longer spelling. */
    public Span of(INode node) {
        if (parsed == null) {
            parsed = node.getRootNode().getText();
        }
        int end = edge(node, false);
        while (end < parsed.length() && parsed.charAt(end) == SymbolSpellings.PAD) {
            end++;
        }
        return new Span(edge(node, true), end);
    }

    private int edge(INode node, boolean first) {
        Map<INode, Integer> known = first ? starts : ends;
        List<INode> path = new ArrayList<>();
        INode reached = node;
        while (!known.containsKey(reached) && !(reached instanceof ILeafNode leaf && !leaf.isHidden())) {
            if (reached instanceof ICompositeNode composite && composite.hasChildren()) {
                path.add(reached);
                reached = first ? composite.getFirstChild() : composite.getLastChild();
                continue;
            }
            while (!path.isEmpty() && beside(reached, first) == null) {
                reached = path.remove(path.size() - 1);
            }
            if (path.isEmpty()) {
                return first ? node.getOffset() : node.getEndOffset();
            }
            reached = beside(reached, first);
        }
        Integer edge = known.computeIfAbsent(reached, leaf -> first ? leaf.getTotalOffset() : leaf.getTotalEndOffset());
        path.forEach(passed -> known.put(passed, edge));
        return edge;
    }

    /** Null if there is none. */
    private static INode beside(INode node, boolean next) {
        return next ? node.getNextSibling() : node.getPreviousSibling();
    }
}
