package org.proofgraph.dsl.syntax;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.proofgraph.dsl.ast.AstPackage;
import org.proofgraph.dsl.ast.DeclarationSyntax;
import org.proofgraph.dsl.ast.JoinLine;
import org.proofgraph.dsl.ast.PatternLine;
import org.proofgraph.dsl.ast.SlotSyntax;
import org.proofgraph.dsl.ast.VariantSyntax;
import org.proofgraph.dsl.ast.WireEnd;

/** The parts of the lines of nets and rules. Any part may be missing. */
public final class NetLines {
    private NetLines() {}

    /** Those in the brackets, and then those after the arrow. */
    public static List<SlotSyntax> slots(PatternLine line) {
        return Stream.concat(line.getAbove().stream(), line.getBelow().stream()).toList();
    }

    /** The net, or the variant of a rule, within which the names of wires and nodes hold. Else the declaration. */
    public static EObject scopeOf(EObject element) {
        return element instanceof VariantSyntax || element instanceof DeclarationSyntax
                ? element
                : scopeOf(element.eContainer());
    }

    /** The node or the join that an element is part of. */
    public static EObject lineOf(EObject element) {
        return element instanceof PatternLine || element instanceof JoinLine ? element : lineOf(element.eContainer());
    }

    /** Whether an element is on the right side of a rule. All of a net counts as a left side. */
    public static boolean isOnRight(EObject element) {
        EObject line = lineOf(element);
        return line.eContainer() instanceof VariantSyntax
                && line.eContainingFeature() != AstPackage.Literals.VARIANT_SYNTAX__LEFT;
    }

    /** The wires of a slot, by name. */
    public static List<String> wires(SlotSyntax slot) {
        return slot.getWires().stream().map(WireEnd::getName).toList();
    }
}
