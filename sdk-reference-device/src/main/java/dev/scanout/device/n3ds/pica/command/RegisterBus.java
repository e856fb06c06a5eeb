package dev.scanout.device.n3ds.pica.command;

import static dev.scanout.n3ds.pica.CombinerRegisters.FOG_LUT_DATA;
import static dev.scanout.n3ds.pica.FramebufferRegisters.FRAMEBUFFER_FLUSH;
import static dev.scanout.n3ds.pica.FramebufferRegisters.FRAMEBUFFER_INVALIDATE;
import static dev.scanout.n3ds.pica.LightingRegisters.LIGHTING_LUT_DATA;
import static dev.scanout.n3ds.pica.ShaderRegisters.GSH_BOOLUNIFORM;
import static dev.scanout.n3ds.pica.ShaderRegisters.VSH_BOOLUNIFORM;
import static dev.scanout.n3ds.pica.TextureRegisters.CLEAR_TEXTURE_CACHE;
import static dev.scanout.n3ds.pica.TextureRegisters.PROCTEX_LUT_DATA;
import static dev.scanout.n3ds.pica.TextureRegisters.TEXUNIT_CONFIG;
import static dev.scanout.n3ds.pica.VertexRegisters.ATTRIBBUFFERS_LOC;
import static dev.scanout.n3ds.pica.VertexRegisters.CONFIGURING;
import static dev.scanout.n3ds.pica.VertexRegisters.DRAWARRAYS;
import static dev.scanout.n3ds.pica.VertexRegisters.DRAWELEMENTS;
import static dev.scanout.n3ds.pica.VertexRegisters.DRAWING_ARRAYS;
import static dev.scanout.n3ds.pica.VertexRegisters.FIXEDATTRIB_DATA;
import static dev.scanout.n3ds.pica.VertexRegisters.FIXEDATTRIB_INDEX;
import static dev.scanout.n3ds.pica.VertexRegisters.GEOMETRY_UNIT_APART;
import static dev.scanout.n3ds.pica.VertexRegisters.GEOSTAGE_CONFIG2;
import static dev.scanout.n3ds.pica.VertexRegisters.PRIMITIVE_CONFIG;
import static dev.scanout.n3ds.pica.VertexRegisters.RESTART_PRIMITIVE;
import static dev.scanout.n3ds.pica.VertexRegisters.START_DRAW_FUNC0;
import static dev.scanout.n3ds.pica.VertexRegisters.VSH_COM_MODE;

import com.google.common.base.Suppliers;
import dev.scanout.device.n3ds.pica.fragment.FragmentMemories;
import dev.scanout.device.n3ds.pica.shader.ShaderMemory;
import dev.scanout.device.n3ds.pica.state.Job;
import dev.scanout.device.n3ds.pica.state.PicaHazard;
import dev.scanout.device.n3ds.pica.state.Registers;
import dev.scanout.device.n3ds.pica.vertex.VertexInput;
import dev.scanout.internal.Names;
import dev.scanout.n3ds.pica.PicaRegisters;
import dev.scanout.n3ds.pica.RasterizerRegisters;
import dev.scanout.register.Register;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Carries each write to its register, and to the unit that acts on it. Most registers only hold their value. */
final class RegisterBus {
    private final Registers registers;
    private final Job job;
    private final ShaderMemory vertexShader;
    private final ShaderMemory geometryShader;
    private final FragmentMemories memories;

    /** Its arrays are large, so a program that never draws does without. */
    private final Supplier<VertexInput> input;

    private final @Nullable IntConsumer[] actions = new IntConsumer[PicaRegisters.COUNT];
    private boolean verticesMayWait;

