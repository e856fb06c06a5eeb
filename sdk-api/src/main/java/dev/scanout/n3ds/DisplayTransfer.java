package dev.scanout.n3ds;

import static com.google.common.base.Preconditions.checkArgument;
import static dev.scanout.n3ds.GxRegisters.BLOCKS_32;
import static dev.scanout.n3ds.GxRegisters.CROP;
import static dev.scanout.n3ds.GxRegisters.DOWNSCALE;
import static dev.scanout.n3ds.GxRegisters.FLIP;
import static dev.scanout.n3ds.GxRegisters.INPUT_FORMAT;
import static dev.scanout.n3ds.GxRegisters.LINEAR_TO_TILED;
import static dev.scanout.n3ds.GxRegisters.OUTPUT_FORMAT;
import static dev.scanout.n3ds.GxRegisters.SIZE_HEIGHT;
import static dev.scanout.n3ds.GxRegisters.SIZE_WIDTH;
import static dev.scanout.n3ds.GxRegisters.TEXTURE_COPY;
import static dev.scanout.n3ds.GxRegisters.TILED_TO_TILED;

import dev.scanout.bus.AddressSite;
import dev.scanout.bus.Event;
import dev.scanout.internal.Checks;
import dev.scanout.n3ds.internal.Tiling;
import dev.scanout.n3ds.internal.TransferShape;
import java.util.List;
import java.util.Optional;
import lombok.Value;
import lombok.With;
import org.jspecify.annotations.Nullable;

/**
 * GX command 3: tiles or untiles a picture, and on the way may convert, crop, flip and halve it. It is how a render
 * target reaches a screen. What would hang or glitch a console is refused.
 */
@Value
@With
public class DisplayTransfer implements GxCommand {
    private static final int MIN_LINEAR_SIDE = 64;

    /** The picture read. */
    PixelBuffer source;

    /** The picture written, at its size after any downscale. The command holds the size before. */
    PixelBuffer destination;

    /** The box filter. */
    Downscale downscale;

    /** Whether the order of the rows is reversed, which mirrors a screen from left to right. */
    boolean flip;

    /** Whether the source may be larger than what is read of it: its first columns of its first rows. */
    boolean crop;

    /** Whether tiles are 32x32. No public source gives their order. */
    boolean blocks32;

    private DisplayTransfer(
            PixelBuffer source,
            PixelBuffer destination,
            Downscale downscale,
            boolean flip,
            boolean crop,
            boolean blocks32) {
        this.source = source;
        this.destination = destination;
        this.downscale = downscale;
        this.flip = flip;
        this.crop = crop;
        this.blocks32 = blocks32;
        checkArgument(
                source.tiled() || destination.tiled(),
                "both pictures are linear, but a DisplayTransfer needs one tiled; use a TextureCopy");
        TransferShape shape = shape();
        shape.formatFault().ifPresent(DisplayTransfer::refuse);
        checkSizesAgree(shape);
        shape.sizeFault()
                .map(fault -> fault + "; pad the picture, or convert it on the CPU")
                .ifPresent(DisplayTransfer::refuse);
        if (!source.tiled()) {
            checkLinearSource(shape);
        }
    }

    /** Starts a transfer from a picture. */
    public static Builder from(PixelBuffer source) {
        return new Builder(source);
    }

    /** The command that {@link #toBytes()} gave. */
    public static DisplayTransfer fromBytes(byte[] command) {
        int[] words = Commands.decode(GxCommandId.DISPLAY_TRANSFER, command);
        int flags = words[5];
        checkArgument(!TEXTURE_COPY.isSet(flags), "the flags of a DisplayTransfer ask for a TextureCopy");
        TransferShape shape = new TransferShape(flags, SIZE_WIDTH.get(words[4]), SIZE_HEIGHT.get(words[4]));
        shape.sizeFault().ifPresent(DisplayTransfer::refuse);
        return new DisplayTransfer(
                new PixelBuffer(
                        new VirtualAddress(words[1]),
                        SIZE_WIDTH.get(words[3]),
                        SIZE_HEIGHT.get(words[3]),
                        shape.inputFormat(),
                        shape.tiledInput()),
                new PixelBuffer(
                        new VirtualAddress(words[2]),
                        shape.outputWidth(),
                        shape.outputHeight(),
                        shape.outputFormat(),
                        shape.tiledOutput()),
                DOWNSCALE.decode(flags),
                FLIP.isSet(flags),
                CROP.isSet(flags),
                BLOCKS_32.isSet(flags));
    }

