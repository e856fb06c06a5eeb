package dev.scanout.device.n3ds.pica.texture;

import dev.scanout.device.internal.Probe;
import dev.scanout.device.n3ds.memory.Window;
import dev.scanout.device.n3ds.pica.state.Job;
import dev.scanout.device.n3ds.pica.state.PicaHazard;
import dev.scanout.image.Image;
import dev.scanout.internal.Names;
import dev.scanout.n3ds.internal.PicaTexels;
import dev.scanout.n3ds.pica.TextureFormat;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Textures, decoded once and kept until their memory is written. Unlike the console's cache it is never stale, but it knows
 * when that one could be.
 */
public final class TextureCache {
    private static final int TEXEL_LIMIT = 9 << 20;
    private static final int ENTRY_LIMIT = 4096;
    private static final int WORK_PER_TEXEL = 12;

    /** A texture as it lies in memory: the address of each face, whose levels follow one another. */
    record Source(List<Integer> faces, TextureFormat format, int width, int height, int levels) {
        int levelBytes(int level) {
            return PicaTexels.byteSize(format, width >> level, height >> level);
        }

        int faceBytes() {
            int size = 0;
            for (int level = 0; level < levels; level++) {
                size += levelBytes(level);
            }
            return size;
        }
    }

    /** {@code clears} is how often the console's cache had been cleared when the texture was last used. */
    private record Entry(Texels texels, long stamp, long clears) {}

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
        Entry old = entries.remove(source);
        Texels texels;
        if (old == null) {
            texels = decode(source);
            texelCount += texels.argb().length;
            evict();
        } else if (isWritten(source, old.stamp)) {
            texels = decode(source);
            if (old.clears == clears && !Arrays.equals(texels.argb(), old.texels.argb())) {
                job.report(
                        PicaHazard.STALE_TEXTURE,
                        () -> "the texture at " + Names.hex(source.faces.get(0))
                                + " has changed since it was last sampled, and the cache was not cleared");
            }
        } else {
            texels = old.texels;
        }
        entries.put(source, new Entry(texels, job.memory().stamp(), clears));
        show(source, texels, old == null || old.clears != clears || old.texels.argb() != texels.argb());
        return texels;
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

    private Texels decode(Source source) {
        int size = source.faces.size() * Texels.sizeOfLevels(source.width, source.height, source.levels);
        job.spend((long) size * WORK_PER_TEXEL);
        int[] argb = new int[size];
        int start = 0;
        for (int face : source.faces) {
            Window window = job.memory().view(face, source.faceBytes());
            int offset = window.offset();
            for (int level = 0; level < source.levels; level++) {
                int width = source.width >> level;
                int height = source.height >> level;
                int[] rows = PicaTexels.decode(source.format, window.bytes(), offset, width, height);
                flip(rows, argb, start, width, height);
                offset += source.levelBytes(level);
                start += rows.length;
            }
        }
        return new Texels(argb, source.width, source.height, source.levels);
    }

    private void show(Source source, Texels texels, boolean isNews) {
        Probe probe = job.probe();
        int size = source.width * source.height;
        for (int face = 0; face < source.faces.size(); face++) {
            int address = source.faces.get(face);
            job.touch("texture", address, source.faceBytes());
            if (probe != null && isNews) {
                int start = texels.start(face, 0);
                int[] upright = new int[size];
                flip(Arrays.copyOfRange(texels.argb(), start, start + size), upright, 0, source.width, source.height);
                probe.texture(source.format.name(), address, Image.ofArgb(source.width, source.height, upright));
            }
        }
    }

    private static void flip(int[] rows, int[] target, int start, int width, int height) {
        for (int y = 0; y < height; y++) {
            System.arraycopy(rows, y * width, target, start + (height - 1 - y) * width, width);
        }
    }
}
