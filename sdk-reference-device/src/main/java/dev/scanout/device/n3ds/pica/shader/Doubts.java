package dev.scanout.device.n3ds.pica.shader;

import dev.scanout.device.internal.Suspicion;
import dev.scanout.device.n3ds.pica.state.PicaHazard;
import dev.scanout.n3ds.internal.Opcode;
import dev.scanout.n3ds.internal.ShaderWords;
import org.jspecify.annotations.Nullable;

/**
 * Follows the values that a program never gave a shader, from register to register. One is reported only when it decides
 * a condition or an index, or reaches an output that the draw uses: shaders are shared, and often read more than that.
 */
final class Doubts {
    // A doubt is its kind plus the number of the register that it came from.
    private static final int NONE = 0;
    private static final int UNFED_INPUT = 0x100;
    private static final int UNSET_UNIFORM = 0x200;
    private static final int UNSHARED_UNIFORM = 0x300;

    private final ShaderMemory memory;
    private final Lanes lanes;
    private final ShaderChecks checks;
    private final int[] ofSource = new int[3];
    private final short[] ofResult = new short[4];
    private @Nullable ShaderMemory fourthUnit;
    private int fedInputs;
    private long usedComponents;

    Doubts(ShaderMemory memory, Lanes lanes, ShaderChecks checks) {
        this.memory = memory;
        this.lanes = lanes;
        this.checks = checks;
    }

    void setUp(ShaderUnit.Role role) {
        fourthUnit = role.fourthUnit();
        fedInputs = memory.fedInputs();
        usedComponents = checks.inRegisters(role.used());
    }

    /** Before an instruction that computes. */
    void follow(Instruction instruction, Path path) {
        int any = NONE;
        for (int i = 0; i < instruction.sources.length; i++) {
            ofSource[i] = inRegister(instruction.sources[i], path);
            any |= ofSource[i];
        }
        if (any == NONE && path.doubts == null) {
            return;
        }
        short[] doubts = path.doubts == null ? new short[32 * 4] : path.doubts;
        path.doubts = doubts;
        for (int component = 0; component < 4; component++) {
            ofResult[component] = (short) inResult(instruction, component, doubts);
        }
        for (int component = 0; component < 4; component++) {
            if (instruction.destination == Instruction.NO_DESTINATION) {
                boolean counts = instruction.opcode == Opcode.CMP || instruction.writes(component);
                report(counts ? ofResult[component] : NONE, path);
            } else if (instruction.writes(component)) {
                doubts[4 * instruction.destination + component] = ofResult[component];
            }
        }
    }

    /** As a vertex is passed on. */
    void checkOutputs(Path path) {
        short[] doubts = path.doubts;
        for (long left = usedComponents; doubts != null && left != 0; left &= left - 1) {
            if (report(doubts[Long.numberOfTrailingZeros(left)], path)) {
                return;
            }
        }
    }

    private int inRegister(Instruction.Source source, Path path) {
        if (source.register() < ShaderWords.FIRST_UNIFORM) {
            boolean unfed =
                    source.register() < ShaderWords.FIRST_TEMPORARY && (fedInputs >> source.register() & 1) == 0;
            return unfed ? UNFED_INPUT + source.register() : NONE;
        }
        int uniform = source.uniformAt(
                switch (source.index()) {
                    case NONE -> 0;
                    case A0_X -> lanes.address[0][path.from];
                    case A0_Y -> lanes.address[1][path.from];
                    case LOOP_COUNTER -> path.loopCounter;
                });
        if (!memory.isSet(uniform)) {
            return UNSET_UNIFORM + uniform;
        }
        return fourthUnit == null || fourthUnit.agreesOnUniform(memory, uniform) ? NONE : UNSHARED_UNIFORM + uniform;
    }

    private int inResult(Instruction instruction, int component, short[] doubts) {
        int doubt = NONE;
        for (int i = 0; i < instruction.sources.length && doubt == NONE; i++) {
            Instruction.Source source = instruction.sources[i];
            boolean temporary =
                    source.register() >= ShaderWords.FIRST_TEMPORARY && source.register() < ShaderWords.FIRST_UNIFORM;
            doubt = ofSource[i];
            for (int place = 0; place < 4 && temporary && doubt == NONE; place++) {
                if ((instruction.placesFeeding(component) >> place & 1) != 0) {
                    doubt = doubts[4 * source.register() + ShaderWords.selected(source.swizzle(), place)];
                }
            }
        }
        return doubt;
    }

    private boolean report(int doubt, Path path) {
        int number = doubt & 0xFF;
        switch (doubt - number) {
            case UNFED_INPUT ->
                checks.reportOfDraw(
                        PicaHazard.ATTRIBUTE_WITHOUT_SOURCE,
                        path,
                        () -> "uses v" + number + ", which no attribute feeds");
            case UNSET_UNIFORM ->
                checks.reportOfDraw(
                        PicaHazard.UNIFORM_NOT_SET,
                        path,
                        () -> "uses the uniform c" + number + ", which was never set");
            case UNSHARED_UNIFORM ->
                checks.reportOfDraw(
                        new Suspicion(PicaHazard.FOURTH_UNIT_STALE),
                        path,
                        () -> "uses the uniform c" + number + ", which has another value in the fourth unit");
            default -> {}
        }
        return doubt != NONE;
    }
}
