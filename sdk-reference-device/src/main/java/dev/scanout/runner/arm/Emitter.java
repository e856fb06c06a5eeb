package dev.scanout.runner.arm;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.IALOAD;
import static org.objectweb.asm.Opcodes.IASTORE;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.V17;

import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/** Writes the bytecode of one {@link Routine}. Its methods push and pop ints on the JVM's stack. */
final class Emitter {
    /** The local variables that a translator may use. */
    static final int LEFT = 2;

    static final int A = 5;
    static final int B = 6;
    static final int RESULT = 7;

    private static final int CPU = 1;
    private static final int REGISTERS = 3;
    private static final int MEMORY = 4;
    private static final String CPU_CLASS = Type.getInternalName(Cpu.class);
    private static final String OBJECT = Type.getInternalName(Object.class);
    private static final Map<String, Method> METHODS = new ConcurrentHashMap<>();

    private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
    private final MethodVisitor code;

    Emitter() {
        String routine = Type.getInternalName(Routine.class);
        writer.visit(V17, ACC_FINAL, routine + "Code", null, OBJECT, new String[] {routine});
        MethodVisitor constructor = writer.visitMethod(0, "<init>", "()V", null, null);
        constructor.visitVarInsn(ALOAD, 0);
        constructor.visitMethodInsn(INVOKESPECIAL, OBJECT, "<init>", "()V", false);
        constructor.visitInsn(RETURN);
        constructor.visitMaxs(0, 0);
        code = writer.visitMethod(ACC_PUBLIC, "run", "(L" + CPU_CLASS + ";I)I", null, null);
        cpu().code.visitFieldInsn(GETFIELD, CPU_CLASS, "r", "[I");
        code.visitVarInsn(ASTORE, REGISTERS);
        cpu().code.visitFieldInsn(GETFIELD, CPU_CLASS, "memory", Type.getDescriptor(Memory.class));
        code.visitVarInsn(ASTORE, MEMORY);
    }

    Routine finish() {
        code.visitMaxs(0, 0);
        try {
            Class<?> type = MethodHandles.lookup()
                    .defineHiddenClass(writer.toByteArray(), true)
                    .lookupClass();
            return (Routine) type.getDeclaredConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("a translation cannot be loaded", e);
        }
    }

    Emitter cpu() {
        code.visitVarInsn(ALOAD, CPU);
        return this;
    }

    Emitter vfp() {
        cpu().code.visitFieldInsn(GETFIELD, CPU_CLASS, "vfp", Type.getDescriptor(Vfp.class));
        return this;
    }

    Emitter memory() {
        code.visitVarInsn(ALOAD, MEMORY);
        return this;
    }

    Emitter constant(int value) {
        code.visitLdcInsn(value);
        return this;
    }

    Emitter constant(Instruction instruction) {
        Type type = Type.getType(Instruction.class);
        code.visitFieldInsn(GETSTATIC, type.getInternalName(), instruction.name(), type.getDescriptor());
        return this;
    }

    Emitter op(int opcode) {
        code.visitInsn(opcode);
        return this;
    }

    Emitter get(int local) {
        code.visitVarInsn(ILOAD, local);
        return this;
    }

    Emitter set(int local) {
        code.visitVarInsn(ISTORE, local);
        return this;
    }

    void add(int local, int amount) {
        code.visitIincInsn(local, amount);
    }

    Emitter register(int number) {
        code.visitVarInsn(ALOAD, REGISTERS);
        return constant(number).op(IALOAD);
    }

    void setRegister(int number, int local) {
        code.visitVarInsn(ALOAD, REGISTERS);
        constant(number).get(local).op(IASTORE);
    }

    /** Pushes a field of the processor. */
    Emitter field(String name) {
        cpu().code.visitFieldInsn(GETFIELD, CPU_CLASS, name, "I");
        return this;
    }

    Emitter setField(String name, int value) {
        cpu().constant(value).code.visitFieldInsn(PUTFIELD, CPU_CLASS, name, "I");
        return this;
    }

    /** Calls the one method of that name. */
    Emitter call(Class<?> owner, String name) {
        Method method = METHODS.computeIfAbsent(
                owner.getName() + name,
                key -> Stream.of(owner.getDeclaredMethods())
                        .filter(each -> each.getName().equals(name))
                        .findFirst()
                        .orElseThrow());
        int virtual = owner.isInterface() ? INVOKEINTERFACE : INVOKEVIRTUAL;
        code.visitMethodInsn(
                Modifier.isStatic(method.getModifiers()) ? INVOKESTATIC : virtual,
                Type.getInternalName(owner),
                name,
                Type.getMethodDescriptor(method),
                owner.isInterface());
        return this;
    }

    void jump(int opcode, Label target) {
        code.visitJumpInsn(opcode, target);
    }

    void mark(Label label) {
        code.visitLabel(label);
    }

    void leave() {
        get(LEFT).op(IRETURN);
    }
}
