package dev.scanout.testing;

import static com.google.common.base.Preconditions.checkArgument;

import dev.scanout.image.Image;
import dev.scanout.internal.Checks;
import dev.scanout.internal.Names;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import lombok.AccessLevel;
import lombok.AllArgsConstructor;
import lombok.With;

/** Compares pictures with approved ones. {@link ScanoutExtension} supplies one for each test class. */
@With
@AllArgsConstructor(access = AccessLevel.PRIVATE)
public final class GoldenImages {
    /** The folder of approved pictures. */
    private final Path folder;

    /** Where a mismatch leaves its expected, actual and difference pictures; {@code target/scanout} by default. */
    private final Path reportFolder;

    /** How far a channel may be off, 0 to 255; 0 by default. */
    private final int tolerance;

    /** How many pixels may be further off; 0 by default. */
    private final int outliers;

    /** Whether a new or changed picture is approved, not failed; by default, as {@code -Dscanout.approve=true} says. */
    private final boolean approving;

    /** Exact comparison with the pictures in a folder. */
    public static GoldenImages in(Path folder) {
        return new GoldenImages(folder, Path.of("target", "scanout"), 0, 0, Boolean.getBoolean("scanout.approve"));
    }

    /** Fails with an {@link AssertionError} unless the picture matches {@code NAME.png}. */
    public void assertMatches(String name, Image actual) {
        checkArgument(name.matches("[^/\\\\:\\p{Cc}]+"), "the name %s must be a plain file name", Names.quote(name));
        Checks.range("tolerance", tolerance, 0, 255);
        Checks.range("outliers", outliers, 0, Integer.MAX_VALUE);
        try {
            compare(name, actual);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void compare(String name, Image actual) throws IOException {
        Path golden = folder.resolve(name + ".png");
        Optional<PictureDifference> difference = Files.exists(golden)
                ? Optional.of(new PictureDifference(Image.read(golden), actual, tolerance))
                : Optional.empty();
        Optional<String> fault = difference.isPresent()
                ? difference.get().describe(outliers)
                : Optional.of("there is no such picture yet");
        if (fault.isEmpty()) {
            return;
        }
        if (approving) {
            actual.writePng(golden);
            return;
        }
        Path shown = reportFolder.resolve(name + ".actual.png");
        actual.writePng(shown);
        if (difference.isPresent()) {
            difference.get().expected().writePng(reportFolder.resolve(name + ".expected.png"));
            difference.get().toImage().writePng(reportFolder.resolve(name + ".difference.png"));
        }
        throw new AssertionError(
                golden + ": " + fault.get() + "\nSee " + shown + "; to approve it, run with -Dscanout.approve=true");
    }
}
