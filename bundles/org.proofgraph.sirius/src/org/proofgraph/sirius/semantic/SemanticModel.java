package org.proofgraph.sirius.semantic;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.proofgraph.diagram.edit.Edit;
import org.proofgraph.diagram.edit.RefusedException;
import org.proofgraph.diagram.scene.Scene.NodeShape;
import org.proofgraph.diagram.scene.Scene.PortShape;
import org.proofgraph.diagram.scene.Scene.WireShape;
import org.proofgraph.diagram.scene.Wire;
import org.proofgraph.diagram.sync.DiagramModel;
import org.proofgraph.diagram.sync.EditResult;
import org.proofgraph.graph.Position;
import org.proofgraph.logic.graph.PortId;
import org.proofgraph.model.Edge;
import org.proofgraph.model.Node;
import org.proofgraph.model.Port;
import org.proofgraph.model.PortGraph;
import org.proofgraph.rewrite.emf.SignatureModel;
import org.proofgraph.rules.Kinds;

/**
 * Keeps an EMF graph equal to a declaration, and is how the services get from an element to the drawing. Edits go to
 * the declaration first, by the operations that the built-in canvas uses, and the model follows. Whatever changes the
 * model has to be called within a command.
 */
public final class SemanticModel extends AdapterImpl {
    private static final String REVISION = "revision";

    private final PortGraph graph;
    private final SemanticElements elements;
    private final User user;
    private DiagramSnapshot snapshot;
    private Optional<String> lock = Optional.empty();
    private Optional<String> refusal = Optional.empty();
    private long revision;

    /** An edit that is made from shapes, which may have gone. */
    public interface Request {
        Edit edit() throws RefusedException;
    }

    /** What a tool may need to ask of the user. */
    public interface User {
        /** Where a new node is to go. */
        Position pointer();

        /** Has the user pick one of several options. Empty if they cancel. */
        <T> Optional<T> choose(String title, List<T> options, Function<T, String> label);
    }

    public SemanticModel(PortGraph graph, DiagramSnapshot snapshot, User user) {
        this.graph = graph;
        this.elements = new SemanticElements(graph);
        this.user = user;
        this.snapshot = snapshot;
        graph.eAdapters().add(this);
        show(snapshot);
    }

    /**
     * An empty graph with the signature of proofs. It is in no document, because validation checks a document as a
     * proof, and this graph has only the shape of one: the formulas and the axioms are in the text.
     */
    public static PortGraph emptyGraph() {
        return new SignatureModel("proofs", Kinds.ALL).emptyGraph("graph");
    }

    /** Empty for an element that has been deleted, or whose text editor has been closed. */
    public static Optional<SemanticModel> of(EObject element) {
        return Stream.iterate(element, Objects::nonNull, EObject::eContainer)
                .flatMap(each -> each.eAdapters().stream())
                .filter(SemanticModel.class::isInstance)
                .map(SemanticModel.class::cast)
                .findFirst();
    }

    public DiagramSnapshot snapshot() {
        return snapshot;
    }

    public User user() {
        return user;
    }

    /** Labels are not part of the model, so the graph gets a new revision, to make Sirius ask for them again. */
    public void show(DiagramSnapshot next) {
        snapshot = next;
        elements.update(next);
        graph.getProperties().clear();
        SignatureModel.annotate(graph, Map.of(REVISION, Long.toString(++revision)));
    }

    /** @param reason why the text cannot be written to; empty once it can */
    public void lock(Optional<String> reason) {
        lock = reason;
    }

    /** Why no edit can be made, if none can. */
    public Optional<String> lock() {
        return lock.or(snapshot.model()::lock);
    }

    /** Whether the canvas would make the edit. */
    public boolean allows(Request request) {
        try {
            request.edit().applyTo(editable().workingCopy(snapshot.scene().positions()));
            return true;
        } catch (RefusedException e) {
            return false;
        }
    }

    /** If it is refused, the reason is kept for {@link #takeRefusal}. */
    public void perform(Request request) {
        try {
            show(snapshot.followedBy(
                    EditResult.of(request.edit(), editable(), snapshot.scene().positions())
                            .model()));
        } catch (RefusedException e) {
            refusal = Optional.of(e.getMessage());
        }
    }

    public Optional<String> takeRefusal() {
        Optional<String> taken = refusal;
        refusal = Optional.empty();
        return taken;
    }

    public Optional<NodeShape> shapeOf(Node node) {
        return elements.shape(node).flatMap(snapshot.scene()::node);
    }

    /** Empty also for the link port of a ⊃I that has no s. */
    public Optional<PortShape> shapeOf(Port port) {
        return elements.shape(port).flatMap(snapshot.scene()::port);
    }

    public Optional<WireShape> shapeOf(Edge edge) {
        return elements.shape(edge)
                .flatMap(wire -> snapshot.scene().wires().stream()
                        .filter(shape -> shape.id().equals(wire))
                        .findFirst());
    }

    public long id(Node node) throws RefusedException {
        return elements.shape(node).orElseThrow(SemanticModel::gone);
    }

    public PortId id(Port port) throws RefusedException {
        return elements.shape(port).orElseThrow(SemanticModel::gone);
    }

    public Wire id(Edge edge) throws RefusedException {
        return elements.shape(edge).orElseThrow(SemanticModel::gone);
    }

    private DiagramModel editable() throws RefusedException {
        if (lock.isPresent()) {
            throw new RefusedException(lock.get());
        }
        return snapshot.model();
    }

    private static RefusedException gone() {
        return new RefusedException("That is no longer in the drawing.");
    }
}
