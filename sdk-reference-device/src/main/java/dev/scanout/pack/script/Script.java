package dev.scanout.pack.script;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.ByteSource;
import com.google.common.io.Resources;
import dev.scanout.internal.LittleEndian;
import dev.scanout.internal.WordBuffer;
import dev.scanout.internal.font.StandInFont;
import dev.scanout.pack.assembler.Assembly;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;

/**
 * What a player is to do, as words: the offset of one of its routines from its start, and then that routine's arguments.
 * Data is given by its offset in the pool, so a script runs at any address.
 */
public final class Script {
    private static final int LABEL_CHARS = 120;

    private final Assembly player;
    private final Pool pool;
    private final WordBuffer words = new WordBuffer();

    /** The player's first label is its start. */
    public Script(Assembly player, Pool pool) {
        this.player = player;
        this.pool = pool;
    }

    public void add(String routine, int... arguments) {
        pool.reserve(4L * (1 + arguments.length));
        words.add(player.label(routine) - player.labels().values().iterator().next());
        for (int argument : arguments) {
            words.add(argument);
        }
    }

    public int data(byte[] block) {
        return pool.add(block);
    }

    /** Text for the screen and the log, in the ASCII that the players' font has. */
    public int text(String line) {
        String plain = line.replaceAll("[^ -~\n]", "?");
        return data((plain.substring(Math.max(0, plain.length() - LABEL_CHARS)) + "\0").getBytes(US_ASCII));
    }

    /** The stand-in font from space to tilde: a halfword for each row, with bit 11 leftmost. */
    public int font() {
        byte[] glyphs = new byte[2 * StandInFont.HEIGHT * ('~' - ' ' + 1)];
        for (int at = 0; at < glyphs.length / 2; at++) {
            int[] rows = StandInFont.rows(' ' + at / StandInFont.HEIGHT);
            LittleEndian.put16(glyphs, 2 * at, rows[at % StandInFont.HEIGHT]);
        }
        return data(glyphs);
    }

    public byte[] toBytes() {
        return words.toBytes();
    }

    /** The content of a step, which is in memory and cannot fail to be read. */
    public static byte[] bytesOf(ByteSource source) {
        try {
            return source.read();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A player's source, from the files kept beside the class that assembles it, and the report's messages. */
    public static String source(Class<?> owner, String... names) throws IOException {
        StringBuilder source = new StringBuilder();
        for (String name : names) {
            source.append(read(owner, name));
        }
        return source + read(Script.class, "messages.s") + ".balign 4\n";
    }

    private static String read(Class<?> owner, String name) throws IOException {
        return Resources.toString(Objects.requireNonNull(owner.getResource(name), name), UTF_8);
    }
}
