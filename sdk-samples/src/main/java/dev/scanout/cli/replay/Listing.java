package dev.scanout.cli.replay;

import dev.scanout.device.Origin;
import dev.scanout.internal.decode.DecodedCommand;
import dev.scanout.internal.decode.DecodedWord;
import dev.scanout.register.Layout;
import dev.scanout.register.Register;
import java.util.List;

/** Receives what a trace does, in the order in which the chip meets it. */
public interface Listing {
    /** Whether a word only takes up room: the hardware does not read it, and it is zero. */
    static boolean isEmptyFiller(DecodedWord word) {
        return word.value() == 0 && isFiller(word.layout());
    }

    static boolean isFiller(Layout layout) {
        return !(layout instanceof Register)
                && List.of("ignored", "unused", "padding").contains(layout.name());
    }

    /** A statement is about to run. The text is its line, with any comment. */
    void statement(int line, String text);

    /** The running statement writes a register. */
    void register(DecodedWord word);

    /** The chip took a command, which an earlier statement may have queued. */
    void command(Origin origin, DecodedCommand command);
}
