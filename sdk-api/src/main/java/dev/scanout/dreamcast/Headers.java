package dev.scanout.dreamcast;

import static com.google.common.base.Preconditions.checkArgument;

import dev.scanout.dreamcast.internal.ParameterFormat;
import dev.scanout.dreamcast.internal.Slot;
import dev.scanout.image.Color;

/** The words of the Tile Accelerator's polygon, sprite and modifier headers. */
final class Headers {
    private Headers() {}

    static int[] polygon(Polygon polygon, ListType list) {
        int control = polygonControl(polygon, list);
        ParameterFormat format = ParameterFormat.ofPolygon(control);
        int[] words = start(format, control, polygon, list);
        Material inside = polygon.insideMaterial();
        if (inside != null) {
            words[format.slots().indexOf(Slot.TSP1)] = inside.shadingWord(list);
            words[format.slots().indexOf(Slot.TCW1)] = inside.textureWord();
        }
        if (format.slots().contains(Slot.ALPHA)) {
            polygon.faceColor().write(words, format.slots().indexOf(Slot.ALPHA));
        }
        if (format.slots().contains(Slot.SECOND_ALPHA)) {
            polygon.secondFaceColor().write(words, format.slots().indexOf(Slot.SECOND_ALPHA));
        }
        return words;
    }

    static int polygonControl(Polygon polygon, ListType list) {
        Material inside = polygon.insideMaterial();
        if (inside != null) {
            checkArgument(
                    (inside.texture() != null) == polygon.isTextured(),
                    "a polygon's two materials share their vertex format, so both or neither must have a texture");
            checkArgument(
                    polygon.colorType() != ColorType.FLOAT,
                    "a polygon with an inside material has no vertex type for FLOAT colours; use PACKED or INTENSITY");
        }
        return sharedControl(ParameterType.POLYGON, polygon, list)
                | TaWords.SET_STRIP_LENGTH.of(true)
                | TaWords.STRIP_LENGTH.of(polygon.stripLength())
                | TaWords.SHADOW.of(inside != null)
                | TaWords.VOLUME.of(inside != null)
                | TaWords.COLOR_TYPE.of(polygon.colorType())
                | TaWords.GOURAUD.of(polygon.gouraud())
                | TaWords.PACKED_UV.of(polygon.packedUv());
    }

    static int[] sprite(Polygon polygon, ListType list, Color base, Color offset) {
        checkArgument(polygon.insideMaterial() == null, "a sprite cannot have an inside material; send it as a strip");
        int control = sharedControl(ParameterType.SPRITE, polygon, list) | TaWords.PACKED_UV.of(true);
        ParameterFormat format = ParameterFormat.SPRITE_HEADER;
        int[] words = start(format, control, polygon, list);
        words[format.slots().indexOf(Slot.BASE)] = base.argb();
        words[format.slots().indexOf(Slot.OFFSET)] = offset.argb();
        return words;
    }

    static int[] modifier(ListType list, VolumeEnd end, CullMode cull) {
        checkArgument(list.isModifier(), "a modifier volume cannot go in the %s list", list);
        int[] words = new int[ParameterFormat.MODIFIER_HEADER.words()];
        words[0] = TaWords.TYPE.of(ParameterType.POLYGON)
                | TaWords.LIST.of(list)
                | TaWords.VOLUME.of(end != VolumeEnd.NONE);
        words[1] = RenderWords.VOLUME_END.of(end) | RenderWords.MODIFIER_CULL.of(cull);
        return words;
    }

    private static int sharedControl(ParameterType type, Polygon polygon, ListType list) {
        checkArgument(!list.isModifier(), "a polygon cannot go in the %s list", list);
        return TaWords.TYPE.of(type)
                | TaWords.LIST.of(list)
                | TaWords.USER_CLIP.of(polygon.userClip())
                | TaWords.SHADOW.of(polygon.shadowed())
                | TaWords.TEXTURED.of(polygon.isTextured())
                | TaWords.OFFSET_COLOR.of(polygon.offsetColor());
    }

    private static int[] start(ParameterFormat format, int control, Polygon polygon, ListType list) {
        int[] words = new int[format.words()];
        words[0] = control;
        words[1] = RenderWords.DEPTH_TEST.of(polygon.depthTest())
                | RenderWords.CULL.of(polygon.cull())
                | RenderWords.NO_DEPTH_WRITE.of(!polygon.depthWrite())
                | RenderWords.ISP_TEXTURED.of(polygon.isTextured())
                | RenderWords.FINE_MIPMAPS.of(polygon.fineMipmaps());
        words[2] = polygon.material().shadingWord(list);
        words[3] = polygon.material().textureWord();
        return words;
    }

    static Polygon decodePolygon(int[] words) {
        checkArgument(words.length > 0, "a polygon header is 32 or 64 bytes, not 0");
        int control = words[0];
        ParameterType type = TaWords.TYPE.decode(control);
        checkArgument(
                type == ParameterType.POLYGON || type == ParameterType.SPRITE,
                "this is %s, not a polygon header",
                type);
        checkArgument(!TaWords.LIST.decode(control).isModifier(), "this is a modifier header, not a polygon header");
        ParameterFormat format =
                type == ParameterType.SPRITE ? ParameterFormat.SPRITE_HEADER : ParameterFormat.ofPolygon(control);
        format.checkLength(words);
        boolean textured = TaWords.TEXTURED.isSet(control);
        int inside = format.slots().indexOf(Slot.TSP1);
        int face = format.slots().indexOf(Slot.ALPHA);
        int secondFace = format.slots().indexOf(Slot.SECOND_ALPHA);
        return Polygon.colored()
                .withMaterial(Material.decode(textured, words[2], words[3]))
                .withInsideMaterial(inside < 0 ? null : Material.decode(textured, words[inside], words[inside + 1]))
                .withShadowed(inside < 0 && TaWords.SHADOW.isSet(control))
                .withDepthTest(RenderWords.DEPTH_TEST.decode(words[1]))
                .withDepthWrite(!RenderWords.NO_DEPTH_WRITE.isSet(words[1]))
                .withCull(RenderWords.CULL.decode(words[1]))
                .withFineMipmaps(RenderWords.FINE_MIPMAPS.isSet(words[1]))
                .withGouraud(TaWords.GOURAUD.isSet(control))
                .withColorType(TaWords.COLOR_TYPE.decode(control))
                .withOffsetColor(TaWords.OFFSET_COLOR.isSet(control))
                .withPackedUv(TaWords.PACKED_UV.isSet(control))
                .withStripLength(TaWords.STRIP_LENGTH.decode(control))
                .withUserClip(TaWords.USER_CLIP.decode(control))
                .withFaceColor(face < 0 ? FloatColor.WHITE : FloatColor.read(words, face))
                .withSecondFaceColor(secondFace < 0 ? FloatColor.TRANSPARENT : FloatColor.read(words, secondFace));
    }
}
