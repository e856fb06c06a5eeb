package dev.scanout.testing;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.io.Resources;
import dev.scanout.bus.HangException;
import dev.scanout.bus.Machine;
import dev.scanout.bus.VideoBus;
import dev.scanout.device.Device;
import dev.scanout.device.Hazard;
import dev.scanout.device.Severity;
import dev.scanout.internal.Checks;
import dev.scanout.internal.SafeFiles;
import dev.scanout.trace.TraceRecorder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import lombok.AccessLevel;
import lombok.AllArgsConstructor;
import lombok.Getter;
import lombok.With;
import net.jqwik.api.Arbitrary;

/**
 * Compares an encoder with Scanout's on generated values. {@link Contracts} has the ready-made ones. A failure is an
 * {@link AssertionError} that gives the smallest value found, the word and fields that differ, and a saved trace.
 *
 * @param <T> what is encoded
 */
@AllArgsConstructor(access = AccessLevel.PRIVATE)
public final class Contract<T> {
    private static final String C_HEADER = "scanout_kit.h";

    /** Sends an encoding of a value to a machine from power-on, and returns what that did. */
    interface Player<T> {
        Outcome play(VideoBus bus, T value, byte[] bytes);
    }

    /** What a contract is about. It is {@code visible} if the player gives an outcome. */
    record Subject<T>(
            String name,
            Machine machine,
            Function<T, byte[]> reference,
            ByteComparison<? super T> comparison,
            Player<T> player,
            boolean visible) {
        /** One whose bytes are sent only to save a trace. */
        static <T> Subject<T> unseen(
                String name,
                Machine machine,
                Function<T, byte[]> reference,
                ByteComparison<? super T> comparison,
                BiConsumer<VideoBus, byte[]> send) {
            Player<T> player = (bus, value, bytes) -> {
                send.accept(bus, bytes);
                return Outcome.NOTHING;
            };
            return new Subject<>(name, machine, reference, comparison, player, false);
        }
    }

    @Getter(AccessLevel.PACKAGE)
    private final Subject<T> subject;

    /** The values to try, in place of the contract's own. They must be legal. */
    @With
    private final Arbitrary<T> values;

    /** The seed; 1 by default. */
    @With
    private final long seed;

    /** How many values to try; by default 200, or 1,000 for the many kinds of {@link Contracts#picaStates()}. */
    @Getter(AccessLevel.PACKAGE)
    @With
    private final int tries;

    /** Where a failure's trace goes; {@code target/scanout} by default. */
    @With
    private final Path reportFolder;

    Contract(Subject<T> subject, Arbitrary<T> values) {
        this(subject, values, 1, 200, Path.of("target", "scanout"));
    }

    /** A value as an outside command reads it: a line of {@code path=text} for each of its properties. */
    public static String describe(Object value) {
        return ValueLines.of(value);
    }

    /** Writes {@code scanout_kit.h} to a folder: a C header that reads those lines and sends an encoder's bytes back. */
    public static void writeCHeader(Path folder) throws IOException {
        SafeFiles.write(folder.resolve(C_HEADER), Resources.toByteArray(Contract.class.getResource(C_HEADER)));
    }

    /** The values that it tries, for narrowing with a filter. */
    public Arbitrary<T> values() {
        return values;
    }

    /** Scanout's own encoding of a value. */
    public byte[] reference(T value) {
        return subject.reference.apply(value);
    }

    /** Requires the same bytes as Scanout's, but for the words and bits that the chip does not look at. */
    public void checkBytes(Encoder<T> encoder) {
        check(encoder, this::wordDifference);
    }

    /**
     * Requires that the device draws the same pixels, with no error hazard of the encoder's making. The bytes may differ. A GX command must
     * leave the same memory; one that writes none itself, a flush or the start of a list, is compared by its bytes.
     *
     * @throws IllegalStateException if this contract's values draw nothing
     */
    public void checkPictures(Encoder<T> encoder) {
        checkState(subject.visible, "%s draw no picture of their own; use checkBytes", subject.name);
        check(
                encoder,
                (value, bytes) -> pictureDifference(value, bytes)
                        .map(fault -> fault
                                + wordDifference(value, bytes)
                                        .map(word -> "\nFirst difference: " + word)
                                        .orElse("")));
    }

    private Optional<String> wordDifference(T value, byte[] bytes) {
        return subject.comparison.difference(value, reference(value), bytes);
    }

    private Optional<String> pictureDifference(T value, byte[] bytes) {
        Device ours = Device.create(subject.machine);
        Outcome expected = subject.player.play(ours, value, reference(value));
        if (expected.isNothing()) {
            return wordDifference(value, bytes).map(word -> "it must be the same command");
        }
        Device device = Device.create(subject.machine);
        Optional<String> fault;
        try {
            fault = expected.differenceOf(subject.player.play(device, value, bytes));
        } catch (HangException | IllegalArgumentException | IllegalStateException e) {
            fault = Optional.of("its bytes cannot be drawn: " + e.getMessage());
        }
        Optional<String> error = device.hazards().stream()
                .filter(hazard -> hazard.rule().severity() == Severity.ERROR)
                .filter(hazard ->
                        ours.hazards().stream().noneMatch(own -> own.rule().equals(hazard.rule())))
                .map(Hazard::describe)
                .findFirst();
        return error.isPresent() ? error : fault;
    }

    private void check(Encoder<T> encoder, BiFunction<T, byte[], Optional<String>> compare) {
        Shrinker.search(values, seed, Checks.range("tries", tries, 1, Integer.MAX_VALUE), value -> {
                    byte[] bytes;
                    try {
                        bytes = encoder.encode(value);
                    } catch (OutsideCommand.Unusable e) {
                        throw new AssertionError(e.getMessage() + ", given\n" + describe(value), e);
                    } catch (IOException | RuntimeException e) {
                        return Optional.of("the encoder failed: " + e);
                    }
                    return compare.apply(value, bytes);
                })
                .ifPresent(failure -> {
                    throw new AssertionError("%s, seed %s, try %s: %s\nSmallest value found: %s\n%s"
                            .formatted(
                                    subject.name,
                                    seed,
                                    failure.tries(),
                                    failure.fault(),
                                    failure.value(),
                                    saveTraces(failure.value(), encoder)));
                });
    }

    private String saveTraces(T value, Encoder<T> encoder) {
        try {
            Path expected = saveTrace(value, reference(value), "expected");
            try {
                return "Traces: " + saveTrace(value, encoder.encode(value), "actual") + " and " + expected;
            } catch (IOException | RuntimeException e) {
                return "Trace of Scanout's bytes: " + expected;
            }
        } catch (IOException e) {
            return "No trace was saved: " + SafeFiles.describe(e);
        }
    }

    private Path saveTrace(T value, byte[] bytes, String side) throws IOException {
        TraceRecorder recorder = new TraceRecorder(Device.create(subject.machine));
        try {
            subject.player.play(recorder, value, bytes);
        } catch (HangException e) {
            // The trace ends with the wait that hung, which is the thing to look at.
        }
        Path file = reportFolder.resolve(subject.name.replace(' ', '-') + "-" + side + ".trace");
        recorder.trace().write(file);
        return file;
    }
}
