package dev.scanout.n3ds.pica;

import static com.google.common.base.Preconditions.checkArgument;
import static dev.scanout.n3ds.pica.ShaderRegisters.LAST_SHADER_INPUT;
import static dev.scanout.n3ds.pica.ShaderRegisters.SHADER_ROLE;
import static dev.scanout.n3ds.pica.ShaderRegisters.VSH_ATTRIBUTES_PERMUTATION_HIGH;
import static dev.scanout.n3ds.pica.ShaderRegisters.VSH_ATTRIBUTES_PERMUTATION_LOW;
import static dev.scanout.n3ds.pica.ShaderRegisters.VSH_INPUTBUFFER_CONFIG;
import static dev.scanout.n3ds.pica.VertexRegisters.ATTRIBBUFFERS_FORMAT_HIGH;
import static dev.scanout.n3ds.pica.VertexRegisters.ATTRIBBUFFERS_FORMAT_LOW;
import static dev.scanout.n3ds.pica.VertexRegisters.FIXED_MASK;
import static dev.scanout.n3ds.pica.VertexRegisters.FORMATS_HIGH;
import static dev.scanout.n3ds.pica.VertexRegisters.LAST_ATTRIBUTE;
import static dev.scanout.n3ds.pica.VertexRegisters.LAST_INPUT;
import static dev.scanout.n3ds.pica.VertexRegisters.VSH_NUM_ATTR;

import dev.scanout.register.RegisterWrites;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import lombok.EqualsAndHashCode;
import lombok.Value;

/** The attributes of a vertex. Buffers and fixed values refer to them by their place in this list. */
@Value
@EqualsAndHashCode(callSuper = false)
public class VertexFormat extends PicaState {
    static final int MAX_ATTRIBUTES = 12;

    private static final List<AttributeType> TYPES = List.of(AttributeType.values());

    /** One to twelve attributes, each for a register of its own. */
    List<Attribute> attributes;

    private VertexFormat(List<Attribute> attributes) {
        this.attributes = PicaChecks.size("attributes", attributes, 1, MAX_ATTRIBUTES);
        Set<Integer> registers = new HashSet<>();
        attributes.forEach(attribute ->
                checkArgument(registers.add(attribute.register()), "two attributes go to v%s", attribute.register()));
    }

    /** A format of these attributes. */
    public static VertexFormat of(Attribute... attributes) {
        return new VertexFormat(List.of(attributes));
    }

    /** Attributes of IEEE singles for v0, v1 and so on, with so many components each. */
    public static VertexFormat floats(int... components) {
        return new VertexFormat(IntStream.range(0, components.length)
                .mapToObj(i -> Attribute.floats(i, components[i]))
                .toList());
    }

    /** The format that these writes set. */
    public static VertexFormat fromRegisters(RegisterWrites writes) {
        int high = writes.get(ATTRIBBUFFERS_FORMAT_HIGH);
        Nibbles formats = Nibbles.of(writes.get(ATTRIBBUFFERS_FORMAT_LOW), FORMATS_HIGH.get(high));
        Nibbles registers =
                Nibbles.of(writes.get(VSH_ATTRIBUTES_PERMUTATION_LOW), writes.get(VSH_ATTRIBUTES_PERMUTATION_HIGH));
        return new VertexFormat(IntStream.rangeClosed(0, LAST_ATTRIBUTE.get(high))
                .mapToObj(i -> (FIXED_MASK.get(high) >> i & 1) != 0
                        ? Attribute.fixed(registers.get(i))
                        : new Attribute(registers.get(i), TYPES.get(formats.get(i) % 4), formats.get(i) / 4 + 1))
                .toList());
    }

    /** The format that these commands set. */
    public static VertexFormat fromBytes(byte[] commands) {
        return fromRegisters(unpack(commands));
    }

    @Override
    void writeTo(Commands out) {
        int last = attributes.size() - 1;
        // Attributes that do not exist count as fixed, so that no loader looks for them.
        int fixed = 0;
        for (int i = 0; i < MAX_ATTRIBUTES; i++) {
            fixed |= i > last || attributes.get(i).isFixed() ? 1 << i : 0;
        }
        Nibbles formats = Nibbles.of(attributes, VertexFormat::code);
        Nibbles registers = Nibbles.of(attributes, Attribute::register);
        out.run(
                ATTRIBBUFFERS_FORMAT_LOW,
                formats.low(),
                FORMATS_HIGH.of(formats.high()) | FIXED_MASK.of(fixed) | LAST_ATTRIBUTE.of(last));
        out.write(VSH_INPUTBUFFER_CONFIG, SHADER_ROLE.of(ProgramLoader.VERTEX_ROLE) | LAST_SHADER_INPUT.of(last));
        out.write(VSH_NUM_ATTR, LAST_INPUT.of(last));
        out.run(VSH_ATTRIBUTES_PERMUTATION_LOW, registers.low(), registers.high());
    }

    private static int code(Attribute attribute) {
        return attribute.isFixed() ? 0 : TYPES.indexOf(attribute.type()) + 4 * (attribute.components() - 1);
    }
}
