package org.proofgraph.dsl.assist.survey;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.proofgraph.dsl.source.Span;
import org.proofgraph.dsl.syntax.Token;

/** A line of a net or a rule: a node, or two wires that are joined. Only its first name is sure to be there. */
public record NetLine(List<Token> tokens) {
    /**
     * What is written for one port.
     *
     * @param index among those of its line
     */
    public record Socket(int index, Span span, Optional<Token> port, List<Token> wires, Optional<Token> state) {
        public Socket {
            wires = List.copyOf(wires);
        }
    }

    public NetLine {
        tokens = List.copyOf(tokens);
    }

    /** A line begins at a name that no sign has called for, or that has a kind and a bracket after its colon. */
    static List<NetLine> allIn(List<Token> side) {
        return TokenRuns.cut(
                        side,
                        i -> TokenRuns.isName(side.get(i))
                                && (!TokenRuns.isAt(side, i - 1, "(", ",", "->", "→", "+", ":", "=", "[", "-")
                                        || TokenRuns.isAt(side, i + 1, ":") && TokenRuns.isAt(side, i + 3, "(")))
                .stream()
                .map(NetLine::new)
                .toList();
    }

    public Span span() {
        return TokenRuns.span(tokens);
    }

    /** Empty for a join. */
    public Optional<Token> node() {
        return Optional.of(tokens.get(0)).filter(any -> TokenRuns.find(tokens, "=") == tokens.size());
    }

    public Optional<Token> kind() {
        return node().flatMap(any -> TokenRuns.nameAt(TokenRuns.after(tokens, ":"), 0));
    }

    /** Those in the brackets, and then those after the arrow. */
    public List<Socket> sockets() {
        List<Token> list = node().isEmpty() ? List.of() : TokenRuns.after(TokenRuns.before(tokens, "@"), "(");
        List<Socket> sockets = new ArrayList<>();
        for (List<Token> run :
                TokenRuns.cut(list, i -> i == 0 || list.get(i - 1).is(",", "->", "→"))) {
            if (TokenRuns.isName(run.get(0)) || run.get(0).is("_")) {
                Optional<Token> port = TokenRuns.nameAt(run, 0).filter(any -> TokenRuns.isAt(run, 1, ":"));
                List<Token> wires = TokenRuns.before(run.subList(port.isPresent() ? 2 : 0, run.size()), "[");
                sockets.add(new Socket(
                        sockets.size(),
                        TokenRuns.span(run),
                        port,
                        TokenRuns.names(wires),
                        TokenRuns.nameAt(TokenRuns.after(run, "["), 0)));
            }
        }
        return sockets;
    }

    public List<Token> wires() {
        return node().isEmpty()
                ? TokenRuns.names(tokens)
                : sockets().stream().flatMap(socket -> socket.wires().stream()).toList();
    }

    /** One of its names, with the star that makes it a list. */
    public String fullName(Token name) {
        return name.text() + (TokenRuns.isAt(tokens, tokens.indexOf(name) + 1, "*") ? "*" : "");
    }
}
