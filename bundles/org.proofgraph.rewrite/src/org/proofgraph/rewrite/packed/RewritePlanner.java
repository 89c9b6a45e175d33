package org.proofgraph.rewrite.packed;

import static org.proofgraph.rewrite.packed.UnpackableException.require;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.proofgraph.model.NodeRole;
import org.proofgraph.rewrite.packed.RewritePlan.End;
import org.proofgraph.rewrite.packed.RewritePlan.Part;
import org.proofgraph.rewrite.packed.RewritePlan.Surgery;
import org.proofgraph.rewrite.packed.RewritePlan.Wire;
import org.proofgraph.rewrite.rule.CompiledRule;
import org.proofgraph.rewrite.rule.Side;

/** Works out the least that must be done to a heap for one case of a rule. */
final class RewritePlanner {
    private final CompiledRule form;
    private final SideBlocks left;
    private final SideBlocks right;
    private final List<Wire> leftWires;
    private final Surgery once = Surgery.blank();
    private final Surgery each = Surgery.blank();
    /** The ports that lose their wires, or never had one, and have not been given another. */
    private final Set<End> bare = new LinkedHashSet<>();

    private RewritePlanner(RuleCase rule) throws UnpackableException {
        this.form = rule.form();
        this.left = rule.left();
        this.leftWires = left.wires(form.left().edges());
        List<Part> old = new ArrayList<>(left.parts());
        IntStream.range(0, left.nodes().size())
                .filter(form::keeps)
                .forEach(node -> old.removeAll(left.nodes().get(node)));
        List<Part> spare = new ArrayList<>(old);
        this.right = rule.right(left, spare);
        Collections.reverse(spare);
        spare.forEach(part -> of(part).dropped().add(part));
        for (Part part : right.parts()) {
            if (old.contains(part) || !left.parts().contains(part)) {
                (old.contains(part) ? of(part).reused() : of(part).made()).add(part);
                IntStream.range(0, part.shape.next()).forEach(index -> bare.add(new End(part, index)));
            }
            if (!part.shape.isRow() && part.shape.kind().role() == NodeRole.ELIDABLE) {
                of(part).elidable().add(part);
            }
        }
    }

    static RewritePlan write(RuleCase rule) throws UnpackableException {
        return new RewritePlanner(rule).write();
    }

    private RewritePlan write() throws UnpackableException {
        checkSides();
        leftWires.forEach(wire -> bare.addAll(List.of(wire.from(), wire.to())));
        left.wires(form.wires()).forEach(wire -> bare.addAll(List.of(wire.from(), wire.to())));
        form.bridges().forEach(bridge -> bare.addAll(left.ends(bridge.source())));

        left.wires(form.wires())
                .forEach(wire -> of(wire.from().part()).spliced().add(wire));
        for (CompiledRule.Redirection bridge : form.bridges()) {
            require(bridge.targets().size() == 1, "a wire is copied or deleted");
            for (Wire move : SideBlocks.zip(
                    left.ends(bridge.source()), right.ends(bridge.targets().get(0)))) {
                require(!isOptional(move.from()), "a wire that may be missing is moved");
                wire(move.to());
                if (!move.from().equals(move.to())) {
                    of(move.from().part()).moved().add(move);
                }
            }
        }
        for (Wire wire : right.wires(form.right().edges())) {
            wire(wire.from());
            wire(wire.to());
            // The wire of the redex is made again even if it is there, so that it is noticed as a new redex.
            if (Math.max(leftWires.indexOf(wire), leftWires.indexOf(wire.reversed())) <= 0) {
                of(wire.from().part()).joined().add(wire);
            }
        }
        writeRegions();
        bare.removeIf(end -> !right.parts().contains(end.part()));
        for (End end : bare) {
            require(end.part().shape.ports().isEmpty() || isOptional(end), "a port is left with no wire");
            of(end.part()).loosened().add(end);
        }
        return new RewritePlan(form.rule(), path(), unwired(), listed(), once, each);
    }

