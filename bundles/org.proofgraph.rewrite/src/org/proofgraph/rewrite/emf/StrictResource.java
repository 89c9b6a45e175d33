package org.proofgraph.rewrite.emf;

import java.util.HashMap;
import java.util.Map;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.xmi.XMIException;
import org.eclipse.emf.ecore.xmi.XMLHelper;
import org.eclipse.emf.ecore.xmi.XMLLoad;
import org.eclipse.emf.ecore.xmi.impl.SAXXMIHandler;
import org.eclipse.emf.ecore.xmi.impl.XMILoadImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.xml.sax.SAXException;
import org.xml.sax.SAXNotRecognizedException;
import org.xml.sax.helpers.DefaultHandler;

/** Remembers the lines of each element that it loads, and refuses what EMF would pass over or overwrite. */
final class StrictResource extends XMIResourceImpl {
    /** The end is noted of the elements that can be declarations, which lie no deeper than this. */
    private static final int DECLARATION_DEPTH = 3;

    /** EMF takes time in its depth to load each element. */
    private static final int MAX_DEPTH = 10_000;

    private final Map<EObject, Integer> firstLines = new HashMap<>();
    private final Map<EObject, Integer> lastLines = new HashMap<>();

    /** An error whose words are our own. */
    static final class Refusal extends XMIException {
        private static final long serialVersionUID = 1L;

        private final String words;

        Refusal(String words, int line) {
            super(words, "", line, 0);
            this.words = words;
        }

        String words() {
            return words;
        }
    }

    StrictResource() {
        super(URI.createURI("document.portgraph"));
    }

    int firstLine(EObject element) {
        return firstLines.getOrDefault(element, 1);
    }

    int lastLine(EObject element) {
        return lastLines.getOrDefault(element, firstLine(element));
    }

    @Override
    protected XMLLoad createXMLLoad() {
        return new XMILoadImpl(createXMLHelper()) {
            @Override
            protected DefaultHandler makeDefaultHandler() {
                return new Handler(helper, options);
            }

            /** Each step of a derivation nests, and recent JDKs allow a depth of only 100 by default. */
            @Override
            protected SAXParser makeParser() throws ParserConfigurationException, SAXException {
                SAXParser parser = super.makeParser();
                try {
                    parser.setProperty("jdk.xml.maxElementDepth", "0");
                } catch (SAXNotRecognizedException e) {
                    // A parser that does not know the limit does not have it.
                    return parser;
                }
                return parser;
            }
        };
    }

    private final class Handler extends SAXXMIHandler {
        Handler(XMLHelper helper, Map<?, ?> options) {
            super(StrictResource.this, helper, options);
        }

        @Override
        protected void processObject(EObject element) {
            if (elements.size() > MAX_DEPTH) {
                throw new IllegalArgumentException(
                        new Refusal("expected elements nested at most " + MAX_DEPTH + " deep", getLineNumber()));
            }
            firstLines.put(element, getLineNumber());
            super.processObject(element);
        }

        @Override
        public void endElement(String uri, String localName, String name) {
            if (elements.size() <= DECLARATION_DEPTH) {
                lastLines.put(objects.peekEObject(), getLineNumber());
            }
            super.endElement(uri, localName, name);
        }

        @Override
        protected void handleObjectAttribs(EObject element) {
            String id = attribs == null ? null : attribs.getValue(ID_ATTRIB);
            if (id != null && getIDToEObjectMap().containsKey(id)) {
                refuse("there is already an element with the id '" + id + "'", getLineNumber());
            }
            super.handleObjectAttribs(element);
        }

        @Override
        protected void setFeatureValue(EObject element, EStructuralFeature feature, Object value, int position) {
            if (!feature.isMany() && element.eIsSet(feature)) {
                refuse(
                        "expected one value for '" + feature.getName() + "', found several",
                        firstLines.getOrDefault(element, getLineNumber()));
            }
            super.setFeatureValue(element, feature, value, position);
        }

        @Override
        protected void handleProxy(InternalEObject proxy, String address) {
            if (!address.startsWith("#")) {
                refuse("expected a reference within the file, found one to " + address, getLineNumber());
            }
            super.handleProxy(proxy, address);
        }

        @Override
        public void characters(char[] chars, int start, int length) {
            super.characters(chars, start, length);
            for (int i = start; text == null && i < start + length; i++) {
                if (chars[i] > ' ') {
                    refuse("expected an element, found text", getLineNumber());
                    return;
                }
            }
        }

        private void refuse(String words, int line) {
            error(new Refusal(words, line));
        }
    }
}
