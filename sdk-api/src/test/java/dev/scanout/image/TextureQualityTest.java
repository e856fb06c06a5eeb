package dev.scanout.image;

import static dev.scanout.image.TestImages.assertPsnrAtLeast;

import com.google.gson.JsonObject;
import dev.scanout.SharedVectors;
import dev.scanout.dreamcast.PvrTexture;
import dev.scanout.dreamcast.TextureFormat;
import dev.scanout.internal.texture.Psnr;
import dev.scanout.n3ds.pica.PicaTexture;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** With {@code -Dscanout.quality.runs=N}, also prints each PSNR and the least CPU time of N runs, as the manual has them. */
class TextureQualityTest {
    private static final int RUNS = Integer.getInteger("scanout.quality.runs", 0);

    @Test
    void beatsPvrtex() throws IOException {
        for (JsonObject row : SharedVectors.read("dreamcast/quality.jsonl")) {
            String name = row.get("image").getAsString();
            String mode = row.get("mode").getAsString();
            Image image = TestImages.shared("dreamcast/" + name);
            check(
                    name + " " + mode,
                    image,
                    () -> encode(image, mode),
                    PvrTexture::toImage,
                    row.get("psnr_db").getAsDouble(),
                    row.get("cpu_seconds").getAsDouble());
        }
    }

    @Test
    void beatsTheHighSettingOfTex3ds() throws IOException {
        for (JsonObject row : SharedVectors.read("3ds/textures/etc1-quality.jsonl")) {
            if (row.get("quality").getAsString().equals("high")) {
                String name = row.get("source").getAsString();
                Image image = TestImages.shared("3ds/textures/" + name);
                check(
                        name + " etc1",
                        image,
                        () -> etc1(image),
                        PicaTexture::toImage,
                        row.get("psnr").getAsDouble(),
                        row.get("cpuSeconds").getAsDouble());
            }
        }
    }

    /** These floors are the encoders' own results, so that they cannot slip where the vectors are absent. */
    @Test
    void keepsItsQualityOnADrawnScene() {
        Image image = TestImages.scene(64, 64);
        assertPsnrAtLeast(24.33, image, encode(image, "palette4").toImage(), "PAL4");
        assertPsnrAtLeast(37.74, image, encode(image, "palette8").toImage(), "PAL8");
        assertPsnrAtLeast(35.97, image, encode(image, "rgb565-vq").toImage(), "RGB565 VQ");
        assertPsnrAtLeast(36.85, image, encode(image, "yuv422-vq").toImage(), "YUV VQ");
        assertPsnrAtLeast(36.28, image, encode(image, "palette8-vq").toImage(), "PAL8 VQ");
        assertPsnrAtLeast(39.05, image, etc1(image).toImage(), "ETC1");
    }

    private static PvrTexture encode(Image image, String mode) {
        String format = mode.replace("-vq", "").replace("palette", "pal").toUpperCase(Locale.ROOT);
        PvrTexture.Builder builder = PvrTexture.encode(image).format(TextureFormat.valueOf(format));
        return (mode.endsWith("-vq") ? builder.vq() : builder).build();
    }

    private static PicaTexture etc1(Image image) {
        return PicaTexture.encode(image)
                .format(dev.scanout.n3ds.pica.TextureFormat.ETC1)
                .build();
    }

    private static <T> void check(
            String what,
            Image image,
            Supplier<T> encode,
            Function<T, Image> decode,
            double theirPsnr,
            double theirSeconds) {
        T texture = encode.get();
        assertPsnrAtLeast(theirPsnr, image, decode.apply(texture), what);
        long least = Long.MAX_VALUE;
        for (int run = 0; run < RUNS; run++) {
            long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
            texture = encode.get();
            least = Math.min(least, ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start);
        }
        if (RUNS > 0) {
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %.2f | %.2f | %.0f | %.0f |%n",
                    what,
                    Psnr.between(image, decode.apply(texture)),
                    theirPsnr,
                    least / 1e6,
                    theirSeconds * 1e3);
        }
    }
}
