package dev.scanout.permedia2.internal;

import static dev.scanout.permedia2.FifoRegisters.TAG_FORMAT;
import static dev.scanout.permedia2.FifoRegisters.TAG_WORD;

import dev.scanout.bus.FormatException;
import dev.scanout.internal.LittleEndian;
import dev.scanout.internal.Names;
import dev.scanout.internal.decode.DecodedCommand;
import dev.scanout.internal.decode.DecodedWord;
import dev.scanout.internal.decode.Decoder;
import dev.scanout.permedia2.CoreRegisters;
import dev.scanout.register.Field;
import dev.scanout.register.Layout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Lists a raw DMA buffer. A command is one packet: a tag word and its data. */
public final class DmaDecoder implements Decoder {
    private static final List<Layout> LAYOUTS =
            IntStream.range(0, CoreRegisters.TAGS).mapToObj(DmaDecoder::name).toList();

    @Override
    public void decode(byte[] dump, Consumer<DecodedCommand> commands) throws FormatException {
        int offset = 0;
        while (offset < dump.length) {
            int end = offset + packetSize(dump, offset);
            commands.accept(describe(offset, LittleEndian.toWords(Arrays.copyOfRange(dump, offset, end))));
            offset = end;
        }
    }

    /** The bytes of the packet at an offset, which must be whole and well formed. */
    public static int packetSize(byte[] dump, int offset) throws FormatException {
        int left = dump.length - offset;
        if (left < 4) {
            throw new FormatException(offset, "the buffer is cut off inside a tag word");
        }
        int tagWord = LittleEndian.get32(dump, offset);
        if (TAG_FORMAT.get(tagWord) == Packet.RESERVED) {
            throw new FormatException(offset, "tag word " + Names.hex(tagWord) + " has the reserved format 3");
        }
        int size = 4 + 4 * Packet.length(tagWord);
        if (left < size) {
            throw new FormatException(
                    offset, "the buffer is cut off: the packet takes " + size + " bytes, and " + left + " are left");
        }
        return size;
    }

    /** One whole packet, named after its last register, which is the command if it has one. */
    public static DecodedCommand describe(int offset, int[] packetWords) {
        List<DecodedWord> words = new ArrayList<>(List.of(new DecodedWord(TAG_WORD, packetWords[0])));
        Packet packet = new Packet();
        packet.begin(packetWords[0]);
        String name = "empty packet";
        for (int i = 1; i < packetWords.length; i++) {
            Layout layout = layoutOf(packet.nextTag());
            words.add(new DecodedWord(layout, packetWords[i]));
            name = layout.name();
        }
        return new DecodedCommand(offset, name, words);
    }

    /** How to show a tag's data. Each element of an array has a name of its own. */
    public static Layout layoutOf(int tag) {
        return LAYOUTS.get(tag);
    }

    private static Layout name(int tag) {
        return CoreRegisters.find(tag)
                .map(register -> {
                    int index = register.indexOf(CoreRegisters.address(tag));
                    if (!VertexStore.holds(tag)) {
                        return register.count() == 1 ? register : Layout.whole(register.name() + index, Field.Kind.HEX);
                    }
                    boolean isFloat = VertexStore.isFloat(tag) && index != VertexStore.PACKED_COLOR;
                    return Layout.whole(
                            register.name() + VertexStore.nameOf(index), isFloat ? Field.Kind.FLOAT : Field.Kind.HEX);
                })
                .orElseGet(() -> Layout.whole("tag " + Names.shortHex(tag), Field.Kind.HEX));
    }
}
