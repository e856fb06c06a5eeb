package dev.scanout.pack.dreamcast;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Iterables;
import dev.scanout.bus.Event;
import dev.scanout.device.Device;
import dev.scanout.device.dreamcast.memory.Vram;
import dev.scanout.dreamcast.HollyRegisters;
import dev.scanout.dreamcast.PvrRegisters;
import dev.scanout.internal.LittleEndian;
import dev.scanout.internal.Names;
import dev.scanout.pack.script.Script;
import dev.scanout.pack.script.Step;
import dev.scanout.pack.script.Steps;
import dev.scanout.register.Field;
import dev.scanout.register.Register;
import dev.scanout.register.RegisterWrites;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Turns one trace into script for the Dreamcast's player, for a monitor or for a television. */
final class Translator {
    private static final int UNCACHED = 0xA0000000;
    private static final int PHYSICAL = 0x1FFFFFFF;
    private static final int REGISTERS = 0x005F6000;
    private static final int REGISTERS_END = 0x005FA000;
    private static final int CABLE_MODE = 0x00702C00;
    private static final int TILE_ACCELERATOR = 0x10000000;
    private static final int YUV_CONVERTER = 0x10800000;
    private static final int LIST_EVENTS = 0x200780;
    private static final int RENDER_EVENTS = 7;

    /** Their values at power-on would stop the memory, which the console's BIOS has set up. */
    private static final Set<Register> LEFT_ALONE = Set.of(
            PvrRegisters.SOFTRESET, PvrRegisters.SDRAM_CFG, PvrRegisters.SDRAM_REFRESH, PvrRegisters.SDRAM_ARB_CFG);

    private static final Map<Event, Field> EVENT_BITS = Map.of(
            Event.OPAQUE_DONE, HollyRegisters.OPAQUE_DONE,
            Event.OPAQUE_MODIFIER_DONE, HollyRegisters.OPAQUE_MODIFIER_DONE,
            Event.TRANSLUCENT_DONE, HollyRegisters.TRANSLUCENT_DONE,
            Event.TRANSLUCENT_MODIFIER_DONE, HollyRegisters.TRANSLUCENT_MODIFIER_DONE,
            Event.PUNCH_THROUGH_DONE, HollyRegisters.PUNCH_THROUGH_DONE,
            Event.YUV_DONE, HollyRegisters.YUV_DONE,
            Event.RENDER_DONE, HollyRegisters.RENDER_DONE);

    private final Script script;
    private final Transfers transfers;
    private final VideoAdapter video;
    private final Device powerOn;

    /** Events that were waited for and still show. They are cleared only before they can come again, as dumps see them. */
    private int spent;

    Translator(Script script, boolean monitor, Device powerOn) {
        this.script = script;
        this.transfers = new Transfers(script);
        this.video = new VideoAdapter(monitor, powerOn);
        this.powerOn = powerOn;
    }

    /** Makes the chip and its memory what a trace starts from, whatever ran before. */
    void reset() {
        store(PvrRegisters.VO_CONTROL.address(), powerOn.read32(PvrRegisters.VO_CONTROL.address()));
        store(PvrRegisters.SOFTRESET.address(), 3);
        store(PvrRegisters.SOFTRESET.address(), 0);
        for (Register register : Iterables.concat(
                PvrRegisters.TABLE.registers(), List.of(HollyRegisters.SB_LMMODE0, HollyRegisters.SB_LMMODE1))) {
            if (register.access() == Register.Access.READ_WRITE && !LEFT_ALONE.contains(register)) {
                writeRegisters(register.address(), powerOn.read(register.address(), 4 * register.count()));
            }
        }
        transfers.clear(0x05000000, Vram.BYTES);
        store(HollyRegisters.SB_ISTERR.address(), -1);
        script.add("clear_events", -1, 0);
    }

    void translate(Steps trace, int index, boolean verify) {
        Step step = trace.all().get(index);
        if (step instanceof Step.Write write) {
            write(write.address() & PHYSICAL, Script.bytesOf(write.data()));
        } else if (step instanceof Step.Stream stream) {
            stream(stream.address() & PHYSICAL, Script.bytesOf(stream.words()));
        } else if (!(step instanceof Step.Dump) || verify) {
            updateVideo();
            observe(trace, index, step);
        }
        if (step instanceof Step.Frame && video.addsInterlace()) {
            repeatRasterEffect(trace, index);
        }
    }

    /** A television shows a picture as two fields, so writes that follow the beam are needed for each. */
    private void repeatRasterEffect(Steps trace, int frame) {
        int first = frame;
        int polls = 0;
        for (; first > 0 && followsBeam(trace.all().get(first - 1)); first--) {
            polls += trace.all().get(first - 1) instanceof Step.Poll ? 1 : 0;
        }
        if (polls > 1) {
            for (int index = first; index < frame; index++) {
                if (!(trace.all().get(index) instanceof Step.Wait)) {
                    translate(trace, index, false);
                }
            }
            updateVideo();
            script.add("await_blank", trace.line(frame));
        }
    }

