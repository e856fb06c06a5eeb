package dev.scanout.dreamcast;

import dev.scanout.bus.Event;

/** The five lists of a frame. Each is sent in one piece, in any order. */
public enum ListType {
    /** Polygons that hide what is behind them; only the visible one is textured. */
    OPAQUE(Event.OPAQUE_DONE),
    /** Modifier volumes for the opaque and punch-through lists. */
    OPAQUE_MODIFIER(Event.OPAQUE_MODIFIER_DONE),
    /** Blended polygons, sorted for each pixel unless the frame is presorted. */
    TRANSLUCENT(Event.TRANSLUCENT_DONE),
    /** Modifier volumes for the translucent list. */
    TRANSLUCENT_MODIFIER(Event.TRANSLUCENT_MODIFIER_DONE),
    /** Polygons whose pixels are opaque or absent, as their alpha compares with PT_ALPHA_REF. */
    PUNCH_THROUGH(Event.PUNCH_THROUGH_DONE);

    private final Event doneEvent;

    ListType(Event doneEvent) {
        this.doneEvent = doneEvent;
    }

    /** The event that says that the Tile Accelerator has binned this list. */
    public Event doneEvent() {
        return doneEvent;
    }

    /** Whether it holds modifier volumes, not polygons. */
    public boolean isModifier() {
        return this == OPAQUE_MODIFIER || this == TRANSLUCENT_MODIFIER;
    }
}
