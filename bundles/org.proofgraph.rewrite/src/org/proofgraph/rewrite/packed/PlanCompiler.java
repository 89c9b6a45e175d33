package org.proofgraph.rewrite.packed;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.proofgraph.rewrite.packed.BytecodeWriter.Value;
import org.proofgraph.rewrite.packed.RewritePlan.End;
import org.proofgraph.rewrite.packed.RewritePlan.Part;
import org.proofgraph.rewrite.packed.RewritePlan.Surgery;
import org.proofgraph.rewrite.packed.RewritePlan.Wire;

/**
 * Turns a plan into straight-line code, with a loop for the listed rows. The far end of a wire is read afresh each
 * time it is moved, which is all that a wire between two ports of the redex needs.
 */
final class PlanCompiler {
    private final RewritePlan plan;
    private final Program program;
    private final CellRoles roles;
    private final BytecodeWriter code = new BytecodeWriter();
    private final Map<Part, Value> blocks = new LinkedHashMap<>();

    private PlanCompiler(RewritePlan plan, Program program) {
        this.plan = plan;
        this.program = program;
        this.roles = program.roles;
    }

    static CompiledPlan compile(RewritePlan plan, Program program) {
        PlanCompiler compiler = new PlanCompiler(plan, program);
        compiler.match();
        compiler.rewrite();
        return compiler.code.finish();
    }

    private void match() {
        bind(plan.path().get(0).from(), BytecodeWriter.FROM);
        bind(plan.path().get(0).to(), BytecodeWriter.TO);
        for (Wire wire : plan.path().subList(1, plan.path().size())) {
            Value far = peer(at(wire.from()));
            code.expectBits(far, roles.mask, wire.to().role());
            bind(wire.to(), far);
        }
        plan.unwired().forEach(end -> code.expect(peer(at(end)), at(end), true));
    }

    private void bind(End end, Value port) {
        Part part = end.part();
        Value block = port.plus(-end.index() * roles.stride);
        if (blocks.containsKey(part)) {
            code.expect(block, blocks.get(part), true);
            return;
        }
        blocks.keySet().stream()
                .filter(other -> other.shape.equals(part.shape))
                .forEach(other -> code.expect(block, blocks.get(other), false));
        blocks.put(part, block);
        if (part.owner != null) {
            bind(new End(part.owner, part.owner.shape.next()), peer(at(part, part.shape.owner())));
        }
    }

    private void rewrite() {
        Surgery once = plan.once();
        Surgery each = plan.each();
        if (!once.erased().isEmpty() || !each.erased().isEmpty()) {
            erase(once);
            forEachRow(() -> erase(each));
            code.call(PackedRegions.class, "erase");
        }
        rewire(once);
        forEachRow(() -> {
            rewire(each);
            drop(each);
        });
        if (!once.copied().isEmpty() || !each.copied().isEmpty()) {
            code.call(PackedRegions.class, "copy");
        }
        drop(once);
    }

    private void erase(Surgery surgery) {
        surgery.erased().forEach(end -> code.call(PackedRegions.class, "eraseFrom", at(end)));
    }

    private void rewire(Surgery surgery) {
        surgery.made().forEach(this::make);
        surgery.reused().forEach(part -> code.call(Heap.class, "renew", blocks.get(part), size(part)));
        surgery.spliced()
                .forEach(wire -> code.call(EagerQueue.class, "join", peer(at(wire.from())), peer(at(wire.to()))));
        move(surgery.moved());
        for (Wire wire : surgery.joined()) {
            boolean eager =
                    program.eager[roles.pair(wire.from().role(), wire.to().role())] != null;
            code.call(eager ? EagerQueue.class : Heap.class, eager ? "join" : "link", at(wire.from()), at(wire.to()));
        }
        surgery.loosened().forEach(end -> code.call(Heap.class, "link", at(end), at(end)));
        surgery.copied().forEach(twins -> code.call(PackedRegions.class, "copyFrom", at(twins.from()), at(twins.to())));
    }

    private void make(Part part) {
        BlockShape shape = part.shape;
        blocks.put(part, code.ask("allocate", Value.of(shape.role()), size(part)));
        if (shape.isRow()) {
            code.call(Heap.class, "addRow", at(part.owner, part.owner.shape.next()), at(part, shape.next()));
        } else if (shape.hasRing()) {
            code.call(Heap.class, "link", at(part, shape.next()), at(part, shape.previous()));
        }
    }

    /** A port takes a wire only once it has given up its own. Where ports do so in a circle, one wire is set aside. */
    private void move(List<Wire> moves) {
        Map<End, Value> sources = new LinkedHashMap<>();
        moves.forEach(move -> sources.put(move.from(), at(move.from())));
        Set<End> occupied = new HashSet<>(sources.keySet());
        List<Wire> waiting = new ArrayList<>(moves);
        while (!waiting.isEmpty()) {
            Optional<Wire> ready = waiting.stream()
                    .filter(move -> !occupied.contains(move.to()))
                    .findFirst();
            End source = ready.orElse(waiting.get(0)).from();
            Value far = peer(sources.get(source));
            occupied.remove(source);
            if (ready.isPresent()) {
                boolean eager = program.isEager(ready.get().to().role());
                code.call(
                        eager ? EagerQueue.class : Heap.class,
                        eager ? "join" : "link",
                        at(ready.get().to()),
                        far);
                waiting.remove(ready.get());
            } else {
                sources.put(source, Value.of(CellRoles.SPARE * roles.stride));
                code.call(Heap.class, "link", sources.get(source), far);
            }
        }
    }

    private void drop(Surgery surgery) {
        for (Part part : surgery.dropped()) {
            if (part.owner != null && !plan.once().dropped().contains(part.owner)) {
                code.call(Heap.class, "removeRow", at(part, part.shape.next()));
            }
            code.call(Heap.class, "release", blocks.get(part), size(part));
        }
        surgery.elidable()
                .forEach(node ->
                        code.call(Heap.class, "elide", blocks.get(node), Value.of(node.shape.next()), size(node)));
    }

    private void forEachRow(Runnable body) {
        plan.listed().ifPresent(row -> {
            Part node = row.owner;
            code.loop(peer(at(node, node.shape.next())), at(node, node.shape.previous()), cursor -> {
                blocks.put(row, cursor.plus(-row.shape.previous() * roles.stride));
                Value next = peer(at(row, row.shape.next()));
                body.run();
                return next;
            });
        });
    }

    private Value peer(Value port) {
        return code.ask("peer", port);
    }

    private Value at(End end) {
        return at(end.part(), end.index());
    }

    private Value at(Part part, int index) {
        return blocks.get(part).plus(index * roles.stride);
    }

    private static Value size(Part part) {
        return Value.of(part.shape.size());
    }
}
