package dev.scanout.nv1.internal;

import dev.scanout.bus.FormatException;
import dev.scanout.internal.LittleEndian;
import dev.scanout.internal.Names;
import dev.scanout.internal.decode.DecodedCommand;
import dev.scanout.internal.decode.DecodedWord;
import dev.scanout.internal.decode.Decoder;
import dev.scanout.nv1.FifoRegisters;
import java.util.List;
import java.util.function.Consumer;

/** Lists the bytes of a display list: pairs of an address and a value, whose handles hold their objects' classes. */
public final class MethodDecoder implements Decoder {
    @Override
    public void decode(byte[] dump, Consumer<DecodedCommand> commands) throws FormatException {
        int classCode = 0;
        for (int at = 0; at < dump.length; at += 8) {
            if (dump.length - at < 8) {
                throw new FormatException(at, "the list is cut off inside a write");
            }
            int address = LittleEndian.get32(dump, at);
            int value = LittleEndian.get32(dump, at + 4);
            if (!AddressMap.isUser(address)) {
                throw new FormatException(at, Names.hex(address) + " is not an address in the FIFO");
            }
            int method = FifoRegisters.USER_METHOD.get(address);
            if (method == 0) {
                classCode = FifoRegisters.CONTEXT_CLASS.get(value) & 0x1F;
            }
            commands.accept(new DecodedCommand(
                    at,
                    Methods.name(classCode, method),
                    List.of(DecodedWord.ofHex("address", address), Methods.decode(classCode, method, value))));
        }
    }
}
