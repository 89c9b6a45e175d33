package org.proofgraph.export.picture;

import com.google.common.xml.XmlEscapers;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.proofgraph.diagram.scene.Box;

/**
 * An element of an SVG document.
 *
 * @param content markup, already escaped
 */
record SvgElement(String name, SortedMap<String, String> attributes, String content) {
    /** @param attributes names and values in turn; a value is a number, or text that needs no escaping */
    static SvgElement of(String name, Object... attributes) {
        return new SvgElement(name, new TreeMap<>(), "").with(attributes);
    }

    static byte[] document(Box bounds, List<SvgElement> elements) {
        SvgElement root = of("svg", "xmlns", "http://www.w3.org/2000/svg")
                .with("width", Math.ceil(bounds.width()), "height", Math.ceil(bounds.height()))
                .with(
                        "viewBox",
                        Stream.of(bounds.left(), bounds.top(), bounds.width(), bounds.height())
                                .map(Decimals::of)
                                .collect(Collectors.joining(" ")))
                .with("font-family", "DejaVu Sans, Verdana, sans-serif")
                .with("text-anchor", "middle", "stroke-linecap", "round")
                .holding(elements);
        return ("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + root + "\n").getBytes(StandardCharsets.UTF_8);
    }

    SvgElement with(Object... more) {
        SortedMap<String, String> all = new TreeMap<>(attributes);
        for (int i = 0; i < more.length; i += 2) {
            all.put(
                    (String) more[i],
                    more[i + 1] instanceof Double number ? Decimals.of(number) : (String) more[i + 1]);
        }
        return new SvgElement(name, all, content);
    }

    SvgElement saying(String text) {
        return new SvgElement(
                name, attributes, content + XmlEscapers.xmlContentEscaper().escape(text));
    }

    /** White space within a text would show, so only other elements put each child on a line of its own. */
    SvgElement holding(List<SvgElement> children) {
        String gap = "text".equals(name) || children.isEmpty() ? "" : "\n";
        return new SvgElement(
                name,
                attributes,
                content + children.stream().map(SvgElement::toString).collect(Collectors.joining(gap, gap, gap)));
    }

    @Override
    public String toString() {
        StringBuilder markup = new StringBuilder("<").append(name);
        attributes.forEach((key, value) ->
                markup.append(' ').append(key).append("=\"").append(value).append('"'));
        return markup.append(content.isEmpty() ? "/>" : ">" + content + "</" + name + ">")
                .toString();
    }
}
