package dev.scanout.device.n3ds.pica.command;

import static dev.scanout.n3ds.pica.CommandRegisters.AUTOSTOP;
import static dev.scanout.n3ds.pica.CommandRegisters.CMDBUF_ADDR;
import static dev.scanout.n3ds.pica.CommandRegisters.CMDBUF_ADDRESS_DIV8;
import static dev.scanout.n3ds.pica.CommandRegisters.CMDBUF_JUMP;
import static dev.scanout.n3ds.pica.CommandRegisters.CMDBUF_SIZE;
import static dev.scanout.n3ds.pica.CommandRegisters.CMDBUF_SIZE_DIV8;
import static dev.scanout.n3ds.pica.CommandRegisters.FINALIZE;
import static dev.scanout.n3ds.pica.CommandRegisters.HEADER_BYTE_MASK;
import static dev.scanout.n3ds.pica.CommandRegisters.HEADER_CONSECUTIVE;
import static dev.scanout.n3ds.pica.CommandRegisters.HEADER_EXTRA_VALUES;
import static dev.scanout.n3ds.pica.CommandRegisters.HEADER_REGISTER;
import static dev.scanout.n3ds.pica.CommandRegisters.IRQ_ACK;
import static dev.scanout.n3ds.pica.CommandRegisters.IRQ_AUTOSTOP;
import static dev.scanout.n3ds.pica.CommandRegisters.IRQ_CMP;
import static dev.scanout.n3ds.pica.CommandRegisters.IRQ_MASK;
import static dev.scanout.n3ds.pica.VertexRegisters.CONFIGURING;
import static dev.scanout.n3ds.pica.VertexRegisters.START_DRAW_FUNC0;

import dev.scanout.device.Origin;
import dev.scanout.device.internal.Probe;
import dev.scanout.device.n3ds.memory.Memory;
import dev.scanout.device.n3ds.memory.Window;
import dev.scanout.device.n3ds.pica.state.Job;
import dev.scanout.device.n3ds.pica.state.PicaHazard;
import dev.scanout.device.n3ds.pica.state.Registers;
import dev.scanout.device.n3ds.pica.state.Stall;
import dev.scanout.device.n3ds.timing.Engine;
import dev.scanout.internal.LittleEndian;
import dev.scanout.internal.Names;
import dev.scanout.n3ds.internal.CommandListDecoder;
import dev.scanout.n3ds.internal.CommandWords;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Runs command lists, and writes from the bus. Once it has hung it stays so, and takes no more. */
public final class CommandProcessor {
    private static final int NO_JUMP = -1;
    private static final int LIST_ALIGNMENT = 16;
    private static final int WORK_PER_WORD = 10;

    /** Besides time, each jump takes memory until the list ends. */
    private static final int WORK_PER_JUMP = 20_000;

    /** The console's speed is not modelled. This makes a busy frame take a few milliseconds. */
    private static final int WORK_PER_NANOSECOND = 10;

    private final Registers registers;
    private final Job job;
    private final Engine p3d;
    private final RegisterBus bus;
    private int jumpChannel = NO_JUMP;
    private boolean hasRunList;
    private boolean interrupted;
    private boolean stopped;
    private boolean sawFinalize;

    /** The bytes of commands run since the list started, through any jumps. */
    private int position;

    public CommandProcessor(Registers registers, Job job, Engine p3d) {
        this.registers = registers;
        this.job = job;
        this.p3d = p3d;
        this.bus = new RegisterBus(registers, job);
        bus.on(IRQ_ACK, value -> p3d.acknowledge());
        bus.on(FINALIZE, this::requestInterrupt);
        bus.on(CMDBUF_JUMP.address(0), value -> jumpChannel = 0);
        bus.on(CMDBUF_JUMP.address(1), value -> jumpChannel = 1);
    }

    /** A write from the bus. One to a jump register runs a list to its end. */
    public void write(int number, int value, Origin origin) {
        if (p3d.hangCause().isPresent()) {
            return;
        }
        job.begin(origin);
        interrupted = false;
        try {
            bus.write(number, value, -1);
            if (jumpChannel != NO_JUMP) {
                runLists();
            }
            bus.settle();
            if (interrupted) {
                p3d.run(job.work() / WORK_PER_NANOSECOND, () -> {});
            }
        } catch (Stall stall) {
            p3d.hang(job.origin(), String.valueOf(stall.getMessage()));
        }
    }

