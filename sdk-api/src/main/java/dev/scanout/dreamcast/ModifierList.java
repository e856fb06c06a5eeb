package dev.scanout.dreamcast;

/** The opaque or the translucent modifier list, while a {@link DisplayList} is built. */
public final class ModifierList {
    private final ListWriter list;

    ModifierList(ListWriter list) {
        this.list = list;
    }

    /** Sends a whole volume. */
    public ModifierList volume(ModifierVolume volume) {
        list.send(volume);
        return this;
    }
}