    /** The flags word, as the command and {@link GxRegisters#PPF_FLAGS} hold it. */
    public int flags() {
        return FLIP.of(flip)
                | LINEAR_TO_TILED.of(!source.tiled())
                | CROP.of(crop)
                | TILED_TO_TILED.of(source.tiled() && destination.tiled())
                | INPUT_FORMAT.of(source.format())
                | OUTPUT_FORMAT.of(destination.format())
                | BLOCKS_32.of(blocks32)
                | DOWNSCALE.of(downscale);
    }

    @Override
    public Optional<Event> event() {
        return Optional.of(Event.PPF);
    }

    @Override
    public byte[] toBytes() {
        TransferShape shape = shape();
        return Commands.encode(
                GxCommandId.DISPLAY_TRANSFER,
                source.address().value(),
                destination.address().value(),
                SIZE_WIDTH.of(source.width()) | SIZE_HEIGHT.of(source.height()),
                SIZE_WIDTH.of(shape.width()) | SIZE_HEIGHT.of(shape.height()),
                shape.flags());
    }

    @Override
    public List<AddressSite> addressSites() {
        return List.of(Commands.site(1, source.address()), Commands.site(2, destination.address()));
    }

    private TransferShape shape() {
        return new TransferShape(
                flags(), destination.width() * downscale.across(), destination.height() * downscale.down());
    }

    private void checkSizesAgree(TransferShape read) {
        boolean fits = read.width() <= source.width() && read.height() <= source.height();
        boolean whole = read.width() == source.width() && read.height() == source.height();
        if (!(crop ? fits : whole)) {
            String filter = downscale == Downscale.NONE
                    ? "a transfer"
                    : "a " + downscale.across() + "x" + downscale.down() + " downscale";
            refuse("output is " + destination.width() + "x" + destination.height() + ", but " + filter + " of "
                    + source.width() + "x" + source.height() + " gives " + source.width() / downscale.across() + "x"
                    + source.height() / downscale.down() + (fits ? "; crop() keeps a part of it" : ""));
        }
        Checks.multiple("source width", source.width(), blocks32 ? 32 : Tiling.TILE);
        checkArgument(
                !flip || read.width() == source.width(),
                "a flip with a narrower output writes past the output's end on a console; crop first, then flip");
    }

    private void checkLinearSource(TransferShape read) {
        checkArgument(
                source.format().bytesPerPixel() == destination.format().bytesPerPixel(),
                "%s is not known to work on a console; keep one pixel size, or tile with PixelBuffer.encode",
                read);
        checkArgument(
                Math.min(read.width(), read.height()) >= MIN_LINEAR_SIDE,
                "tiling %sx%s is not known to work on a console; make it 64x64 or more, or tile with PixelBuffer.encode",
                read.width(),
                read.height());
    }

    private static void refuse(String fault) {
        throw new IllegalArgumentException(fault);
    }

    /** Collects a transfer's options, which are checked together. */
    public static final class Builder {
        private final PixelBuffer source;
        private @Nullable PixelBuffer destination;
        private Downscale downscale = Downscale.NONE;
        private boolean flip;
        private boolean crop;
        private boolean blocks32;

        private Builder(PixelBuffer source) {
            this.source = source;
        }

        /** Sets the picture written. Its order and format say what is converted. */
        public Builder to(PixelBuffer destination) {
            this.destination = destination;
            return this;
        }

        /** Sets the box filter. */
        public Builder downscale(Downscale downscale) {
            this.downscale = downscale;
            return this;
        }

        /** Reverses the order of the rows. */
        public Builder flip() {
            flip = true;
            return this;
        }

        /** Reads only as much of the source as fills the destination. */
        public Builder crop() {
            crop = true;
            return this;
        }

        /** Uses 32x32 tiles. */
        public Builder blocks32() {
            blocks32 = true;
            return this;
        }

        /** The command. */
        public DisplayTransfer build() {
            if (destination == null) {
                throw new IllegalStateException("the transfer has no destination; call to(..) before build()");
            }
            return new DisplayTransfer(source, destination, downscale, flip, crop, blocks32);
        }
    }
}
