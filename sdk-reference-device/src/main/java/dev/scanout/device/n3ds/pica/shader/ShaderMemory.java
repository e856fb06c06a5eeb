package dev.scanout.device.n3ds.pica.shader;

import static dev.scanout.n3ds.pica.ShaderRegisters.CODE_INDEX;
import static dev.scanout.n3ds.pica.ShaderRegisters.DESCRIPTOR_INDEX;
import static dev.scanout.n3ds.pica.ShaderRegisters.ENTRY;
import static dev.scanout.n3ds.pica.ShaderRegisters.LAST_SHADER_INPUT;
import static dev.scanout.n3ds.pica.ShaderRegisters.OUTPUT_MASK;
import static dev.scanout.n3ds.pica.ShaderRegisters.UNIFORM_FLOAT32;
import static dev.scanout.n3ds.pica.ShaderRegisters.UNIFORM_INDEX;
import static dev.scanout.n3ds.pica.ShaderRegisters.VSH_ATTRIBUTES_PERMUTATION_HIGH;
import static dev.scanout.n3ds.pica.ShaderRegisters.VSH_ATTRIBUTES_PERMUTATION_LOW;
import static dev.scanout.n3ds.pica.ShaderRegisters.VSH_BOOLUNIFORM;
import static dev.scanout.n3ds.pica.ShaderRegisters.VSH_CODETRANSFER_CONFIG;
import static dev.scanout.n3ds.pica.ShaderRegisters.VSH_CODETRANSFER_DATA;
import static dev.scanout.n3ds.pica.ShaderRegisters.VSH_CODETRANSFER_END;
import static dev.scanout.n3ds.pica.ShaderRegisters.VSH_ENTRYPOINT;
import static dev.scanout.n3ds.pica.ShaderRegisters.VSH_FLOATUNIFORM_CONFIG;
import static dev.scanout.n3ds.pica.ShaderRegisters.VSH_FLOATUNIFORM_DATA;
import static dev.scanout.n3ds.pica.ShaderRegisters.VSH_INPUTBUFFER_CONFIG;
import static dev.scanout.n3ds.pica.ShaderRegisters.VSH_INTUNIFORM;
import static dev.scanout.n3ds.pica.ShaderRegisters.VSH_OPDESCS_CONFIG;
import static dev.scanout.n3ds.pica.ShaderRegisters.VSH_OPDESCS_DATA;
import static dev.scanout.n3ds.pica.ShaderRegisters.VSH_OUTMAP_MASK;

import dev.scanout.device.n3ds.pica.state.Job;
import dev.scanout.device.n3ds.pica.state.PicaHazard;
import dev.scanout.device.n3ds.pica.state.VectorPort;
import dev.scanout.n3ds.internal.Opcode;
import dev.scanout.n3ds.internal.ShaderWords;
import dev.scanout.register.Register;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * The code, uniforms and set-up of one kind of shader. Both kinds have the same block of registers, which is known here
 * by the vertex shader's numbers.
 */
public final class ShaderMemory {
    /** The registers in a block. */
    public static final int BLOCK_SIZE = 0x30;

    /** The boolean that a geometry unit sets after its first run, so that a shader can do some things only once. */
    static final int HAS_RUN = 15;

    private static final int FIRST_REGISTER = VSH_BOOLUNIFORM.address();
    private static final int FLOAT_UNIFORMS = 96;
    private static final int WORK_PER_FORGOTTEN_WORD = 20;

    /** An indexed uniform's number is taken modulo 128, and those past the last read as ones. */
    final float[] uniforms = new float[128 * 4];

    private final BitSet uniformsSet = new BitSet();
    private final String name;
    private final Job job;
    private final int[] block = new int[BLOCK_SIZE];
    private final int[] code;
    private final int[] descriptors = new int[128];
    private final VectorPort uniformPort = new VectorPort();

    /** Which upload each word of code came in, from 1. */
    private final int[] uploads;

