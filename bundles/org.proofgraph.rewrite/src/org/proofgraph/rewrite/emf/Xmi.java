package org.proofgraph.rewrite.emf;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ExtensibleURIConverterImpl;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.FeatureNotFoundException;
import org.eclipse.emf.ecore.xmi.IllegalValueException;
import org.eclipse.emf.ecore.xmi.UnresolvedReferenceException;
import org.eclipse.emf.ecore.xmi.XMIException;
import org.eclipse.emf.ecore.xmi.XMLLoad;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.SAXXMIHandler;
import org.eclipse.emf.ecore.xmi.impl.XMILoadImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.proofgraph.model.Document;
import org.proofgraph.model.NodeKind;
import org.proofgraph.model.PortGraphPackage;
import org.proofgraph.model.PortKind;
import org.xml.sax.InputSource;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads and writes {@code .portgraph} files. Reading opens nothing that the file points to. */
public final class Xmi {
    public static final int FORMAT_VERSION = 1;

    private Xmi() {}

    /** Stamps the document with the format version, and serialises it. */
    public static String write(Document document) {
        XMLResource resource = new LineResource();
        resource.getContents().add(document);
        document.setFormatVersion(FORMAT_VERSION);
        identify(resource);
        StringWriter text = new StringWriter();
        try {
            resource.save(text, Map.of(XMLResource.OPTION_ENCODING, "UTF-8", Resource.OPTION_LINE_DELIMITER, "\n"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    public static Document read(String text) throws ModelException {
        XMLResource resource = new LineResource();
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
        return element.eResource() instanceof LineResource resource ? resource.lines.getOrDefault(element, 1) : 1;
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
        if (fault instanceof IllegalValueException illegal) {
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
    private static void identify(XMLResource resource) {
        Set<String> used = new HashSet<>();
        resource.getAllContents().forEachRemaining(element -> {
            String id = null;
            if (element instanceof org.proofgraph.model.Port) {
                id = "p" + used.size();
            } else if (element instanceof NodeKind kind) {
                id = kind.getName();
            } else if (element instanceof PortKind port) {
                id = ((NodeKind) port.eContainer()).getName() + "." + port.getName();
            }
            if (id != null && used.add(id)) {
                resource.setID(element, id);
            }
        });
    }

    private static ResourceSet sealedResourceSet() {
        ResourceSet resources = new ResourceSetImpl();
        resources.getPackageRegistry().put(PortGraphPackage.eNS_URI, PortGraphPackage.eINSTANCE);
        resources.setURIConverter(new ExtensibleURIConverterImpl(List.of(), List.of()));
        return resources;
    }

    /** Remembers the line of each element that it loads. */
    private static final class LineResource extends XMIResourceImpl {
        private final Map<EObject, Integer> lines = new HashMap<>();

        LineResource() {
            super(URI.createURI("document.portgraph"));
        }

        @Override
        protected XMLLoad createXMLLoad() {
            return new XMILoadImpl(createXMLHelper()) {
                @Override
                protected DefaultHandler makeDefaultHandler() {
                    return new SAXXMIHandler(resource, helper, options) {
                        @Override
                        protected void processObject(EObject element) {
                            lines.put(element, getLineNumber());
                            super.processObject(element);
                        }
                    };
                }
            };
        }
    }
}
