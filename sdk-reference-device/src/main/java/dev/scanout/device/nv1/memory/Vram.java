package dev.scanout.device.nv1.memory;

import dev.scanout.device.Origin;
import dev.scanout.device.internal.Board;
import dev.scanout.device.nv1.common.Nv1Hazard;
import dev.scanout.device.nv1.common.Suspect;
import dev.scanout.internal.LittleEndian;
import dev.scanout.internal.Names;
import dev.scanout.nv1.ColorDepth;
import dev.scanout.nv1.FifoRegisters;
import dev.scanout.nv1.VramSize;
import dev.scanout.nv1.internal.RaminArea;
import java.util.OptionalInt;
import lombok.Getter;
import lombok.Setter;

/** Video memory, and RAMIN, which is the same memory counted down from the top. */
public final class Vram {
    private final Board board;

    @Getter
    private final byte[] bytes = new byte[VramSize.MIB_4.bytes()];

    @Getter
    private Geometry geometry = new Geometry(VramSize.MIB_4, false, ColorDepth.INDEXED_4, 576, 0);

    /** Whether the FIFO runs, and so relies on its tables. */
    @Getter
    @Setter
    private boolean tablesInUse;

    private boolean powered;

    /** Whether its use has been reported since it was last powered. */
    @Getter
    private boolean usedUnpowered;

    /** What has destroyed the tables since an object was last made. */
    @Getter
    private final Suspect tableLoss;

    public Vram(Board board) {
        this.board = board;
        tableLoss = new Suspect(board);
    }

    public void powered(boolean on) {
        powered = on;
        usedUnpowered &= !on;
    }

    public void arrange(Geometry next) {
        if (tablesInUse && !next.placesRaminLike(geometry) && holdsObjects()) {
            tableLoss.raise(Nv1Hazard.RAMIN_MOVED, board.origin(), () -> "RAMIN moves while RAMHT holds objects");
        }
        geometry = next;
    }

    /** The offset in video memory of a byte of RAMIN. */
    public int locate(int raminOffset) {
        return geometry.size().locateRamin(raminOffset, geometry.doubleBuffered());
    }

    public int locate(RaminArea area, int offset) {
        return locate(area.raminOffset(offset, geometry.layout()));
    }

    public int get(RaminArea area, int offset) {
        return LittleEndian.get32(bytes, locate(area, offset));
    }

    public void set(RaminArea area, int offset, int word) {
        LittleEndian.put32(bytes, locate(area, offset), word);
    }

    /** The context word that RAMHT has for a channel's handle. */
    public OptionalInt lookUp(int handle, int channel) {
        int row = rowOf(handle, channel);
        for (int at = row; handle != 0 && at < row + RaminArea.rowBytes(geometry.layout()); at += 8) {
            int context = get(RaminArea.RAMHT, at + 4);
            if (get(RaminArea.RAMHT, at) == handle && FifoRegisters.CONTEXT_CHANNEL.get(context) == channel) {
                return OptionalInt.of(context);
            }
        }
        return OptionalInt.empty();
    }

    public int rowOf(int handle, int channel) {
        return RaminArea.hashRow(handle, channel, geometry.layout());
    }

    public void checkPower(Origin origin) {
        if (!powered) {
            usedUnpowered = true;
            board.report(Nv1Hazard.MEMORY_OFF, origin, () -> "video memory is used with POWER_SYNC at level 3");
        }
    }

    /** Checks a write by the processor that lies within the memory. */
    public void checkSparesTables(int offset, int length) {
        int inBuffer = offset % geometry.bufferBytes();
        if (tablesInUse && inBuffer + length > geometry.usableBytes()) {
            tableLoss.raise(
                    Nv1Hazard.RAMIN_OVERWRITTEN,
                    board.origin(),
                    () -> "a write of " + length + " bytes at offset " + Names.shortHex(offset)
                            + " passes the buffer's " + geometry.usableBytes() + " usable bytes");
        }
    }

    private boolean holdsObjects() {
        for (int entry = 0; entry < RaminArea.RAMHT.size(geometry.layout()); entry += 8) {
            if (get(RaminArea.RAMHT, entry) != 0) {
                return true;
            }
        }
        return false;
    }
}
