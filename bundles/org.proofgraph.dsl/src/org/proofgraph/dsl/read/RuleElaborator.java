package org.proofgraph.dsl.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.proofgraph.dsl.ast.AstPackage;
import org.proofgraph.dsl.ast.AxiomDeclaration;
import org.proofgraph.dsl.ast.JoinLine;
import org.proofgraph.dsl.ast.Named;
import org.proofgraph.dsl.ast.PatternLine;
import org.proofgraph.dsl.ast.RuleDeclaration;
import org.proofgraph.dsl.ast.SlotSyntax;
import org.proofgraph.dsl.ast.VariableSyntax;
import org.proofgraph.dsl.ast.VariantSyntax;
import org.proofgraph.dsl.scoping.VariableSort;
import org.proofgraph.dsl.source.Definition;
import org.proofgraph.dsl.source.Problem;
import org.proofgraph.dsl.source.Scope;
import org.proofgraph.dsl.syntax.NetLines;
import org.proofgraph.graph.Graph;
import org.proofgraph.graph.Kind;
import org.proofgraph.graph.NetSignature;
import org.proofgraph.graph.Node;
import org.proofgraph.graph.Port;
import org.proofgraph.logic.ProblemCode;
import org.proofgraph.model.RuleMark;
import org.proofgraph.reduction.InteractionRules;
import org.proofgraph.reduction.SubjectReduction;
import org.proofgraph.rules.notation.Pattern;
import org.proofgraph.rules.notation.Pattern.Slot;
import org.proofgraph.rules.notation.RuleFault;
import org.proofgraph.rules.notation.RuleText;
import org.proofgraph.rules.notation.RuleText.Variant;
import org.proofgraph.rules.notation.UserRule;

/** Elaborates a {@code rule} declaration. */
final class RuleElaborator {

    private final ElaborationContext context;
    private final List<Kind> kinds;
    private final RuleVariables variables;
    private final Map<Pattern, EObject> sources = new IdentityHashMap<>();

    private RuleElaborator(ElaborationContext context, List<Kind> kinds, RuleVariables variables) {
        this.context = context;
        this.kinds = kinds;
        this.variables = variables;
    }

    static void elaborate(RuleDeclaration syntax, ElaborationContext context) {
        Optional<NetSignature> signature = context.signature(syntax, AstPackage.Literals.RULE_DECLARATION__SIGNATURE);
        if (context.builder().hasProblems()) {
            return;
        }
        List<Kind> kinds = context.scope().kinds(signature);
        RuleElaborator elaborator = new RuleElaborator(context, kinds, new RuleVariables(syntax, kinds, context));
        List<Variant> variants = syntax.getVariants().stream()
                .flatMap(variant -> elaborator.variants(variant).stream())
                .toList();
        RuleText text = new RuleText(syntax.getName(), elaborator.marks(syntax, signature.isEmpty()), variants);
        if (!context.builder().hasProblems()) {
            UserRule.of(text, signature, kinds, elaborator::report)
                    .ifPresent(rule -> define(rule, context.scope(), context.builder()));
        }
    }

    /** Checks a well-formed rule against the conditions of its signature. */
    static void define(UserRule rule, Scope scope, DeclarationBuilder builder) {
        builder.define(new Definition.OfRule(rule));
        (SubjectReduction.isRequired(rule)
                        ? SubjectReduction.objection(rule)
                        : InteractionRules.objection(rule, scope.rulebook().own()))
                .ifPresent(reason -> builder.report(ProblemCode.BAD_RULE, reason, builder.nameSpan()));
    }

    /** A rule that takes an axiom apart is automatic unless it says otherwise. The rules of a net have no marks. */
    private List<RuleMark> marks(RuleDeclaration syntax, boolean onProofs) {
        if (!onProofs) {
            syntax.getAttributes().forEach(each -> require(false, "only a rule on proofs has attributes", each));
            return List.of();
        }
        Attributes attributes = new Attributes(syntax.getAttributes(), context);
        Set<RuleMark> marks = EnumSet.noneOf(RuleMark.class);
        RuleMark.VALUES.stream().filter(mark -> attributes.flag(mark.getName())).forEach(marks::add);
        boolean manual = attributes.flag("manual");
        attributes.refuseOthers();
        require(!manual || !marks.contains(RuleMark.AUTOMATIC), "a rule is either manual or automatic", syntax);
        Stream<Named> named = syntax.getVariants().stream()
                .flatMap(variant -> variant.getLeft().stream())
                .flatMap(line -> line.getKind() instanceof VariableSyntax variable
                        ? variable.getRange().stream()
                        : Stream.of(line.getKind()));
        if (!manual && named.anyMatch(AxiomDeclaration.class::isInstance)) {
            marks.add(RuleMark.AUTOMATIC);
        }
        return List.copyOf(marks);
    }

