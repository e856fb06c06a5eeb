package example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.bus.Machine;
import dev.scanout.device.Device;
import dev.scanout.dreamcast.DisplayList;
import dev.scanout.dreamcast.PowerVr;
import dev.scanout.dreamcast.PvrRenderer;
import dev.scanout.dreamcast.VideoMode;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.model.Model;
import dev.scanout.model.Shapes;
import dev.scanout.model.Transform;
import dev.scanout.pack.BootFile;
import dev.scanout.runner.Runner;
import dev.scanout.scene.Camera;
import dev.scanout.scene.Scene;
import dev.scanout.testing.DreamcastArbitraries;
import dev.scanout.trace.TraceRecorder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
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

    @Test
    void aModelAndTextArePackedAndRunAsAProgram(@TempDir Path folder) throws IOException {
        TraceRecorder recorder = new TraceRecorder(Device.create(Machine.DREAMCAST));
        PvrRenderer.on(PowerVr.open(recorder, VideoMode.VGA_320X240))
                .present(Scene.builder()
                        .camera(Camera.at(2, 2, 3))
                        .model(Model.of(Shapes.cube()), Transform.IDENTITY)
                        .text("Hello", 8, 8)
                        .build());
        Image drawn = recorder.frame();
        BootFile.playing(recorder.trace()).write(folder.resolve("cube.elf"));
        assertEquals(drawn, Runner.load(folder.resolve("cube.elf")).step(20).screen());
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
