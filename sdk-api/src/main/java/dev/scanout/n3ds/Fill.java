package dev.scanout.n3ds;

import static com.google.common.base.Preconditions.checkArgument;

import dev.scanout.image.Color;
import dev.scanout.internal.Checks;
import dev.scanout.internal.Names;
import lombok.Value;
import lombok.With;

/** The work of one fill unit: a range of VRAM, and the pattern to repeat over it. {@link MemoryFill} sends it. */
@Value
@With
public class Fill {
    /** The first byte, aligned to 16. The units cannot reach FCRAM. */
    VirtualAddress start;

    /** How many bytes are set, a multiple of 16. A 24-bit pattern may be cut short at the end. */
    int bytes;

    /** The size of the pattern. */
    FillWidth width;

    /** The pattern, whose low byte is written first. */
    int value;

    private Fill(VirtualAddress start, int bytes, FillWidth width, int value) {
        this.bytes = Checks.multiple("bytes", Checks.range("bytes", bytes, 16, Integer.MAX_VALUE), 16);
        this.start = Commands.reachable("start", start, bytes, 16);
        checkArgument(
                start.toPhysical().isVram(),
                "start is %s, but only VRAM can be filled; fill VRAM and copy it, or write the bytes",
                start);
        checkArgument(
                (value & ~mask(width)) == 0,
                "value is %s, but must be 0 to %s for %s",
                Names.shortHex(value),
                Names.shortHex(mask(width)),
                width);
        this.width = width;
        this.value = value;
    }

    /** Fills a range with a pattern, such as a depth. */
    public static Fill of(VirtualAddress start, int bytes, FillWidth width, int value) {
        return new Fill(start, bytes, width, value);
    }

    /** Fills a whole picture with a colour. */
    public static Fill of(PixelBuffer buffer, Color color) {
        FramebufferFormat format = buffer.format();
        return new Fill(
                buffer.address(),
                buffer.byteSize(),
                FillWidth.ofBytes(format.bytesPerPixel()),
                format.pixelFormat().pack(color.argb()));
    }

    /** The byte after the last. */
    public VirtualAddress end() {
        return start.plus(bytes);
    }

    static int mask(FillWidth width) {
        return -1 >>> (Integer.SIZE - Byte.SIZE * width.bytes());
    }
}
