package dev.scanout.n3ds.internal;

import dev.scanout.bus.FormatException;
import dev.scanout.internal.Names;
import dev.scanout.internal.decode.DecodedCommand;
import dev.scanout.internal.decode.DecodedWord;
import dev.scanout.internal.decode.Decoder;
import dev.scanout.n3ds.internal.ShbinFile.Table;
import dev.scanout.register.Field.Kind;
import dev.scanout.register.Layout;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Lists a SHBIN file: its headers, its code disassembled, and each shader's constants, outputs and uniforms. */
public final class ShbinDecoder implements Decoder {
    private static final Layout MAGIC = hex("magic");
    private static final Layout DATA = hex("data");
    private static final List<Layout> PROGRAM_HEADER = List.of(
            MAGIC,
            hex("version"),
            hex("codeOffset"),
            number("instructions"),
            hex("descriptorOffset"),
            number("descriptors"),
            DATA,
            DATA,
            DATA,
            DATA);
    private static final List<Layout> SHADER_HEADER = Stream.concat(
                    Stream.of(
                            MAGIC,
                            ShbinWords.SHADER_TYPE,
                            number("entry"),
                            number("end"),
                            ShbinWords.MASKS,
                            ShbinWords.GEOMETRY_INPUT),
                    Stream.of("constant", "label", "output", "uniform", "name")
                            .flatMap(table -> Stream.of(hex(table + "Offset"), number(table + "Count"))))
            .toList();
    private static final List<Layout> CONSTANT = List.of(ShbinWords.CONSTANT, DATA, DATA, DATA, DATA);
    private static final List<Layout> OUTPUT = List.of(ShbinWords.OUTPUT, ShbinWords.OUTPUT_COMPONENTS);
    private static final List<Layout> UNIFORM = List.of(hex("nameOffset"), ShbinWords.UNIFORM_RANGE);
    private static final int FLOAT_CONSTANT = 2;

    @Override
    public void decode(byte[] dump, Consumer<DecodedCommand> commands) throws FormatException {
        ShbinFile file = new ShbinFile(dump);
        Listing listing = new Listing(file, commands);
        List<Layout> header = new ArrayList<>(List.of(MAGIC, number("shaders")));
        header.addAll(Collections.nCopies(file.shaderCount(), hex("shaderOffset")));
        listing.add(0, "DVLB", header);
        listing.program(file.program());
        for (int i = 0; i < file.shaderCount(); i++) {
            listing.shader(i, file.shader(i));
        }
    }

    private static Layout hex(String name) {
        return Layout.whole(name, Kind.HEX);
    }

    private static Layout number(String name) {
        return Layout.whole(name, Kind.UNSIGNED);
    }

    private record Listing(ShbinFile file, Consumer<DecodedCommand> commands) {
        void program(int part) throws FormatException {
            add(part, "DVLP", PROGRAM_HEADER);
            List<Integer> descriptors = survivingDescriptors(part);
            for (int i = 0; i < file.count(part, Table.CODE); i++) {
                int at = file.entry(part, Table.CODE, i);
                Layout layout = Opcode.of(file.word(at))
                        .map(opcode -> ShaderWords.layout(opcode.format()))
                        .orElse(DATA);
                add(at, i + ": " + InstructionText.listing(file.word(at), descriptors), List.of(layout));
            }
            for (int i = 0; i < file.count(part, Table.DESCRIPTORS); i++) {
                add(
                        file.entry(part, Table.DESCRIPTORS, i),
                        "descriptor " + i,
                        List.of(ShaderWords.OPERAND_DESCRIPTOR, DATA));
            }
        }

        void shader(int index, int part) throws FormatException {
            add(part, "DVLE " + index, SHADER_HEADER);
            for (int i = 0; i < file.count(part, Table.CONSTANTS); i++) {
                int at = file.entry(part, Table.CONSTANTS, i);
                add(at, "constant" + floats(at), CONSTANT);
            }
            for (int i = 0; i < file.count(part, Table.OUTPUTS); i++) {
                add(file.entry(part, Table.OUTPUTS, i), "output", OUTPUT);
            }
            for (int i = 0; i < file.count(part, Table.UNIFORMS); i++) {
                int at = file.entry(part, Table.UNIFORMS, i);
                add(at, "uniform " + Names.quote(file.name(part, at)), UNIFORM);
            }
        }

        void add(int offset, String name, List<Layout> layouts) {
            List<DecodedWord> words = new ArrayList<>();
            for (Layout layout : layouts) {
                words.add(new DecodedWord(layout, file.word(offset + 4 * words.size())));
            }
            commands.accept(new DecodedCommand(offset, name, words));
        }

        private String floats(int constant) {
            if (ShbinWords.CONSTANT_KIND.get(file.word(constant)) != FLOAT_CONSTANT) {
                return "";
            }
            return " (" + Names.list(List.of(4, 8, 12, 16), at -> PicaFloats.spellFloat24(file.word(constant + at)))
                    + ")";
        }

        /** The code lies before its descriptors, and is listed even if they are cut off. */
        private List<Integer> survivingDescriptors(int part) {
            List<Integer> descriptors = new ArrayList<>();
            try {
                while (descriptors.size() < file.count(part, Table.DESCRIPTORS)) {
                    descriptors.add(file.word(file.entry(part, Table.DESCRIPTORS, descriptors.size())));
                }
                return descriptors;
            } catch (FormatException reportedWhenListed) {
                return descriptors;
            }
        }
    }
}
