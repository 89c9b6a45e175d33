package org.proofgraph.rewrite.packed;

import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Writes the bytecode of one {@link CompiledPlan}: calls on its three helpers, with ints for arguments, and jumps. */
final class BytecodeWriter {
    static final Value FROM = new Value(4, 0);
    static final Value TO = new Value(5, 0);

    private static final List<Class<?>> RECEIVERS = List.of(Heap.class, EagerQueue.class, PackedRegions.class);
    private static final String BASE = Type.getInternalName(CompiledPlan.class);

    private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
    private final MethodVisitor code;
    private final Label mismatch = new Label();
    private int locals = TO.local() + 1;

    /** A local variable plus a constant. The local 0 stands for none. */
    record Value(int local, int offset) {
        static Value of(int constant) {
            return new Value(0, constant);
        }

        Value plus(int more) {
            return new Value(local, offset + more);
        }
    }

    BytecodeWriter() {
        writer.visit(Opcodes.V17, Opcodes.ACC_FINAL, BASE + "$Compiled", null, BASE, null);
        MethodVisitor constructor = writer.visitMethod(0, "<init>", "()V", null, null);
        constructor.visitVarInsn(Opcodes.ALOAD, 0);
        constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, BASE, "<init>", "()V", false);
        constructor.visitInsn(Opcodes.RETURN);
        constructor.visitMaxs(0, 0);
        code = writer.visitMethod(
                0, "apply", Type.getMethodDescriptor(method(CompiledPlan.class, "apply")), null, null);
    }

    void call(Class<?> receiver, String name, Value... arguments) {
        code.visitVarInsn(Opcodes.ALOAD, 1 + RECEIVERS.indexOf(receiver));
        Stream.of(arguments).forEach(this::push);
        code.visitMethodInsn(
                Opcodes.INVOKEVIRTUAL,
                Type.getInternalName(receiver),
                name,
                Type.getMethodDescriptor(method(receiver, name)),
                false);
    }

    /** Calls a method of the heap, and keeps its result. */
    Value ask(String name, Value... arguments) {
        call(Heap.class, name, arguments);
        code.visitVarInsn(Opcodes.ISTORE, locals);
        return new Value(locals++, 0);
    }

    /** From here on the redex matches only if the two are equal, or only if they differ. */
    void expect(Value one, Value other, boolean equal) {
        push(one);
        push(other);
        code.visitJumpInsn(equal ? Opcodes.IF_ICMPNE : Opcodes.IF_ICMPEQ, mismatch);
    }

    void expectBits(Value value, int mask, int bits) {
        push(value);
        push(Value.of(mask));
        code.visitInsn(Opcodes.IAND);
        push(Value.of(bits));
        code.visitJumpInsn(Opcodes.IF_ICMPNE, mismatch);
    }

    /** @param body is given the present value of a variable, and gives the next */
    void loop(Value start, Value end, UnaryOperator<Value> body) {
        Value cursor = new Value(locals++, 0);
        Label test = new Label();
        Label exit = new Label();
        push(start);
        code.visitLabel(test);
        code.visitVarInsn(Opcodes.ISTORE, cursor.local());
        push(cursor);
        push(end);
        code.visitJumpInsn(Opcodes.IF_ICMPEQ, exit);
        push(body.apply(cursor));
        code.visitJumpInsn(Opcodes.GOTO, test);
        code.visitLabel(exit);
    }

    /** The class is hidden, and so is unloaded with the last use of it. */
    CompiledPlan finish() {
        code.visitInsn(Opcodes.ICONST_1);
        code.visitInsn(Opcodes.IRETURN);
        code.visitLabel(mismatch);
        code.visitInsn(Opcodes.ICONST_0);
        code.visitInsn(Opcodes.IRETURN);
        code.visitMaxs(0, 0);
        try {
            Class<?> compiled = MethodHandles.lookup()
                    .defineHiddenClass(writer.toByteArray(), true)
                    .lookupClass();
            return (CompiledPlan) compiled.getDeclaredConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("A compiled rule could not be loaded", e);
        }
    }

    private void push(Value value) {
        code.visitLdcInsn(value.offset());
        if (value.local() != 0) {
            code.visitVarInsn(Opcodes.ILOAD, value.local());
            code.visitInsn(Opcodes.IADD);
        }
    }

    private static Method method(Class<?> owner, String name) {
        return Stream.of(owner.getDeclaredMethods())
                .filter(method -> method.getName().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
