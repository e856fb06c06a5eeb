package dev.scanout.n3ds.internal;

import static dev.scanout.n3ds.pica.CommandRegisters.HEADER;
import static dev.scanout.n3ds.pica.CommandRegisters.HEADER_BYTE_MASK;
import static dev.scanout.n3ds.pica.CommandRegisters.HEADER_CONSECUTIVE;
import static dev.scanout.n3ds.pica.CommandRegisters.HEADER_EXTRA_VALUES;
import static dev.scanout.n3ds.pica.CommandRegisters.HEADER_REGISTER;

import dev.scanout.bus.FormatException;
import dev.scanout.internal.LittleEndian;
import dev.scanout.internal.Names;
import dev.scanout.internal.decode.DecodedCommand;
import dev.scanout.internal.decode.DecodedWord;
import dev.scanout.internal.decode.Decoder;
import dev.scanout.n3ds.pica.PicaRegisters;
import dev.scanout.n3ds.pica.ShaderRegisters;
import dev.scanout.n3ds.pica.VertexRegisters;
import dev.scanout.register.Field;
import dev.scanout.register.Layout;
import dev.scanout.register.Register;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * Lists a PICA200 command list. Data for the ports is shown for what it is: instructions disassembled, and uniforms
 * and attributes as numbers. Jumps are not followed.
 */
public final class CommandListDecoder implements Decoder {
    private static final Layout PADDING = Layout.whole("padding", Field.Kind.HEX);

    @Override
    public void decode(byte[] dump, Consumer<DecodedCommand> commands) throws FormatException {
        Stream stream = new Stream();
        for (int offset = 0; offset < dump.length; ) {
            int left = dump.length - offset;
            int length = left < 8 ? 8 : 4 * CommandWords.lengthInWords(LittleEndian.get32(dump, offset + 4));
            if (length > left) {
                throw new FormatException(
                        offset, "the command is cut off: it needs " + length + " bytes, and " + left + " are left");
            }
            int[] words = new int[length / 4];
            for (int i = 0; i < words.length; i++) {
                words[i] = LittleEndian.get32(dump, offset + 4 * i);
            }
            commands.accept(stream.next(offset, words));
            offset += length;
        }
    }

    /** A line for each of these whole commands. Long runs of data are counted rather than listed. */
    public static String describe(int[] words) {
        Stream stream = new Stream();
        StringBuilder text = new StringBuilder();
        for (int at = 0; at < words.length; ) {
            int header = words[at + 1];
            int end = at + CommandWords.lengthInWords(header);
            DecodedCommand command = stream.next(4 * at, Arrays.copyOfRange(words, at, end));
            List<DecodedWord> values = command.words().stream()
                    .filter(word -> word.layout() != HEADER && word.layout() != PADDING)
                    .toList();
            boolean data = values.size() > 8
                    || PicaRegisters.find(HEADER_REGISTER.get(header))
                            .filter(Stream::isPort)
                            .isPresent();
            String line = data ? command.name() : Names.list(values, value -> written(value, header));
            text.append(String.format("%04X %s", 4 * at, line)).append('\n');
            at = end;
        }
        return text.toString();
    }

    /** A value without the fields that its command's byte mask holds back. */
    private static String written(DecodedWord word, int header) {
        int bits = CommandWords.bitsOf(HEADER_BYTE_MASK.get(header));
        if (bits == -1) {
            return word.toString();
        }
        return word.layout().fields().stream()
                .filter(field -> field.isSet(bits))
                .map(field -> " " + field.name() + "=" + field.format(word.value()))
                .collect(Collectors.joining("", word.layout().name(), Stream.masked(header)));
    }

    /** Decodes commands one at a time, in the order in which they run, as a device meets them. */
    public static final class Stream {
        private final ShaderPorts vertex = new ShaderPorts();
        private final ShaderPorts geometry = new ShaderPorts();
        private final VectorPort attributes = new VectorPort();
        private List<String> notes = new ArrayList<>();

