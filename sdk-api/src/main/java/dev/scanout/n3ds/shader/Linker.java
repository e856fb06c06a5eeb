package dev.scanout.n3ds.shader;

import static com.google.common.base.Preconditions.checkArgument;

import dev.scanout.internal.Names;
import dev.scanout.n3ds.internal.Opcode;
import dev.scanout.n3ds.internal.ShaderWords;
import dev.scanout.n3ds.internal.ShbinFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What the source files of one binary share: code, procedures, and the vertex shaders' uniforms. */
final class Linker {
    /** An instruction that names a procedure or a label. */
    record Reference(Place place, int address, String name) {}

    private record Procedure(int start, int end) {}

    private record Entry(Place place, String procedure, Declarations declarations) {}

    private final Code code = new Code();
    private final UniformSpace vertexUniforms = UniformSpace.forVertexShaders();
    private final Map<String, Procedure> procedures = new HashMap<>();
    private final List<Reference> calls = new ArrayList<>();
    private final List<Entry> entries = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final boolean pads;

    private Linker(boolean pads) {
        this.pads = pads;
    }

    static ShaderBinary link(List<ShaderSource> sources, boolean pads) {
        checkArgument(!sources.isEmpty(), "there is no source to assemble");
        Linker linker = new Linker(pads);
        for (ShaderSource source : sources) {
            new FileAssembler(linker, source.name()).assemble(source.text());
        }
        if (linker.entries.isEmpty()) {
            throw new Place(sources.get(0).name(), 1)
                    .error("there is no shader: every source is empty or says .nodvle");
        }
        return linker.binary();
    }

    Code code() {
        return code;
    }

    UniformSpace vertexUniforms() {
        return vertexUniforms;
    }

    /** Adds the NOP that a block needs at its end, or else warns of its lack. */
    void pad(Place place) {
        if (pads) {
            code.add(place, Instruction.of(Opcode.NOP.word()));
        } else {
            warnings.add(place.warning("this block needs a NOP before its end"));
        }
    }

    void defineProcedure(Place place, String name, int start, int end) {
        if (procedures.putIfAbsent(name, new Procedure(start, end)) != null) {
            throw place.error("the procedure " + Names.quote(name)
                    + " is already defined; sources share their procedures, so give each shader its own .entry");
        }
    }

    void addCall(Reference call) {
        calls.add(call);
    }

    void addShader(Place place, String procedure, Declarations declarations) {
        if (entries.size() == ShbinFile.MAX_SHADERS) {
            throw place.error("a binary can have at most " + ShbinFile.MAX_SHADERS + " shaders");
        }
        entries.add(new Entry(place, procedure, declarations));
    }

    private ShaderBinary binary() {
        for (Reference call : calls) {
            Procedure callee = procedure(call.place(), call.name());
            code.patch(call.place(), call.address(), ShaderWords.TARGET, callee.start(), "the procedure's address");
            code.patch(
                    call.place(),
                    call.address(),
                    ShaderWords.COUNT,
                    callee.end() - callee.start(),
                    "the procedure's length");
        }
        List<Shader> shaders = new ArrayList<>();
        for (Entry entry : entries) {
            Procedure main = procedure(entry.place(), entry.procedure());
            if (main.start() == main.end()) {
                throw entry.place().error("the entry procedure " + Names.quote(entry.procedure()) + " is empty");
            }
            shaders.add(entry.declarations().toShader(main.start(), main.end()));
        }
        ShaderBinary binary = new ShaderBinary(code.words(), code.descriptors(), shaders);
        warnings.addAll(Pitfalls.find(binary, code));
        return binary.withWarnings(warnings).withSharedUniforms(vertexUniforms.uniforms());
    }

    private Procedure procedure(Place place, String name) {
        Procedure procedure = procedures.get(name);
        if (procedure == null) {
            throw place.error("there is no procedure " + Names.quote(name));
        }
        return procedure;
    }
}
