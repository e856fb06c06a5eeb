package dev.scanout.n3ds.internal.texture;

import dev.scanout.bus.FormatException;
import dev.scanout.internal.LittleEndian;
import dev.scanout.internal.file.ByteReader;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * A table of byte pairs, then codes in little-endian words from the top bit down. The first pair is the count of the
 * others and the root. A branch has six bits for how many pairs lie between its own and its children's, and a flag for
 * each child that is a value.
 */
final class Huffman {
    private static final int REACH = 64;
    private static final int FIRST_IS_VALUE = 0x80;

    private final byte[] table = new byte[512];
    private final long[] codes = new long[256];
    private final int[] lengths = new int[256];
    private int pairs = 1;

    /** A value if it has no children. Ties in weight go by {@code order}, which is a leaf's value. */
    private record Node(long weight, int order, int leaves, List<Node> children) {}

    /** A branch in the table whose children have no place yet. */
    private record Waiting(Node node, int at, long code, int length) {}

    private Huffman() {}

    static void pack(byte[] data, ByteArrayOutputStream out) {
        long[] counts = new long[256];
        for (byte value : data) {
            counts[value & 0xFF]++;
        }
        Huffman code = new Huffman();
        // Should a tree not fit the table, flatter counts give another; the even tree, where this ends, fits.
        while (!code.layOut(tree(counts))) {
            Arrays.setAll(counts, value -> counts[value] / 2 + 1);
            code = new Huffman();
        }
        code.write(data, out);
    }

    private static Node tree(long[] counts) {
        PriorityQueue<Node> nodes =
                new PriorityQueue<>(Comparator.comparingLong(Node::weight).thenComparingInt(Node::order));
        for (int value = 0; value < counts.length; value++) {
            if (counts[value] > 0) {
                nodes.add(new Node(counts[value], value, 1, List.of()));
            }
        }
        while (nodes.size() < 2) {
            nodes.add(new Node(0, 0, 1, List.of()));
        }
        for (int order = counts.length; nodes.size() > 1; order++) {
            Node first = nodes.remove();
            Node second = nodes.remove();
            nodes.add(new Node(
                    first.weight + second.weight, order, first.leaves + second.leaves, List.of(first, second)));
        }
        return nodes.remove();
    }

    /** Places the smallest subtree first, which keeps few waiting, unless an older branch would go out of reach. */
    private boolean layOut(Node root) {
        List<Waiting> waiting = new ArrayList<>(List.of(new Waiting(root, 1, 0, 0)));
        for (; !waiting.isEmpty(); pairs++) {
            int chosen = 0;
            for (int i = 0; i < waiting.size(); i++) {
                chosen = waiting.get(i).node.leaves < waiting.get(chosen).node.leaves ? i : chosen;
                if (pairs + i - waiting.get(i).at / 2 >= REACH) {
                    break;
                }
            }
            Waiting branch = waiting.remove(chosen);
            if (pairs - branch.at / 2 > REACH) {
                return false;
            }
            place(branch, waiting);
        }
        return true;
    }

    private void place(Waiting branch, List<Waiting> waiting) {
        int entry = pairs - branch.at / 2 - 1;
        for (int bit = 0; bit < 2; bit++) {
            Node child = branch.node.children.get(bit);
            if (child.children.isEmpty()) {
                entry |= FIRST_IS_VALUE >> bit;
                table[2 * pairs + bit] = (byte) child.order;
                codes[child.order] = branch.code << 1 | bit;
                lengths[child.order] = branch.length + 1;
            } else {
                waiting.add(new Waiting(child, 2 * pairs + bit, branch.code << 1 | bit, branch.length + 1));
            }
        }
        table[branch.at] = (byte) entry;
    }

    private void write(byte[] data, ByteArrayOutputStream out) {
        // An even number of pairs keeps the words aligned.
        int last = (pairs - 1) | 1;
        table[0] = (byte) last;
        out.write(table, 0, 2 * (last + 1));
        int word = 0;
        int free = Integer.SIZE;
        for (byte value : data) {
            for (int bit = lengths[value & 0xFF] - 1; bit >= 0; bit--) {
                word |= (int) (codes[value & 0xFF] >> bit & 1) << --free;
                if (free == 0) {
                    out.writeBytes(LittleEndian.toBytes(word));
                    word = 0;
                    free = Integer.SIZE;
                }
            }
        }
        if (free < Integer.SIZE) {
            out.writeBytes(LittleEndian.toBytes(word));
        }
    }

    static byte[] unpack(ByteReader in, int size) throws FormatException {
        int start = in.position();
        byte[] table = new byte[2 * (in.u8("the Huffman table") + 1)];
        System.arraycopy(in.bytes(table.length - 1, "the Huffman table"), 0, table, 1, table.length - 1);
        byte[] data = new byte[size];
        int node = 1;
        int at = 0;
        while (at < size) {
            long word = in.u32("the Huffman codes");
            for (int shift = Integer.SIZE - 1; shift >= 0 && at < size; shift--) {
                int bit = (int) (word >> shift) & 1;
                int child = (node & ~1) + 2 * (table[node] & (REACH - 1)) + 2 + bit;
                if (child >= table.length) {
                    throw new FormatException(start + node, "a Huffman branch points past its table");
                }
                if ((table[node] & FIRST_IS_VALUE >> bit) != 0) {
                    data[at++] = table[child];
                    child = 1;
                }
                node = child;
            }
        }
        return data;
    }
}
