package dev.scanout.testing;

import static dev.scanout.testing.ContractTest.assertFails;

import dev.scanout.dreamcast.PvrTexture;
import dev.scanout.dreamcast.TextureLayout;
import dev.scanout.internal.LittleEndian;
import dev.scanout.n3ds.FlushCacheRegions;
import dev.scanout.n3ds.GxCommand;
import dev.scanout.n3ds.RequestDma;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The contracts of textures and GX commands, and what the Dreamcast's pictures show. */
class EffectsTest {
    @TempDir
    Path folder;

    private <T> Contract<T> only(Contract<T> contract, Predicate<T> values) {
        return contract.withValues(contract.values().filter(values))
                .withTries(8)
                .withReportFolder(folder);
    }

    /** Without shrinking, which would draw hundreds of pictures. */
    private <T> Contract<T> unshrunk(Contract<T> contract, Predicate<T> values) {
        Contract<T> narrowed = only(contract, values);
        return narrowed.withValues(narrowed.values().dontShrink());
    }

    @Test
    void aHardCodedTextureWordDrawsAnotherPicture() {
        Contract<DreamcastStrip> strips = unshrunk(
                        Contracts.dreamcastStrips(),
                        strip -> strip.polygon().material().texture() != null)
                .withTries(100);
        assertFails(
                () -> strips.checkPictures(strip -> {
                    byte[] bytes = strips.reference(strip);
                    LittleEndian.put32(bytes, 4, LittleEndian.get32(bytes, 4) & ~(1 << 25));
                    LittleEndian.put32(bytes, 12, 0x100FE000);
                    return bytes;
                }),
                "pixels are off",
                "First difference: word 3 (TCW");
    }

    @Test
    void aVolumeOrASpriteThatIsWrongDrawsAnotherPicture() {
        Contract<DreamcastVolume> volumes =
                unshrunk(Contracts.dreamcastVolumes(), volume -> true).withTries(50);
        assertFails(
                () -> volumes.checkPictures(value ->
                        value.volume().withInverted(!value.volume().inverted()).toBytes(value.list())),
                "pixels are off",
                "volumeEnd");
        Contract<DreamcastSprites> sprites =
                unshrunk(Contracts.dreamcastSprites(), value -> true).withTries(50);
        assertFails(
                () -> sprites.checkPictures(value -> sprites.reference(new DreamcastSprites(
                        value.list(), value.polygon(), value.offsetColor(), value.color(), value.sprites()))),
                "pixels are off",
                "base");
    }

    @Test
    void aGxCommandIsJudgedByTheMemoryThatItLeaves() {
        Contract<GxCommand> copies = unshrunk(Contracts.gxCommands(), RequestDma.class::isInstance);
        copies.checkPictures(
                command -> ((RequestDma) command).withFlushSource(false).toBytes());
        assertFails(
                () -> copies.checkPictures(command -> {
                    byte[] bytes = command.toBytes();
                    LittleEndian.put32(bytes, 12, LittleEndian.get32(bytes, 12) + 4);
                    return bytes;
                }),
                "it leaves 0x",
                "bytes of RequestDma");
        assertFails(
                () -> unshrunk(Contracts.gxCommands(), FlushCacheRegions.class::isInstance)
                        .checkPictures(command -> Arrays.copyOf(Arrays.copyOf(command.toBytes(), 8), 32)),
                "bytes0");
    }

    @Test
    void texelsLeftInRowsAreNamed() {
        assertFails(
                () -> only(Contracts.picaTextures(), texels -> texels.levels().size() == 1)
                        .checkBytes(texels -> texels.levels().get(0)),
                "texel 2 in the order of memory");
        assertFails(
                () -> only(Contracts.dreamcastTextures(), texels -> isPlainTwiddled(texels.layout()))
                        .checkBytes(texels -> texels.levels().get(0)),
                "texel 1 in the order of memory");
    }

    @Test
    void paddingMayDifferOrBeLeftOut() {
        Contract<TextureLevels<TextureLayout>> mipmapped = only(
                Contracts.dreamcastTextures(),
                texels -> texels.layout().mipmaps() && !texels.layout().vq());
        mipmapped.checkBytes(texels -> {
            byte[] bytes =
                    Arrays.copyOf(mipmapped.reference(texels), texels.layout().byteSize());
            bytes[0] ^= (byte) 0xFF;
            return bytes;
        });
    }

    @Test
    void aCodebookMayBeInAnyOrderButNotWrong() {
        Contract<TextureLevels<TextureLayout>> compressed = only(
                Contracts.dreamcastTextures(),
                texels ->
                        texels.layout().vq() && isPlainTwiddled(texels.layout().withCodebookSize(0)));
        compressed.checkBytes(texels -> backwards(texels, 0));
        assertFails(() -> compressed.checkBytes(texels -> backwards(texels, 1)), "in the order of memory");
    }

    /** Gives each block a code of its own, from the last code down. */
    private static byte[] backwards(TextureLevels<TextureLayout> texels, int mistake) {
        TextureLayout layout = texels.layout();
        byte[] plain = PvrTexture.pack(
                        layout.withCodebookSize(0), texels.levels().get(0))
                .toBytes();
        byte[] bytes = new byte[layout.byteSize()];
        for (int block = 0; block < plain.length / 8; block++) {
            System.arraycopy(plain, 8 * block, bytes, 8 * (layout.codebookSize() - 1 - block), 8);
            bytes[8 * layout.codebookSize() + block] = (byte) (255 - (block ^ mistake));
        }
        return bytes;
    }

    private static boolean isPlainTwiddled(TextureLayout layout) {
        return !layout.untwiddled() && !layout.mipmaps() && !layout.vq();
    }
}
