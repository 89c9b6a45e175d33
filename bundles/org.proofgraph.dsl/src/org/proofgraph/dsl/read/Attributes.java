package org.proofgraph.dsl.read;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.proofgraph.dsl.ast.Attribute;
import org.proofgraph.dsl.scoping.Stubs;
import org.proofgraph.graph.Kind;
import org.proofgraph.logic.ProblemCode;
import org.proofgraph.rules.KindAttribute;

/** The {@code @name} and {@code @name("text")} of one declaration or line. One that nothing asks for is a problem. */
final class Attributes {
    private final ElaborationContext context;
    private final List<Attribute> unread;
    private final Set<String> known = new LinkedHashSet<>();

    Attributes(List<Attribute> written, ElaborationContext context) {
        this.context = context;
        this.unread = new ArrayList<>(written);
        Set<String> keys = new HashSet<>();
        for (Attribute each : written) {
            context.requireNew(
                    keys,
                    each.getName()
                            + (each.getPort() == null
                                    ? ""
                                    : " of " + each.getPort().getName()),
                    "an attribute",
                    () -> context.span(each));
        }
    }

    boolean flag(String name) {
        List<Attribute> found = take(name, each -> each.getValue() == null, "@" + name);
        return !found.isEmpty();
    }

    Optional<String> text(String name) {
        return take(name, each -> each.getValue() != null && each.getPort() == null, "@" + name + "(\"text\")").stream()
                .map(Attribute::getValue)
                .findFirst();
    }

    /** What is said of a kind with these ports, as {@link Kind#attributes} has it. */
    Map<String, String> ofKind(List<String> ports) {
        Map<String, String> values = new HashMap<>();
        for (KindAttribute attribute : EnumSet.complementOf(EnumSet.of(KindAttribute.BRANCH))) {
            if (attribute.isOfPort()) {
                take(
                                attribute.key(),
                                each -> each.getPort() != null && !Stubs.isUnresolved(each.getPort()),
                                "@" + attribute.key() + "(" + String.join(" or ", ports) + ", \"text\")")
                        .forEach(each -> values.put(attribute.key(each.getPort().getName()), each.getValue()));
            } else {
                text(attribute.key()).ifPresent(value -> values.put(attribute.key(), value));
            }
        }
        return values;
    }

    /** To be called after all that may be there has been asked for. */
    void refuseOthers() {
        unread.forEach(each -> context.report(
                ProblemCode.UNKNOWN_NAME,
                "expected an attribute (" + String.join(", ", known) + "), found '" + each.getName() + "'",
                context.span(each)));
    }

    private List<Attribute> take(String name, Predicate<Attribute> wellFormed, String form) {
        known.add(name);
        List<Attribute> named =
                unread.stream().filter(each -> name.equals(each.getName())).toList();
        unread.removeAll(named);
        named.stream()
                .filter(wellFormed.negate())
                .forEach(each -> context.report(ProblemCode.SYNTAX, "expected " + form, context.span(each)));
        return named.stream().filter(wellFormed).toList();
    }
}
