package dev.scanout.runner.sh4;

import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * The hottest code, as the interpreter's loop written out once for each instruction. Every call then has one target and
 * constant operands, which the JIT inlines. Each instruction is still fetched and compared, so changed code is safe.
 */
final class Routines {
    /** How often code is reached before it is worth the JIT's time. */
    static final int HOT = 100_000;

    private static final int SLOTS = 1 << 16;
    private static final int MAX_LENGTH = 32;
    private static final int MAX_ROUTINES = 2000;
    private static final String PROCESSOR = Type.getInternalName(Sh4.class);
    private static final String ACTION = Type.getInternalName(Instruction.Action.class);

    private final Memory memory;
    private final int[] visits = new int[SLOTS];
    private final @Nullable Routine[] routines = new Routine[SLOTS];
    private int made;

    /** Executes instructions for as long as they are the ones that it was made from; perhaps none. */
    abstract static class Routine {
        abstract void run(Sh4 c);
    }

    Routines(Memory memory) {
        this.memory = memory;
    }

    /** What was made for a branch's target, or for another address in the same slot. */
    @Nullable
    Routine at(int address) {
        int slot = address >> 1 & SLOTS - 1;
        if (routines[slot] == null && ++visits[slot] == HOT && made < MAX_ROUTINES) {
            made++;
            routines[slot] = make(address);
        }
        return routines[slot];
    }

    private Routine make(int start) {
        String parent = Type.getInternalName(Routine.class);
        ClassWriter type = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
        type.visit(Opcodes.V17, Opcodes.ACC_FINAL, parent + "Made", null, parent, null);
        MethodVisitor constructor = type.visitMethod(0, "<init>", "()V", null, null);
        constructor.visitVarInsn(Opcodes.ALOAD, 0);
        constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, parent, "<init>", "()V", false);
        constructor.visitInsn(Opcodes.RETURN);
        constructor.visitMaxs(0, 0);
        writeBody(type.visitMethod(0, "run", "(L" + PROCESSOR + ";)V", null, null), start);
        try {
            Class<?> loaded = MethodHandles.lookup()
                    .defineHiddenClass(type.toByteArray(), true)
                    .lookupClass();
            return (Routine) loaded.getDeclaredConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("a routine cannot be loaded", e);
        }
    }

    private void writeBody(MethodVisitor body, int start) {
        Label end = new Label();
        for (int address = start; address - start < 2 * MAX_LENGTH && memory.isCode(address); address += 2) {
            int op = memory.fetch(address);
            body.visitVarInsn(Opcodes.ALOAD, 1);
            body.visitLdcInsn(address);
            body.visitLdcInsn(op);
            body.visitMethodInsn(Opcodes.INVOKEVIRTUAL, PROCESSOR, "begins", "(II)Z", false);
            body.visitJumpInsn(Opcodes.IFEQ, end);
            body.visitFieldInsn(
                    Opcodes.GETSTATIC, Type.getInternalName(InstructionSet.class), "ACTIONS", "[L" + ACTION + ";");
            body.visitLdcInsn(op);
            body.visitInsn(Opcodes.AALOAD);
            body.visitVarInsn(Opcodes.ALOAD, 1);
            body.visitLdcInsn(op >> 8 & 15);
            body.visitLdcInsn(op >> 4 & 15);
            body.visitLdcInsn(op);
            body.visitMethodInsn(Opcodes.INVOKEINTERFACE, ACTION, "run", "(L" + PROCESSOR + ";III)V", true);
            if (InstructionSet.decode(op).map(Instruction::hasDelaySlot).orElse(true)) {
                break;
            }
        }
        body.visitLabel(end);
        body.visitInsn(Opcodes.RETURN);
        body.visitMaxs(0, 0);
    }
}
