package org.proofgraph.rewrite.emf;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ExtensibleURIConverterImpl;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.FeatureNotFoundException;
import org.eclipse.emf.ecore.xmi.IllegalValueException;
import org.eclipse.emf.ecore.xmi.UnresolvedReferenceException;
import org.eclipse.emf.ecore.xmi.XMIException;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.proofgraph.model.Document;
import org.proofgraph.model.Named;
import org.proofgraph.model.NodeKind;
import org.proofgraph.model.PortGraphPackage;
import org.proofgraph.model.PortKind;
import org.proofgraph.model.Step;
import org.xml.sax.InputSource;
import org.xml.sax.SAXParseException;

/** Reads and writes {@code .portgraph} files. Reading opens nothing that the file points to. */
public final class Xmi {
    /** The newest that can be read. */
    public static final int FORMAT_VERSION = 2;

    private static final Pattern ID = Pattern.compile("[\\p{L}_][\\p{L}\\p{Nd}_.]*");

    private Xmi() {}

    /** A document that was read keeps its ids. One with no format version is given the newest. */
    public static String write(Document document) {
        StrictResource resource = document.eResource() instanceof StrictResource own ? own : new StrictResource();
        resource.getContents().add(document);
        if (document.getFormatVersion() == 0) {
            document.setFormatVersion(FORMAT_VERSION);
        }
        identify(resource);
        StringWriter text = document.getDerivations().isEmpty() ? new StringWriter() : new ShallowWriter();
        try {
            resource.save(text, Map.of(XMLResource.OPTION_ENCODING, "UTF-8", Resource.OPTION_LINE_DELIMITER, "\n"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    public static Document read(String text) throws ModelException {
        XMLResource resource = new StrictResource();
        sealedResourceSet().getResources().add(resource);
        try {
            resource.load(
                    new InputSource(new StringReader(text)),
                    Map.of(
                            XMLResource.OPTION_DEFER_IDREF_RESOLUTION,
                            true,
                            XMLResource.OPTION_PARSER_FEATURES,
                            Map.of("http://apache.org/xml/features/disallow-doctype-decl", true)));
        } catch (IOException | RuntimeException e) {
            requireKnownVersion(resource);
            throw explain(e);
        }
        requireKnownVersion(resource);
        if (resource.getContents().size() == 1 && resource.getContents().get(0) instanceof Document document) {
            return document;
        }
        throw new ModelException("expected one port graph document, found something else", 1, null);
    }

    /** The line on which an element was read, or 1. */
    public static int lineOf(EObject element) {
        return element.eResource() instanceof StrictResource resource ? resource.firstLine(element) : 1;
    }

    /** The line on which a part of a document or of a signature ends, or 1. */
    public static int lastLineOf(EObject element) {
        return element.eResource() instanceof StrictResource resource ? resource.lastLine(element) : 1;
    }

    private static void requireKnownVersion(Resource resource) throws ModelException {
        for (EObject root : resource.getContents()) {
            if (root instanceof Document document && document.getFormatVersion() > FORMAT_VERSION) {
                throw new ModelException(
                        "the file has format version " + document.getFormatVersion() + ", and needs a newer Proofgraph",
                        document);
            }
        }
    }

    private static ModelException explain(Exception failure) {
        Throwable cause = failure.getCause();
        if (cause instanceof SAXParseException malformed) {
            return new ModelException(
                    "expected well-formed XML with no DOCTYPE; the file may be cut short",
                    malformed.getLineNumber(),
                    failure);
        }
        if (cause instanceof UnresolvedReferenceException unresolved) {
            return new ModelException(
                    "nothing in the file has the id '" + unresolved.getReference() + "'",
                    unresolved.getLine(),
                    failure);
        }
        return new ModelException(
                describe(cause), cause instanceof XMIException foreign ? foreign.getLine() : 1, failure);
    }

    private static String describe(Throwable fault) {
        if (fault instanceof StrictResource.Refusal refusal) {
            return refusal.words();
        } else if (fault instanceof IllegalValueException illegal) {
            return "expected another value for '" + illegal.getFeature().getName() + "', found "
                    + (illegal.getValue() instanceof EObject element
                            ? "a " + element.eClass().getName()
                            : "'" + illegal.getValue() + "'");
        }
        return "expected part of a port graph document, found "
                + (fault instanceof FeatureNotFoundException unknown
                        ? "'" + unknown.getName() + "'"
                        : "something else");
    }

    /** Without ids, EMF would refer to each port by a path, and search for the port to make it. */
    private static void identify(StrictResource resource) {
        Map<String, EObject> used = resource.getIDToEObjectMap();
        resource.getAllContents().forEachRemaining(element -> {
            if (element instanceof org.proofgraph.model.Port) {
                number(element, "p", resource);
            } else if (element instanceof Step step) {
                step.getRedex().forEach(node -> number(node, "n", resource));
            } else if (element instanceof NodeKind || element instanceof PortKind) {
                String id = (element.eContainer() instanceof NodeKind kind ? kind.getName() + "." : "")
                        + ((Named) element).getName();
                if (resource.getID(element) == null && ID.matcher(id).matches() && !used.containsKey(id)) {
                    resource.setID(element, id);
                }
            }
        });
    }

    private static void number(EObject element, String stem, StrictResource resource) {
        Map<String, EObject> used = resource.getIDToEObjectMap();
        for (int number = used.size(); resource.getID(element) == null; number += used.size() + 1) {
            String id = stem + number;
            if (!used.containsKey(id)) {
                resource.setID(element, id);
            }
        }
    }

    private static ResourceSet sealedResourceSet() {
        ResourceSet resources = new ResourceSetImpl();
        resources.getPackageRegistry().put(PortGraphPackage.eNS_URI, PortGraphPackage.eINSTANCE);
        resources.setURIConverter(new ExtensibleURIConverterImpl(List.of(), List.of()));
        return resources;
    }

    /** Stops indenting at some depth, or a derivation would take room in the square of its length. */
    private static final class ShallowWriter extends StringWriter {
        private static final int MAX_INDENT = 24;

        /** Of the current line, or -1 once that has more than spaces. */
        private int indent;

        @Override
        public void write(char[] chars, int start, int length) {
            for (int i = start; i < start + length; i++) {
                indent = chars[i] == '\n' ? 0 : chars[i] == ' ' && indent >= 0 ? indent + 1 : -1;
                if (indent <= MAX_INDENT) {
                    write(chars[i]);
                }
            }
        }

        @Override
        public void write(String text) {
            write(text.toCharArray(), 0, text.length());
        }
    }
}