    private final @Nullable Instruction[] decoded;
    private boolean anyDecoded;
    private boolean hasCode;
    private int upload = 1;
    private int codeIndex;
    private int descriptorIndex;
    private int uniformIndex;

    private ShaderMemory(String name, int codeWords, Job job) {
        this.name = name;
        this.job = job;
        this.code = new int[codeWords];
        this.uploads = new int[codeWords];
        this.decoded = new Instruction[codeWords];
        Arrays.fill(uniforms, FLOAT_UNIFORMS * 4, uniforms.length, 1);
        uniformsSet.set(FLOAT_UNIFORMS, uniforms.length / 4);
    }

    public static ShaderMemory forVertices(Job job) {
        return new ShaderMemory("vertex shader", 512, job);
    }

    public static ShaderMemory forGeometry(Job job) {
        return new ShaderMemory("geometry shader", 4096, job);
    }

    /** Takes a write to the vertex shader's block, of which all but the inputs and the entry point reach this unit too. */
    public void share(int number, int value) {
        if (number < VSH_INPUTBUFFER_CONFIG.address() || number >= VSH_OUTMAP_MASK.address()) {
            store(number, value);
        }
    }

    public void write(int number, int value) {
        if (store(number, value) && uniformPort.holdsNaN()) {
            job.report(PicaHazard.NAN_PARAMETER, () -> "the " + name + "'s c" + (uniformIndex - 1) + " is set to NaN");
        }
    }

    /** Says whether the write completes a float uniform. */
    private boolean store(int number, int value) {
        block[number - FIRST_REGISTER] = value;
        if (isIn(VSH_FLOATUNIFORM_DATA, number)) {
            return writeUniform(value);
        }
        if (isIn(VSH_CODETRANSFER_DATA, number)) {
            writeCode(value);
        } else if (isIn(VSH_OPDESCS_DATA, number)) {
            if (anyDecoded && descriptors[descriptorIndex] != value) {
                job.spend((long) decoded.length * WORK_PER_FORGOTTEN_WORD);
                Arrays.fill(decoded, null);
                anyDecoded = false;
            }
            descriptors[descriptorIndex] = value;
            descriptorIndex = (descriptorIndex + 1) % descriptors.length;
        } else if (isIn(VSH_FLOATUNIFORM_CONFIG, number)) {
            uniformIndex = UNIFORM_INDEX.get(value);
            uniformPort.reset();
        } else if (isIn(VSH_CODETRANSFER_CONFIG, number)) {
            codeIndex = CODE_INDEX.get(value);
        } else if (isIn(VSH_OPDESCS_CONFIG, number)) {
            descriptorIndex = DESCRIPTOR_INDEX.get(value);
        } else if (isIn(VSH_CODETRANSFER_END, number)) {
            upload++;
        }
        return false;
    }

    /** Sets one component of a float uniform; past the last uniform, nothing. */
    public void setUniform(int uniform, int component, float value) {
        if (uniform < FLOAT_UNIFORMS) {
            uniforms[uniform * 4 + component] = value;
            uniformsSet.set(uniform);
        }
    }

    public void noteRun() {
        block[0] |= 1 << HAS_RUN;
    }

    public int inputCount() {
        return LAST_SHADER_INPUT.get(get(VSH_INPUTBUFFER_CONFIG)) + 1;
    }

    /** The {@code v} register that receives an attribute. */
    public int inputRegister(int attribute) {
        int nibbles = get(attribute < 8 ? VSH_ATTRIBUTES_PERMUTATION_LOW : VSH_ATTRIBUTES_PERMUTATION_HIGH);
        return nibbles >> 4 * (attribute & 7) & 0xF;
    }

    public int outputCount() {
        return Integer.bitCount(outputMask());
    }

    /** The {@code o} register that is passed on in a place below {@link #outputCount}. */
    public int outputRegister(int place) {
        int mask = outputMask();
        for (int i = 0; i < place; i++) {
            mask &= mask - 1;
        }
        return Integer.numberOfTrailingZeros(mask);
    }