    RegisterBus(Registers registers, Job job) {
        this.registers = registers;
        this.job = job;
        vertexShader = ShaderMemory.forVertices(job);
        geometryShader = ShaderMemory.forGeometry(job);
        memories = new FragmentMemories(job);
        input = Suppliers.memoize(() -> new VertexInput(registers, vertexShader, geometryShader, memories, job));

        on(DRAWARRAYS, value -> input.get().draw(false));
        on(DRAWELEMENTS, value -> input.get().draw(true));
        on(RESTART_PRIMITIVE, value -> input.get().restartPrimitive());
        on(FIXEDATTRIB_INDEX, value -> input.get().selectAttribute());
        on(FIXEDATTRIB_DATA, this::writeAttribute);
        on(PROCTEX_LUT_DATA, value -> memories.procedural().write(registers, value));
        on(LIGHTING_LUT_DATA, value -> memories.lighting().write(registers, value));
        on(FOG_LUT_DATA, value -> memories.fog().write(registers, value));
        on(TEXUNIT_CONFIG, this::configureTextures);
        on(FRAMEBUFFER_FLUSH, this::flushFramebuffer);
        on(FRAMEBUFFER_INVALIDATE, this::invalidateFramebuffer);
    }

    /** Has each write to a register, or to any element of an array, do something with the value. */
    void on(Register register, IntConsumer action) {
        for (int i = 0; i < register.count(); i++) {
            actions[register.address(i)] = action;
        }
    }

    void on(int number, IntConsumer action) {
        actions[number] = action;
    }

    /** Writes some bits of a register. */
    void write(int number, int value, int bits) {
        if (number >= PicaRegisters.COUNT || bits == 0) {
            return;
        }
        if (verticesMayWait && FIXEDATTRIB_DATA.indexOf(number) < 0) {
            settle();
        }
        // Early libctru left the array bit set between draws, and consoles took its writes.
        if (isPastVertexStage(number)
                && registers.isSet(GEOSTAGE_CONFIG2, DRAWING_ARRAYS)
                && !registers.isSet(START_DRAW_FUNC0, CONFIGURING)) {
            job.report(PicaHazard.WRITE_DURING_DRAW, () -> name(number) + " is written during an array draw");
        }
        int word = registers.get(number) & ~bits | value & bits;
        registers.set(number, word);
        IntConsumer action = actions[number];
        if (action != null) {
            action.accept(word);
        } else if (number >= GSH_BOOLUNIFORM.address()) {
            writeShader(number, word);
        }
    }

    /** Finishes any drawing that was put off. */
    void settle() {
        if (verticesMayWait) {
            verticesMayWait = false;
            input.get().drawWaiting();
        }
    }

    void endList() {
        memories.color().requireFlushed("the list ends");
        memories.depth().requireFlushed("the list ends");
        input.get().endList();
    }

    private void writeAttribute(int word) {
        verticesMayWait = true;
        input.get().writeAttribute(word);
    }

    private void writeShader(int number, int word) {
        int block = (number - GSH_BOOLUNIFORM.address()) / ShaderMemory.BLOCK_SIZE;
        if (block > 1) {
            return;
        }
        if (!registers.isSet(START_DRAW_FUNC0, CONFIGURING)) {
            job.report(PicaHazard.SETUP_WHILE_DRAWING, () -> name(number) + " is written while START_DRAW_FUNC0 is 0");
        }
        if (number < VSH_BOOLUNIFORM.address()) {
            geometryShader.write(number + ShaderMemory.BLOCK_SIZE, word);
            return;
        }
        vertexShader.write(number, word);
        if (!registers.isSet(VSH_COM_MODE, GEOMETRY_UNIT_APART)) {
            geometryShader.share(number, word);
        }
    }

    private void configureTextures(int word) {
        if (CLEAR_TEXTURE_CACHE.isSet(word)) {
            memories.textures().noteClear();
            registers.set(TEXUNIT_CONFIG.address(), CLEAR_TEXTURE_CACHE.set(word, 0));
        }
    }

    private void flushFramebuffer(int word) {
        if ((word & 1) != 0) {
            memories.color().flush();
            memories.depth().flush();
        }
    }

    private void invalidateFramebuffer(int word) {
        if ((word & 1) != 0) {
            memories.color().invalidate();
            memories.depth().invalidate();
        }
    }

    /** citro3d restarts primitives within an immediate draw, so that register is taken to be safe. */
    private static boolean isPastVertexStage(int number) {
        return (number >= RasterizerRegisters.FACECULLING_CONFIG.address() && number < ATTRIBBUFFERS_LOC.address())
                || number == PRIMITIVE_CONFIG.address();
    }

    private static String name(int number) {
        return PicaRegisters.find(number).map(Register::name).orElse("register " + Names.shortHex(number));
    }
}
