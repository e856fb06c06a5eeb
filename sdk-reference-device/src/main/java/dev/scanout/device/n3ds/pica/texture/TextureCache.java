package dev.scanout.device.n3ds.pica.texture;

import dev.scanout.device.internal.Probe;
import dev.scanout.device.n3ds.pica.state.Job;
import dev.scanout.device.n3ds.pica.state.PicaHazard;
import dev.scanout.image.Image;
import dev.scanout.internal.Names;
import dev.scanout.n3ds.internal.PicaTexels;
import dev.scanout.n3ds.pica.TextureFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lombok.RequiredArgsConstructor;

/**
 * Textures, decoded once and kept until their memory changes. Unlike the console's cache it is never stale, but it knows
 * when that one could be.
 */
public final class TextureCache {
    private static final int TEXEL_LIMIT = 6 << 20;
    private static final int ENTRY_LIMIT = 4096;
    private static final int WORK_PER_TEXEL = 12;

    /** A texture as it lies in memory: the address of each face, whose levels follow one another. */
    record Source(List<Integer> faces, TextureFormat format, int width, int height, int levels) {
        int levelBytes(int level) {
            return PicaTexels.byteSize(format, width >> level, height >> level);
        }

        int texelCount() {
            return faces.size() * Texels.sizeOfLevels(width, height, levels);
        }

        int faceBytes() {
            int size = 0;
            for (int level = 0; level < levels; level++) {
                size += levelBytes(level);
            }
            return size;
        }
    }

    @RequiredArgsConstructor
    private static final class Entry {
        /** What it was decoded from. A write near a texture, or of the same bytes, then costs only a comparison. */
        final byte[] bytes;

        final Texels texels;

        /** The marks, when it was last used, of memory's writes and of the clears of the console's cache. */
        long stamp;

        long clears;

        /** Each face's largest level, once a probe has asked. */
        final List<Image> pictures = new ArrayList<>();
    }

    private final Job job;
    private final Map<Source, Entry> entries = new LinkedHashMap<>();
    private long texelCount;
    private long clears;

    public TextureCache(Job job) {
        this.job = job;
    }

    /** The program has emptied the console's cache. */
    public void noteClear() {
        clears++;
    }

    Texels get(Source source) {
        Entry entry = entries.get(source);
        if (entry == null) {
            entry = decode(source, read(source));
            texelCount += source.texelCount();
            evict();
        } else if (isWritten(source, entry.stamp)) {
            entry = refresh(source, entry);
        }
        entry.stamp = job.memory().stamp();
        entry.clears = clears;
        entries.remove(source);
        entries.put(source, entry);
        show(source, entry);
        return entry.texels;
    }

    private Entry refresh(Source source, Entry old) {
        byte[] bytes = read(source);
        if (Arrays.equals(bytes, old.bytes)) {
            return old;
        }
        if (old.clears == clears) {
            job.report(
                    PicaHazard.STALE_TEXTURE,
                    () -> "the texture at " + Names.hex(source.faces.get(0))
                            + " has changed since it was last sampled, and the cache was not cleared");
        }
        return decode(source, bytes);
    }

    private byte[] read(Source source) {
        int length = source.faceBytes();
        job.spend((long) source.faces.size() * length);
        byte[] bytes = new byte[source.faces.size() * length];
        for (int face = 0; face < source.faces.size(); face++) {
            job.memory().read(source.faces.get(face), bytes, face * length, length);
        }
        return bytes;
    }

    private boolean isWritten(Source source, long stamp) {
        int length = source.faceBytes();
        job.spend((long) source.faces.size() * (length >> 11));
        for (int face : source.faces) {
            if (job.memory().writtenSince(face, length, stamp)) {
                return true;
            }
        }
        return false;
    }

    /** Drops the textures used longest ago. */
    private void evict() {
        Iterator<Entry> oldest = entries.values().iterator();
        while ((texelCount > TEXEL_LIMIT || entries.size() > ENTRY_LIMIT) && oldest.hasNext()) {
            texelCount -= oldest.next().texels.argb().length;
            oldest.remove();
        }
    }

    private Entry decode(Source source, byte[] bytes) {
        job.spend((long) source.texelCount() * WORK_PER_TEXEL);
        int[] argb = new int[source.texelCount()];
        for (int start = 0, offset = 0, image = 0; start < argb.length; image++) {
            int level = image % source.levels;
            int width = source.width >> level;
            int height = source.height >> level;
            flip(PicaTexels.decode(source.format, bytes, offset, width, height), argb, start, width, height);
            offset += source.levelBytes(level);
            start += width * height;
        }
        return new Entry(bytes, new Texels(argb, source.width, source.height, source.levels));
    }

    private void show(Source source, Entry entry) {
        Probe probe = job.probe();
        for (int face = 0; probe != null && face < source.faces.size(); face++) {
            if (face == entry.pictures.size()) {
                int[] argb = PicaTexels.decode(
                        source.format, entry.bytes, face * source.faceBytes(), source.width, source.height);
                entry.pictures.add(Image.ofArgb(source.width, source.height, argb));
            }
            probe.texture(source.format.name(), source.faces.get(face), entry.pictures.get(face));
        }
    }

    private static void flip(int[] rows, int[] target, int start, int width, int height) {
        for (int y = 0; y < height; y++) {
            System.arraycopy(rows, y * width, target, start + (height - 1 - y) * width, width);
        }
    }
}
