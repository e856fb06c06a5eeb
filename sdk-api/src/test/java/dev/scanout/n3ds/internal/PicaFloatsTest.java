package dev.scanout.n3ds.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import dev.scanout.SharedVectors;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class PicaFloatsTest {
    private record Format(
            int mantissaBits, int exponentBits, Function<Float, Integer> narrow, IntFunction<Float> widen) {}

    private static final Map<Integer, Format> FORMATS = Map.of(
            16, new Format(10, 5, PicaFloats::toFloat16, PicaFloats::fromFloat16),
            20, new Format(12, 7, PicaFloats::toFloat20, PicaFloats::fromFloat20),
            24, new Format(16, 7, PicaFloats::toFloat24, PicaFloats::fromFloat24),
            31, new Format(23, 7, PicaFloats::toFloat31, PicaFloats::fromFloat31));

    @Test
    void agreesWithLibctruExceptInItsQuirks() {
        FORMATS.forEach((bits, format) -> {
            for (JsonObject row : SharedVectors.read("3ds/pica/floats.jsonl")) {
                float value = Float.intBitsToFloat(SharedVectors.hex(row.get("float32")));
                assertEquals(
                        SharedVectors.hex(row.get("float" + bits)),
                        format.narrow().apply(value),
                        row.toString());
            }
            for (JsonObject row : SharedVectors.read("3ds/gx/floats.jsonl")) {
                if (!row.has("quirk") || !row.get("quirk").toString().contains("f" + bits)) {
                    float value = Float.intBitsToFloat(SharedVectors.hex(row.get("f32")));
                    assertEquals(
                            SharedVectors.hex(row.get("f" + bits)),
                            format.narrow().apply(value),
                            row.toString());
                }
            }
        });
    }

    @Test
    void cutsTheMantissaAndSaturatesTheExponent() {
        assertEquals(0xC248, PicaFloats.toFloat16((float) -Math.PI));
        assertEquals(0x40921, PicaFloats.toFloat20((float) Math.PI));
        assertEquals(0x3FFFFF, PicaFloats.toFloat24(Math.nextDown(2f)));
        assertEquals(0x1F800000, PicaFloats.toFloat31(1));
        assertEquals(0x0400, PicaFloats.toFloat16(0x1p-14f));
        assertEquals(0x8000, PicaFloats.toFloat16(-0x1.8p-15f));
        assertEquals(0x7BFF, PicaFloats.toFloat16(65535));
        assertEquals(0xFC00, PicaFloats.toFloat16(-98304));
        assertEquals(0x7F8000, PicaFloats.toFloat24(Float.NaN));
        assertEquals(Float.NaN, PicaFloats.fromFloat24(0x7F0001));
        assertEquals(Float.NEGATIVE_INFINITY, PicaFloats.fromFloat24(0xFF0000));
        assertEquals(-0f, PicaFloats.fromFloat24(0x80FFFF));
    }

    @Test
    void packsAVectorWFirst() {
        assertArrayEquals(new int[] {0x4790003B, 0x9999C040, 0x003F0000}, PicaFloats.packVector(1, -2.5f, 0.1f, 400));
    }

    @Test
    void spellsTheShortestDecimal() {
        assertEquals(
                List.of("0.1", "-2.5", "0.0", "inf", "-inf", "nan"),
                Stream.of(0x3B9999, 0xC04000, 0, 0x7F0000, 0xFF0000, 0x7F8000)
                        .map(PicaFloats::spellFloat24)
                        .toList());
    }

    @Property(seed = "1")
    void everyNormalNumberWidensToItsValueAndNarrowsBack(@ForAll int bits) {
        for (Format format : FORMATS.values()) {
            int top = (1 << format.exponentBits()) - 1;
            int exponent = 1 + Math.floorMod(bits >> 23, top - 1);
            int mantissa = bits & (1 << format.mantissaBits()) - 1;
            int word = ((bits >>> 31) << format.exponentBits() | exponent) << format.mantissaBits() | mantissa;
            double value = Math.scalb(1 + Math.scalb((double) mantissa, -format.mantissaBits()), exponent - top / 2);
            assertEquals((float) (bits < 0 ? -value : value), format.widen().apply(word));
            assertEquals(word, format.narrow().apply(format.widen().apply(word)));
        }
    }

    @Property(seed = "2")
    void narrowingLosesLessThanOneStepTowardZero(@ForAll @IntRange(min = 0x38800000, max = 0x477FFFFF) int bits) {
        float value = Float.intBitsToFloat(bits);
        for (Format format : FORMATS.values()) {
            float lost = value - format.widen().apply(format.narrow().apply(value));
            assertTrue(lost >= 0 && lost < Math.scalb(1f, Math.getExponent(value) - format.mantissaBits()));
        }
    }

    @Property(seed = "3")
    void vectorsUnpackAndSpellingsParseBack(@ForAll float x, @ForAll float y, @ForAll float z, @ForAll float w) {
        int[] words = PicaFloats.packVector(x, y, z, w);
        float[] vector = new float[5];
        PicaFloats.unpackVector(words[0], words[1], words[2], vector, 1);
        assertArrayEquals(new float[] {0, cut(x), cut(y), cut(z), cut(w)}, vector);
        if (Float.isFinite(cut(x))) {
            assertEquals(cut(x), cut((float) Double.parseDouble(PicaFloats.spellFloat24(PicaFloats.toFloat24(x)))));
        }
    }

    private static float cut(float value) {
        return PicaFloats.fromFloat24(PicaFloats.toFloat24(value));
    }
}
