package org.proofgraph.dsl.assist.survey;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.proofgraph.dsl.source.Span;
import org.proofgraph.dsl.syntax.Token;

/** The names in a net or a rule. A wire is defined where it is first named, and so is a node of a rule. */
final class NetNames {
    private final Survey survey;
    private final Members members;
    private final List<Occurrence> names = new ArrayList<>();
    private final Map<String, Symbol> kindVariables = new HashMap<>();
    private final Map<String, Symbol> portVariables = new HashMap<>();

    private NetNames(Survey survey, Members members) {
        this.survey = survey;
        this.members = members;
    }

    static List<Occurrence> of(Survey survey, Members members) {
        NetNames reader = new NetNames(survey, members);
        VariableText.allIn(survey).forEach(reader::addVariable);
        Map<String, Symbol> freePorts = new HashMap<>();
        if (survey.form() == Survey.Form.NET) {
            survey.hypotheses()
                    .forEach(name -> reader.define(new Symbol(Symbol.Sort.WIRE, name, survey.span()), freePorts));
        }
        Sides.allIn(survey).forEach(sides -> reader.addSides(sides, new HashMap<>(freePorts)));
        return reader.names;
    }

    private void addVariable(VariableText variable) {
        define(
                new Symbol(Symbol.Sort.RULE_VARIABLE, variable.name(), survey.span()),
                variable.isPort() ? portVariables : kindVariables);
        variable.range().forEach(kind -> add(kind, Slot.RANGE, members.kind(kind)));
    }

    private void addSides(Sides sides, Map<String, Symbol> wires) {
        boolean isRule = survey.form() == Survey.Form.RULE;
        Span scope = isRule ? sides.span() : survey.span();
        Map<String, Symbol> nodes = new HashMap<>();
        for (NetLine line : sides.lines()) {
            line.node().ifPresent(name -> {
                Symbol own = new Symbol(Symbol.Sort.NODE, name, scope);
                add(
                        name,
                        Slot.NET_NODE,
                        Optional.of(isRule ? nodes.computeIfAbsent(line.fullName(name), any -> own) : own));
            });
            line.kind()
                    .ifPresent(kind -> add(
                            kind,
                            Slot.KIND,
                            Optional.ofNullable(kindVariables.get(kind.text())).or(() -> members.kind(kind))));
            line.wires()
                    .forEach(wire -> add(
                            wire,
                            Slot.NET_WIRE,
                            Optional.of(wires.computeIfAbsent(
                                    line.fullName(wire), any -> new Symbol(Symbol.Sort.WIRE, wire, scope)))));
            for (NetLine.Socket socket : line.sockets()) {
                socket.port()
                        .ifPresent(port -> add(
                                port,
                                Slot.PORT,
                                Optional.ofNullable(portVariables.get(port.text()))
                                        .or(() -> members.port(line.kind(), port))));
                socket.state().ifPresent(state -> add(state, Slot.STATE, members.state(line.kind(), socket, state)));
            }
        }
    }

    private void define(Symbol symbol, Map<String, Symbol> known) {
        known.putIfAbsent(symbol.name(), symbol);
        names.add(Occurrence.defining(symbol));
    }

    private void add(Token name, Slot slot, Optional<Symbol> symbol) {
        names.add(new Occurrence(name, slot, symbol));
    }
}
