package dev.scanout.device.n3ds.pica.texture;

import static dev.scanout.n3ds.pica.TextureRegisters.ETC1_MARK;
import static dev.scanout.n3ds.pica.TextureRegisters.FACE_ADDRESS_DIV8;
import static dev.scanout.n3ds.pica.TextureRegisters.LOD_BIAS;
import static dev.scanout.n3ds.pica.TextureRegisters.MAGNIFY_FILTER;
import static dev.scanout.n3ds.pica.TextureRegisters.MAX_LEVEL;
import static dev.scanout.n3ds.pica.TextureRegisters.MINIFY_FILTER;
import static dev.scanout.n3ds.pica.TextureRegisters.MIN_LEVEL;
import static dev.scanout.n3ds.pica.TextureRegisters.MIPMAP_FILTER;
import static dev.scanout.n3ds.pica.TextureRegisters.TEXTURE2_USES_TEXCOORD1;
import static dev.scanout.n3ds.pica.TextureRegisters.TEXTURE_ADDRESS_DIV8;
import static dev.scanout.n3ds.pica.TextureRegisters.TEXTURE_FORMAT;
import static dev.scanout.n3ds.pica.TextureRegisters.TEXTURE_HEIGHT;
import static dev.scanout.n3ds.pica.TextureRegisters.TEXTURE_KIND;
import static dev.scanout.n3ds.pica.TextureRegisters.TEXTURE_WIDTH;
import static dev.scanout.n3ds.pica.TextureRegisters.TEXUNIT0_FACE_ADDR;
import static dev.scanout.n3ds.pica.TextureRegisters.TEXUNIT0_PARAM;
import static dev.scanout.n3ds.pica.TextureRegisters.TEXUNIT_ADDR;
import static dev.scanout.n3ds.pica.TextureRegisters.TEXUNIT_BORDER_COLOR;
import static dev.scanout.n3ds.pica.TextureRegisters.TEXUNIT_CONFIG;
import static dev.scanout.n3ds.pica.TextureRegisters.TEXUNIT_DIM;
import static dev.scanout.n3ds.pica.TextureRegisters.TEXUNIT_LOD;
import static dev.scanout.n3ds.pica.TextureRegisters.TEXUNIT_PARAM;
import static dev.scanout.n3ds.pica.TextureRegisters.TEXUNIT_TYPE;
import static dev.scanout.n3ds.pica.TextureRegisters.WRAP_S;
import static dev.scanout.n3ds.pica.TextureRegisters.WRAP_T;

import dev.scanout.device.n3ds.pica.raster.Vertices;
import dev.scanout.device.n3ds.pica.state.Job;
import dev.scanout.device.n3ds.pica.state.PicaHazard;
import dev.scanout.device.n3ds.pica.state.Registers;
import dev.scanout.n3ds.pica.TextureFilter;
import dev.scanout.n3ds.pica.TextureFormat;
import dev.scanout.n3ds.pica.TextureKind;
import dev.scanout.n3ds.pica.TextureWrap;
import dev.scanout.register.Field;
import dev.scanout.register.Register;
import java.util.ArrayList;
import java.util.List;

/** One of texture units 0 to 2, decoded for a draw. */
public final class TextureUnit {
    private static final int SMALLEST_SIDE = 8;
    private static final int LARGEST_SIDE = 1024;

    final Texels texels;

    /** Flat, cube or projection. */
    final TextureKind kind;

    /** The slot of its u. */
    final int coordinates;

    final TextureWrap wrapS;
    final TextureWrap wrapT;
    final int border;
    final boolean magnifyLinear;
    final boolean minifyLinear;
    final boolean blendLevels;

    /** In 256ths of a level. */
    final int bias;

    final int firstLevel;
    final int lastLevel;

    private final TextureCache.Source source;