    private boolean followsBeam(Step step) {
        if (step instanceof Step.Wait wait) {
            return wait.event() == Event.VBLANK;
        }
        return step instanceof Step.Poll poll
                ? (UNCACHED | poll.address() & PHYSICAL) == PvrRegisters.SPG_STATUS.address()
                : step instanceof Step.Write write && video.isOfOutput(UNCACHED | write.address() & PHYSICAL);
    }

    void setMode(RegisterWrites mode) {
        for (int i = 0; i < mode.size(); i++) {
            writeRegister(mode.address(i), mode.value(i));
        }
        updateVideo();
    }

    private void observe(Steps trace, int index, Step step) {
        int line = trace.line(index);
        if (step instanceof Step.Wait wait && wait.event() != Event.VBLANK) {
            int bit = Objects.requireNonNull(EVENT_BITS.get(wait.event())).mask();
            script.add("await_event", bit, line);
            spent |= bit;
        } else if (step instanceof Step.Poll poll) {
            int address = readable(poll.address(), 4);
            int lineBits = PvrRegisters.STATUS_LINE.mask();
            boolean forLine = address == PvrRegisters.SPG_STATUS.address() && (~poll.mask() & lineBits) == 0;
            int value = forLine ? poll.value() & ~lineBits | video.statusLine(poll.value() & lineBits) : poll.value();
            script.add("poll", address, poll.mask(), value, line);
        } else if (step instanceof Step.Dump dump) {
            byte[] expected = Script.bytesOf(dump.expected());
            int address = readable(dump.address(), expected.length);
            script.add(
                    "compare",
                    script.text(trace.name() + ": " + dump.name()),
                    address,
                    script.data(expected),
                    expected.length);
        } else if (step instanceof Step.Wait || trace.needsBlank(index)) {
            script.add("await_blank", line);
        }
    }

    private static int readable(int address, int length) {
        int physical = address & PHYSICAL;
        checkArgument(isRegisters(physical, length) || isMemory(physical, length), "%s", outside(address, length));
        return UNCACHED | physical;
    }

    private void write(int physical, byte[] data) {
        if (physical >>> 24 == TILE_ACCELERATOR >>> 24) {
            stream(physical, data);
        } else if (isRegisters(physical, data.length)) {
            checkArgument((physical | data.length) % 4 == 0, "a console's registers take only whole words");
            writeRegisters(UNCACHED | physical, data);
        } else if (isMemory(physical, data.length) || isMemory(physical - 0x0D000000 & ~0x02000000, data.length)) {
            checkArgument(
                    physical < TILE_ACCELERATOR || (physical | data.length) % 32 == 0,
                    "the burst paths take only whole blocks of 32 bytes");
            transfers.store(physical, data);
        } else {
            // The player tells the sound chip of the cable that it finds.
            checkArgument(physical == CABLE_MODE || data.length == 0, "%s", outside(physical, data.length));
        }
    }

    private void stream(int physical, byte[] words) {
        if (physical >>> 24 != TILE_ACCELERATOR >>> 24) {
            for (int word : LittleEndian.toWords(words)) {
                write(physical, LittleEndian.toBytes(word));
            }
            return;
        }
        if (physical >= YUV_CONVERTER) {
            clearSpent(HollyRegisters.YUV_DONE.mask());
        }
        transfers.feed(physical & YUV_CONVERTER, words);
    }

    private void writeRegisters(int address, byte[] data) {
        if (address >= PvrRegisters.FOG_TABLE.address() && data.length > 4) {
            script.add("store_words", address, script.data(data), data.length / 4);
            return;
        }
        for (int at = 0; at < data.length; at += 4) {
            writeRegister(address + at, LittleEndian.get32(data, at));
        }
    }

    private void writeRegister(int address, int value) {
        if (video.take(address, value)) {
            return;
        }
        if (address == HollyRegisters.SB_ISTNRM.address()) {
            script.add("clear_events", value, ~spent);
            spent &= ~value;
            return;
        }
        if (address == PvrRegisters.STARTRENDER.address()) {
            updateVideo();
            clearSpent(RENDER_EVENTS);
        } else if (address == PvrRegisters.TA_LIST_INIT.address() || address == PvrRegisters.TA_LIST_CONT.address()) {
            clearSpent(LIST_EVENTS);
        } else if (address == PvrRegisters.VO_CONTROL.address() && !PvrRegisters.OUTPUT_BLANK.isSet(value)) {
            updateVideo();
        }
        store(address, value);
    }

    private void clearSpent(int bits) {
        if ((spent & bits) != 0) {
            script.add("clear_events", spent & bits, 0);
            spent &= ~bits;
        }
    }

    void updateVideo() {
        video.changes().forEach(this::store);
    }

    private void store(int address, int value) {
        script.add("store_word", address, value);
    }

    private static boolean isRegisters(int physical, int length) {
        return physical >= REGISTERS && length <= REGISTERS_END - physical;
    }

    private static boolean isMemory(int physical, int length) {
        return (physical & ~0x017FFFFF) == 0x04000000 && length <= Vram.BYTES - (physical & Vram.BYTES - 1);
    }

    private static String outside(int address, int length) {
        return "the player cannot reach " + length + " bytes at " + Names.hex(address)
                + ", which are not the graphics chip's registers or memory";
    }
}
