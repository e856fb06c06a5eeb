package dev.scanout.n3ds.internal;

import static dev.scanout.n3ds.GxRegisters.PPF_FLAGS;
import static dev.scanout.n3ds.GxRegisters.PPF_INPUT_LINE;
import static dev.scanout.n3ds.GxRegisters.PPF_INPUT_SIZE;
import static dev.scanout.n3ds.GxRegisters.PPF_OUTPUT_LINE;
import static dev.scanout.n3ds.GxRegisters.PPF_OUTPUT_SIZE;

import com.google.common.base.CaseFormat;
import dev.scanout.bus.FormatException;
import dev.scanout.internal.LittleEndian;
import dev.scanout.internal.decode.DecodedCommand;
import dev.scanout.internal.decode.DecodedWord;
import dev.scanout.internal.decode.Decoder;
import dev.scanout.n3ds.GxCommandId;
import dev.scanout.n3ds.GxWords;
import dev.scanout.register.Field;
import dev.scanout.register.Layout;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Lists GX commands of 32 bytes each, as a program hands them to GSP. */
public final class GxDecoder implements Decoder {
    private static final Layout UNUSED = hex("unused");
    private static final Layout SOURCE = hex("source");
    private static final Layout DESTINATION = hex("destination");
    private static final Layout BYTES = number("bytes");

    @Override
    public void decode(byte[] dump, Consumer<DecodedCommand> commands) throws FormatException {
        int spare = dump.length % Gsp.COMMAND_BYTES;
        for (int offset = 0; offset < dump.length - spare; offset += Gsp.COMMAND_BYTES) {
            commands.accept(command(dump, offset));
        }
        if (spare != 0) {
            throw new FormatException(
                    dump.length - spare, "a GX command is cut off after " + spare + " of its 32 bytes");
        }
    }

    /** The command at an offset. */
    public static DecodedCommand command(byte[] dump, int offset) {
        int header = LittleEndian.get32(dump, offset);
        Optional<GxCommandId> id = GxWords.COMMAND.find(header);
        List<Layout> layouts = id.map(GxDecoder::parameters).orElse(List.of());
        List<DecodedWord> words = new ArrayList<>(List.of(new DecodedWord(GxWords.HEADER, header)));
        for (int i = 0; i < 7; i++) {
            words.add(new DecodedWord(
                    i < layouts.size() ? layouts.get(i) : UNUSED, LittleEndian.get32(dump, offset + 4 + 4 * i)));
        }
        return new DecodedCommand(offset, id.map(GxDecoder::name).orElse("unknown GX command"), words);
    }

    /** Such as {@code DisplayTransfer}. */
    public static String name(GxCommandId id) {
        return CaseFormat.UPPER_UNDERSCORE.to(CaseFormat.UPPER_CAMEL, id.name());
    }

    private static List<Layout> parameters(GxCommandId id) {
        return switch (id) {
            case REQUEST_DMA -> List.of(SOURCE, DESTINATION, BYTES, UNUSED, UNUSED, UNUSED, number("flushSource"));
            case PROCESS_COMMAND_LIST ->
                List.of(hex("address"), BYTES, number("updateGas"), UNUSED, UNUSED, UNUSED, number("flush"));
            case MEMORY_FILL ->
                List.of(
                        hex("start0"),
                        hex("value0"),
                        hex("end0"),
                        hex("start1"),
                        hex("value1"),
                        hex("end1"),
                        GxWords.FILL_CONTROLS);
            case DISPLAY_TRANSFER -> List.of(SOURCE, DESTINATION, PPF_INPUT_SIZE, PPF_OUTPUT_SIZE, PPF_FLAGS);
            case TEXTURE_COPY -> List.of(SOURCE, DESTINATION, BYTES, PPF_INPUT_LINE, PPF_OUTPUT_LINE, PPF_FLAGS);
            case FLUSH_CACHE_REGIONS ->
                List.of(
                        hex("address0"),
                        number("bytes0"),
                        hex("address1"),
                        number("bytes1"),
                        hex("address2"),
                        number("bytes2"));
        };
    }

    private static Layout hex(String name) {
        return Layout.whole(name, Field.Kind.HEX);
    }

    private static Layout number(String name) {
        return Layout.whole(name, Field.Kind.UNSIGNED);
    }
}
