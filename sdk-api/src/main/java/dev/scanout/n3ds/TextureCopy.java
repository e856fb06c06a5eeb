package dev.scanout.n3ds;

import static com.google.common.base.Preconditions.checkArgument;
import static dev.scanout.n3ds.internal.CopyLines.BLOCK;

import dev.scanout.bus.AddressSite;
import dev.scanout.bus.Event;
import dev.scanout.internal.Checks;
import dev.scanout.n3ds.internal.CopyLines;
import dev.scanout.n3ds.internal.Tiling;
import java.util.List;
import java.util.Optional;
import lombok.Value;
import lombok.With;

/**
 * GX command 4: copies raw bytes, skipping a gap after each line of the input, the output or both. Everything here is
 * in bytes and a multiple of 16; {@link #rectangle} works it out from pixels. What would hang a console is refused.
 */
@Value
@With
@lombok.Builder(toBuilder = true)
public class TextureCopy implements GxCommand {
    private static final int MAX_LINE = 0xFFFF * BLOCK;

    /** The first byte read. */
    VirtualAddress source;

    /** The first byte written. */
    VirtualAddress destination;

    /** How many are copied, gaps aside: at least 16, or 192 with a gap. */
    int bytes;

    /** The bytes read between gaps; of no effect without one. */
    int inputLine;

    /** The bytes skipped after each input line. */
    int inputGap;

    /** The bytes written between gaps; it need not match the input's. */
    int outputLine;

    /** The bytes left alone after each output line. */
    int outputGap;

    private TextureCopy(
            VirtualAddress source,
            VirtualAddress destination,
            int bytes,
            int inputLine,
            int inputGap,
            int outputLine,
            int outputGap) {
        this.inputLine = blocks("inputLine", inputLine);
        this.inputGap = blocks("inputGap", inputGap);
        this.outputLine = blocks("outputLine", outputLine);
        this.outputGap = blocks("outputGap", outputGap);
        CopyLines.hangCause(bytes, input(), output()).ifPresent(cause -> {
            throw new IllegalArgumentException(cause);
        });
        this.bytes = Checks.multiple("bytes", bytes, BLOCK);
        this.source = Commands.reachable("source", source, input().extent(bytes), BLOCK);
        this.destination = Commands.reachable("destination", destination, output().extent(bytes), BLOCK);
    }

    /** A copy of one run of bytes. */
    public static TextureCopy of(VirtualAddress source, VirtualAddress destination, int bytes) {
        return new TextureCopy(source, destination, bytes, 0, 0, 0, 0);
    }

    /**
     * Starts a copy of part of a picture. In a tiled one all four numbers are multiples of 8; in a linear one the left
     * edge, the width and a whole row each come to a multiple of 16 bytes.
     */
    public static Rectangle rectangle(PixelBuffer source, int x, int y, int width, int height) {
        return new Rectangle(source, x, y, width, height);
    }

    /** The command that {@link #toBytes()} gave. */
    public static TextureCopy fromBytes(byte[] command) {
        int[] words = Commands.decode(GxCommandId.TEXTURE_COPY, command);
        checkArgument(
                GxRegisters.TEXTURE_COPY.isSet(words[6]), "the flags of a TextureCopy lack bit 3, which makes it one");
        CopyLines input = CopyLines.of(words[4]);
        CopyLines output = CopyLines.of(words[5]);
        return new TextureCopy(
                new VirtualAddress(words[1]),
                new VirtualAddress(words[2]),
                words[3],
                input.width(),
                input.gap(),
                output.width(),
                output.gap());
    }

    @Override
    public Optional<Event> event() {
        return Optional.of(Event.PPF);
    }

    @Override
    public byte[] toBytes() {
        int flags = GxRegisters.TEXTURE_COPY.mask() | GxRegisters.CROP.of(inputGap != 0 || outputGap != 0);
        return Commands.encode(
                GxCommandId.TEXTURE_COPY,
                source.value(),
                destination.value(),
                bytes,
                input().toWord(),
                output().toWord(),
                flags);
    }

    @Override
    public List<AddressSite> addressSites() {
        return List.of(Commands.site(1, source), Commands.site(2, destination));
    }

    private CopyLines input() {
        return new CopyLines(inputLine, inputGap);
    }

    private CopyLines output() {
        return new CopyLines(outputLine, outputGap);
    }

    private static int blocks(String name, int bytes) {
        return Checks.multiple(name, Checks.range(name, bytes, 0, MAX_LINE), BLOCK);
    }

    /** Part of a picture, waiting to be told where it goes. */
    public static final class Rectangle {
        private final PixelBuffer source;
        private final int width;
        private final int height;
        private final VirtualAddress start;

        private Rectangle(PixelBuffer source, int x, int y, int width, int height) {
            this.source = source;
            this.width = Checks.multiple("width", Checks.range("width", width, 1, source.width()), columnStep(source));
            this.height =
                    Checks.multiple("height", Checks.range("height", height, 1, source.height()), rowStep(source));
            this.start = corner("source", source, x, y);
        }

        /** The copy that puts the rectangle's first pixel there, in a picture of the same format and order. */
        public TextureCopy to(PixelBuffer destination, int x, int y) {
            checkArgument(
                    destination.format() == source.format() && destination.tiled() == source.tiled(),
                    "a TextureCopy cannot convert %s to %s; use a DisplayTransfer",
                    source,
                    destination);
            VirtualAddress target = corner("destination", destination, x, y);
            // In a tiled picture, a line is a whole row of tiles.
            int columnBytes = rowStep(source) * source.format().bytesPerPixel();
            int line = width * columnBytes;
            int lines = height / rowStep(source);
            int inputGap = lines == 1 ? 0 : (source.width() - width) * columnBytes;
            int outputGap = lines == 1 ? 0 : (destination.width() - width) * columnBytes;
            return new TextureCopy(start, target, line * lines, line, inputGap, line, outputGap);
        }

        private VirtualAddress corner(String side, PixelBuffer buffer, int x, int y) {
            checkArgument(
                    width <= buffer.width() && height <= buffer.height(),
                    "a rectangle of %sx%s does not fit in %s",
                    width,
                    height,
                    buffer);
            Checks.multiple(side + " width", buffer.width(), columnStep(buffer));
            Checks.multiple(side + " x", Checks.range(side + " x", x, 0, buffer.width() - width), columnStep(buffer));
            Checks.multiple(side + " y", Checks.range(side + " y", y, 0, buffer.height() - height), rowStep(buffer));
            return buffer.address().plus(buffer.offsetOf(x, y));
        }

        /** The fewest columns that make whole tiles, or whole blocks. */
        private static int columnStep(PixelBuffer buffer) {
            return buffer.tiled()
                    ? Tiling.TILE
                    : BLOCK / Integer.lowestOneBit(buffer.format().bytesPerPixel());
        }

        private static int rowStep(PixelBuffer buffer) {
            return buffer.tiled() ? Tiling.TILE : 1;
        }
    }
}
