package dev.scanout.device.n3ds.pica.vertex;

import static dev.scanout.n3ds.pica.VertexRegisters.ATTRIBBUFFERS_FORMAT_HIGH;
import static dev.scanout.n3ds.pica.VertexRegisters.ATTRIBBUFFERS_FORMAT_LOW;
import static dev.scanout.n3ds.pica.VertexRegisters.ATTRIBBUFFERS_LOC;
import static dev.scanout.n3ds.pica.VertexRegisters.ATTRIBBUFFER_CONFIG1;
import static dev.scanout.n3ds.pica.VertexRegisters.ATTRIBBUFFER_CONFIG2;
import static dev.scanout.n3ds.pica.VertexRegisters.ATTRIBBUFFER_OFFSET;
import static dev.scanout.n3ds.pica.VertexRegisters.BASE_ADDRESS_DIV8;
import static dev.scanout.n3ds.pica.VertexRegisters.BUFFER_OFFSET;
import static dev.scanout.n3ds.pica.VertexRegisters.BUFFER_PARTS_HIGH;
import static dev.scanout.n3ds.pica.VertexRegisters.BUFFER_PART_COUNT;
import static dev.scanout.n3ds.pica.VertexRegisters.BUFFER_STRIDE;
import static dev.scanout.n3ds.pica.VertexRegisters.FIXED_MASK;
import static dev.scanout.n3ds.pica.VertexRegisters.FORMATS_HIGH;

import dev.scanout.device.internal.Suspicion;
import dev.scanout.device.n3ds.memory.Window;
import dev.scanout.device.n3ds.pica.shader.Float24;
import dev.scanout.device.n3ds.pica.shader.ShaderUnit;
import dev.scanout.device.n3ds.pica.state.Job;
import dev.scanout.device.n3ds.pica.state.PicaHazard;
import dev.scanout.device.n3ds.pica.state.Registers;
import dev.scanout.internal.LittleEndian;
import dev.scanout.n3ds.pica.AttributeType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Fetches vertices from their buffers into the vertex shader's inputs, as decoded for a draw. */
final class AttributeLoader {
    /** The attributes that can be in a buffer. Parts of a buffer with higher numbers are padding. */
    private static final int ATTRIBUTES = 12;

    private static final List<AttributeType> TYPES = List.of(AttributeType.values());

    private static final class Buffer {
        final int address;
        final int stride;

        /** The bytes of a vertex that the parts cover. */
        int size;

        Buffer(int address, int stride) {
            this.address = address;
            this.stride = stride;
        }
    }

    /** The memory of some consecutive vertices, from {@code first} on: a window on each buffer. */
    record Reach(int first, List<Window> windows) {}

    /** {@code buffer} is a place among those that are used. */
    private record Attribute(int buffer, int offset, AttributeType type, int components) {}

    private final Job job;
    private final float[][] fixedValues;
    private final @Nullable Attribute[] attributes;
    private final int fixedMask;
    private final List<Buffer> buffers = new ArrayList<>();

    AttributeLoader(Registers registers, int inputCount, float[][] fixedValues, Job job) {
        this.job = job;
        this.fixedValues = fixedValues;
        this.attributes = new Attribute[inputCount];
        this.fixedMask = registers.get(ATTRIBBUFFERS_FORMAT_HIGH, FIXED_MASK) | -1 << ATTRIBUTES;
        for (int buffer = 0; buffer < ATTRIBBUFFER_OFFSET.count(); buffer++) {
            decodeBuffer(registers, buffer);
        }
        for (int i = 0; i < inputCount; i++) {
            int attribute = i;
            if (attributes[i] == null && !isFixed(i)) {
                job.report(
                        PicaHazard.ATTRIBUTE_WITHOUT_SOURCE,
                        () -> "attribute " + attribute + " is in no buffer, and is not fixed");
            }
        }
    }

    /** What the offsets of vertex and index buffers count from. */
    static int baseAddress(Registers registers) {
        return (registers.get(ATTRIBBUFFERS_LOC, BASE_ADDRESS_DIV8) & ~1) << 3;
    }

    /** Finds the memory of up to 65,536 consecutive vertices, which {@link #load} may then be asked for. */
    Reach reach(int firstVertex, int count) {
        List<Window> windows = new ArrayList<>();
        for (Buffer buffer : buffers) {
            int start = buffer.address + firstVertex * buffer.stride;
            windows.add(job.fetch("vertex buffer", start, (count - 1) * buffer.stride + buffer.size));
        }
        return new Reach(firstVertex, windows);
    }

    int attributeCount() {
        return attributes.length;
    }

