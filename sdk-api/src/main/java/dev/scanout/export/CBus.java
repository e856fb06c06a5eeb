package dev.scanout.export;

import static dev.scanout.export.CText.hex;

import dev.scanout.bus.Screen;
import dev.scanout.bus.VideoBus;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.internal.Checks;
import dev.scanout.trace.LineAware;
import dev.scanout.trace.ReplayListener;
import java.util.Arrays;

/**
 * A bus that writes down in C what it is asked to do. It listens to its own replay, which is how it learns the names of
 * the outputs. Each machine's subclass adds what its real hardware needs.
 */
abstract class CBus implements VideoBus, LineAware, ReplayListener {
    /** A long run of zeros is loaded from one block of this size. */
    private static final byte[] ZEROS = new byte[1 << 14];

    private static final Image NO_PICTURE = Image.filled(1, 1, Color.BLACK);

    private final CFunction function;
    private int readAddress;
    private int readLength;
    private Screen screen = Screen.MAIN;

    CBus(CFunction function) {
        this.function = function;
    }

    /** The C that documents the port macros and gives their defaults. */
    abstract String port();

    /** The one alias of an address that a port is given. */
    int portAddress(int address) {
        return address;
    }

    final void call(String macro, String... arguments) {
        function.call(macro, arguments);
    }

    final String block(byte[] bytes) {
        return function.block(bytes);
    }

    /** An address for an access of this size. Real processors trap on one that is misaligned. */
    final String at(int address, int size) {
        return hex(portAddress(Checks.aligned("the address", address, size)));
    }

    void write(int address, int size, int value) {
        call("WRITE" + 8 * size, at(address, size), hex(value));
    }

    @Override
    public final void atLine(int line) {
        function.atLine(line);
    }

    @Override
    public final void write8(int address, int value) {
        write(address, 1, value);
    }

    @Override
    public final void write16(int address, int value) {
        write(address, 2, value);
    }

    @Override
    public final void write32(int address, int value) {
        write(address, 4, value);
    }

    @Override
    public void load(int address, byte[] data) {
        if (data.length > ZEROS.length && Arrays.equals(data, new byte[data.length])) {
            for (int done = 0; done < data.length; done += ZEROS.length) {
                call("LOAD", at(address + done, 1), block(ZEROS), Math.min(ZEROS.length, data.length - done) + "u");
            }
        } else if (data.length > 0) {
            call("LOAD", at(address, 1), block(data), data.length + "u");
        }
    }

    @Override
    public void stream(int address, byte[] words) {
        if (words.length > 0) {
            call("STREAM", at(address, 4), block(words), words.length + "u");
        }
    }

    @Override
    public final void poll(int address, int mask, int value) {
        call("POLL", at(address, 4), hex(mask), hex(value));
    }

    /** The read is made for its effect; what it gives cannot be known here. */
    @Override
    public final int read32(int address) {
        poll(address, 0, 0);
        return 0;
    }

    @Override
    public byte[] read(int address, int length) {
        readAddress = address;
        readLength = length;
        return new byte[0];
    }

    @Override
    public final void dump(String name, byte[] bytes) {
        call("DUMP", at(readAddress, 1), readLength + "u", CText.literal(name));
    }

    @Override
    public final Image frame(Screen which) {
        screen = which;
        return NO_PICTURE;
    }

    @Override
    public final void frame(String name, Image picture) {
        call("FRAME", Integer.toString(machine().screens().indexOf(screen)), CText.literal(name));
    }
}
