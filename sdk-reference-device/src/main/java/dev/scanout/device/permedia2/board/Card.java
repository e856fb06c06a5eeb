package dev.scanout.device.permedia2.board;

import dev.scanout.bus.HangException;
import dev.scanout.device.internal.Board;
import dev.scanout.device.permedia2.core.Core;
import dev.scanout.device.permedia2.fifo.DmaController;
import dev.scanout.device.permedia2.fifo.InputFifo;
import dev.scanout.device.permedia2.fifo.OutputFifo;
import dev.scanout.device.permedia2.fifo.StatusFlags;
import dev.scanout.device.permedia2.fifo.TagDecoder;
import dev.scanout.device.permedia2.fragment.MemoryController;
import dev.scanout.device.permedia2.hazard.CurrentCommand;
import dev.scanout.device.permedia2.hazard.HostRaces;
import dev.scanout.device.permedia2.memory.HostMemory;
import dev.scanout.device.permedia2.memory.VideoMemory;
import dev.scanout.device.permedia2.video.Ramdac;
import dev.scanout.device.permedia2.video.SwapWatch;
import dev.scanout.device.permedia2.video.TimingGenerator;

/** The units of the chip and how they are wired. A reset makes a new one round the same memories. */
final class Card {
    final StatusFlags flags = new StatusFlags();
    final InputFifo input = new InputFifo();
    final OutputFifo output = new OutputFifo();
    final Ramdac ramdac = new Ramdac();
    final TimingGenerator beam;
    final SwapWatch swaps;
    final HostRaces races;
    final MemoryController memory;
    final TagDecoder decoder;
    final DmaController dma;
    final Core core;
    final Scheduler scheduler;

    Card(Board board, VideoMemory videoMemory, HostMemory hostMemory) {
        CurrentCommand command = new CurrentCommand(board);
        beam = new TimingGenerator(board.clock(), ramdac, flags);
        swaps = new SwapWatch(beam);
        races = new HostRaces(board);
        memory = new MemoryController(videoMemory, races, swaps, command);
        decoder = new TagDecoder(board, input, flags);
        dma = new DmaController(board, hostMemory, input, decoder, flags);
        core = new Core(board, input, output, flags, beam, memory, command);
        scheduler = new Scheduler(board.clock(), beam, dma, core);
    }

    /** Whether anything that the host has sent is not done. */
    boolean hasWork() {
        return dma.remaining() > 0 || core.hasWork();
    }

    /** Reports why the core will not do what the host waits for, and returns the exception that says so. */
    HangException hang(String wait, boolean awaitsOutput) {
        if (dma.remaining() == 0) {
            decoder.checkWhole();
        }
        return new HangException(
                wait + core.explainHang(awaitsOutput).map(cause -> ": " + cause).orElse(""));
    }
}
