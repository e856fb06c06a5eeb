package dev.scanout.pack.dreamcast;

import static com.google.common.base.Preconditions.checkArgument;
import static dev.scanout.dreamcast.PvrRegisters.FB_R_CTRL;
import static dev.scanout.dreamcast.PvrRegisters.FB_R_SIZE;
import static dev.scanout.dreamcast.PvrRegisters.FB_R_SOF1;
import static dev.scanout.dreamcast.PvrRegisters.FB_R_SOF2;
import static dev.scanout.dreamcast.PvrRegisters.LAST_LINE;
import static dev.scanout.dreamcast.PvrRegisters.READ_FULL_CLOCK;
import static dev.scanout.dreamcast.PvrRegisters.READ_LAST_LINE;
import static dev.scanout.dreamcast.PvrRegisters.READ_LAST_WORD;
import static dev.scanout.dreamcast.PvrRegisters.READ_LINE_DOUBLE;
import static dev.scanout.dreamcast.PvrRegisters.READ_MODULO;
import static dev.scanout.dreamcast.PvrRegisters.SPG_CONTROL;
import static dev.scanout.dreamcast.PvrRegisters.SPG_HBLANK;
import static dev.scanout.dreamcast.PvrRegisters.SPG_HBLANK_INT;
import static dev.scanout.dreamcast.PvrRegisters.SPG_LOAD;
import static dev.scanout.dreamcast.PvrRegisters.SPG_VBLANK;
import static dev.scanout.dreamcast.PvrRegisters.SPG_VBLANK_INT;
import static dev.scanout.dreamcast.PvrRegisters.SPG_WIDTH;
import static dev.scanout.dreamcast.PvrRegisters.START_Y_1;
import static dev.scanout.dreamcast.PvrRegisters.SYNC_INTERLACE;
import static dev.scanout.dreamcast.PvrRegisters.VO_STARTX;
import static dev.scanout.dreamcast.PvrRegisters.VO_STARTY;

import com.google.common.collect.ImmutableSet;
import dev.scanout.device.Device;
import dev.scanout.dreamcast.PvrRegisters;
import dev.scanout.dreamcast.VideoMode;
import dev.scanout.register.Register;
import dev.scanout.register.RegisterWrites;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Follows a trace's video mode, and gives the same picture the timing that a cable can carry. */
final class VideoAdapter {
    private static final Set<Register> MODE = ImmutableSet.of(
            FB_R_CTRL,
            FB_R_SIZE,
            FB_R_SOF1,
            FB_R_SOF2,
            SPG_CONTROL,
            SPG_LOAD,
            SPG_HBLANK,
            SPG_VBLANK,
            SPG_WIDTH,
            VO_STARTX,
            VO_STARTY,
            SPG_VBLANK_INT,
            SPG_HBLANK_INT);

    private static final int PROGRESSIVE_LINES = 288;

    private final boolean monitor;
    private final Map<Integer, Integer> asked = new LinkedHashMap<>();
    private final Map<Integer, Integer> written = new HashMap<>();

    VideoAdapter(boolean monitor, Device powerOn) {
        this.monitor = monitor;
        MODE.forEach(register -> asked.put(register.address(), powerOn.read32(register.address())));
    }

    /** Takes a write if it is part of the mode. */
    boolean take(int address, int value) {
        return asked.replace(address, value) != null;
    }

    /** The writes that bring the chip up to date. A mode is many, so they are put off until something depends on them. */
    Map<Integer, Integer> changes() {
        Map<Integer, Integer> changes = adapted();
        changes.entrySet().removeIf(change -> change.getValue().equals(written.get(change.getKey())));
        written.putAll(changes);
        return changes;
    }

    /** Whether a register says what is shown. */
    boolean isOfOutput(int address) {
        return asked.containsKey(address)
                || address == PvrRegisters.VO_BORDER_COL.address()
                || address == PvrRegisters.VO_CONTROL.address();
    }

    boolean addsInterlace() {
        return SYNC_INTERLACE.isSet(get(adapted(), SPG_CONTROL)) && !SYNC_INTERLACE.isSet(get(asked, SPG_CONTROL));
    }

    /** The line of SPG_STATUS at which the same row of the picture is shown. */
    int statusLine(int line) {
        Map<Integer, Integer> shown = adapted();
        int from = lines(asked);
        int to = lines(shown);
        int steps = (line - top(asked)) * (to > 400 ? 2 : 1) / (from > 400 ? 2 : 1);
        return shown.equals(asked) ? line : Math.floorMod(top(shown) + steps, to);
    }

    private static int lines(Map<Integer, Integer> mode) {
        return LAST_LINE.get(get(mode, SPG_LOAD)) + 1;
    }

    private static int top(Map<Integer, Integer> mode) {
        return START_Y_1.get(get(mode, VO_STARTY)) * (SYNC_INTERLACE.isSet(get(mode, SPG_CONTROL)) ? 2 : 1);
    }

    private Map<Integer, Integer> adapted() {
        Map<Integer, Integer> mode = new LinkedHashMap<>(asked);
        int control = get(asked, FB_R_CTRL);
        if (READ_FULL_CLOCK.isSet(control) == monitor) {
            return mode;
        }
        int size = get(asked, FB_R_SIZE);
        int first = get(asked, FB_R_SOF1);
        int lineWords = READ_LAST_WORD.get(size) + 1;
        int pitch = lineWords + READ_MODULO.get(size) - 1;
        int rows = READ_LAST_LINE.get(size) + 1;
        // Two fields from one picture are its even and odd rows.
        if (SYNC_INTERLACE.isSet(get(asked, SPG_CONTROL)) && get(asked, FB_R_SOF2) - first == 2 * pitch) {
            rows *= 2;
            pitch /= 2;
        }
        boolean tall = rows > PROGRESSIVE_LINES;
        int fields = tall && !monitor ? 2 : 1;
        VideoMode like = monitor ? VideoMode.VGA_640X480 : tall ? VideoMode.NTSC_640X480 : VideoMode.NTSC_640X240;
        RegisterWrites timing = like.toRegisters();
        mode.replaceAll((address, value) -> timing.find(address).orElse(value));
        int modulo = pitch * fields - lineWords + 1;
        checkArgument(
                modulo >= 0 && modulo <= 1023,
                "a framebuffer with rows %s bytes apart cannot be shown on a %s",
                4 * pitch,
                monitor ? "monitor" : "television");
        int shownRows = Math.min(rows, tall ? 480 : 240);
        mode.put(FB_R_SIZE.address(), READ_MODULO.set(READ_LAST_LINE.set(size, shownRows / fields - 1), modulo));
        mode.put(FB_R_SOF2.address(), first + 4 * pitch * (fields - 1));
        mode.put(
                FB_R_CTRL.address(),
                READ_LINE_DOUBLE.set(READ_FULL_CLOCK.set(control, monitor ? 1 : 0), monitor && !tall ? 1 : 0));
        return mode;
    }

    private static int get(Map<Integer, Integer> mode, Register register) {
        return Objects.requireNonNull(mode.get(register.address()));
    }
}
