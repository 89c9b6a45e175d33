package org.proofgraph.rewrite.path;

import java.lang.ref.Reference;
import java.lang.ref.SoftReference;
import java.util.List;
import java.util.Optional;
import org.proofgraph.graph.Graph;
import org.proofgraph.rewrite.rule.Redex;

/**
 * A graph, as the steps that lead to it from another. It is immutable and small, and shares its past with the paths
 * that branch from it. A {@link PathReplayer} gives the graph itself.
 */
public final class RewritePath {

    /** Snapshots are so far apart that they cost a fraction of what the steps between them do. */
    private static final long MIN_STEPS_PER_SNAPSHOT = 256;

    private static final long STEPS_PER_NODE = 2;

    private final RewritePath previous;
    private final Redex last;
    private final int length;
    private final long size;
    private final int sinceSnapshot;
    private final Graph start;
    private volatile Reference<Graph> snapshot;

    private RewritePath(RewritePath previous, Redex last, Graph graph) {
        this.previous = previous;
        this.last = last;
        this.size = graph.nodeCount();
        this.length = previous == null ? 0 : previous.length + 1;
        this.start = previous == null ? graph.copy() : null;
        boolean due = previous != null
                && previous.sinceSnapshot >= Math.max(MIN_STEPS_PER_SNAPSHOT, STEPS_PER_NODE * graph.size());
        this.sinceSnapshot = previous == null || due ? 0 : previous.sinceSnapshot + 1;
        this.snapshot = due ? new SoftReference<>(graph.copy()) : null;
    }

    /** No step yet. */
    public static RewritePath from(Graph graph) {
        return new RewritePath(null, null, graph);
    }

    /** @param result what rewriting the redex has made of this path's graph */
    public RewritePath then(Redex redex, Graph result) {
        return new RewritePath(this, redex, result);
    }

    public Optional<RewritePath> previous() {
        return Optional.ofNullable(previous);
    }

    public Optional<Redex> last() {
        return Optional.ofNullable(last);
    }

    /** The number of steps. */
    public int length() {
        return length;
    }

    /** The number of nodes at its end. */
    public long size() {
        return size;
    }

    /** Each path that this one extends, the shortest first, and then itself. */
    public List<RewritePath> history() {
        RewritePath[] history = new RewritePath[length + 1];
        for (RewritePath each = this; each != null; each = each.previous) {
            history[each.length] = each;
        }
        return List.of(history);
    }

    public List<Redex> steps() {
        return history().stream().flatMap(each -> each.last().stream()).toList();
    }

    /** A graph of the caller's own. */
    public Graph graph() {
        return new PathReplayer().at(this);
    }

    /** It must not be changed. */
    Optional<Graph> snapshot() {
        return Optional.ofNullable(start).or(() -> Optional.ofNullable(snapshot).map(Reference::get));
    }

    void remember(Graph graph) {
        snapshot = new SoftReference<>(graph.copy());
    }
}
