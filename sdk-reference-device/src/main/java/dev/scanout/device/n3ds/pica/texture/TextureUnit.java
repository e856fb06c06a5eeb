package dev.scanout.device.n3ds.pica.texture;

import static dev.scanout.n3ds.pica.TextureRegisters.ETC1_MARK;
import static dev.scanout.n3ds.pica.TextureRegisters.FACE_ADDRESS_DIV8;
import static dev.scanout.n3ds.pica.TextureRegisters.LOD_BIAS;
import static dev.scanout.n3ds.pica.TextureRegisters.MAGNIFY_FILTER;
import static dev.scanout.n3ds.pica.TextureRegisters.MAX_LEVEL;
import static dev.scanout.n3ds.pica.TextureRegisters.MINIFY_FILTER;
import static dev.scanout.n3ds.pica.TextureRegisters.MIN_LEVEL;
import static dev.scanout.n3ds.pica.TextureRegisters.MIPMAP_FILTER;
import static dev.scanout.n3ds.pica.TextureRegisters.SHADOW_BIAS;
import static dev.scanout.n3ds.pica.TextureRegisters.SHADOW_ORTHOGRAPHIC;
import static dev.scanout.n3ds.pica.TextureRegisters.SHADOW_TEXTURE;
import static dev.scanout.n3ds.pica.TextureRegisters.TEXTURE2_USES_TEXCOORD1;
import static dev.scanout.n3ds.pica.TextureRegisters.TEXTURE_ADDRESS_DIV8;
import static dev.scanout.n3ds.pica.TextureRegisters.TEXTURE_FORMAT;
import static dev.scanout.n3ds.pica.TextureRegisters.TEXTURE_HEIGHT;
import static dev.scanout.n3ds.pica.TextureRegisters.TEXTURE_KIND;
import static dev.scanout.n3ds.pica.TextureRegisters.TEXTURE_WIDTH;
import static dev.scanout.n3ds.pica.TextureRegisters.TEXUNIT0_FACE_ADDR;
import static dev.scanout.n3ds.pica.TextureRegisters.TEXUNIT0_PARAM;
import static dev.scanout.n3ds.pica.TextureRegisters.TEXUNIT0_SHADOW;
import static dev.scanout.n3ds.pica.TextureRegisters.TEXUNIT_ADDR;
import static dev.scanout.n3ds.pica.TextureRegisters.TEXUNIT_BORDER_COLOR;
import static dev.scanout.n3ds.pica.TextureRegisters.TEXUNIT_CONFIG;
import static dev.scanout.n3ds.pica.TextureRegisters.TEXUNIT_DIM;
import static dev.scanout.n3ds.pica.TextureRegisters.TEXUNIT_LOD;
import static dev.scanout.n3ds.pica.TextureRegisters.TEXUNIT_PARAM;
import static dev.scanout.n3ds.pica.TextureRegisters.TEXUNIT_TYPE;
import static dev.scanout.n3ds.pica.TextureRegisters.WRAP_S;
import static dev.scanout.n3ds.pica.TextureRegisters.WRAP_T;

