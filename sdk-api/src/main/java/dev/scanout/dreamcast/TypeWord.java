package dev.scanout.dreamcast;

import static dev.scanout.dreamcast.RenderWords.FORMAT;
import static dev.scanout.dreamcast.RenderWords.MIPMAPS;
import static dev.scanout.dreamcast.RenderWords.STRIDED;
import static dev.scanout.dreamcast.RenderWords.UNTWIDDLED;
import static dev.scanout.dreamcast.RenderWords.VQ;

/** The top of the type in a .dt or .tex file, which is the top of a polygon's texture word. */
final class TypeWord {
    private TypeWord() {}

    static int of(TextureLayout layout) {
        return MIPMAPS.of(layout.mipmaps())
                | VQ.of(layout.vq())
                | FORMAT.of(layout.format())
                | UNTWIDDLED.of(layout.untwiddled())
                | STRIDED.of(layout.strided());
    }

    static TextureLayout layout(int type, int width, int height, int codebookSize) {
        TextureFormat format = FORMAT.decode(type);
        return TextureLayout.builder()
                .format(format)
                .width(width)
                .height(height)
                .untwiddled(!format.isPaletted() && UNTWIDDLED.isSet(type))
                .mipmaps(MIPMAPS.isSet(type))
                .codebookSize(VQ.isSet(type) ? codebookSize : 0)
                .build();
    }

    /** The width over 32, as TEXT_CONTROL takes it. */
    static int stride(TextureLayout layout) {
        return layout.width() / 32 % 32;
    }
}
