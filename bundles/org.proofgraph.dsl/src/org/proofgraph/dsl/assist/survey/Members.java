package org.proofgraph.dsl.assist.survey;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.proofgraph.dsl.assist.survey.KindText.PortText;
import org.proofgraph.dsl.syntax.Token;

/** The kinds, ports and states of a signature. Where the kind is not known, a port is the first of that name. */
final class Members {
    private final Optional<Declared> signature;
    private final Map<String, KindText> kinds = new LinkedHashMap<>();

    /** @param signature empty for proof graphs, whose kinds are written nowhere */
    Members(Optional<Declared> signature) {
        this.signature = signature;
        signature.ifPresent(found -> KindText.allIn(found.survey())
                .forEach(kind -> kinds.putIfAbsent(kind.name().text(), kind)));
    }

    static List<Occurrence> definedIn(Survey signature) {
        List<Occurrence> names = new ArrayList<>();
        TokenRuns.nameAt(TokenRuns.after(signature.header(), ":"), 0)
                .ifPresent(mark -> names.add(new Occurrence(mark, Slot.MARK, Optional.empty())));
        for (KindText kind : KindText.allIn(signature)) {
            names.add(Occurrence.defining(Symbol.unseen(Symbol.Sort.KIND, kind.name())));
            for (PortText port : kind.ports()) {
                names.add(Occurrence.defining(Symbol.unseen(Symbol.Sort.PORT, port.name())));
                port.states().forEach(state -> names.add(Occurrence.defining(Symbol.unseen(Symbol.Sort.STATE, state))));
            }
        }
        return names;
    }

    Optional<Symbol> kind(Token name) {
        return first(
                Symbol.Sort.KIND,
                name,
                Stream.ofNullable(kinds.get(name.text())).map(KindText::name));
    }

    Optional<Symbol> port(Optional<Token> kind, Token name) {
        return first(Symbol.Sort.PORT, name, portsOf(kind).stream().map(PortText::name));
    }

    Optional<Symbol> state(Token name) {
        return state(portsOf(Optional.empty()).stream(), name);
    }

    /** That of the socket's own port, if that can be told. */
    Optional<Symbol> state(Optional<Token> kind, NetLine.Socket socket, Token name) {
        List<PortText> ports = portsOf(kind);
        Stream<PortText> own = socket.port()
                .map(port -> ports.stream().filter(each -> each.name().is(port.text())))
                .orElseGet(() -> ports.stream().skip(socket.index()).limit(1));
        return state(Stream.concat(own, ports.stream()), name);
    }

    private Optional<Symbol> state(Stream<PortText> ports, Token name) {
        return first(Symbol.Sort.STATE, name, ports.flatMap(port -> port.states().stream()));
    }

    private List<PortText> portsOf(Optional<Token> kind) {
        return kind.map(Token::text)
                .map(kinds::get)
                .map(KindText::ports)
                .orElseGet(() -> kinds.values().stream()
                        .flatMap(each -> each.ports().stream())
                        .toList());
    }

    private Optional<Symbol> first(Symbol.Sort sort, Token name, Stream<Token> definitions) {
        return definitions
                .filter(each -> each.is(name.text()))
                .findFirst()
                .flatMap(definition -> signature.map(home -> home.symbol(sort, definition)));
    }
}