    private List<Variant> variants(VariantSyntax syntax) {
        checkLines(syntax);
        List<Variant> fitting = new ArrayList<>();
        List<List<Problem>> misfits = new ArrayList<>();
        for (RuleVariables.Assignment values : variables.assignments(lines(syntax))) {
            List<Problem> problems = new ArrayList<>();
            Variant variant = variant(syntax, values, new SlotReader(context, problems::add));
            if (problems.isEmpty()) {
                fitting.add(variant);
            } else {
                misfits.add(problems);
            }
        }
        require(!fitting.isEmpty() || !misfits.isEmpty(), "a variable of this rule has nothing to stand for", syntax);
        if (!misfits.isEmpty() && (fitting.isEmpty() || !variables.isOpenEnded())) {
            Collections.min(misfits, Comparator.comparingInt(List::size)).forEach(context.builder()::report);
        }
        return fitting;
    }

    private Variant variant(VariantSyntax syntax, RuleVariables.Assignment values, SlotReader slots) {
        List<Pattern> left = new ArrayList<>();
        List<Pattern> right = new ArrayList<>();
        for (PatternLine line : lines(syntax)) {
            List<Pattern> side = syntax.getLeft().contains(line) ? left : right;
            pattern(line, values, slots).ifPresent(pattern -> side.add(traced(pattern, line)));
        }
        syntax.getJoins().forEach(line -> right.add(join(line)));
        return new Variant(Objects.requireNonNullElse(syntax.getDescription(), ""), left, right);
    }

    private static List<PatternLine> lines(VariantSyntax syntax) {
        return Stream.concat(syntax.getLeft().stream(), syntax.getRight().stream())
                .toList();
    }

    private void checkLines(VariantSyntax syntax) {
        Set<Named> bound = syntax.getLeft().stream()
                .flatMap(line -> RuleVariables.in(line).stream())
                .collect(Collectors.toSet());
        syntax.getRight()
                .forEach(line -> RuleVariables.in(line)
                        .forEach(variable -> require(
                                bound.contains(variable), "the left side does not bind " + variable.getName(), line)));
        lines(syntax)
                .forEach(line -> require(line.getPosition() == null, "the nodes of a rule have no positions", line));
    }

    private Optional<Pattern> pattern(PatternLine line, RuleVariables.Assignment values, SlotReader slots) {
        String name = line.getName();
        Named target = line.getKind();
        List<String> wires = NetLines.slots(line).stream()
                .flatMap(slot -> NetLines.wires(slot).stream())
                .toList();
        Optional<List<Kind>> range = variables.range(target);
        if (RuleVariables.has(target, VariableSort.REGION)) {
            require(
                    NetLines.slots(line).stream()
                            .allMatch(slot ->
                                    slot.getWires().size() == 1 && slot.getPort() == null && slot.getState() == null),
                    "a region lists its wires, and has no ports",
                    line);
            return Optional.of(new Pattern.Inside(name, target.getName(), wires));
        } else if (range.isPresent() && !values.kinds().containsKey(target)) {
            return Optional.of(new Pattern.Alpha(
                    name,
                    target.getName(),
                    range.get(),
                    RuleVariables.isOpen((VariableSyntax) target),
                    wires.get(0),
                    wires.get(1)));
        }
        return (range.isPresent() ? Optional.of(values.kinds().get(target)) : slots.kind(line, kinds))
                .map(kind -> new Pattern.Constant(name, kind, slots(line, kind, values, slots)));
    }

    private static List<Slot> slots(PatternLine line, Kind kind, RuleVariables.Assignment values, SlotReader slots) {
        Graph scratch = new Graph();
        Node node = scratch.add(kind);
        Map<Port, SlotSyntax> written =
                slots.assign(line, scratch, node, port -> values.ports().getOrDefault(port, port.getName()));
        return node.ports().stream().map(port -> slot(written.get(port))).toList();
    }

    private Pattern join(JoinLine line) {
        String wire = line.getWire().getName();
        return traced(
                line.getOther() == null
                        ? new Pattern.Dropped(wire)
                        : new Pattern.Joined(wire, line.getOther().getName()),
                line);
    }

    /** @param syntax null for a port that the line leaves out */
    private static Slot slot(SlotSyntax syntax) {
        return syntax == null
                ? Slot.BLANK
                : new Slot(
                        NetLines.wires(syntax),
                        syntax.getState() == null ? "" : syntax.getState().getName());
    }

    private Pattern traced(Pattern pattern, EObject line) {
        sources.put(pattern, line);
        return pattern;
    }

    private void require(boolean holds, String otherwise, EObject place) {
        if (!holds) {
            context.report(ProblemCode.BAD_RULE, otherwise, context.span(place));
        }
    }

    private void report(RuleFault fault) {
        context.report(
                ProblemCode.BAD_RULE,
                fault.message(),
                fault.line()
                        .map(sources::get)
                        .map(context::span)
                        .orElse(context.builder().nameSpan()));
    }
}
