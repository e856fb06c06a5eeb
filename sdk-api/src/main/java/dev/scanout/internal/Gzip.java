package dev.scanout.internal;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.zip.GZIPInputStream;

/** Reads gzip that nobody vouches for. The caller bounds how much it takes from the stream. */
public final class Gzip extends GZIPInputStream {
    private static final int MAX_EMPTY_MEMBERS = 64;

    private int depth;

    private Gzip(byte[] zipped) throws IOException {
        super(new ByteArrayInputStream(zipped), 1 << 16);
    }

    public static InputStream open(byte[] zipped) throws IOException {
        return new Gzip(zipped);
    }

    public static boolean isNamed(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".gz");
    }

    /** What is wrong with a file, given the failure to unpack it. */
    public static String reason(IOException failure) {
        return failure instanceof EOFException
                ? "it is cut off"
                : "it is damaged or not gzip (" + SafeFiles.reason(failure) + ")";
    }

    /** The JDK calls this again for each empty member, so a file of thousands would overflow the stack. */
    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        try {
            if (++depth > MAX_EMPTY_MEMBERS) {
                throw new IOException("it has more than " + MAX_EMPTY_MEMBERS + " empty members in a row");
            }
            return super.read(into, offset, length);
        } finally {
            depth--;
        }
    }
}