    /** Fills the unit's first {@code n} lanes with the vertices whose numbers start at {@code vertices[from]}. Any thread may; {@code offsets} is room to work in. */
    void load(Reach reach, int[] vertices, int from, int n, ShaderUnit unit, int[] offsets) {
        for (int i = 0; i < attributes.length; i++) {
            Attribute attribute = attributes[i];
            int loaded = attribute == null ? 0 : attribute.components;
            if (attribute != null) {
                Window window = reach.windows.get(attribute.buffer);
                int stride = buffers.get(attribute.buffer).stride;
                System.arraycopy(vertices, from, offsets, 0, n);
                locate(offsets, window.offset() + attribute.offset - reach.first * stride, stride, n);
                for (int component = 0; component < loaded; component++) {
                    read(attribute.type, window.bytes(), offsets, component, unit.input(i, component), n);
                }
            }
            for (int component = loaded; component < 4; component++) {
                float missing = component == 3 ? 1 : 0;
                Arrays.fill(unit.input(i, component), 0, n, isFixed(i) ? fixedValues[i][component] : missing);
            }
        }
    }

    private static void locate(int[] offsets, int start, int stride, int n) {
        for (int i = 0; i < n; i++) {
            offsets[i] = start + offsets[i] * stride;
        }
    }

    private static void read(AttributeType type, byte[] bytes, int[] offsets, int component, float[] values, int n) {
        int skip = component * type.bytes();
        switch (type) {
            case BYTE -> readBytes(bytes, offsets, skip, -1, values, n);
            case UNSIGNED_BYTE -> readBytes(bytes, offsets, skip, 0xFF, values, n);
            case SHORT -> readShorts(bytes, offsets, skip, values, n);
            case FLOAT -> readFloats(bytes, offsets, skip, values, n);
        }
    }

    private static void readBytes(byte[] bytes, int[] offsets, int skip, int mask, float[] values, int n) {
        for (int i = 0; i < n; i++) {
            values[i] = bytes[offsets[i] + skip] & mask;
        }
    }

    private static void readShorts(byte[] bytes, int[] offsets, int skip, float[] values, int n) {
        for (int i = 0; i < n; i++) {
            values[i] = (short) LittleEndian.get16(bytes, offsets[i] + skip);
        }
    }

    private static void readFloats(byte[] bytes, int[] offsets, int skip, float[] values, int n) {
        for (int i = 0; i < n; i++) {
            values[i] = Float24.cut(LittleEndian.get32(bytes, offsets[i] + skip));
        }
    }

    private boolean isFixed(int attribute) {
        return (fixedMask >> attribute & 1) != 0;
    }

    private void decodeBuffer(Registers registers, int number) {
        int config = registers.get(ATTRIBBUFFER_CONFIG2, number);
        int partCount = Math.min(BUFFER_PART_COUNT.get(config), ATTRIBUTES);
        if (partCount == 0) {
            return;
        }
        long parts = nibbles(registers.get(ATTRIBBUFFER_CONFIG1, number), BUFFER_PARTS_HIGH.get(config));
        long formats = nibbles(
                registers.get(ATTRIBBUFFERS_FORMAT_LOW), registers.get(ATTRIBBUFFERS_FORMAT_HIGH, FORMATS_HIGH));
        int address = baseAddress(registers) + BUFFER_OFFSET.get(registers.get(ATTRIBBUFFER_OFFSET, number));
        Buffer buffer = new Buffer(address, BUFFER_STRIDE.get(config));
        int alignment = 1;
        boolean used = false;
        for (int i = 0; i < partCount; i++) {
            int part = (int) (parts >> 4 * i) & 0xF;
            int format = (int) (formats >> 4 * part) & 0xF;
            // Padding lies as one to four floats would.
            AttributeType type = part < ATTRIBUTES ? TYPES.get(format & 3) : AttributeType.FLOAT;
            int components = (part < ATTRIBUTES ? format >> 2 : part - ATTRIBUTES) + 1;
            int offset = roundUp(buffer.size, type.bytes());
            if (part < attributes.length && !isFixed(part)) {
                attributes[part] = new Attribute(buffers.size(), offset, type, components);
                used = true;
            }
            buffer.size = offset + components * type.bytes();
            alignment = Math.max(alignment, type.bytes());
        }
        boolean tooLarge = buffer.stride > roundUp(buffer.size, alignment);
        if (tooLarge || (buffer.stride > 0 && buffer.stride < buffer.size)) {
            job.report(
                    tooLarge ? Suspicion.unless(used, PicaHazard.STRIDE_TOO_LARGE) : PicaHazard.STRIDE_TOO_SMALL,
                    () -> "vertex buffer " + number + " has a stride of " + buffer.stride + ", but lists " + buffer.size
                            + " bytes");
        }
        if (used) {
            buffers.add(buffer);
        }
    }

    private static long nibbles(int low, int high) {
        return (long) high << 32 | Integer.toUnsignedLong(low);
    }

    private static int roundUp(int value, int multiple) {
        return (value + multiple - 1) & -multiple;
    }
}
