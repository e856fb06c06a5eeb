package dev.scanout.device.n3ds.pica.fragment;

import dev.scanout.device.n3ds.pica.combiner.FogTable;
import dev.scanout.device.n3ds.pica.lighting.LightingTables;
import dev.scanout.device.n3ds.pica.merger.FramebufferCache;
import dev.scanout.device.n3ds.pica.state.Job;
import dev.scanout.device.n3ds.pica.texture.ProceduralTables;
import dev.scanout.device.n3ds.pica.texture.TextureCache;

/** What the fragment stages keep from draw to draw beside their registers: tables and caches. */
public record FragmentMemories(
        TextureCache textures,
        ProceduralTables procedural,
        LightingTables lighting,
        FogTable fog,
        FramebufferCache color,
        FramebufferCache depth) {
    public FragmentMemories(Job job) {
        this(
                new TextureCache(job),
                new ProceduralTables(),
                new LightingTables(),
                new FogTable(),
                new FramebufferCache("colour buffer", job),
                new FramebufferCache("depth buffer", job));
    }
}
