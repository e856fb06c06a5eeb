package dev.scanout.device.dreamcast.board;

import dev.scanout.device.dreamcast.hazard.PvrHazard;
import dev.scanout.device.dreamcast.memory.Extent;
import dev.scanout.device.dreamcast.memory.RegisterFile;
import dev.scanout.device.dreamcast.memory.Vram;
import dev.scanout.device.dreamcast.render.Renderer;
import dev.scanout.device.dreamcast.ta.TileAccelerator;
import dev.scanout.device.dreamcast.ta.YuvConverter;
import dev.scanout.device.dreamcast.timing.Beam;
import dev.scanout.device.dreamcast.timing.Interrupts;
import dev.scanout.device.dreamcast.video.ScanOut;
import dev.scanout.device.internal.Board;
import dev.scanout.device.internal.Suspicion;

/** The chip's block diagram: its units, wired to each other and to the clock. */
final class Units {
    final Board board;
    final Vram vram = new Vram();
    final RegisterFile registers = new RegisterFile();
    final Interrupts interrupts;
    final Beam beam;
    final ScanOut scanOut;
    final TileAccelerator accelerator;
    final YuvConverter yuv;
    final Renderer renderer;

    Units(Board board) {
        this.board = board;
        interrupts = new Interrupts(board.clock());
        beam = new Beam(board.clock(), registers, interrupts);
        scanOut = new ScanOut(board.clock(), vram, registers, interrupts, beam);
        accelerator = new TileAccelerator(
                board, vram, registers, interrupts, extent -> checkWrite("the Tile Accelerator", extent));
        yuv = new YuvConverter(board, vram, registers, interrupts, extent -> checkWrite("the YUV converter", extent));
        renderer = new Renderer(board, vram, registers, interrupts, beam, accelerator.frames());
    }

    /** Lets time pass, and all happen that is due by then. */
    void runUntil(long time) {
        long before = board.clock().now();
        board.clock().advanceTo(time);
        beam.raiseEventsSince(before);
        renderer.catchUp();
        interrupts.fireDue();
    }

    /** Reports a write to memory that a render is using, and says whether it was one. */
    boolean checkWrite(String writer, Extent extent) {
        String use = renderer.useOf(extent).orElse(null);
        if (use != null) {
            board.report(
                    Suspicion.unless(renderer.followsListsIn(extent), PvrHazard.WRITE_WHILE_RENDERING),
                    () -> writer + " writes " + extent + ", where the running render has " + use);
        }
        return use != null;
    }
}
