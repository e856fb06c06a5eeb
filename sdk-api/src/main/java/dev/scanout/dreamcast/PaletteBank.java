package dev.scanout.dreamcast;

import lombok.AccessLevel;
import lombok.Getter;
import lombok.RequiredArgsConstructor;

/** 16 or 256 palette entries that any number of textures can use. {@link PowerVr#reservePalette} makes one. */
@Getter
@RequiredArgsConstructor(access = AccessLevel.PACKAGE)
public final class PaletteBank {
    /** The format of the textures that can use it. */
    private final TextureFormat format;

    /** Its number, as {@link VramTexture#paletteBank()} gives it. */
    private final int index;

    int size() {
        return 1 << format.bitsPerTexel();
    }

    int firstEntry() {
        return index * size();
    }

    boolean overlaps(PaletteBank other) {
        return firstEntry() < other.firstEntry() + other.size() && other.firstEntry() < firstEntry() + size();
    }

    @Override
    public String toString() {
        return format + " palette bank " + index;
    }
}
