package dev.scanout.n3ds.pica;

import static com.google.common.base.Preconditions.checkArgument;
import static dev.scanout.n3ds.pica.TextureRegisters.ETC1_MARK;
import static dev.scanout.n3ds.pica.TextureRegisters.FACE_ADDRESS_DIV8;
import static dev.scanout.n3ds.pica.TextureRegisters.LOD_BIAS;
import static dev.scanout.n3ds.pica.TextureRegisters.MAGNIFY_FILTER;
import static dev.scanout.n3ds.pica.TextureRegisters.MAX_LEVEL;
import static dev.scanout.n3ds.pica.TextureRegisters.MINIFY_FILTER;
import static dev.scanout.n3ds.pica.TextureRegisters.MIN_LEVEL;
import static dev.scanout.n3ds.pica.TextureRegisters.MIPMAP_FILTER;
import static dev.scanout.n3ds.pica.TextureRegisters.SHADOW_TEXTURE;
import static dev.scanout.n3ds.pica.TextureRegisters.TEXTURE_ADDRESS_DIV8;
import static dev.scanout.n3ds.pica.TextureRegisters.TEXTURE_FORMAT;
import static dev.scanout.n3ds.pica.TextureRegisters.TEXTURE_HEIGHT;
import static dev.scanout.n3ds.pica.TextureRegisters.TEXTURE_KIND;
import static dev.scanout.n3ds.pica.TextureRegisters.TEXTURE_WIDTH;
import static dev.scanout.n3ds.pica.TextureRegisters.TEXUNIT0_FACE_ADDR;
import static dev.scanout.n3ds.pica.TextureRegisters.TEXUNIT_ADDR;
import static dev.scanout.n3ds.pica.TextureRegisters.TEXUNIT_BORDER_COLOR;
import static dev.scanout.n3ds.pica.TextureRegisters.TEXUNIT_DIM;
import static dev.scanout.n3ds.pica.TextureRegisters.TEXUNIT_LOD;
import static dev.scanout.n3ds.pica.TextureRegisters.TEXUNIT_PARAM;
import static dev.scanout.n3ds.pica.TextureRegisters.TEXUNIT_TYPE;
import static dev.scanout.n3ds.pica.TextureRegisters.WRAP_S;
import static dev.scanout.n3ds.pica.TextureRegisters.WRAP_T;

import dev.scanout.image.Color;
import dev.scanout.internal.Checks;
import dev.scanout.n3ds.PhysicalAddress;
import dev.scanout.register.RegisterWrites;
import lombok.EqualsAndHashCode;
import lombok.Value;
import lombok.With;

/** A texture in memory, and how a unit samples it. On its own, it is encoded for unit 0. */
@Value
@With
@EqualsAndHashCode(callSuper = false)
public class TextureBinding extends PicaState {
    static final int UNITS = 3;

    private static final int BIAS_ONE = 256;

    /** The format, size, levels and faces. */
    TextureLayout layout;

    /** Where its bytes start, aligned to 16. A cube map must not cross a multiple of 32 MiB. */
    PhysicalAddress address;

    /** The filter where a texel covers a pixel or more. */
    TextureFilter magnify;

    /** The filter where it covers less. */
    TextureFilter minify;

    /** Whether the nearest level is taken, or two are blended. */
    TextureFilter mipmapFilter;

    /** What lies left and right of it. */
    TextureWrap wrapU;

    /** What lies above and below it. */
    TextureWrap wrapV;

    /** The colour of {@link TextureWrap#BORDER}. */
    Color border;

    /** Added to the level: from -16 to below 16, in 256ths. */
    float lodBias;

    /** The first level that is used; 0 is the largest. */
    int minLevel;

    /** Whether s and t are divided by the third coordinate, which only unit 0 can do. */
    boolean projected;

    @lombok.Builder(toBuilder = true)
    private TextureBinding(
            TextureLayout layout,
            PhysicalAddress address,
            TextureFilter magnify,
            TextureFilter minify,
            TextureFilter mipmapFilter,
            TextureWrap wrapU,
            TextureWrap wrapV,
            Color border,
            float lodBias,
            int minLevel,
            boolean projected) {
        this.layout = layout;
        this.address = PicaChecks.memory("the texture's address", address, 16, layout.byteSize());
        this.magnify = magnify;
        this.minify = minify;
        this.mipmapFilter = mipmapFilter;
        this.wrapU = wrapU;
        this.wrapV = wrapV;
        this.border = border;
        this.lodBias = PicaChecks.fixed("the level bias", lodBias, LOD_BIAS, BIAS_ONE);
        this.minLevel = Checks.range("the first level", minLevel, 0, layout.levels() - 1);
        this.projected = projected;
        if (layout.cubeMap()) {
            checkArgument(!projected, "a cube map cannot be projected");
            int differing = (address.value() ^ face(5).value()) >>> 3;
            checkArgument(
                    (differing & ~FACE_ADDRESS_DIV8.mask()) == 0,
                    "the cube map at %s crosses a multiple of 32 MiB, but its faces must share their upper address bits",
                    address);
        }
    }

