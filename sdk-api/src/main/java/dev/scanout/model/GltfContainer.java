package dev.scanout.model;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Splitter;
import com.google.common.base.Throwables;
import de.javagl.jgltf.impl.v2.GlTF;
import de.javagl.jgltf.model.io.JsonError;
import de.javagl.jgltf.model.io.v2.GltfReaderV2;
import dev.scanout.internal.Names;
import dev.scanout.internal.SafeFiles;
import dev.scanout.internal.file.ByteReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The JSON of a glTF or GLB file, and a GLB's binary chunk. */
record GltfContainer(GlTF gltf, @Nullable ByteBuffer binary) {
    static GltfContainer read(ModelFile file) throws IOException {
        byte[] bytes = file.bytes();
        try {
            ByteReader in = new ByteReader(bytes);
            if (!in.accept("glTF")) {
                return new GltfContainer(parse(bytes), null);
            }
            checkVersion(Long.toString(in.u32("the version")));
            in.u32("the length");
            GlTF gltf = parse(chunk(in, "the JSON chunk"));
            return new GltfContainer(gltf, in.remaining() == 0 ? null : ByteBuffer.wrap(chunk(in, "the binary chunk")));
        } catch (IOException e) {
            throw file.fault(SafeFiles.reason(e));
        }
    }

    private static byte[] chunk(ByteReader in, String what) throws IOException {
        long length = in.u32(what);
        in.u32(what);
        return in.bytes(length, what);
    }

    private static GlTF parse(byte[] json) throws IOException {
        List<JsonError> errors = new ArrayList<>();
        GltfReaderV2 reader = new GltfReaderV2();
        reader.setJsonErrorConsumer(errors::add);
        GlTF gltf;
        try {
            gltf = reader.read(new ByteArrayInputStream(json));
        } catch (IOException e) {
            throw new IOException("is not glTF's JSON: " + brief(e), e);
        } catch (StackOverflowError e) {
            throw new IOException("its JSON is nested too deeply", e);
        }
        for (JsonError error : errors) {
            // An error without a cause is a property that the library does not know, which glTF allows.
            if (error.getThrowable() != null && !(gltf != null && isVersionOne(gltf))) {
                throw new IOException(Names.printable(String.join(
                                ".", Splitter.on('.').omitEmptyStrings().split(error.getJsonPathString())))
                        + ": " + brief(error.getThrowable()));
            }
        }
        checkVersion(GltfData.need(
                GltfData.need(GltfData.need(gltf, "the JSON").getAsset(), "asset")
                        .getVersion(),
                "asset.version"));
        return gltf;
    }

    private static boolean isVersionOne(GlTF gltf) {
        return gltf.getAsset() != null
                && String.valueOf(gltf.getAsset().getVersion()).startsWith("1");
    }

    private static void checkVersion(String version) {
        checkArgument(version.startsWith("2"), "is glTF %s, but only glTF 2 is read", Names.printable(version));
    }

    /** The parser's first clause, and its line and column. */
    private static String brief(Throwable failure) {
        String message = String.valueOf(Throwables.getRootCause(failure).getMessage());
        Matcher place = Pattern.compile("(?s).*line: (\\d+), column: (\\d+)").matcher(message);
        String clause =
                message.startsWith("Cannot ") ? "a value has the wrong type" : message.split("\n| \\(|: ", 2)[0];
        return Names.printable(clause)
                + (place.lookingAt() ? " at line " + place.group(1) + ", column " + place.group(2) : "");
    }
}
