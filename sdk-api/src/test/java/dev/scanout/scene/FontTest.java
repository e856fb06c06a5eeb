package dev.scanout.scene;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.image.Bitmask;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.internal.font.StandInFont;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FontTest {
    private static final String TEXT = """
            info face="A <b>" size=8
            common lineHeight=10 base=8 scaleW=16 scaleH=8 pages=1 packed=0
            page id=0 file="the page.png"
            chars count=2
            char id=65   x=0 y=0 width=4 height=6 xoffset=-1 yoffset=2 xadvance=5 page=0 chnl=15
            char id=86   x=8 y=1 width=3 height=6 xoffset=0 yoffset=1 xadvance=4 page=0 chnl=15
            kerning first=65 second=86 amount=-2
            """;

    @TempDir
    Path folder;

    @Test
    void theThreeFormsOfBmFontGiveOneLayout() throws IOException {
        Image.filled(16, 8, Color.WHITE).writePng(folder.resolve("the page.png"));
        String xml = TEXT.replaceAll("=(-?\\d+)", "=\"$1\"").replaceAll("(?m)^(.+)$", "  <$1/>");
        ByteBuffer binary = ByteBuffer.allocate(102)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put("BMF\3".getBytes(StandardCharsets.US_ASCII));
        binary.put((byte) 2).putInt(15).putShort((short) 10).put(new byte[13]);
        binary.put((byte) 3).putInt(13).put("the page.png\0".getBytes(StandardCharsets.US_ASCII));
        binary.put((byte) 4).putInt(40);
        IntStream.of(65, 0, 0, 0, 4, 6, -1, 2, 5, 0xF00, 86, 0, 8, 1, 3, 6, 0, 1, 4, 0xF00)
                .forEach(half -> binary.putShort((short) half));
        binary.put((byte) 5).putInt(10).putInt(65).putInt(86).putShort((short) -2);
        for (byte[] bytes : List.of(
                TEXT.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_8),
                xml.getBytes(StandardCharsets.UTF_8),
                binary.array())) {
            Font font = Font.read(Files.write(folder.resolve("a.fnt"), bytes)).scaled(2);
            assertEquals(List.of(14, 40), List.of(font.width("AV\nA"), font.height("AV\nA")));
            assertEquals(
                    List.of(List.of(98f, 54f, 8f), List.of(106f, 52f, 6f), List.of(98f, 74f, 8f)),
                    font.layout("AV\nA", 100, 50, Color.RED).stream()
                            .map(glyph -> List.of(glyph.x(), glyph.y(), glyph.width()))
                            .toList());
        }
    }

    @Test
    void faultsNameTheirPlace() throws IOException {
        Path file = Files.writeString(folder.resolve("a.fnt"), TEXT);
        assertEquals(
                file + ": page the page.png: no such file",
                assertThrows(IOException.class, () -> Font.read(file)).getMessage());
        Image.filled(8, 8, Color.WHITE).writePng(folder.resolve("the page.png"));
        assertTrue(assertThrows(IOException.class, () -> Font.read(file))
                .getMessage()
                .startsWith(file + ": line 6: the sprite's area"));
    }

    @Test
    void theBuiltInFontShowsTheStandInsRows() {
        String text = "gÅ\uE000\u3042";
        Bitmask expected = Bitmask.generate(
                48, 24, (x, y) -> (StandInFont.rows(text.charAt(x / 12))[y] >> (11 - x % 12) & 1) != 0);
        assertEquals(expected, Font.builtIn().mask(text));
        assertEquals(24, Font.small().width(text));
    }
}
