package dev.scanout.samples;

import dev.scanout.bus.Bus;
import dev.scanout.bus.Machine;
import java.util.function.Function;

/**
 * A program that shows something off.
 *
 * @param title its name among its machine's samples
 * @param frames how many frames {@code run} captures unless told
 * @param start sets the machine up, and returns what draws each frame
 */
public record Sample(Machine machine, String title, String summary, int frames, Function<Bus, Animation> start) {
    /** Such as {@code dreamcast/triangle}. */
    public String name() {
        return machine.id() + "/" + title;
    }
}
