package org.proofgraph.dsl.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.proofgraph.dsl.source.Declaration;
import org.proofgraph.dsl.source.Form;
import org.proofgraph.dsl.source.Lines;
import org.proofgraph.dsl.source.Naming;
import org.proofgraph.dsl.source.Problem;
import org.proofgraph.dsl.source.SourceMap;
import org.proofgraph.dsl.source.Span;
import org.proofgraph.graph.Graph;
import org.proofgraph.graph.Node;
import org.proofgraph.graph.Position;
import org.proofgraph.kernel.Statement;
import org.proofgraph.kernel.formula.Formula;
import org.proofgraph.kernel.formula.FormulaPrinter;
import org.proofgraph.logic.ProblemCode;
import org.proofgraph.logic.graph.ProofGraphs;
import org.proofgraph.logic.proof.ProofStructure;
import org.proofgraph.model.Document;
import org.proofgraph.model.PortGraph;
import org.proofgraph.model.PortGraphFactory;
import org.proofgraph.rewrite.emf.GraphReader;
import org.proofgraph.rewrite.emf.ModelException;
import org.proofgraph.rewrite.emf.SignatureModel;
import org.proofgraph.rewrite.emf.Xmi;
import org.proofgraph.rules.Kinds;

/**
 * Drawings as a {@code .portgraph} document. The marks {@code linear} and {@code untyped} are properties of a graph,
 * and a stated formula is a property of its boundary node.
 */
public final class PortGraphFile {
    private static final String LINEAR = "linear";
    private static final String UNTYPED = "untyped";
    private static final String FORMULA = "formula";
    private static final String YES = "true";
    private static final String NO = "false";
    private static final Pattern PROLOGUE = Pattern.compile("<\\?xml [^>]*>");

    private static final Pattern NARROW_ENCODING = Pattern.compile("(?i)encoding\\s*=\\s*[\"'](?!UTF)");
    private static final Pattern BEYOND_ASCII = Pattern.compile("\\P{ASCII}");

    private final String text;
    private final Lines lines;

    private PortGraphFile(String text) {
        this.text = text;
        this.lines = new Lines(text);
    }

    /** @param drawings by name, with no lemma nodes */
    public static String write(Map<String, ProofStructure> drawings) {
        SignatureModel signature = new SignatureModel("proofs", Kinds.ALL);
        Document document = PortGraphFactory.eINSTANCE.createDocument();
        document.getSignatures().add(signature.signature());
        drawings.forEach((name, drawing) -> {
            Statement statement = drawing.statement();
            PortGraph model = signature.graph(name, withFormulas(drawing));
            SignatureModel.annotate(model, statement.linear() ? Map.of(LINEAR, YES) : Map.of());
            SignatureModel.annotate(model, statement.typed() ? Map.of() : Map.of(UNTYPED, YES));
            document.getGraphs().add(model);
        });
        return Xmi.write(document);
    }

    /**
     * Puts a drawing with no lemma nodes in the place of one graph of a file. The rest of the model stays.
     *
     * @param text a file whose graph at that index has been read as a drawing
     * @param names for nodes that are not to have their own, by id
     * @param positions by id; a node that has none here loses its own
     */
    public static String replace(
            String text, int index, ProofStructure drawing, Map<Long, String> names, Map<Long, Position> positions) {
        Document document;
        try {
            document = Xmi.read(text);
        } catch (ModelException e) {
            throw new IllegalArgumentException("Not a port graph document", e);
        }
        PortGraph old = document.getGraphs().get(index);
        Graph graph = withFormulas(drawing);
        graph.nodes()
                .forEach(node -> Optional.ofNullable(positions.get(node.id()))
                        .ifPresentOrElse(at -> at.assignTo(node), () -> Position.clear(node)));
        if (old.getSignature() == null) {
            old.setSignature(new SignatureModel("proofs", List.of()).signature());
            document.getSignatures().add(old.getSignature());
        }
        PortGraph model = new SignatureModel(old.getSignature()).graph(old.getName(), graph);
        Iterator<Node> nodes = graph.nodesOldestFirst().iterator();
        model.getNodes()
                .forEach(node -> node.setName(names.getOrDefault(nodes.next().id(), node.getName())));
        model.getProperties().addAll(old.getProperties());
        document.getGraphs().set(index, model);
        return inEncodingOf(text, Xmi.write(document));
    }

