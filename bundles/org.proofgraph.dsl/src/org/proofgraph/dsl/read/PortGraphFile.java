package org.proofgraph.dsl.read;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.proofgraph.dsl.source.Declaration;
import org.proofgraph.dsl.source.Lines;
import org.proofgraph.dsl.source.Problem;
import org.proofgraph.dsl.source.Span;
import org.proofgraph.dsl.xmi.DocumentWriter;
import org.proofgraph.dsl.xmi.FileFormat;
import org.proofgraph.dsl.xmi.GraphModels;
import org.proofgraph.graph.Position;
import org.proofgraph.logic.ProblemCode;
import org.proofgraph.logic.proof.ProofStructure;
import org.proofgraph.logic.walk.DeepStack;
import org.proofgraph.model.Document;
import org.proofgraph.model.PortGraph;
import org.proofgraph.reduction.Rulebook;
import org.proofgraph.rewrite.emf.GraphReader;
import org.proofgraph.rewrite.emf.ModelException;
import org.proofgraph.rewrite.emf.Xmi;

/** The text of a {@code .portgraph} file: its declarations, each placed by its line, and edits of its graphs. */
public final class PortGraphFile {
    private static final Pattern PROLOGUE = Pattern.compile("<\\?xml [^>]*>");
    private static final Pattern NARROW_ENCODING = Pattern.compile("(?i)encoding\\s*=\\s*[\"'](?!UTF)");
    private static final Pattern BEYOND_ASCII = Pattern.compile("\\P{ASCII}");

    private final String text;
    private final Lines lines;

    private PortGraphFile(String text) {
        this.text = text;
        this.lines = new Lines(text);
    }

    /**
     * A file with these proofs and nets, and no rule.
     *
     * @param structures by name, with no lemma nodes
     */
    public static String write(Map<String, ProofStructure> structures) {
        DocumentWriter writer = new DocumentWriter();
        try {
            for (Map.Entry<String, ProofStructure> each : structures.entrySet()) {
                writer.add(each.getKey(), each.getValue(), Rulebook.BUILT_IN);
            }
        } catch (ModelException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
        return writer.finishAsText();
    }

    /**
     * Puts a proof or a net with no lemma nodes in the place of one graph of a file. The rest of the model stays.
     *
     * @param text a file whose declaration at that index has been read as a graph
     * @param names for nodes that are not to have their own, by id
     * @param positions by id; a node that has none here loses its own
     */
    public static String replace(
            String text, int index, ProofStructure structure, Map<Long, String> names, Map<Long, Position> positions) {
        return DeepStack.call(() -> {
            Document document;
            try {
                document = Xmi.read(text);
            } catch (ModelException e) {
                throw new IllegalArgumentException("Not a port graph document", e);
            }
            PortGraph old = (PortGraph)
                    new PortGraphFile(text).reader(document).declared().get(index);
            boolean bare = document.getFormatVersion() == 1
                    && old.getSignature().getConnectives().isEmpty();
            GraphModels.replace(old, structure, names, positions);
            if (bare) {
                FileFormat.lower(document);
            }
            return inEncodingOf(text, Xmi.write(document));
        });
    }

    static List<Declaration> read(String text) {
        PortGraphFile file = new PortGraphFile(text);
        try {
            return file.reader(Xmi.read(text)).read();
        } catch (ModelException e) {
            return List.of(DeclarationBuilder.refusing(
                    text, new Problem(ProblemCode.SYNTAX, GraphReader.onOneLine(e.getMessage()), file.span(e.line()))));
        }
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

    private DocumentReader reader(Document document) {
        return new DocumentReader(
                document,
                this::start,
                part -> new Span(start(part).start(), span(Xmi.lastLineOf(part)).end()));
    }

    private Span start(EObject element) {
        return span(Xmi.lineOf(element));
    }

    /** A line without its indentation. */
    private Span span(int line) {
        Span whole = lines.span(line);
        int start = whole.start();
        while (start < whole.end() && Character.isWhitespace(text.charAt(start))) {
            start++;
        }
        return new Span(start, whole.end());
    }
}
