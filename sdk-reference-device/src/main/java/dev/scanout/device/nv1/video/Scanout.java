package dev.scanout.device.nv1.video;

import dev.scanout.bus.Screen;
import dev.scanout.device.internal.Board;
import dev.scanout.device.internal.Probe;
import dev.scanout.device.internal.Suspicion;
import dev.scanout.device.nv1.common.Nv1Hazard;
import dev.scanout.device.nv1.memory.Vram;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.image.Palette;
import dev.scanout.image.PixelFormat;
import dev.scanout.internal.LittleEndian;
import dev.scanout.internal.image.Argb;
import dev.scanout.nv1.ColorDepth;
import dev.scanout.nv1.DacIndexedRegisters;
import dev.scanout.nv1.PfbRegisters;
import dev.scanout.nv1.PowerLevel;
import dev.scanout.nv1.SyncPolarity;
import dev.scanout.nv1.internal.AddressMap;
import java.util.stream.IntStream;
import lombok.RequiredArgsConstructor;

/** Turns video memory into the picture on the monitor. It reads straight on from START, as there is no pitch. */
@RequiredArgsConstructor
public final class Scanout {
    private static final int[] COLORS_555 =
            IntStream.range(0, 1 << 15).map(PixelFormat.RGB555::unpack).toArray();

    private final Board board;
    private final Vram vram;
    private final Pfb pfb;
    private final Dac dac;

    public Image picture() {
        checkSignal();
        int width = pfb.width();
        int height = pfb.height();
        if (pfb.power() == PowerLevel.BLANKED) {
            return Image.filled(width, height, Color.BLACK);
        }
        ColorDepth depth = DacIndexedRegisters.DAC_DEPTH.decode(dac.get(DacIndexedRegisters.CONFIG_0));
        int lineShift = PfbRegisters.DOUBLE_SCAN.get(pfb.get(PfbRegisters.CONFIG));
        int start = pfb.get(PfbRegisters.START);
        int wrap = vram.geometry().size().bytes() - 1;
        int bits = depth.bits();
        Probe probe = board.probe();
        int[] argb = new int[width * height];
        for (int y = 0; y < height; y++) {
            int first = (y >> lineShift) * width;
            int offset = (start + (first * bits >> 3)) & wrap;
            if (depth == ColorDepth.RGB555 && offset + 2 * width <= wrap && probe == null) {
                readLine555(offset, argb, y * width, width);
                continue;
            }
            for (int x = 0; x < width; x++) {
                offset = (start + ((first + x) * bits >> 3)) & wrap;
                argb[y * width + x] =
                        depth == ColorDepth.INDEXED_4 ? nibbleColor(offset, first + x) : colorAt(offset, depth);
                if (probe != null) {
                    probe.pixelShown(Screen.MAIN, x, y, AddressMap.VRAM + offset);
                }
            }
        }
        if (probe != null) {
            probe.region("framebuffer", AddressMap.VRAM + start, (height >> lineShift) * width * bits / 8);
            if (depth.isIndexed()) {
                probe.palette("DAC palette", Palette.generate(1 << bits, index -> new Color(lookUp(index))));
            }
        }
        dac.drawCursor(argb, width);
        return Image.ofArgb(width, height, argb);
    }

    /** The colour that a pixel of a byte or more shows as. Direct colour does not pass through the palette. */
    public int colorAt(int offset, ColorDepth depth) {
        byte[] memory = vram.bytes();
        return switch (depth) {
            case INDEXED_4, INDEXED_8 -> lookUp(memory[offset] & 0xFF);
            case RGB555 -> PixelFormat.RGB555.unpack(LittleEndian.get16(memory, offset));
            case RGB101010 -> {
                // START need only be even, so a pixel can straddle the end of memory.
                int pixel = LittleEndian.get16(memory, offset)
                        | LittleEndian.get16(memory, (offset + 2) & (memory.length - 1)) << 16;
                yield Argb.OPAQUE | (pixel >> 6 & 0xFF0000) | (pixel >> 4 & 0xFF00) | (pixel >> 2 & 0xFF);
            }
        };
    }

    private void readLine555(int offset, int[] argb, int at, int width) {
        byte[] memory = vram.bytes();
        for (int x = 0; x < width; x++) {
            argb[at + x] = COLORS_555[LittleEndian.get16(memory, offset + 2 * x) & 0x7FFF];
        }
    }

    private int nibbleColor(int offset, int position) {
        int pair = vram.bytes()[offset] & 0xFF;
        if ((position & 1) == 0 && pair >> 4 != (pair & 0xF)) {
            board.report(
                    Nv1Hazard.UNVERIFIED,
                    () -> "the order of a byte's two 4-bit pixels is not known; the device shows the low one first");
        }
        return lookUp(pair >> (position & 1) * 4 & 0xF);
    }

    private int lookUp(int index) {
        return Argb.OPAQUE | dac.shownPalette()[index & dac.pixelMask()];
    }

    private void checkSignal() {
        dac.checkClocks();
        int sync = pfb.get(PfbRegisters.POWER_SYNC);
        boolean composite = PfbRegisters.COMPOSITE_SYNC.isSet(sync);
        if (isHeld(PfbRegisters.HSYNC.decode(sync)) || (!composite && isHeld(PfbRegisters.VSYNC.decode(sync)))) {
            board.report(
                    Nv1Hazard.NO_SYNC, () -> "a sync line has no pulses: " + PfbRegisters.POWER_SYNC.describe(sync));
        }
        int config = pfb.get(PfbRegisters.CONFIG);
        int format = dac.get(DacIndexedRegisters.CONFIG_0);
        ColorDepth depth = PfbRegisters.DEPTH.decode(config);
        agree(
                true,
                "the depth in bits",
                depth.bits(),
                DacIndexedRegisters.DAC_DEPTH.decode(format).bits());
        agree(false, "indexed colour", depth.isIndexed() ? 1 : 0, DacIndexedRegisters.DAC_INDEXED.get(format));
        agree(
                false,
                "the bus width",
                16 << PfbRegisters.VRAM_DAC_BUS.get(pfb.get(PfbRegisters.VRAM_CONFIG)),
                16 << DacIndexedRegisters.DAC_BUS.get(format));
        agree(
                true,
                "the clock ratio",
                1 << PfbRegisters.CLOCK_RATIO.get(config),
                1 << DacIndexedRegisters.DAC_CLOCK_RATIO.get(dac.get(DacIndexedRegisters.CONFIG_1)));
        if (PfbRegisters.PAGE_HEIGHT.isSet(config) || PfbRegisters.STEREO.isSet(config)) {
            board.report(Nv1Hazard.UNVERIFIED, () -> "CONFIG sets a page height or stereo, which the device ignores");
        }
    }

    private void agree(boolean mangles, String setting, int inPfb, int inDac) {
        if (inPfb != inDac) {
            board.report(
                    Suspicion.unless(mangles && pfb.power() != PowerLevel.BLANKED, Nv1Hazard.DAC_MISMATCH),
                    () -> setting + " is " + inPfb + " in PFB but " + inDac + " in the DAC");
        }
    }

    private static boolean isHeld(SyncPolarity polarity) {
        return polarity == SyncPolarity.HELD_LOW || polarity == SyncPolarity.HELD_HIGH;
    }
}
