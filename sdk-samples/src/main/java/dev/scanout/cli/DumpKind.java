package dev.scanout.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.scanout.bus.FormatException;
import dev.scanout.dreamcast.internal.TaDecoder;
import dev.scanout.internal.Names;
import dev.scanout.internal.UserText;
import dev.scanout.internal.decode.DecodedCommand;
import dev.scanout.internal.decode.DecodedWord;
import dev.scanout.internal.decode.Decoder;
import dev.scanout.n3ds.GxWords;
import dev.scanout.n3ds.internal.CommandListDecoder;
import dev.scanout.n3ds.internal.GxDecoder;
import dev.scanout.n3ds.internal.ShbinDecoder;
import dev.scanout.n3ds.pica.CommandRegisters;
import dev.scanout.nv1.internal.MethodDecoder;
import dev.scanout.permedia2.CoreRegisters;
import dev.scanout.permedia2.FifoRegisters;
import dev.scanout.permedia2.internal.DmaDecoder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** What {@code decode} can read. A kind's name is also the extension that marks it. */
enum DumpKind {
    TRACE,
    TA,
    CMDLIST,
    GX,
    SHBIN,
    DMA,
    METHODS;

    private static final int SAMPLE_BYTES = 1 << 14;
    private static final Pattern TRACE_HEADER = Pattern.compile("(?im)^\\h*scanout-trace\\h");

    /** Reads {@code --as}. */
    static final class Converter implements ITypeConverter<DumpKind> {
        @Override
        public DumpKind convert(String name) {
            return named(name)
                    .orElseThrow(() -> new TypeConversionException(Names.quote(name) + " is not one of " + names()));
        }
    }

    static String names() {
        return Names.list(List.of(values()), Names::id);
    }

    /** By its extension; failing that, by its start, if that makes sense as one kind and no other. */
    static Optional<DumpKind> detect(Path file, byte[] content) {
        String name = file.toString().toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
        byte[] sample = Arrays.copyOf(content, Math.min(content.length, SAMPLE_BYTES));
        return named(name.substring(name.lastIndexOf('.') + 1)).or(() -> {
            List<DumpKind> fitting =
                    Arrays.stream(values()).filter(kind -> kind.fits(sample)).toList();
            return fitting.size() == 1 ? Optional.of(fitting.get(0)) : Optional.empty();
        });
    }

    Decoder decoder() {
        return switch (this) {
            case TRACE -> throw new IllegalStateException("a trace is replayed, not decoded");
            case TA -> new TaDecoder();
            case CMDLIST -> new CommandListDecoder();
            case GX -> new GxDecoder();
            case SHBIN -> new ShbinDecoder();
            case DMA -> new DmaDecoder();
            case METHODS -> new MethodDecoder();
        };
    }

    private static Optional<DumpKind> named(String name) {
        return Arrays.stream(values())
                .filter(kind -> Names.id(kind).equalsIgnoreCase(name))
                .findFirst();
    }

    private boolean fits(byte[] sample) {
        return switch (this) {
            case TRACE -> TRACE_HEADER.matcher(UserText.decode(sample)).find();
            case SHBIN -> new String(sample, ISO_8859_1).startsWith("DVLB");
            case TA -> isTaStream(commandsIn(sample));
            case CMDLIST -> isCommandList(commandsIn(sample));
            case GX -> isGxQueue(commandsIn(sample));
            case DMA ->
                isDmaBuffer(commandsIn(sample), sample.length) && !CMDLIST.fits(sample) && !METHODS.fits(sample);
            case METHODS -> isMethodList(commandsIn(sample), sample.length);
        };
    }

    private List<DecodedCommand> commandsIn(byte[] sample) {
        List<DecodedCommand> commands = new ArrayList<>();
        try {
            decoder().decode(sample, commands::add);
            return commands;
        } catch (FormatException cutOff) {
            return commands;
        }
    }

    /** It starts with a header or a clip, has a vertex, and has no reserved parameter. */
    private static boolean isTaStream(List<DecodedCommand> commands) {
        List<Integer> types = commands.stream()
                .map(command -> command.words().get(0).value() >>> 29)
                .toList();
        return types.contains(7) && List.of(1, 4, 5).contains(types.get(0)) && !types.contains(3) && !types.contains(6);
    }

    /** It writes more than one register, and nearly every command has a byte mask. */
    private static boolean isCommandList(List<DecodedCommand> commands) {
        List<DecodedWord> headers =
                commands.stream().map(command -> command.words().get(1)).toList();
        long masked = headers.stream()
                .filter(header -> CommandRegisters.HEADER_BYTE_MASK.isSet(header.value()))
                .count();
        return headers.stream().distinct().count() > 1
                && masked > headers.size() * 3L / 4
                && headers.stream()
                        .allMatch(header ->
                                hasNoStrayBits(header) && CommandRegisters.HEADER_REGISTER.get(header.value()) < 0x300);
    }

    private static boolean isGxQueue(List<DecodedCommand> commands) {
        return !commands.isEmpty() && commands.stream().allMatch(DumpKind::isGxCommand);
    }

    private static boolean isGxCommand(DecodedCommand command) {
        DecodedWord header = command.words().get(0);
        return hasNoStrayBits(header)
                && GxWords.COMMAND.find(header.value()).isPresent()
                && GxWords.EXCLUSIVE.get(header.value()) <= 1
                && command.words().stream().skip(1).anyMatch(word -> word.value() >>> 28 != 0);
    }

    /** Almost any word is a tag word, so the packets must account for most of the sample, and name real registers. */
    private static boolean isDmaBuffer(List<DecodedCommand> packets, int bytes) {
        List<DecodedWord> tags =
                packets.stream().map(packet -> packet.words().get(0)).toList();
        int words = packets.stream().mapToInt(packet -> packet.words().size()).sum();
        return 4 * words > bytes / 2
                && tags.stream().map(DecodedWord::value).distinct().count() > 2
                && tags.stream()
                        .allMatch(tag -> hasNoStrayBits(tag)
                                && CoreRegisters.find(FifoRegisters.TAG.get(tag.value()))
                                        .isPresent());
    }

    /** The decoder stops at the first pair whose address is not the FIFO's, so it must reach the end. */
    private static boolean isMethodList(List<DecodedCommand> methods, int bytes) {
        return methods.size() > 1 && methods.size() == bytes / 8;
    }

    private static boolean hasNoStrayBits(DecodedWord word) {
        return (word.value() & ~word.layout().mask()) == 0;
    }
}
