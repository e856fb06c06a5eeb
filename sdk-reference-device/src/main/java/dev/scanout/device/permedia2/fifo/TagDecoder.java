package dev.scanout.device.permedia2.fifo;

import static dev.scanout.permedia2.ControlRegisters.ERROR_MESSAGE;
import static dev.scanout.permedia2.FifoRegisters.TAG_FORMAT;

import dev.scanout.device.Origin;
import dev.scanout.device.internal.Board;
import dev.scanout.device.internal.Probe;
import dev.scanout.device.permedia2.hazard.Permedia2Hazard;
import dev.scanout.internal.Names;
import dev.scanout.internal.WordBuffer;
import dev.scanout.permedia2.internal.DmaDecoder;
import dev.scanout.permedia2.internal.Packet;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;

/** Unpacks the packets of DMA buffers and of the FIFO window into the input FIFO. */
@RequiredArgsConstructor
public final class TagDecoder {
    private final Board board;
    private final InputFifo fifo;
    private final StatusFlags flags;
    private final Packet packet = new Packet();
    private Origin packetOrigin = Origin.ofLine(1);

    /** The packet so far, while a tool watches. */
    private @Nullable WordBuffer watched;

    /**
     * Takes a word, for which the FIFO must have room.
     *
     * @param offset its byte offset in what the statement sent or started; negative if it is the whole statement
     */
    public void accept(int word, Origin statement, int offset, long call) {
        if (packet.remaining() > 0) {
            fifo.add(packet.nextTag(), word, packetOrigin, call);
        } else {
            begin(word, offset < 0 ? statement : statement.at(offset));
        }
        Probe probe = board.probe();
        if (watched != null && probe != null) {
            watched.add(word);
            if (packet.remaining() == 0) {
                probe.command(
                        packetOrigin, DmaDecoder.describe(packetOrigin.offset().orElse(0), watched.toArray()));
            }
        }
    }

    /** Called when the host has waited for all that it sent. */
    public void checkWhole() {
        if (packet.remaining() > 0 && !flags.isStreamDamaged()) {
            board.report(
                    Permedia2Hazard.PACKET_CUT_OFF,
                    packetOrigin,
                    () -> "the packet still lacks " + packet.remaining() + " of its data words");
        }
    }

    private void begin(int tagWord, Origin origin) {
        packet.begin(tagWord);
        packetOrigin = origin;
        watched = board.probe() == null ? null : new WordBuffer();
        if (TAG_FORMAT.get(tagWord) == Packet.RESERVED) {
            if (!flags.isStreamDamaged()) {
                board.report(Permedia2Hazard.BAD_TAG_WORD, origin, () -> "the tag word is " + Names.hex(tagWord));
            }
            flags.error(ERROR_MESSAGE);
        }
    }
}
