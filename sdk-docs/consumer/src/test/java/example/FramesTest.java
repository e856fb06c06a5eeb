package example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.bus.Machine;
import dev.scanout.device.Device;
import dev.scanout.dreamcast.DisplayList;
import dev.scanout.image.Color;
import dev.scanout.testing.DreamcastArbitraries;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FramesTest {
    @ParameterizedTest
    @EnumSource(Machine.class)
    void eachChipShowsARedFrame(Machine machine) {
        Device device = Device.create(machine);
        Color shown = Frames.fill(device, Color.RED).color(100, 100);
        assertTrue(shown.red() >= 0xF8 && shown.green() == 0 && shown.blue() == 0, shown.toString());
        assertEquals(List.of(), device.hazards());
    }

    @Property(seed = "1", tries = 50)
    void aDisplayListDecodesFromItsBytes(@ForAll("displayLists") DisplayList list) {
        assertEquals(list.lists(), DisplayList.fromBytes(list.toBytes()).lists());
    }

    @Provide
    Arbitrary<DisplayList> displayLists() {
        return DreamcastArbitraries.displayLists();
    }
}
