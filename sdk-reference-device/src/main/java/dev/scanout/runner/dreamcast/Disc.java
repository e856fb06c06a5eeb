package dev.scanout.runner.dreamcast;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.primitives.Ints;
import dev.scanout.internal.SafeFiles;
import dev.scanout.runner.core.FileNode;
import dev.scanout.runner.core.FileTree;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import lombok.Getter;
import org.jspecify.annotations.Nullable;

/** A data disc: a plain ISO 9660 image, or one laid out over a folder, whose files are read only when asked for. */
final class Disc {
    static final int SECTOR_BYTES = 2048;

    private static final int DESCRIPTOR = 16;
    private static final int MAX_ENTRIES = 100_000;
    private static final int MAX_NAME = 200;
    private static final int RECORD_BYTES = 33;

    /** What starts at each sector. */
    private final NavigableMap<Integer, Extent> extents = new TreeMap<>();

    @Getter
    private int sectors;

    private interface Extent {
        byte[] read(long position, int length);
    }

    /** A file or folder, and the sector that it starts at. */
    private record Entry(FileNode node, int sector, int bytes) {}

    private Disc() {}

    static Disc ofImage(Path file) throws IOException {
        FileNode image = FileNode.of(file, Files.size(file));
        if (!new String(image.read(DESCRIPTOR * SECTOR_BYTES + 1, 5), US_ASCII).equals("CD001")) {
            throw SafeFiles.failure(file, "is neither a folder nor a plain ISO 9660 image with 2,048-byte sectors");
        }
        Disc disc = new Disc();
        disc.add(image.size(), image::read);
        return disc;
    }

    static Disc ofFolder(FileTree files) {
        Disc disc = new Disc();
        disc.sectors = DESCRIPTOR + 2;
        Entry root = disc.layOut(files, files.root(), null, new int[] {MAX_ENTRIES});
        ByteBuffer descriptors = ByteBuffer.allocate(2 * SECTOR_BYTES);
        descriptors.put("\1CD001\1".getBytes(US_ASCII)).put(SECTOR_BYTES, "\0CD001\1".getBytes(US_ASCII));
        descriptors.put(SECTOR_BYTES, (byte) 0xFF).put(128, new byte[] {0, 8, 8, 0});
        putBothEndians(descriptors.position(80), disc.sectors);
        putRecord(descriptors.position(156), root, new byte[] {0});
        disc.extents.put(DESCRIPTOR, extentOf(descriptors.array()));
        return disc;
    }

    /** Sectors that hold nothing read as zeros. */
    byte[] read(int first, int count) {
        byte[] bytes = new byte[count * SECTOR_BYTES];
        for (int done = 0; done < count; ) {
            Map.Entry<Integer, Extent> extent = extents.floorEntry(first + done);
            Integer next = extents.higherKey(first + done);
            int run = next == null ? count - done : Math.min(count - done, next - first - done);
            if (extent != null) {
                long position = (long) (first + done - extent.getKey()) * SECTOR_BYTES;
                byte[] part = extent.getValue().read(position, run * SECTOR_BYTES);
                System.arraycopy(part, 0, bytes, done * SECTOR_BYTES, part.length);
            }
            done += run;
        }
        return bytes;
    }

    /** Names are kept as they are, in any case and of any length that fits a record, which readers accept. */
    private Entry layOut(FileTree files, FileNode node, @Nullable Entry parent, int[] entriesLeft) {
        if (!node.isFolder()) {
            int size = Ints.saturatedCast(node.size());
            return new Entry(node, add(size, node::read), size);
        }
        List<FileNode> children = files.list(node).stream()
                .filter(child -> nameOf(child).length <= MAX_NAME)
                .limit(entriesLeft[0])
                .toList();
        entriesLeft[0] -= children.size();
        ByteBuffer sizing =
                ByteBuffer.allocate((children.size() / 8 + 1) * SECTOR_BYTES).position(2 * (RECORD_BYTES + 1));
        children.forEach(child -> putRecord(sizing, new Entry(child, 0, 0), nameOf(child)));
        ByteBuffer records = ByteBuffer.allocate((sizing.position() / SECTOR_BYTES + 1) * SECTOR_BYTES);
        Entry folder = new Entry(node, add(records.capacity(), extentOf(records.array())), records.capacity());
        putRecord(records, folder, new byte[] {0});
        putRecord(records, parent == null ? folder : parent, new byte[] {1});
        children.forEach(child -> putRecord(records, layOut(files, child, folder, entriesLeft), nameOf(child)));
        return folder;
    }

    private int add(long bytes, Extent content) {
        int first = sectors;
        extents.put(first, content);
        sectors = Ints.saturatedCast(first + Math.max(1, (bytes + SECTOR_BYTES - 1) / SECTOR_BYTES));
        return first;
    }

    private static Extent extentOf(byte[] bytes) {
        return (position, length) -> position >= bytes.length
                ? new byte[0]
                : Arrays.copyOfRange(bytes, (int) position, (int) Math.min(bytes.length, position + length));
    }

    private static byte[] nameOf(FileNode node) {
        return (node.isFolder() ? node.name() : node.name() + ";1").getBytes(UTF_8);
    }

    /** No record crosses the end of a sector. */
    private static void putRecord(ByteBuffer to, Entry entry, byte[] name) {
        int length = RECORD_BYTES + name.length + 1 & ~1;
        int room = SECTOR_BYTES - to.position() % SECTOR_BYTES;
        int start = to.position() + (length > room ? room : 0);
        to.position(start).put((byte) length).put((byte) 0);
        putBothEndians(to, entry.sector());
        putBothEndians(to, entry.bytes());
        to.put(start + 25, (byte) (entry.node().isFolder() ? 2 : 0)).put(start + 28, new byte[] {1, 0, 0, 1});
        to.put(start + 32, (byte) name.length).put(start + RECORD_BYTES, name).position(start + length);
    }

    private static void putBothEndians(ByteBuffer to, int value) {
        to.putInt(Integer.reverseBytes(value)).putInt(value);
    }
}
