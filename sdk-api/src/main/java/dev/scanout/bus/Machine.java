package dev.scanout.bus;

import com.google.common.collect.ImmutableList;
import java.util.List;

/** A machine that Scanout encodes for. */
public enum Machine {
    /** The Sega Dreamcast, with its PowerVR2. Addresses are the SH-4's; the top three bits are ignored. */
    DREAMCAST(
            "dreamcast",
            ImmutableList.of(Screen.MAIN),
            ImmutableList.of(
                    Event.OPAQUE_DONE,
                    Event.OPAQUE_MODIFIER_DONE,
                    Event.TRANSLUCENT_DONE,
                    Event.TRANSLUCENT_MODIFIER_DONE,
                    Event.PUNCH_THROUGH_DONE,
                    Event.YUV_DONE,
                    Event.RENDER_DONE,
                    Event.VBLANK)),
    /** The Nintendo 3DS, with its PICA200. Addresses are physical, or their usual virtual aliases. */
    N3DS(
            "3ds",
            ImmutableList.of(Screen.TOP, Screen.TOP_RIGHT, Screen.BOTTOM),
            ImmutableList.of(
                    Event.PSC0, Event.PSC1, Event.PPF, Event.P3D, Event.DMA, Event.VBLANK_TOP, Event.VBLANK_BOTTOM)),
    /** An NVIDIA NV1 card. Addresses are offsets in its 32 MiB window. */
    NV1("nv1", ImmutableList.of(Screen.MAIN), ImmutableList.of(Event.IDLE, Event.VBLANK)),
    /** A 3Dlabs Permedia 2 card: control region at 0, video memory at 0x01000000, host memory at 0x10000000. */
    PERMEDIA2("permedia2", ImmutableList.of(Screen.MAIN), ImmutableList.of(Event.IDLE, Event.VBLANK));

    private final String id;
    private final ImmutableList<Screen> screens;
    private final ImmutableList<Event> events;

    Machine(String id, ImmutableList<Screen> screens, ImmutableList<Event> events) {
        this.id = id;
        this.screens = screens;
        this.events = events;
    }

    /** The name in traces and on the command line. */
    public String id() {
        return id;
    }

    /** The machine's screens, the main one first. */
    public List<Screen> screens() {
        return screens;
    }

    /** The events that a program can wait for. */
    public List<Event> events() {
        return events;
    }
}
