package dev.scanout.dreamcast;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Who holds which palette entries: a texture, known by its address, or the program itself. */
final class PaletteBanks {
    private static final int ENTRIES = 1024;

    private final Map<PaletteBank, Optional<Address64>> holders = new LinkedHashMap<>();

    /** Takes a free bank for a texture or, with none, for the program. It keeps clear of those named if it can. */
    PaletteBank take(TextureFormat format, Optional<Address64> texture, List<PaletteBank> named) {
        checkArgument(format.isPaletted(), "a %s texture has no palette", format);
        List<PaletteBank> free = IntStream.range(0, ENTRIES >> format.bitsPerTexel())
                .mapToObj(index -> new PaletteBank(format, index))
                .filter(bank -> holders.keySet().stream().noneMatch(bank::overlaps))
                .toList();
        PaletteBank bank = free.stream()
                .filter(each -> named.stream().noneMatch(each::overlaps))
                .findFirst()
                .or(() -> free.stream().findFirst())
                .orElseThrow(() -> new IllegalStateException("palette memory has no room for another " + format
                        + " bank; share one, with reservePalette and upload(texture, bank)"));
        holders.put(bank, texture);
        return bank;
    }

    /** The bank that a texture names, to be given colours: its own, one of the program's, or else a free one. */
    PaletteBank claim(VramTexture texture) {
        PaletteBank named = texture.bank();
        boolean held = false;
        for (var holder : holders.entrySet()) {
            if (holder.getKey().overlaps(named)) {
                held = true;
                checkArgument(
                        holder.getKey().format() == named.format()
                                && holder.getValue()
                                        .map(texture.address()::equals)
                                        .orElse(true),
                        "the texture at %s names %s, whose colours belong to %s; give it a bank of its own, with"
                                + " reservePalette and upload(texture, bank)",
                        texture.address(),
                        named,
                        holder.getValue()
                                .map(other -> "the texture at " + other)
                                .orElse("a reserved bank"));
            }
        }
        if (!held) {
            holders.put(named, Optional.of(texture.address()));
        }
        return named;
    }

    void check(PaletteBank bank) {
        checkArgument(holders.containsKey(bank), "%s has been freed, or belongs to another driver", bank);
    }

    void free(PaletteBank bank) {
        holders.remove(bank);
    }

    void freeAllOf(Address64 texture) {
        holders.values().removeIf(Optional.of(texture)::equals);
    }
}
