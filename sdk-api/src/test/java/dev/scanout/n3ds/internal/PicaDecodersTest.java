package dev.scanout.n3ds.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.scanout.bus.FormatException;
import dev.scanout.internal.LittleEndian;
import dev.scanout.internal.decode.DecodedCommand;
import dev.scanout.internal.decode.DecodedWord;
import dev.scanout.internal.decode.Decoder;
import dev.scanout.n3ds.shader.ShaderProgram;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PicaDecodersTest {
    private static final byte[] SHBIN = ShaderProgram.assemble("""
            .fvec tint
            .constf k(1, 0.1, -2, 0)
            .setb b1 true
            .out out position
            .proc main
                mul out.xy, -tint.wz, v0
                .word 0x40000000
                end
            .end
            """).binary().toBytes();

    @Test
    void namesEachWordOfACommand() throws FormatException {
        List<DecodedCommand> commands = decode(
                new CommandListDecoder(),
                LittleEndian.toBytes(2, 0x000F0040, 0x3F0000, 0x801F004D, 0, 7, 1, 0x0002023D, 5, 0x001F0777, 6, 0));
        assertEquals(
                List.of(
                        "FACECULLING_CONFIG",
                        "DEPTHMAP_SCALE to DEPTHMAP_OFFSET",
                        "CMDBUF_JUMP[1] (bytes 0x2)",
                        "register 0x777 x2"),
                names(commands));
        assertEquals(
                List.of(0, 8, 24, 32),
                commands.stream().map(DecodedCommand::offset).toList());
        assertEquals(
                "FACECULLING_CONFIG mode=CLOCKWISE",
                commands.get(0).words().get(0).toString());
        assertEquals(
                List.of("DEPTHMAP_SCALE", "HEADER", "DEPTHMAP_OFFSET", "padding"),
                commands.get(1).words().stream()
                        .map(word -> word.layout().name())
                        .toList());
    }

    @Test
    void showsWhatThePortsReceive() throws FormatException {
        List<DecodedCommand> commands = decode(
                new CommandListDecoder(),
                LittleEndian.toBytes(
                        0x80000007,
                        0x000F0290,
                        0x40800000,
                        0x003F0291,
                        0x40400000,
                        0x40000000,
                        0x3F800000,
                        0,
                        95,
                        0x803F02C0,
                        0x4790003B,
                        0x9999C040,
                        0x003F0000,
                        0,
                        0x4790003B,
                        0x000F0233,
                        1,
                        0x000F0232,
                        0x4790003B,
                        0x802F0233,
                        0x9999C040,
                        0x003F0000,
                        4,
                        0x000F02CB,
                        0x4C201004,
                        0x001F02CC,
                        0x88000000,
                        0,
                        0x36F,
                        0x000F02A6));
        assertEquals(
                "GSH_FLOATUNIFORM_DATA x4: c7=(1.0, 2.0, 3.0, 4.0)",
                commands.get(1).name());
        assertEquals(
                "VSH_FLOATUNIFORM_CONFIG to VSH_FLOATUNIFORM_DATA: c95=(1.0, -2.5, 0.1, 400.0)",
                commands.get(2).name());
        assertEquals(
                "FIXEDATTRIB_DATA to FIXEDATTRIB_DATA: (1.0, -2.5, 0.1, 400.0)",
                commands.get(5).name());
        assertEquals(
                "4: mov o1, v1 (descriptor 4)=0x4C201004",
                commands.get(7).words().get(0).toString());
        assertEquals("5: end=0x88000000", commands.get(7).words().get(2).toString());
        assertEquals(
                ShaderWords.OPERAND_DESCRIPTOR, commands.get(8).words().get(0).layout());
    }

    @Test
    void aCutListIsListedUpToTheCut() {
        byte[] list = LittleEndian.toBytes(2, 0x000F0040, 0, 0x801F004D, 0, 0);
        for (int length = 9; length < list.length; length++) {
            List<DecodedCommand> commands = new ArrayList<>();
            byte[] cut = Arrays.copyOf(list, length);
            FormatException fault =
                    assertThrows(FormatException.class, () -> new CommandListDecoder().decode(cut, commands::add));
            assertEquals(
                    "offset 0x8: the command is cut off: it needs " + (length < 16 ? 8 : 16) + " bytes, and "
                            + (length - 8) + " are left",
                    fault.getMessage());
            assertEquals(1, commands.size());
        }
    }

    @Test
    void listsAShbinFile() throws FormatException {
        List<DecodedCommand> commands = decode(new ShbinDecoder(), SHBIN);
        assertEquals(
                List.of(
                        "DVLB",
                        "DVLP",
                        "0: mul o0.xy, -c0.wz, v0",
                        "1: unknown opcode 0x10",
                        "2: end",
                        "descriptor 0",
                        "DVLE 0",
                        "constant (1.0, 0.1, -2.0, 0.0)",
                        "constant",
                        "output",
                        "uniform 'tint'"),
                names(commands));
        int offset = 0;
        for (DecodedCommand command : commands) {
            assertEquals(offset, command.offset());
            for (DecodedWord word : command.words()) {
                assertEquals(LittleEndian.get32(SHBIN, offset), word.value());
                offset += 4;
            }
        }
    }

    @Test
    void codeIsListedEvenIfItsDescriptorsAreCutOff() {
        List<DecodedCommand> commands = new ArrayList<>();
        FormatException fault = assertThrows(
                FormatException.class, () -> new ShbinDecoder().decode(Arrays.copyOf(SHBIN, 0x42), commands::add));
        assertEquals("offset 0x40: descriptor 0 is cut off: the file has 66 bytes", fault.getMessage());
        assertEquals("0: mul o0, c0, v0 (descriptor 0)", commands.get(2).name());
    }

    @Test
    void listingsGiveTheAddressesOfFlowControl() {
        assertEquals(
                List.of(
                        "call 2 until 4",
                        "ifc !cmp.x || cmp.y (else at 3, until 4)",
                        "for i2 (until 4)",
                        "jmpu !b3, 2",
                        "cmp c1, true, true, r2"),
                Stream.of(0x90000802, 0xA1000C01, 0xA4800C00, 0xB4C00801, 0xBEE21900)
                        .map(word -> InstructionText.listing(word, List.of(0x6C360)))
                        .toList());
    }

    private static List<String> names(List<DecodedCommand> commands) {
        return commands.stream().map(DecodedCommand::name).toList();
    }

    private static List<DecodedCommand> decode(Decoder decoder, byte[] dump) throws FormatException {
        List<DecodedCommand> commands = new ArrayList<>();
        decoder.decode(dump, commands::add);
        return commands;
    }
}
