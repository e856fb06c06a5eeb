package dev.scanout.device.dreamcast.texture;

import dev.scanout.device.dreamcast.memory.RegisterFile;
import dev.scanout.device.dreamcast.memory.Vram;
import dev.scanout.dreamcast.RenderWords;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;

/** Keeps textures decoded until their memory, palette or stride changes, within a bound on the heap that they take. */
public final class TextureCache {
    private static final int MAX_TEXELS = 12 << 20;
    private static final int SIZE_FIELDS = RenderWords.WIDTH_SHIFT.mask() | RenderWords.HEIGHT_SHIFT.mask();

    private final Vram vram;
    private final RegisterFile registers;
    private final Map<Long, Texture> textures = new HashMap<>();
    private int texels;
    private int render;
    private boolean onlyThisRenderIsKept;

    public TextureCache(Vram vram, RegisterFile registers) {
        this.vram = vram;
        this.registers = registers;
    }

    public void beginRender() {
        render++;
        onlyThisRenderIsKept = false;
        drop(texture -> !texture.isDecoded() || vram.wasWritten(texture.source.address, texture.source.length()));
        vram.forgetWrites();
    }

    public Texture find(int tsp, int tcw) {
        long key = (long) tcw << 8 | tsp & SIZE_FIELDS;
        Texture texture = textures.get(key);
        if (texture == null || texture.lastRender != render) {
            TextureSource source = new TextureSource(vram, registers, tsp, tcw);
            if (texture == null || !texture.source.givesSameTexelsAs(source)) {
                texture = replace(key, source);
            }
            texture.lastRender = render;
        }
        return texture;
    }

    private Texture replace(long key, TextureSource source) {
        Texture old = textures.remove(key);
        texels -= old == null ? 0 : cost(old);
        if (texels + cost(source) > MAX_TEXELS && !onlyThisRenderIsKept) {
            drop(texture -> texture.lastRender != render);
            onlyThisRenderIsKept = true;
        }
        Texture texture = new Texture(source, texels + cost(source) <= MAX_TEXELS);
        textures.put(key, texture);
        texels += cost(texture);
        return texture;
    }

    private void drop(Predicate<Texture> stale) {
        textures.values().removeIf(stale);
        texels = 0;
        for (Texture texture : textures.values()) {
            texels += cost(texture);
        }
    }

    private static int cost(Texture texture) {
        return texture.isDecoded() ? cost(texture.source) : 0;
    }

    /** The smaller levels take as much again, and an entry itself takes some room. */
    private static int cost(TextureSource source) {
        int largest = 1 << source.widthShift + source.heightShift;
        return largest + (source.levels > 1 ? largest : 0) + 2048;
    }
}
