package dev.scanout.device.n3ds.transfer;

import static dev.scanout.n3ds.GxRegisters.BLOCKS_32;
import static dev.scanout.n3ds.GxRegisters.CROP;
import static dev.scanout.n3ds.GxRegisters.DOWNSCALE;
import static dev.scanout.n3ds.GxRegisters.FLIP;

import dev.scanout.device.HazardRule;
import dev.scanout.device.Origin;
import dev.scanout.device.internal.Board;
import dev.scanout.device.internal.Suspicion;
import dev.scanout.device.n3ds.rules.GxHazard;
import dev.scanout.n3ds.Downscale;
import dev.scanout.n3ds.internal.Tiling;
import dev.scanout.n3ds.internal.TransferShape;
import java.util.Optional;

/** The hazards of a DisplayTransfer's settings. */
final class BlitChecks {
    static final int SAFE_SIDE = 64;

    private final Board board;
    private final Origin origin;
    private final TransferShape shape;

    /** The shape has the size as it was written, low bits and all. */
    BlitChecks(Board board, Origin origin, TransferShape shape) {
        this.board = board;
        this.origin = origin;
        this.shape = shape;
    }

    /** Reports the gravest hazard, and returns it if it is known to hang the engine. */
    Optional<String> report(int inputWidth) {
        Optional<String> formatFault = shape.formatFault();
        if (formatFault.isPresent()) {
            report(GxHazard.TRANSFER_FORMATS, formatFault.get());
            return formatFault;
        }
        Optional<String> sizeFault = shape.sizeFault();
        if (sizeFault.isPresent() && (sizeHangs() || (shape.width() | shape.height()) % Tiling.TILE != 0)) {
            report(GxHazard.TRANSFER_SIZE, sizeFault.get());
            return sizeFault.filter(fault -> sizeHangs());
        }
        if (reportWidths(inputWidth)) {
            return Optional.empty();
        }
        if (sizeFault.isPresent()) {
            report(new Suspicion(GxHazard.TRANSFER_SIZE), sizeFault.get());
        } else if (BLOCKS_32.isSet(shape.flags())) {
            report(GxHazard.TRANSFER_BLOCKS_32, "the order of pixels in a 32x32 tile is a guess");
        } else {
            untested().ifPresent(what -> report(GxHazard.TRANSFER_UNTESTED, what));
        }
        return Optional.empty();
    }

    /** Says whether anything was wrong. */
    private boolean reportWidths(int inputWidth) {
        boolean crop = CROP.isSet(shape.flags());
        // A program that does not crop may never have written the input size.
        if (crop ? inputWidth < shape.width() : inputWidth != 0 && inputWidth != shape.width()) {
            report(
                    GxHazard.TRANSFER_NEEDS_CROP,
                    "the input is " + inputWidth + " wide and the output " + shape.width()
                            + (crop ? "" : ", without crop"));
        } else if (crop && inputWidth % Tiling.TILE != 0) {
            report(GxHazard.TRANSFER_SIZE, "the input is " + inputWidth + " wide, which is not a multiple of 8");
        } else if (crop && FLIP.isSet(shape.flags()) && inputWidth > shape.width()) {
            long shift = (long) (inputWidth - shape.width()) * (shape.height() - 1);
            report(GxHazard.TRANSFER_FLIP_WITH_CROP, "the output starts " + shift + " pixels past its address");
        } else {
            return false;
        }
        return true;
    }

    private Optional<String> untested() {
        if (DOWNSCALE.find(shape.flags()).isEmpty()) {
            return Optional.of("downscale 3 is invalid; the device takes it as none");
        }
        if (shape.tiledInput()) {
            return shape.tiledOutput() && shape.downscale() != Downscale.BOX_2X2
                    ? Optional.of(shape + " is said to glitch without a 2x2 downscale")
                    : Optional.empty();
        }
        if (Math.min(shape.width(), shape.height()) < SAFE_SIDE) {
            return Optional.of(
                    "tiling " + shape.width() + "x" + shape.height() + ", under 64x64, has not been measured");
        }
        boolean keepsSize =
                shape.inputFormat().bytesPerPixel() == shape.outputFormat().bytesPerPixel();
        return keepsSize && shape.downscale() == Downscale.NONE
                ? Optional.empty()
                : Optional.of(shape + " has not been measured");
    }

    /** Other sizes below the limits may hang or may only glitch; the device lets them end. */
    private boolean sizeHangs() {
        boolean empty = shape.width() < Tiling.TILE || shape.height() < Tiling.TILE;
        return empty || (shape.tiledInput() && shape.tiledOutput() && shape.width() <= 32 && shape.height() <= 32);
    }

    private void report(HazardRule rule, String message) {
        board.report(rule, origin, () -> message);
    }
}
