package dev.scanout.n3ds.internal;

import static dev.scanout.n3ds.GxRegisters.BLOCKS_32;
import static dev.scanout.n3ds.GxRegisters.DOWNSCALE;
import static dev.scanout.n3ds.GxRegisters.INPUT_FORMAT;
import static dev.scanout.n3ds.GxRegisters.LINEAR_TO_TILED;
import static dev.scanout.n3ds.GxRegisters.OUTPUT_FORMAT;
import static dev.scanout.n3ds.GxRegisters.TILED_TO_TILED;

import dev.scanout.n3ds.Downscale;
import dev.scanout.n3ds.FramebufferFormat;
import java.util.Optional;

/**
 * A DisplayTransfer's flags and the area that it reads, with the console's limits on them. The encoder refuses what
 * breaks these, and the device reports it.
 */
public record TransferShape(int flags, int width, int height) {
    public boolean tiledInput() {
        return TILED_TO_TILED.isSet(flags) || !LINEAR_TO_TILED.isSet(flags);
    }

    public boolean tiledOutput() {
        return TILED_TO_TILED.isSet(flags) || LINEAR_TO_TILED.isSet(flags);
    }

    public FramebufferFormat inputFormat() {
        return INPUT_FORMAT.find(flags).orElse(FramebufferFormat.RGBA4);
    }

    public FramebufferFormat outputFormat() {
        return OUTPUT_FORMAT.find(flags).orElse(FramebufferFormat.RGBA4);
    }

    public Downscale downscale() {
        return DOWNSCALE.find(flags).orElse(Downscale.NONE);
    }

    public int outputWidth() {
        return width / downscale().across();
    }

    public int outputHeight() {
        return height / downscale().down();
    }

    /** Why the pair of formats hangs the engine, and the way out. */
    public Optional<String> formatFault() {
        if (inputFormat().convertsTo(outputFormat())) {
            return Optional.empty();
        }
        String same = inputFormat() == FramebufferFormat.RGB8 ? "RGB8" : "a 16-bit format";
        return Optional.of("a transfer from " + inputFormat() + " to " + outputFormat()
                + " hangs the console; make the output " + same + ", or the input RGBA8");
    }

    /** Which of the limits measured on a console the area breaks. Those for linear input have not been measured. */
    public Optional<String> sizeFault() {
        int step = BLOCKS_32.isSet(flags) ? 32 : Tiling.TILE;
        int widthStep = Math.max(step * downscale().across(), widthStep());
        int heightStep =
                step * (tiledOutput() || BLOCKS_32.isSet(flags) ? downscale().down() : 1);
        int minWidth = tiledInput() ? 64 : step;
        int minHeight = !tiledInput() ? step : tiledOutput() ? 32 : 16;
        if (width >= minWidth && height >= minHeight && width % widthStep == 0 && height % heightStep == 0) {
            return Optional.empty();
        }
        return Optional.of("the area read is " + width + "x" + height + ", but " + this + " needs at least " + minWidth
                + "x" + minHeight + ", in steps of " + widthStep + "x" + heightStep);
    }

    private int widthStep() {
        if (tiledInput() && tiledOutput()) {
            return inputFormat().bytesPerPixel() == 2 ? 128 : 64;
        }
        return tiledInput() && outputFormat() == FramebufferFormat.RGB8
                ? 16 * downscale().across()
                : Tiling.TILE;
    }

    @Override
    public String toString() {
        String scale = downscale() == Downscale.NONE ? "" : " with " + downscale();
        return order(tiledInput()) + " " + inputFormat() + " to " + order(tiledOutput()) + " " + outputFormat() + scale;
    }

    private static String order(boolean tiled) {
        return tiled ? "tiled" : "linear";
    }
}
