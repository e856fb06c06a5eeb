package dev.scanout.dreamcast.internal;

import dev.scanout.bus.FormatException;
import dev.scanout.internal.LittleEndian;
import dev.scanout.internal.decode.DecodedCommand;
import dev.scanout.internal.decode.Decoder;
import java.util.function.Consumer;

/** Lists a raw Tile Accelerator stream. */
public final class TaDecoder implements Decoder {
    @Override
    public void decode(byte[] dump, Consumer<DecodedCommand> commands) throws FormatException {
        TaParameters stream = new TaParameters();
        int[] words = new int[16];
        int offset = 0;
        while (offset < dump.length) {
            int left = dump.length - offset;
            if (left < 4) {
                throw new FormatException(offset, "the stream is cut off inside a control word");
            }
            ParameterFormat format = stream.next(LittleEndian.get32(dump, offset));
            int size = format.words() * 4;
            if (left < size) {
                throw new FormatException(
                        offset,
                        "the stream is cut off: " + format.title() + " takes " + size + " bytes, and " + left
                                + " are left");
            }
            for (int i = 0; i < format.words(); i++) {
                words[i] = LittleEndian.get32(dump, offset + 4 * i);
            }
            commands.accept(TaParameters.describe(format, words, 0, offset));
            offset += size;
        }
    }
}