    /** Whether any code has been loaded since power-on. */
    public boolean hasCode() {
        return hasCode;
    }

    /**
     * The uniform whose dot product with something is a component of a packed output, as a matrix's row is. It is
     * sought from the entry point to the first END.
     */
    public float @Nullable [] rowGiving(int place, int component) {
        int register = outputRegister(place);
        for (int address = entry(); uploadOf(address) != 0 && instruction(address).opcode != Opcode.END; address++) {
            Instruction found = instruction(address);
            if (found.opcode == Opcode.DP4 && found.destination == register && found.writes(component)) {
                Instruction.Source row = found.sources[0];
                return row.register() < ShaderWords.FIRST_UNIFORM || row.index() != ShaderWords.Index.NONE
                        ? null
                        : Arrays.copyOfRange(uniforms, 4 * row.uniformAt(0), 4 * row.uniformAt(0) + 4);
            }
        }
        return null;
    }

    /** A bit for each {@code v} register that receives an attribute. */
    int fedInputs() {
        int fed = 0;
        for (int attribute = 0; attribute < inputCount(); attribute++) {
            fed |= 1 << inputRegister(attribute);
        }
        return fed;
    }

    boolean isSet(int uniform) {
        return uniformsSet.get(uniform);
    }

    boolean agreesOnUniform(ShaderMemory other, int uniform) {
        return Arrays.equals(uniforms, 4 * uniform, 4 * uniform + 4, other.uniforms, 4 * uniform, 4 * uniform + 4);
    }

    /** Whether it holds an instruction at an address too. */
    boolean agreesOnCode(ShaderMemory other, int address, Instruction instruction) {
        int descriptor = instruction.descriptorNumber;
        return code[address] == instruction.word
                && (instruction.sources.length == 0 || descriptors[descriptor] == other.descriptors[descriptor]);
    }

    int outputMask() {
        return OUTPUT_MASK.get(get(VSH_OUTMAP_MASK));
    }

    String name() {
        return name;
    }

    int entry() {
        return ENTRY.get(get(VSH_ENTRYPOINT));
    }

    boolean bool(int uniform) {
        return (get(VSH_BOOLUNIFORM) >> uniform & 1) != 0;
    }

    int integer(int uniform) {
        return block[VSH_INTUNIFORM.address() - FIRST_REGISTER + (uniform & 3)];
    }

    /** Which upload a word came in: later ones have higher numbers, and 0 is none. */
    int uploadOf(int address) {
        return address < uploads.length ? uploads[address] : 0;
    }

    /** The instruction at an address that was uploaded. Threads that race to decode it get equal ones. */
    Instruction instruction(int address) {
        Instruction instruction = decoded[address];
        if (instruction == null) {
            anyDecoded = true;
            instruction = new Instruction(code[address], descriptors);
            decoded[address] = instruction;
        }
        return instruction;
    }

    private boolean writeUniform(int word) {
        boolean whole = uniformPort.accept(word, UNIFORM_FLOAT32.isSet(get(VSH_FLOATUNIFORM_CONFIG)));
        if (!whole || uniformIndex >= FLOAT_UNIFORMS) {
            return false;
        }
        for (int component = 0; component < 4; component++) {
            setUniform(
                    uniformIndex,
                    component,
                    Float24.cut(Float.floatToIntBits(uniformPort.vector()[component])));
        }
        uniformIndex++;
        return true;
    }

    private void writeCode(int word) {
        if (codeIndex < code.length) {
            if (code[codeIndex] != word) {
                decoded[codeIndex] = null;
            }
            hasCode = true;
            uploads[codeIndex] = upload;
            code[codeIndex++] = word;
        }
    }

    private int get(Register register) {
        return block[register.address() - FIRST_REGISTER];
    }

    private static boolean isIn(Register register, int number) {
        return number >= register.address() && number < register.address() + register.count();
    }
}