    /** A texture that is filtered smoothly and repeats; a cube map is clamped. */
    public static TextureBinding of(TextureLayout layout, PhysicalAddress address) {
        TextureWrap wrap = layout.cubeMap() ? TextureWrap.CLAMP : TextureWrap.REPEAT;
        TextureFilter smooth = TextureFilter.BILINEAR;
        return new TextureBinding(layout, address, smooth, smooth, smooth, wrap, wrap, Color.TRANSPARENT, 0, 0, false);
    }

    /** The texture that these writes give unit 0. */
    public static TextureBinding fromRegisters(RegisterWrites writes) {
        return fromRegisters(writes, 0);
    }

    /** The texture that these writes give a unit, 0 to 2. A cube map's faces must follow one another. */
    public static TextureBinding fromRegisters(RegisterWrites writes, int unit) {
        int size = writes.get(TEXUNIT_DIM.get(checkUnit(unit)));
        int sampling = writes.get(TEXUNIT_PARAM.get(unit));
        int levels = writes.get(TEXUNIT_LOD.get(unit));
        TextureKind kind = TEXTURE_KIND.decode(sampling);
        TextureLayout layout = TextureLayout.builder()
                .format(TEXTURE_FORMAT.decode(writes.get(TEXUNIT_TYPE.get(unit))))
                .width(TEXTURE_WIDTH.get(size))
                .height(TEXTURE_HEIGHT.get(size))
                .levels(MAX_LEVEL.get(levels) + 1)
                .cubeMap(kind == TextureKind.CUBE)
                .build();
        TextureBinding binding = new TextureBinding(
                layout,
                new PhysicalAddress(TEXTURE_ADDRESS_DIV8.get(writes.get(TEXUNIT_ADDR.get(unit))) << 3),
                MAGNIFY_FILTER.decode(sampling),
                MINIFY_FILTER.decode(sampling),
                MIPMAP_FILTER.decode(sampling),
                WRAP_S.decode(sampling),
                WRAP_T.decode(sampling),
                Commands.color(writes.get(TEXUNIT_BORDER_COLOR.get(unit))),
                (float) LOD_BIAS.get(levels) / BIAS_ONE,
                MIN_LEVEL.get(levels),
                kind == TextureKind.PROJECTION);
        checkArgument(binding.kind() == kind, "%s is %s, but must be FLAT, CUBE or PROJECTION", TEXTURE_KIND, kind);
        for (int face = 1; face < layout.faces(); face++) {
            int differing = Writes.get(writes, TEXUNIT0_FACE_ADDR, face - 1)
                    ^ binding.face(face).value() >>> 3;
            checkArgument(!FACE_ADDRESS_DIV8.isSet(differing), "face %s does not follow the one before it", face);
        }
        return binding;
    }

    /** The texture that these commands give unit 0. */
    public static TextureBinding fromBytes(byte[] commands) {
        return fromRegisters(unpack(commands));
    }

    /** With one filter for magnifying, minifying and choosing levels. */
    public TextureBinding withFilter(TextureFilter filter) {
        return toBuilder().magnify(filter).minify(filter).mipmapFilter(filter).build();
    }

    /** With one kind of edge all round. */
    public TextureBinding withWrap(TextureWrap wrap) {
        return toBuilder().wrapU(wrap).wrapV(wrap).build();
    }

    static int checkUnit(int unit) {
        return Checks.range("texture unit", unit, 0, UNITS - 1);
    }

    @Override
    void writeTo(Commands out) {
        writeTo(out, 0);
    }

    void writeTo(Commands out, int unit) {
        writeTo(out, unit, kind());
    }

    void writeTo(Commands out, int unit, TextureKind kind) {
        checkArgument(
                checkUnit(unit) == 0 || kind == TextureKind.FLAT,
                "only unit 0 takes a cube map or a projected texture, not unit %s",
                unit);
        out.run(
                TEXUNIT_BORDER_COLOR.get(unit),
                Commands.abgr(border),
                TEXTURE_WIDTH.of(layout.width()) | TEXTURE_HEIGHT.of(layout.height()),
                MAGNIFY_FILTER.of(magnify)
                        | MINIFY_FILTER.of(minify)
                        | MIPMAP_FILTER.of(mipmapFilter)
                        | WRAP_S.of(wrapU)
                        | WRAP_T.of(wrapV)
                        | ETC1_MARK.of(layout.format() == TextureFormat.ETC1 ? 2 : 0)
                        | SHADOW_TEXTURE.of(kind == TextureKind.SHADOW || kind == TextureKind.SHADOW_CUBE)
                        | TEXTURE_KIND.of(kind),
                LOD_BIAS.of((int) (lodBias * BIAS_ONE)) | MAX_LEVEL.of(layout.levels() - 1) | MIN_LEVEL.of(minLevel));
        out.pointer(TEXUNIT_ADDR.get(unit).address(), TEXTURE_ADDRESS_DIV8, address);
        for (int face = 1; face < layout.faces(); face++) {
            out.pointer(TEXUNIT0_FACE_ADDR.address(face - 1), FACE_ADDRESS_DIV8, face(face));
        }
        out.write(TEXUNIT_TYPE.get(unit), TEXTURE_FORMAT.of(layout.format()));
    }

    private PhysicalAddress face(int face) {
        return address.plus(layout.offset(face, 0));
    }

    private TextureKind kind() {
        return layout.cubeMap() ? TextureKind.CUBE : projected ? TextureKind.PROJECTION : TextureKind.FLAT;
    }
}