import dev.scanout.device.internal.Suspicion;
import dev.scanout.device.n3ds.pica.raster.Vertices;
import dev.scanout.device.n3ds.pica.state.Job;
import dev.scanout.device.n3ds.pica.state.PicaHazard;
import dev.scanout.device.n3ds.pica.state.Registers;
import dev.scanout.internal.Names;
import dev.scanout.n3ds.internal.AddressMap;
import dev.scanout.n3ds.pica.TextureFilter;
import dev.scanout.n3ds.pica.TextureFormat;
import dev.scanout.n3ds.pica.TextureKind;
import dev.scanout.n3ds.pica.TextureWrap;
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

    /** Whether its texels are a shadow map's, which are compared with a distance. */
    final boolean shadow;

    /** What is taken from that distance, in the map's units. */
    final int shadowBias;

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

    private final int unit;

    /** The size as it was written. */
    private final int size;

    private final TextureCache.Source source;

    public TextureUnit(int unit, Registers registers, TextureCache cache, Job job) {
        this.unit = unit;
        size = registers.get(TEXUNIT_DIM.get(unit));
        Register parameters = TEXUNIT_PARAM.get(unit);
        TextureKind asked =
                unit == 0 ? registers.choice(TEXUNIT0_PARAM, TEXTURE_KIND, TextureKind.FLAT) : TextureKind.FLAT;
        shadow = asked == TextureKind.SHADOW || asked == TextureKind.SHADOW_CUBE;
        shadowBias = registers.get(TEXUNIT0_SHADOW, SHADOW_BIAS) << 1;
        kind = switch (asked) {
            case SHADOW ->
                registers.isSet(TEXUNIT0_SHADOW, SHADOW_ORTHOGRAPHIC) ? TextureKind.FLAT : TextureKind.PROJECTION;
            case SHADOW_CUBE -> TextureKind.CUBE;
            default -> asked;
        };
        if (shadow && !registers.isSet(parameters, SHADOW_TEXTURE)) {
            job.report(PicaHazard.MIRROR_OUT_OF_STEP, () -> parameters + ".shadow is 0, but its kind is " + asked);
        }
        boolean borrows = unit == 2 && registers.isSet(TEXUNIT_CONFIG, TEXTURE2_USES_TEXCOORD1);
        coordinates = Vertices.texcoord(borrows ? 1 : unit);
        wrapS = registers.choice(parameters, WRAP_S, TextureWrap.REPEAT);
        wrapT = registers.choice(parameters, WRAP_T, TextureWrap.REPEAT);
        border = registers.argb(TEXUNIT_BORDER_COLOR.get(unit));
        magnifyLinear = registers.choice(parameters, MAGNIFY_FILTER) == TextureFilter.BILINEAR;
        minifyLinear = registers.choice(parameters, MINIFY_FILTER) == TextureFilter.BILINEAR;

        int width = legalSide(TEXTURE_WIDTH.get(size));
        int height = legalSide(TEXTURE_HEIGHT.get(size));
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

    /** Being bound is enough, whether or not anything reads the unit. Only L4 has been seen to freeze a console. */
    public static void checkUnit1(Registers registers, Job job) {
        TextureFormat format =
                TEXTURE_FORMAT.find(registers.get(TEXUNIT_TYPE.get(1))).orElse(TextureFormat.RGBA8);
        int address = registers.get(TEXUNIT_ADDR.get(1), TEXTURE_ADDRESS_DIV8) << 3;
        if (isOn(1, registers)
                && (format == TextureFormat.L4 || format == TextureFormat.A4)
                && AddressMap.isVram(address)) {
            job.report(
                    Suspicion.unless(format == TextureFormat.L4, PicaHazard.NIBBLE_TEXTURE_ON_UNIT1),
                    () -> "texture unit 1 has an " + format + " texture in VRAM, at " + Names.hex(address));
        }
    }

    /** Checks the size and then, if that is sound, the memory. What a console makes of whole tiles is not known. */
    public void check(Job job) {
        int width = TEXTURE_WIDTH.get(size);
        int height = TEXTURE_HEIGHT.get(size);
        boolean wholeTiles = width == legalSide(width) && height == legalSide(height);
        if (!wholeTiles || Integer.bitCount(width) != 1 || Integer.bitCount(height) != 1) {
            job.report(
                    Suspicion.unless(!wholeTiles, PicaHazard.BAD_SIZE),
                    () -> "texture " + unit + " is " + width + "x" + height);
        }
        for (int face = 0; wholeTiles && face < source.faces().size(); face++) {
            job.touch("texture", source.faces().get(face), source.faceBytes());
        }
    }

    /** A bit for each slot of a vertex that it reads. */
    public int varyings() {
        return 3 << coordinates | (kind == TextureKind.FLAT && !shadow ? 0 : 1 << Vertices.TEXCOORD0_W);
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

    private static int legalSide(int side) {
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
