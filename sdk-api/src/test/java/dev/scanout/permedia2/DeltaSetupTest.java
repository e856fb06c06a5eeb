package dev.scanout.permedia2;

import static dev.scanout.permedia2.Listing.assertHas;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.scanout.permedia2.internal.Interpolant;
import dev.scanout.permedia2.internal.SlopeSetup;
import dev.scanout.permedia2.internal.VertexStore;
import dev.scanout.register.RegisterWrites;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The parts of the set-up that only raw Delta commands reach. */
class DeltaSetupTest {
    private final VertexStore store = new VertexStore();
    private final RegisterWrites.Builder writes = RegisterWrites.builder();

    private void load(int vertex, int value, float number) {
        store.load(VertexStore.floatTag(vertex, value), Float.floatToIntBits(number), false);
    }

    private SlopeSetup setup(int mode, int render) {
        return new SlopeSetup(store, mode, render, (tag, value) -> writes.write(CoreRegisters.address(tag), value));
    }

    @Test
    void fixedFloatAndPackedTagsShareTheStores() {
        store.load(0x21A, 0x18000, false);
        store.load(0x223, 0x200000, false);
        store.load(0x23E, 0x80402010, true);
        store.load(0x24E, 0x80402010, false);
        assertEquals(1.5, store.get(1, VertexStore.X));
        assertEquals(0.5, store.get(2, VertexStore.KS));
        assertEquals(0.25, store.get(0, VertexStore.RED));
        assertEquals(0.5, store.get(0, VertexStore.ALPHA));
        assertEquals(0.0625, store.get(1, VertexStore.RED));
        assertEquals(
                List.of(0x200, 0x20E, 0x25E),
                Stream.of(0x1FE, 0x200, 0x20E, 0x20F, 0x25E, 0x260)
                        .filter(VertexStore::holds)
                        .toList());
    }

    @Test
    void aLineStepsAlongItsLongerAxis() {
        load(0, VertexStore.X, 2.5f);
        load(0, VertexStore.Y, 9.5f);
        load(0, VertexStore.RED, 0.5f);
        load(1, VertexStore.X, 4.5f);
        load(1, VertexStore.Y, 1.5f);
        setup(0x40, 0x40).line(0, 1);
        String line = Listing.of(writes.build());
        assertHas("RStart=404000 dRdx=0 dRdyDom=F80000", line);
        assertHas("AStart=7FFFF0 StartXDom=28000 dXDom=4000 StartY=98000 dY=FFFF0000 Count=8 Render=0", line);
        setup(0x40, 0).line(1, 1);
        assertEquals(line, Listing.of(writes.build()));
    }

    @Test
    void clampingAndLightsFollowDeltaMode() {
        load(1, VertexStore.X, 4);
        load(0, VertexStore.S, -3);
        load(0, VertexStore.KS, 1.5f);
        load(0, VertexStore.KD, 0.25f);
        load(0, VertexStore.Z, 2);
        setup(0x63A0, 0x2000).line(0, 1);
        String line = Listing.of(writes.build());
        assertHas("SStart=80000000 dSdx=0 dSdyDom=20000000", line);
        assertHas("KsStart=400000 dKsdx=0 dKsdyDom=F00000 KdStart=100000", line);
        assertHas("ZStartU=7FFF ZStartL=80000000", line);
        setup(0x8020, 0x2000).line(0, 1);
        assertHas("QStart=15555558", Listing.of(writes.build()));
    }

    @Test
    void interpolantsReadBackWithTheirSigns() {
        assertEquals(-2 << 11, Interpolant.GREEN.read(tag -> tag == 0xF4 ? 0xFF0000 : 0, Interpolant.ALONG_SPAN));
        assertEquals(
                -1024,
                Interpolant.Z.read(tag -> tag == 0x13A ? 0x1FFFF : tag == 0x13B ? 1 << 31 : 0, Interpolant.ALONG_EDGE));
        assertEquals(27, Interpolant.Q.fractionBits());
    }
}
