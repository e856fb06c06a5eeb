package dev.scanout.pack;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.scanout.pack.assembler.ArmDialect;
import dev.scanout.pack.assembler.Assembler;
import dev.scanout.pack.assembler.Assembly;
import dev.scanout.pack.assembler.ElfWriter;
import dev.scanout.pack.assembler.Sh4Dialect;
import dev.scanout.pack.n3ds.N3dsPacker;
import dev.scanout.pack.script.Script;
import dev.scanout.runner.OutsideTool;
import dev.scanout.runner.core.Elf;
import dev.scanout.runner.sh4.InstructionSet;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** GNU's tools judge the assemblers, where they are installed. */
class AssemblerTest {
    @TempDir
    Path folder;

    @Test
    void objdumpReadsEverySh4InstructionAsWeWroteIt() throws Exception {
        List<String> lines = InstructionSet.ALL.stream()
                .map(instruction -> instruction
                        .syntax()
                        .replace("@(disp,PC)", "0x200")
                        .replace("label", "0xe0")
                        .replace("Rb_", "R5_")
                        .replaceAll("(R|FV)n", "$112")
                        .replaceAll("(R|FV)m", "$14")
                        .replace("disp", "8")
                        .replace("imm", "27")
                        .toLowerCase(Locale.ROOT))
                .toList();
        Assembly ours = Assembler.assemble(new Sh4Dialect(), String.join("\n", lines), 0, Map.of());
        Path file = Files.write(folder.resolve("all.elf"), ElfWriter.write(Elf.SUPER_H, 9, 0, ours));
        List<String> theirs = new String(OutsideTool.output("sh4-linux-gnu-objdump", "-d", file.toString()), UTF_8)
                .lines()
                .filter(line -> line.matches(" +[0-9a-f]+:\t.*"))
                .map(line -> line.replaceFirst(".*?\t.*?\t", "")
                        .replaceAll("\\s*!.*", "")
                        .replace('\t', ' ')
                        .strip())
                .map(line -> line.replaceAll("^b([ft])\\.s", "b$1/s"))
                .toList();
        assertEquals(lines, theirs);
    }

    @Test
    void gnuAsMakesTheSameWordsOfThe3dsPlayer() throws Exception {
        String source = Script.source(N3dsPacker.class, "system.s", "player.s", "verify.s");
        Map<String, Integer> given =
                Map.of("SCRIPT", 4, "POOL", 8, "VARIABLES", 12, "VARIABLE_BYTES", 16, "HEAP_BYTES", 20);
        // Its pools are laid out differently, so both are given the same plain load in their place.
        String plain = source.replaceAll(",=[^\\s;]+", ",[pc,#4]");
        StringBuilder gnu = new StringBuilder(".syntax unified\n.arch armv6k\n");
        given.forEach((name, value) -> gnu.append(".equ " + name + "," + value + "\n"));
        Path text = Files.writeString(
                folder.resolve("player.s"), gnu + plain.replaceAll("//.*", "").replace(".balign 4", ".balign 4,0"));
        Path object = folder.resolve("player.o");
        OutsideTool.output("arm-none-eabi-as", text.toString(), "-o", object.toString());
        OutsideTool.output("arm-none-eabi-objcopy", "-O", "binary", object.toString());
        assertArrayEquals(
                Files.readAllBytes(object),
                Assembler.assemble(new ArmDialect(), plain, 0, given).bytes());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            nop; mov #200,r0     | line 1: an operand of mov #imm,Rn is 200, but must be -128 to 127
            mov.l r0,@(2,r1)     | line 1: an operand of mov.l Rm,@(disp,Rn) is 2, but must be a multiple of 4
            bra nowhere          | line 1: nowhere is not defined
            a: nop; a: nop       | line 1: a is defined twice
            move r0,r1           | line 1: the SH-4 has no instruction 'move r0,r1'
            """)
    void aMistakeIsRefusedWithItsLine(String source, String message) {
        assertEquals(
                message,
                assertThrows(
                                IllegalArgumentException.class,
                                () -> Assembler.assemble(new Sh4Dialect(), source, 0, Map.of()))
                        .getMessage());
    }
}
