package dev.scanout.cli.texture;

import dev.scanout.image.Image;
import dev.scanout.n3ds.pica.Atlas;
import dev.scanout.n3ds.pica.TextureFormat;
import java.util.List;

/** Packs a 3DS sheet, and says what it cost to keep its pictures apart. */
final class Sheets {
    private Sheets() {}

    static Atlas pack(List<Image> pictures, TextureFormat format, EncodeOptions options) {
        Atlas.Builder builder = Atlas.builder(pictures).border(options.border);
        if (options.atlas && !options.upright) {
            builder.allowRotation();
        }
        Atlas tight = builder.build();
        builder.format(format);
        if (options.mipmaps) {
            options.resampling().ifPresentOrElse(builder::mipmaps, builder::mipmaps);
        }
        Atlas apart;
        try {
            apart = builder.build();
        } catch (IllegalArgumentException noRoom) {
            options.report("warning: 1024x1024 has no room to keep the pictures on the blocks of ETC1, so their edges"
                    + " may take a neighbour's colour" + (options.mipmaps ? ", and there are no mipmaps" : ""));
            return tight;
        }
        Size size = Size.of(apart.image());
        if (size.area() > Size.of(tight.image()).area()) {
            options.report("note: the sheet is " + size + ", not " + Size.of(tight.image())
                    + ", so that no picture takes a neighbour's colour");
        }
        if (options.mipmaps && Math.min(size.width(), size.height()) > 4 << apart.levels()) {
            options.report("note: the sheet ends at level " + (apart.levels() - 1)
                    + ", as its pictures would run together in smaller ones");
        }
        return apart;
    }
}