    /** A file is saved in the encoding that it had, so it must go on saying so, and use no sign that this may lack. */
    private static String inEncodingOf(String old, String written) {
        Matcher prologue = PROLOGUE.matcher(old);
        if (!prologue.lookingAt()) {
            return written;
        }
        String text = PROLOGUE.matcher(written).replaceFirst(Matcher.quoteReplacement(prologue.group()));
        return NARROW_ENCODING.matcher(prologue.group()).find()
                ? BEYOND_ASCII
                        .matcher(text)
                        .replaceAll(sign -> "&#" + sign.group().codePointAt(0) + ";")
                : text;
    }

    private static Graph withFormulas(ProofStructure drawing) {
        Statement statement = drawing.statement();
        Graph graph = drawing.graph().copy();
        for (int i = 0; statement.typed() && i < graph.boundary().size(); i++) {
            Node end = graph.boundary().get(i);
            (i < statement.hypotheses().size() ? statement.hypotheses().get(i).formula() : statement.conclusion())
                    .ifPresentOrElse(
                            formula -> end.setProperty(FORMULA, FormulaPrinter.exact(formula)),
                            () -> end.removeProperty(FORMULA));
        }
        return graph;
    }

    static List<Declaration> read(String text) {
        PortGraphFile file = new PortGraphFile(text);
        try {
            return Xmi.read(text).getGraphs().stream().map(file::read).toList();
        } catch (ModelException e) {
            return List.of(Findings.refusing(text, file.problem(e)));
        }
    }

    private Declaration read(PortGraph model) {
        Span first = span(Xmi.lineOf(model));
        int lastLine = Stream.concat(Stream.of(model), model.eContents().stream())
                .mapToInt(Xmi::lineOf)
                .max()
                .orElse(1);
        Findings findings = new Findings(
                GraphReader.onOneLine(Objects.requireNonNullElse(model.getName(), "unnamed")),
                new Span(first.start(), span(lastLine).end()),
                first);
        return findings.after(() -> {
            try {
                Graph graph = GraphReader.read(model, Kinds.ALL);
                Map<Long, Span> places = new HashMap<>();
                Iterator<? extends EObject> models = model.getNodes().iterator();
                graph.nodesOldestFirst().forEach(node -> places.put(node.id(), span(Xmi.lineOf(models.next()))));
                ProofStructure drawing = new ProofStructure(statement(model, graph), graph);
                Naming naming = Naming.of(graph);
                SourceMap source =
                        new SourceMap(Form.XMI, drawing.statement(), true, naming, naming.nodes(), places, Map.of());
                findings.map(source);
                findings.judge(drawing, source::place);
            } catch (ModelException e) {
                findings.report(problem(e));
            }
        });
    }

    private static Statement statement(PortGraph model, Graph graph) throws ModelException {
        boolean typed = !isMarked(model, UNTYPED);
        List<Node> boundary = graph.boundary();
        if (boundary.stream().map(Node::kind).toList().indexOf(Kinds.CONCLUSION) != Math.max(0, boundary.size() - 1)) {
            throw new ModelException("expected one Conclusion node, after every Hypothesis", model);
        }
        List<Statement.Hypothesis> ends = new ArrayList<>();
        for (Node end : boundary) {
            String written = typed ? end.properties().get(FORMULA) : null;
            Optional<Formula> formula = Optional.ofNullable(written).flatMap(Formulas::parse);
            if (written != null && formula.isEmpty()) {
                throw new ModelException(
                        "expected a formula for " + ProofGraphs.describe(end) + ", found '" + written + "'", model);
            }
            ends.add(new Statement.Hypothesis(end.name(), formula));
        }
        Optional<Formula> conclusion = ends.remove(ends.size() - 1).formula();
        return new Statement(isMarked(model, LINEAR), typed, ends, conclusion);
    }

    private static boolean isMarked(PortGraph model, String mark) throws ModelException {
        String value = GraphReader.properties(model).getOrDefault(mark, NO);
        if (!YES.equals(value) && !NO.equals(value)) {
            throw new ModelException("expected true or false for " + mark + ", found '" + value + "'", model);
        }
        return YES.equals(value);
    }

    private Problem problem(ModelException failure) {
        return new Problem(ProblemCode.SYNTAX, GraphReader.onOneLine(failure.getMessage()), span(failure.line()));
    }

    private Span span(int line) {
        Span whole = lines.span(line);
        return new Span(whole.end() - whole.in(text).stripLeading().length(), whole.end());
    }
}