    public TextureUnit(int unit, Registers registers, TextureCache cache, Job job) {
        Register parameters = TEXUNIT_PARAM.get(unit);
        kind = unit == 0 ? kind(registers, job) : TextureKind.FLAT;
        boolean borrows = unit == 2 && registers.isSet(TEXUNIT_CONFIG, TEXTURE2_USES_TEXCOORD1);
        coordinates = Vertices.texcoord(borrows ? 1 : unit);
        wrapS = registers.choice(parameters, WRAP_S, TextureWrap.REPEAT);
        wrapT = registers.choice(parameters, WRAP_T, TextureWrap.REPEAT);
        border = registers.argb(TEXUNIT_BORDER_COLOR.get(unit));
        magnifyLinear = registers.choice(parameters, MAGNIFY_FILTER) == TextureFilter.BILINEAR;
        minifyLinear = registers.choice(parameters, MINIFY_FILTER) == TextureFilter.BILINEAR;

        int width = side(unit, TEXTURE_WIDTH, registers, job);
        int height = side(unit, TEXTURE_HEIGHT, registers, job);
        int lod = registers.get(TEXUNIT_LOD.get(unit));
        bias = LOD_BIAS.get(lod);
        lastLevel = Math.min(MAX_LEVEL.get(lod), Integer.numberOfTrailingZeros((width | height) / SMALLEST_SIDE));
        firstLevel = Math.min(MIN_LEVEL.get(lod), lastLevel);
        blendLevels = firstLevel < lastLevel && registers.choice(parameters, MIPMAP_FILTER) == TextureFilter.BILINEAR;

        TextureFormat format = registers.choice(TEXUNIT_TYPE.get(unit), TEXTURE_FORMAT, TextureFormat.RGBA8);
        int mark = registers.get(parameters, ETC1_MARK);
        if ((mark == 2) != (format == TextureFormat.ETC1)) {
            job.report(
                    PicaHazard.MIRROR_OUT_OF_STEP,
                    () -> parameters + ".etc1 is " + mark + " for " + format + ", but must be 2 for ETC1 alone");
        }
        source = new TextureCache.Source(faces(unit, registers), format, width, height, lastLevel + 1);
        texels = cache.get(source);
    }

    /** Whether one of units 0 to 2 is turned on. */
    public static boolean isOn(int unit, Registers registers) {
        return (registers.get(TEXUNIT_CONFIG) >> unit & 1) != 0
                && (unit != 0
                        || TEXTURE_KIND.find(registers.get(TEXUNIT0_PARAM)).orElse(null) != TextureKind.DISABLED);
    }

    /** A bit for each slot of a vertex that it reads. */
    public int varyings() {
        return 3 << coordinates | (kind == TextureKind.FLAT ? 0 : 1 << Vertices.TEXCOORD0_W);
    }

    /** Whether any of its texels lie in a range of memory. */
    public boolean overlaps(int address, int length) {
        int size = source.faceBytes();
        return source.faces().stream().anyMatch(face -> face < (long) address + length && address < (long) face + size);
    }

    /** Whether the level of detail makes any difference. */
    boolean needsDetail() {
        return firstLevel < lastLevel || magnifyLinear != minifyLinear;
    }

    private static TextureKind kind(Registers registers, Job job) {
        TextureKind kind = registers.choice(TEXUNIT0_PARAM, TEXTURE_KIND, TextureKind.FLAT);
        if (kind != TextureKind.SHADOW && kind != TextureKind.SHADOW_CUBE) {
            return kind;
        }
        job.report(PicaHazard.NOT_MODELLED, () -> "texture unit 0 reads a shadow map, taken as an ordinary texture");
        return kind == TextureKind.SHADOW ? TextureKind.FLAT : TextureKind.CUBE;
    }

    private static int side(int unit, Field field, Registers registers, Job job) {
        int side = registers.get(TEXUNIT_DIM.get(unit), field);
        if (side < SMALLEST_SIDE || Integer.bitCount(side) != 1) {
            job.report(PicaHazard.BAD_SIZE, () -> "texture " + unit + " has a " + field.name() + " of " + side);
        }
        return Math.max(SMALLEST_SIDE, Math.min(side & -SMALLEST_SIDE, LARGEST_SIDE));
    }

    private List<Integer> faces(int unit, Registers registers) {
        int first = registers.get(TEXUNIT_ADDR.get(unit), TEXTURE_ADDRESS_DIV8);
        List<Integer> faces = new ArrayList<>(List.of(first << 3));
        for (int i = 0; kind == TextureKind.CUBE && i < TEXUNIT0_FACE_ADDR.count(); i++) {
            faces.add(FACE_ADDRESS_DIV8.set(first, FACE_ADDRESS_DIV8.get(registers.get(TEXUNIT0_FACE_ADDR, i))) << 3);
        }
        return faces;
    }
}
