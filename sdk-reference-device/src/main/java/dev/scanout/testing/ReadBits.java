package dev.scanout.testing;

import dev.scanout.internal.decode.DecodedCommand;
import dev.scanout.internal.decode.DecodedWord;
import dev.scanout.n3ds.GxCommandId;
import dev.scanout.n3ds.GxWords;
import dev.scanout.n3ds.internal.CommandWords;
import dev.scanout.n3ds.internal.Gsp;
import dev.scanout.n3ds.pica.CommandRegisters;
import java.util.List;

/**
 * The bits of each word that the chip looks at. It is asked for every word of one stream, in order. A bit of which
 * nothing is known counts as looked at.
 */
interface ReadBits {
    ReadBits ALL = (command, index) -> -1;

    int of(DecodedCommand command, int index);

    /** A PICA200 command writes only the bytes in its mask. */
    static int ofPicaCommand(DecodedCommand command, int index) {
        if (command.words().get(index).layout().name().equals("padding")) {
            return 0;
        }
        int header = command.words().get(1).value();
        if (index != 1) {
            return CommandWords.bitsOf(CommandRegisters.HEADER_BYTE_MASK.get(header));
        }
        return CommandRegisters.HEADER_EXTRA_VALUES.isSet(header) ? -1 : ~CommandRegisters.HEADER_CONSECUTIVE.mask();
    }

    static int ofGxCommand(DecodedCommand command, int index) {
        int[] words = command.words().stream().mapToInt(DecodedWord::value).toArray();
        if (index == 0) {
            return ~GxWords.HEADER_UNUSED.mask();
        }
        if (command.words().get(index).layout().name().equals("unused")) {
            return 0;
        }
        GxCommandId id = GxWords.COMMAND.decode(words[0]);
        if (id == GxCommandId.FLUSH_CACHE_REGIONS) {
            return ofFlush(words, index);
        }
        return id == GxCommandId.MEMORY_FILL ? ofFill(words, index) : -1;
    }

    /** GSP stops at the first region of no bytes. */
    private static int ofFlush(int[] words, int index) {
        for (int size = 2; size <= index + 1; size += 2) {
            if (words[size] == 0 && size != index) {
                return 0;
            }
        }
        return -1;
    }

    /** GSP skips a unit whose start is 0, and a unit takes only as much of its value as a pixel has. */
    private static int ofFill(int[] words, int index) {
        List<Gsp.FillBuffer> units = List.of(Gsp.FillBuffer.of(words, 0), Gsp.FillBuffer.of(words, 1));
        if (index == 7) {
            return (units.get(0).isUsed() ? GxWords.CONTROL_0.mask() : 0)
                    | (units.get(1).isUsed() ? GxWords.CONTROL_1.mask() : 0);
        }
        Gsp.FillBuffer unit = units.get((index - 1) / 3);
        return switch ((index - 1) % 3) {
            case 0 -> -1;
            case 1 ->
                unit.isUsed() ? -1 >>> (32 - 8 * Gsp.fillWidth(unit.control()).bytes()) : 0;
            default -> unit.isUsed() ? -1 : 0;
        };
    }
}