    private void runLists() {
        if (!hasRunList && !registers.isSet(START_DRAW_FUNC0, CONFIGURING)) {
            throw job.stall(PicaHazard.NOT_INITIALIZED, "the first command list starts while START_DRAW_FUNC0 is 0");
        }
        hasRunList = true;
        stopped = false;
        sawFinalize = false;
        position = 0;
        CommandListDecoder.Stream listing = new CommandListDecoder.Stream();
        Set<List<Integer>> jumps = new HashSet<>();
        int channel = 0;
        while (jumpChannel != NO_JUMP && !stopped) {
            channel = jumpChannel;
            jumpChannel = NO_JUMP;
            job.spend(WORK_PER_JUMP);
            // Lists have no conditions, so a jump from the same state as an earlier one leads round again.
            if (!jumps.add(List.of(channel, address(0), size(0), address(1), size(1)))) {
                throw job.stall(
                        PicaHazard.ENDLESS_LIST,
                        "the jumps between command lists come back to " + Names.hex(address(channel)) + " for ever");
            }
            run(fetchList(channel), listing);
        }
        jumpChannel = NO_JUMP;
        bus.settle();
        if (!interrupted) {
            throw job.stall(PicaHazard.LIST_NOT_ENDED, whyNotEnded(channel));
        }
        if (!stopped) {
            checkDroppedCommand(channel);
        }
        bus.endList();
    }

    /** The last 8 bytes of a list that ran out are never fetched. For years libctru put a spare FINALIZE there. */
    private void checkDroppedCommand(int channel) {
        int size = size(channel);
        if (size % LIST_ALIGNMENT != 0
                && HEADER_REGISTER.get(job.memory().read32(address(channel) + size - 4)) != FINALIZE.address()) {
            job.report(
                    PicaHazard.LIST_MISALIGNED,
                    () -> "the command list has " + size + " bytes, so its last command is dropped");
        }
    }

    private int address(int channel) {
        return CMDBUF_ADDRESS_DIV8.get(registers.get(CMDBUF_ADDR, channel)) << 3;
    }

    private int size(int channel) {
        return CMDBUF_SIZE_DIV8.get(registers.get(CMDBUF_SIZE, channel)) << 3;
    }

    private Window fetchList(int channel) {
        int address = address(channel);
        int size = size(channel);
        String list = "the command list of " + size + " bytes at " + Names.hex(address);
        if (!Memory.contains(address, size)) {
            throw job.stall(
                    PicaHazard.OUTSIDE_MEMORY,
                    list + " is not wholly in memory"
                            + (address == 0 ? "; GSP makes 0 of an address outside VRAM and the linear heap" : ""));
        }
        if (address % LIST_ALIGNMENT != 0) {
            job.report(PicaHazard.LIST_MISALIGNED, () -> list + " is not aligned to 16 bytes");
        }
        return job.fetch("command list", address & -LIST_ALIGNMENT, size & -LIST_ALIGNMENT);
    }

    private void run(Window list, CommandListDecoder.Stream listing) {
        byte[] bytes = list.bytes();
        int end = list.offset() + list.length();
        Probe probe = job.probe();
        for (int at = list.offset(); at < end && isRunning(); ) {
            int header = LittleEndian.get32(bytes, at + 4);
            int length = 4 * CommandWords.lengthInWords(header);
            job.atCommand(position);
            job.spend(length / 4L * WORK_PER_WORD);
            if (probe != null && at + length <= end) {
                int[] words = LittleEndian.toWords(Arrays.copyOfRange(bytes, at, at + length));
                probe.command(job.origin(), listing.next(position, words));
            }
            int number = HEADER_REGISTER.get(header);
            int step = HEADER_CONSECUTIVE.get(header);
            int bits = CommandWords.bitsOf(HEADER_BYTE_MASK.get(header));
            int extra = Math.min(HEADER_EXTRA_VALUES.get(header), (end - at - 8) / 4);
            bus.write(number, LittleEndian.get32(bytes, at), bits);
            for (int i = 1; i <= extra && isRunning(); i++) {
                bus.write(number + i * step, LittleEndian.get32(bytes, at + 4 + 4 * i), bits);
            }
            at += length;
            position += length;
        }
    }

    private boolean isRunning() {
        return jumpChannel == NO_JUMP && !stopped;
    }

    /** Any one byte that equals its byte of IRQ_CMP, and is not masked, raises the interrupt. */
    private void requestInterrupt(int value) {
        sawFinalize = true;
        int difference = value ^ registers.get(IRQ_CMP);
        for (int i = 0; i < 4; i++) {
            if ((difference >> 8 * i & 0xFF) == 0 && (registers.get(IRQ_MASK) >> i & 1) == 0) {
                interrupted = true;
                stopped = registers.isSet(IRQ_AUTOSTOP, AUTOSTOP);
            }
        }
    }

    private String whyNotEnded(int channel) {
        if (sawFinalize) {
            return "the command list's FINALIZE value " + Names.hex(registers.get(FINALIZE))
                    + " does not match IRQ_CMP " + Names.hex(registers.get(IRQ_CMP)) + " under IRQ_MASK "
                    + Names.hex(registers.get(IRQ_MASK));
        }
        return "the command list runs out without a write to FINALIZE"
                + (size(channel) % LIST_ALIGNMENT == 0 ? "" : "; its last 8 bytes are dropped, as they do not make 16");
    }
}