        /** A command from its words: the first value, the header, the further values and any padding. */
        public DecodedCommand next(int offset, int... words) {
            int header = words[1];
            int first = HEADER_REGISTER.get(header);
            int step = HEADER_CONSECUTIVE.get(header);
            int extra = HEADER_EXTRA_VALUES.get(header);
            notes = new ArrayList<>();
            List<DecodedWord> decoded =
                    new ArrayList<>(List.of(value(first, words[0]), new DecodedWord(HEADER, header)));
            for (int i = 1; i + 1 < words.length; i++) {
                decoded.add(
                        i <= extra ? value(first + i * step, words[i + 1]) : new DecodedWord(PADDING, words[i + 1]));
            }
            String range = extra == 0 ? "" : step == 0 ? " x" + (extra + 1) : " to " + name(first + extra);
            String vectors = notes.isEmpty() ? "" : ": " + String.join(" ", notes);
            return new DecodedCommand(offset, name(first) + range + masked(header) + vectors, decoded);
        }

        private static String masked(int header) {
            int mask = HEADER_BYTE_MASK.get(header);
            return mask == 0xF ? "" : " (bytes " + Names.shortHex(mask) + ")";
        }

        private static String name(int id) {
            return PicaRegisters.find(id)
                    .map(register -> register.count() == 1 || isPort(register)
                            ? register.name()
                            : register.name() + "[" + register.indexOf(id) + "]")
                    .orElse("register " + Names.shortHex(id));
        }

        private static boolean isPort(Register register) {
            return register.access() == Register.Access.WRITE_ONLY
                    && register.name().endsWith("_DATA");
        }

        private DecodedWord value(int id, int value) {
            Register register = PicaRegisters.find(id).orElse(null);
            if (register == null) {
                return DecodedWord.ofHex(name(id), value);
            }
            if (register == VertexRegisters.FIXEDATTRIB_INDEX) {
                attributes.restart(false);
            } else if (register == VertexRegisters.FIXEDATTRIB_DATA) {
                attributes.accept(value, notes::add);
            } else if (id >= ShaderRegisters.GSH_BOOLUNIFORM.address()) {
                boolean isVertex = id >= ShaderRegisters.VSH_BOOLUNIFORM.address();
                Register twin = PicaRegisters.find(isVertex ? id : id + 0x30).orElse(register);
                return new DecodedWord((isVertex ? vertex : geometry).layout(register, twin, value), value);
            }
            return new DecodedWord(register, value);
        }

        /** Where one shader unit's ports are writing. */
        private final class ShaderPorts {
            private final VectorPort uniforms = new VectorPort();
            private int uniform;
            private int address;

            Layout layout(Register register, Register vertexTwin, int value) {
                if (vertexTwin == ShaderRegisters.VSH_CODETRANSFER_CONFIG) {
                    address = ShaderRegisters.CODE_INDEX.get(value);
                } else if (vertexTwin == ShaderRegisters.VSH_CODETRANSFER_DATA) {
                    // Descriptors follow the code, so each instruction shows its descriptor's number.
                    return Layout.whole(address++ + ": " + InstructionText.listing(value, List.of()), Field.Kind.HEX);
                } else if (vertexTwin == ShaderRegisters.VSH_OPDESCS_DATA) {
                    return ShaderWords.OPERAND_DESCRIPTOR;
                } else if (vertexTwin == ShaderRegisters.VSH_FLOATUNIFORM_CONFIG) {
                    uniform = ShaderRegisters.UNIFORM_INDEX.get(value);
                    uniforms.restart(ShaderRegisters.UNIFORM_FLOAT32.isSet(value));
                } else if (vertexTwin == ShaderRegisters.VSH_FLOATUNIFORM_DATA) {
                    uniforms.accept(value, vector -> notes.add("c" + uniform++ + "=" + vector));
                }
                return register;
            }
        }
    }

    /** Gathers the words of a vector, which arrive w first. */
    private static final class VectorPort {
        private final int[] words = new int[4];
        private int count;
        private boolean singles;

        void restart(boolean float32) {
            singles = float32;
            count = 0;
        }

        void accept(int word, Consumer<String> vectors) {
            words[count++] = word;
            if (count == (singles ? 4 : 3)) {
                count = 0;
                float[] packed = new float[4];
                PicaFloats.unpackVector(words[0], words[1], words[2], packed, 0);
                vectors.accept("("
                        + Names.list(
                                List.of(0, 1, 2, 3),
                                lane -> singles
                                        ? Float.toString(Float.intBitsToFloat(words[3 - lane]))
                                        : PicaFloats.spellFloat24(PicaFloats.toFloat24(packed[lane])))
                        + ")");
            }
        }
    }
}
