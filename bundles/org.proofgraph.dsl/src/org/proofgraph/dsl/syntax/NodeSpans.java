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
 * in a deep term; this remembers each long way down.
 */
final class NodeSpans {
    private static final int MAX_FORGOTTEN_PATH = 16;

    private final Map<INode, Integer> starts = new IdentityHashMap<>();
    private final Map<INode, Integer> ends = new IdentityHashMap<>();
    private final List<INode> path = new ArrayList<>();
    private String parsed;

    /** Without white space and comments around it, and with all of a symbol's longer spelling. */
    Span of(INode node) {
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
        path.clear();
        INode reached = node;
        while (!(reached instanceof ILeafNode leaf && !leaf.isHidden())
                && (known.isEmpty() || !known.containsKey(reached))) {
            reached = step(reached, first);
            if (reached == null) {
                return first ? node.getOffset() : node.getEndOffset();
            }
        }
        int edge = reached instanceof ILeafNode
                ? first ? reached.getTotalOffset() : reached.getTotalEndOffset()
                : known.get(reached);
        if (path.size() > MAX_FORGOTTEN_PATH) {
            path.forEach(passed -> known.put(passed, edge));
        }
        return edge;
    }

    /** Goes down, or else past a node that has no token. Null if that leaves the node where the path began. */
    private INode step(INode node, boolean forward) {
        if (node instanceof ICompositeNode composite && composite.hasChildren()) {
            path.add(node);
            return forward ? composite.getFirstChild() : composite.getLastChild();
        }
        for (INode done = node; !path.isEmpty(); done = path.remove(path.size() - 1)) {
            INode next = forward ? done.getNextSibling() : done.getPreviousSibling();
            if (next != null) {
                return next;
            }
        }
        return null;
    }
}
