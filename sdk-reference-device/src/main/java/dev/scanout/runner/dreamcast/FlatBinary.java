package dev.scanout.runner.dreamcast;

import dev.scanout.bus.FormatException;
import dev.scanout.internal.LittleEndian;
import dev.scanout.runner.sh4.InstructionSet;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.Map;

/** A program with no header, in memory's order or scrambled for a disc. Only its code can tell which. */
final class FlatBinary {
    static final int ADDRESS = 0x8C010000;

    private static final int MAX_BYTES = Ram.BYTES - (ADDRESS & Ram.MASK);
    private static final int SAMPLE_BYTES = 16 << 10;
    private static final int TOLERATED_STRAYS = 8;

    /** A file this small may load no address at all. */
    private static final int TINY_BYTES = 512;

    private static final Map<String, String> SIGNATURES = Map.of(
            "\u0089PNG", "a PNG picture",
            "PK\3\4", "a ZIP archive",
            "\u001F\u008B\b", "a gzip file",
            "MZ\u0090", "a Windows program",
            "SEGA SEGAKATANA", "a disc image or its IP.BIN; give the program itself, and the disc as its files");

    private FlatBinary() {}

    /** The bytes to put at {@link #ADDRESS}. */
    static byte[] inMemoryOrder(byte[] file) throws FormatException {
        refuseForeign(file);
        byte[] unscrambled = Scrambler.unscramble(file);
        long asItIs = plausibility(file);
        long otherwise = plausibility(unscrambled);
        byte[] program = asItIs >= otherwise ? file : unscrambled;
        boolean loadsAddresses = Math.max(asItIs, otherwise) >= SAMPLE_BYTES * 2;
        if (InstructionSet.decode(LittleEndian.get16(program, 0)).isEmpty()
                || (!loadsAddresses && file.length > TINY_BYTES)) {
            throw new FormatException(0, "this is no ELF or 3DSX file, and no SH-4 code, flat or scrambled");
        }
        return program;
    }

    private static void refuseForeign(byte[] file) throws FormatException {
        if (file.length < 4) {
            throw new FormatException(file.length, "the file is " + (file.length == 0 ? "empty" : "cut off"));
        }
        String start = new String(file, 0, Math.min(file.length, TINY_BYTES), StandardCharsets.ISO_8859_1);
        for (Map.Entry<String, String> signature : SIGNATURES.entrySet()) {
            if (start.startsWith(signature.getKey())) {
                throw new FormatException(0, "this is not a program but " + signature.getValue());
            }
        }
        if (start.chars().allMatch(c -> (c >= ' ' && c < 0x7F) || c == '\n' || c == '\r' || c == '\t')) {
            throw new FormatException(0, "this is not a program but text");
        }
        if (file.length > MAX_BYTES) {
            throw new FormatException(
                    MAX_BYTES, "a flat program of " + file.length + " bytes does not fit in 16 MiB of memory");
        }
    }

    /**
     * Start-up code loads addresses from constants a little further on, which scrambling takes away from it. So this
     * counts those loads less the others, until the bytes stop looking like code; how far that is breaks a tie.
     */
    private static long plausibility(byte[] code) {
        BitSet constants = new BitSet();
        long score = 0;
        int strays = 0;
        int at = 0;
        for (; at + 2 <= Math.min(code.length, SAMPLE_BYTES - 2) && strays < TOLERATED_STRAYS; at += 2) {
            int op = LittleEndian.get16(code, at);
            int constant = (at + 4 & ~3) + 4 * (op & 255);
            if (constants.get(at)) {
                continue;
            }
            if (op >> 12 == 0xD) {
                boolean isAddress = constant + 4 <= code.length && isAddress(LittleEndian.get32(code, constant));
                score += isAddress ? 2 : -1;
                constants.set(constant, constant + 4);
            } else if (op >> 12 == 9) {
                constants.set(at + 4 + 2 * (op & 255));
            } else if (InstructionSet.decode(op).isEmpty()) {
                strays++;
            }
        }
        return score * SAMPLE_BYTES + at;
    }

    private static boolean isAddress(int word) {
        int top = word >>> 24;
        return top == 0x8C
                || top == 0xAC
                || word == 0x8D000000
                || word >>> 16 == 0xA05F
                || top == 0xA5
                || word >>> 8 == 0xFF0000
                || word >>> 8 == 0xFFE800;
    }
}
