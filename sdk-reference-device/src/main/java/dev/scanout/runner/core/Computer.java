package dev.scanout.runner.core;

import dev.scanout.bus.Screen;
import dev.scanout.device.Device;
import dev.scanout.device.Input;
import dev.scanout.device.Origin;
import dev.scanout.image.Image;
import java.util.List;
import java.util.Optional;

/** A console with a program loaded: a processor, its memory and the stand-ins, around a reference device. */
public interface Computer {
    Device device();

    /**
     * Runs to the next vertical blank, or for a bounded time if there is none. Whatever the program does, this ends
     * soon, moves the device's clock on, and throws nothing but {@link Stop}.
     */
    void runToBlank();

    /** Refuses what the console has no control for with an {@link IllegalArgumentException}. */
    void setInput(Input input);

    long renders();

    long instructions();

    /** The screens in use now, the main one first. */
    List<Screen> screens();

    /** The screen as it is, with no time passing; after an exit, the last picture before the program's tidying up. */
    Image screen(Screen screen);

    /** Reads without side effects; an {@link IllegalArgumentException} if that is not all memory. */
    byte[] read(int address, int length);

    /** Where the program is now. */
    Origin origin();

    /** A {@link Stop#hang} that starts with the symptom, and goes on to what the program waits for, and where. */
    Stop hang(String symptom);

    /** Whether the program is known to be unable to go on, and not merely to have drawn nothing. */
    boolean isStuck();

    /** The recording, if {@link Host#recorded}, brought up to date with memory. */
    Optional<Tape> tape();
}
