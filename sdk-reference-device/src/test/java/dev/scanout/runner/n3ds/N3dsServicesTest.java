package dev.scanout.runner.n3ds;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.device.Button;
import dev.scanout.device.Input;
import dev.scanout.internal.LittleEndian;
import dev.scanout.runner.RunOptions;
import dev.scanout.runner.Runner;
import dev.scanout.runner.n3ds.N3dsProgram.Variable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class N3dsServicesTest {
    private static final int SD_CARD = 9;
    private static final int NOT_FOUND = 0xC8804478;

    @TempDir
    Path folder;

    private final N3dsProgram program = new N3dsProgram();

    @Test
    void buttonsStickStylusAndSliderReachTheSharedPages() throws IOException {
        program.request(program.service("hid:USER"), 0x000A0000);
        program.svc(0x1F, program.reply(3), 0x10000000, 1, 0x10000000);
        Runner runner = run(RunOptions.builder().slider(0.5f).build());
        runner.hold(Input.of(Button.A, Button.Y, Button.TOUCH).withStick(-1, 0).withPointer(300, 20));
        int[] page = LittleEndian.toWords(runner.read(0x10000000, 0x108));
        assertArrayEquals(
                new int[] {0x20000801, 0x20000801, 0, -156 & 0xFFFF},
                Arrays.copyOfRange(page, 10 + 4 * page[4], 14 + 4 * page[4]));
        assertEquals(20 << 16 | 300, page[50 + 2 * page[46]]);
        assertEquals(0.5f, Float.intBitsToFloat(new Variable(0x1FF81080).in(runner)));
        assertThrows(
                IllegalArgumentException.class,
                () -> runner.hold(Input.of(Button.TOUCH).withPointer(320, 0)));
    }

    @Test
    void theCardIsReadBelowItsFolderAndWrittenOnlyInMemory() throws IOException {
        Path card = Files.createDirectory(folder.resolve("card"));
        Files.writeString(card.resolve("save.txt"), "level 1");
        Files.writeString(folder.resolve("secret"), "outside");
        Variable fs = program.service("fs:USER");
        open(fs, "/../secret", 1);
        Variable outside = program.reply(1);
        open(fs, "/missing/new", 6);
        Variable noFolder = program.reply(1);
        Variable file = open(fs, "/SAVE.TXT", 3);
        program.request(file, 0x08030102, 6, 0, 1, 0, 0, program.text("2"));
        int buffer = program.data(new byte[16]);
        program.request(file, 0x080200C2, 0, 0, 16, 0, buffer);
        Variable count = program.reply(2);
        program.request(fs, 0x080B0102, SD_CARD, 0, 3, 2, 0, program.text("/"));
        int entry = program.data(new byte[0x228]);
        program.request(program.reply(3), 0x08010042, 1, 0, entry);
        Runner runner = run(RunOptions.builder().files(card).build());
        assertEquals(NOT_FOUND, outside.in(runner));
        assertEquals(NOT_FOUND, noFolder.in(runner));
        assertEquals("level 2", new String(runner.read(buffer, count.in(runner)), UTF_8));
        assertEquals("save.txt\0", new String(runner.read(entry, 18), UTF_16LE));
        assertEquals("level 1", Files.readString(card.resolve("save.txt")));
    }

    @Test
    void withNoCardAProgramCanSaveAnywhereAndReadItsOwnFile() throws IOException {
        Variable fs = program.service("fs:USER");
        program.request(open(fs, "/3ds/game/save", 6), 0x08030102, 0, 0, 2, 0, 0, program.text("ok"));
        int magic = program.data(new byte[4]);
        program.request(open(fs, "/test.3dsx", 1), 0x080200C2, 0, 0, 4, 0, magic);
        Runner runner = run(RunOptions.DEFAULT);
        assertEquals("3DSX", new String(runner.read(magic, 4), UTF_8));
        assertEquals(List.of(folder.resolve("out/3ds/game/save")), runner.saveFiles(folder.resolve("out")));
    }

    @Test
    void whatIsMissingIsNamedOnce() throws IOException {
        Variable cfg = program.service("cfg:u");
        for (int i = 0; i < 2; i++) {
            program.request(cfg, 0x07770000);
            program.service("soc:U");
            program.svc(0x7B);
        }
        assertEquals(
                List.of(
                        "not modelled: command 0x07770000 of cfg:u, which answers with zeros",
                        "there is no network, so the service soc:U is refused",
                        "not modelled: kernel call 0x7B, which fails"),
                run(RunOptions.DEFAULT).notes());
    }

    @Test
    void theKeyboardReturnsItsLeftButtonAndNoText() throws IOException {
        Variable apt = program.service("APT:U");
        int[] state = new int[256];
        state[1] = 1;
        state[82] = 5;
        int answer = program.data(new byte[1024]);
        program.receiveAt(answer, 1024);
        program.request(apt, 0x001E0084, 0x401, 1024, 0, 0, 0, program.data(LittleEndian.toBytes(state)));
        program.request(apt, 0x000D0080, 0x300, 1024);
        int[] words = LittleEndian.toWords(run(RunOptions.DEFAULT).read(answer, 1024));
        assertEquals(1, words[78]);
        assertEquals(0, words[82]);
    }

    @Test
    void theSystemFontMapsLettersAndButtonsToGlyphsWithInk() throws IOException {
        program.request(program.service("APT:U"), 0x00440000);
        Variable address = program.reply(2);
        program.svc(0x1F, program.reply(4), 0, 1, 0x10000000);
        Runner runner = run(RunOptions.DEFAULT);
        int font = address.in(runner) + 0x80;
        assertEquals("CFNU", new String(runner.read(font, 4), UTF_8));
        int[] sections = LittleEndian.toWords(runner.read(font + 0x24, 12));
        byte[] map = runner.read(sections[2] + 12, 0x400);
        List<Integer> widths = new ArrayList<>();
        for (int at = 2; at < 2 + 4 * LittleEndian.get16(map, 0); at += 4) {
            if (" iW\uE000".indexOf(LittleEndian.get16(map, at)) >= 0) {
                widths.add((int) runner.read(sections[1] + 9 + 3 * LittleEndian.get16(map, at + 2), 1)[0]);
            }
        }
        assertEquals(4, widths.size());
        assertTrue(widths.get(0) == 0 && widths.get(2) < widths.get(1) && widths.get(3) > 8, widths::toString);
    }

    @Test
    void aSoundBufferEndsWhenItsSamplesHavePlayed() throws IOException {
        int channel = 0x1FF50000;
        program.request(program.service("dsp::DSP"), 0x000D0082, 2, 4, 0, program.data(new byte[4]));
        program.store(channel, 0x40010000);
        program.store(channel + 160, 1, 0, 0, 0, Integer.rotateLeft(32728 / 2, 16), 0, 0, 7 << 16);
        program.store(0x1FF57FFC, 4 << 16);
        Runner runner = run(RunOptions.DEFAULT);
        Variable ids = new Variable(0x1FF51408);
        assertEquals(7, ids.in(runner.step(28)));
        assertEquals(7 << 16, ids.in(runner.step(2)));
    }

    private Variable open(Variable fs, String path, int flags) {
        program.request(fs, 0x080201C2, 0, SD_CARD, 0, 3, path.length() + 1, flags, 0, 0, program.text(path));
        return program.reply(3);
    }

    private Runner run(RunOptions options) throws IOException {
        program.rest();
        return program.start(folder, options).step(1);
    }
}
