package dev.scanout.device.dreamcast.hazard;

import dev.scanout.dreamcast.FogMode;
import dev.scanout.dreamcast.PvrRegisters;
import dev.scanout.dreamcast.RenderWords;
import dev.scanout.dreamcast.TextureFormat;
import dev.scanout.register.Register;
import java.util.BitSet;

/**
 * Numbers for the settings that polygons use but do not carry: the 64 palette banks, then the rest. The renderer reads
 * them from registers, so a frame has one value of each.
 */
public final class SharedSettings {
    /** A register that is none of these. */
    public static final int NONE = -1;

    private static final int BANKS = 64;
    private static final int PALETTE_FORMAT = BANKS;
    private static final int TABLE_FOG = BANKS + 1;
    private static final int VERTEX_FOG = BANKS + 2;
    private static final int COLOR_CLAMP = BANKS + 3;
    private static final int STRIDE = BANKS + 4;
    private static final int ALPHA_THRESHOLD = BANKS + 5;

    private SharedSettings() {}

    /** The setting that a register belongs to. */
    public static int of(Register register, int address) {
        return switch (register.name()) {
            case "PALETTE_RAM" -> PvrRegisters.PALETTE_RAM.indexOf(address) / 16;
            case "PAL_RAM_CTRL" -> PALETTE_FORMAT;
            case "FOG_TABLE", "FOG_DENSITY", "FOG_COL_RAM" -> TABLE_FOG;
            case "FOG_COL_VERT" -> VERTEX_FOG;
            case "FOG_CLAMP_MIN", "FOG_CLAMP_MAX" -> COLOR_CLAMP;
            case "TEXT_CONTROL" -> STRIDE;
            case "PT_ALPHA_REF" -> ALPHA_THRESHOLD;
            default -> NONE;
        };
    }

    /** Adds the settings that a polygon uses. */
    public static void addUses(BitSet uses, boolean textured, int tsp, int tcw, boolean punchThrough) {
        FogMode fog = RenderWords.FOG.decode(tsp);
        if (fog != FogMode.NONE) {
            uses.set(fog == FogMode.VERTEX ? VERTEX_FOG : TABLE_FOG);
        }
        if (RenderWords.COLOR_CLAMP.isSet(tsp)) {
            uses.set(COLOR_CLAMP);
        }
        if (punchThrough) {
            uses.set(ALPHA_THRESHOLD);
        }
        if (textured) {
            addTextureUses(uses, tcw);
        }
    }

    private static void addTextureUses(BitSet uses, int tcw) {
        TextureFormat format = RenderWords.FORMAT.find(tcw).orElse(TextureFormat.ARGB1555);
        if (format.isPaletted()) {
            int banks = format == TextureFormat.PAL4 ? 1 : 16;
            int first = RenderWords.PALETTE_BANK.get(tcw) & -banks;
            uses.set(first, first + banks);
            uses.set(PALETTE_FORMAT);
        } else if (RenderWords.UNTWIDDLED.isSet(tcw) && RenderWords.STRIDED.isSet(tcw)) {
            uses.set(STRIDE);
        }
    }
}