    private void checkSides() throws UnpackableException {
        require(
                right.parts().stream().noneMatch(part -> part.shape.kind().role() == NodeRole.TRANSIENT),
                "a transient node");
        require(
                Stream.of(form.left(), form.right())
                        .flatMap(side -> side.ports().stream())
                        .allMatch(port -> port.state().isEmpty()),
                "a port state");
        for (int port = 0; port < form.left().ports().size(); port++) {
            int index = port;
            require(
                    form.isInterface(port)
                            || form.left().edges().stream()
                                    .anyMatch(edge -> edge.source() == index || edge.target() == index),
                    "a port must have no wire");
        }
        for (Part part : left.parts()) {
            require(
                    part.shape.isRow() || !part.shape.hasRing() || right.parts().contains(part) || isListed(part),
                    "a node goes with a fixed number of rows");
        }
        for (Part row :
                Stream.concat(left.parts().stream(), right.parts().stream()).toList()) {
            require(
                    row.owner == null || !isListed(row.owner) || row == listed().orElseThrow(),
                    "other rows beside the listed ones");
        }
    }

    private void writeRegions() throws UnpackableException {
        require(form.left().regions().size() <= 1 && form.right().regions().size() <= 2, "several regions");
        for (Side.RegionPattern region : form.left().regions()) {
            List<End> rim = left.rim(region);
            if (form.right().regions().isEmpty()) {
                rim.forEach(end -> of(end.part()).erased().add(end));
            }
            require(
                    form.right().regions().isEmpty()
                            || form.right().regions().stream()
                                    .anyMatch(other -> other.name().equals(region.name())),
                    "a region is replaced by its copy");
            for (Side.RegionPattern placed : form.right().regions()) {
                boolean kept = placed.name().equals(region.name());
                for (Wire twin : SideBlocks.zip(rim, right.rim(placed))) {
                    require(
                            kept
                                    ? twin.from().equals(twin.to())
                                    : twin.from().role() == twin.to().role(),
                            "a region gets another rim");
                    bare.remove(twin.to());
                    if (!kept) {
                        of(twin.from().part()).copied().add(twin);
                    }
                }
            }
        }
    }

    private List<Wire> path() throws UnpackableException {
        require(
                !leftWires.isEmpty()
                        && !left.wires(form.left().edges().subList(0, 1)).isEmpty(),
                "no wire to find it by");
        List<Wire> path = new ArrayList<>();
        List<Wire> unfollowed = new ArrayList<>(leftWires);
        Set<Part> found = new HashSet<>(Set.of(leftWires.get(0).from().part()));
        Optional.ofNullable(leftWires.get(0).from().part().owner).ifPresent(found::add);
        while (!unfollowed.isEmpty()) {
            Optional<Wire> next = unfollowed.stream()
                    .filter(wire -> found.contains(wire.from().part())
                            || found.contains(wire.to().part()))
                    .findFirst();
            require(next.isPresent(), "a left side in pieces");
            unfollowed.remove(next.get());
            Wire wire = found.contains(next.get().from().part())
                    ? next.get()
                    : next.get().reversed();
            path.add(wire);
            found.add(wire.to().part());
            Optional.ofNullable(wire.to().part().owner).ifPresent(found::add);
        }
        require(left.parts().stream().allMatch(part -> part.repeated || found.contains(part)), "a left side in pieces");
        return path;
    }

    private List<End> unwired() {
        return form.left().edges().stream()
                .filter(edge -> left.wires(List.of(edge)).isEmpty())
                .flatMap(edge -> Stream.concat(left.ends(edge.source()).stream(), left.ends(edge.target()).stream()))
                .toList();
    }

    private Optional<Part> listed() {
        return left.parts().stream().filter(part -> part.repeated).findFirst();
    }

    private boolean isListed(Part node) {
        return listed().filter(row -> row.owner == node).isPresent();
    }

    private void wire(End port) throws UnpackableException {
        require(bare.remove(port), "a port gets a second wire");
    }

    private Surgery of(Part part) {
        return part.repeated ? each : once;
    }

    private static boolean isOptional(End end) {
        return end.part().shape.ports().get(end.index()).isOptional();
    }
}
