package dev.scanout.cli.export;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.primitives.Floats;
import dev.scanout.bus.Encoded;
import dev.scanout.bus.Machine;
import dev.scanout.device.Device;
import dev.scanout.dreamcast.PowerVr;
import dev.scanout.dreamcast.PvrRenderer;
import dev.scanout.dreamcast.VideoMode;
import dev.scanout.export.CHeader;
import dev.scanout.export.Variables;
import dev.scanout.image.Color;
import dev.scanout.image.Rect;
import dev.scanout.model.Model;
import dev.scanout.model.Shapes;
import dev.scanout.model.Transform;
import dev.scanout.n3ds.pica.CommandList;
import dev.scanout.n3ds.pica.Pica;
import dev.scanout.n3ds.pica.PicaRenderer;
import dev.scanout.n3ds.shader.ShaderProgram;
import dev.scanout.nv1.Paint;
import dev.scanout.permedia2.Permedia2;
import dev.scanout.permedia2.Permedia2Renderer;
import dev.scanout.scene.Font;
import dev.scanout.scene.Scene;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What C's setters leave equals what Java builds, for random values. One program tries them all. */
class SettersTest {
    private static final int TRIES = 25;

    @TempDir
    Path folder;

    private record Inputs(Color tint, Color glow, int x, int y, Transform place) {}

    @Test
    void dreamcast() throws IOException {
        PvrRenderer renderer = PvrRenderer.on(PowerVr.open(Device.create(Machine.DREAMCAST), VideoMode.VGA_640X480));
        check(false, in -> renderer.draw(hud(in).build()));
    }

    @Test
    void n3dsScene() throws IOException {
        Pica pica = Pica.open(Device.create(Machine.N3DS));
        PicaRenderer renderer = PicaRenderer.on(pica);
        Model cube = Model.of(Shapes.cube());
        check(
                true,
                in -> renderer.draw(
                                hud(in).model(cube.withColor(in.tint()), in.place())
                                        .build(),
                                pica.begin(pica.top()),
                                400,
                                240)
                        .build());
    }

    @Test
    void n3dsUniformsAndAttributes() throws IOException {
        ShaderProgram program = ShaderProgram.colored();
        check(true, in -> {
            float[] cells = in.place().toRows();
            return CommandList.builder()
                    .program(program)
                    .uniform("projection", PicaRenderer.matrix(in.place()))
                    .uniform("projection[3]", in.glow())
                    .fixedAttribute(0, cells[0], cells[1], cells[2], cells[3])
                    .fixedAttribute(1, in.tint().red() / 255.0, in.x(), in.y() - 300, in.x() + 0.5)
                    .build();
        });
    }

    @Test
    void permedia2() throws IOException {
        Permedia2Renderer renderer = Permedia2Renderer.on(
                Permedia2.open(Device.create(Machine.PERMEDIA2), dev.scanout.permedia2.VideoMode.VGA_640X480));
        check(
                false,
                in -> renderer.draw(
                                hud(in).build(),
                                dev.scanout.permedia2.DisplayList.builder()
                                        .fill(new Rect(70 + in.x(), 90 + in.y(), 9, 9), in.tint()))
                        .build());
    }

    @Test
    void nv1() throws IOException {
        check(
                false,
                in -> dev.scanout.nv1.DisplayList.builder()
                        .fill(new Rect(in.x(), in.y(), 9, 9), in.glow())
                        .bitmask(30 + in.x(), in.y(), Font.small().mask("Hi"), Paint.of(in.tint()))
                        .build());
    }

    @Test
    void whatASetterCannotFollowIsRefused() {
        PvrRenderer renderer = PvrRenderer.on(PowerVr.open(Device.create(Machine.DREAMCAST), VideoMode.VGA_640X480));
        Model cube = Model.of(Shapes.cube());
        assertRefused(
                "in a way that a setter cannot follow",
                v -> renderer.draw(Scene.builder()
                        .model(cube.withColor(v.color("c", Color.RED)))
                        .build()));
        assertRefused(
                "the value's size changes with at",
                v -> renderer.draw(
                        Scene.builder().text("H", 637 + v.offset("at").x(), 0).build()));
        assertRefused(
                "can follow only one",
                v -> renderer.draw(Scene.builder()
                        .text("H", v.offset("a").x() + v.offset("b").x(), 0)
                        .build()));
        assertRefused(
                "nothing in the value depends on c",
                v -> renderer.draw(
                        Scene.builder().background(v.color("c", Color.RED)).build()));
    }

    private static void assertRefused(String cause, Function<Variables, Encoded> value) {
        String message = assertThrows(IllegalArgumentException.class, () -> CHeader.withSetters("value", value))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }

    private static Scene.Builder hud(Inputs in) {
        return Scene.builder()
                .text(Font.builtIn(), "Hi", 100 + in.x(), 100 + in.y(), in.tint())
                .text(Font.small(), "lo", 20, 100 + in.y(), in.glow());
    }

    private void check(boolean placed, Function<Inputs, Encoded> build) throws IOException {
        Inputs initial = new Inputs(Color.RED, Color.BLUE.withAlpha(77), 0, 0, Transform.IDENTITY);
        CHeader.withSetters(
                        "value",
                        v -> build.apply(new Inputs(
                                v.color("tint", initial.tint()),
                                v.colorWithAlpha("glow", initial.glow()),
                                v.offset("at").x(),
                                v.offset("at").y(),
                                placed ? v.transform("place", initial.place()) : initial.place())))
                .keepOtherAddresses()
                .build()
                .write(folder.resolve("value.h"));
        Random random = new Random(1);
        StringBuilder calls = new StringBuilder();
        List<Inputs> all = new ArrayList<>(List.of(initial));
        for (int i = 0; i < TRIES; i++) {
            Inputs in = new Inputs(
                    Color.rgb(random.nextInt(1 << 24)),
                    new Color(random.nextInt()).withAlpha(random.nextInt(1, 255)),
                    random.nextInt(-70, 200),
                    random.nextInt(-70, 100),
                    Transform.IDENTITY
                            .translated(random.nextFloat(), -9, 0)
                            .rotatedY(random.nextFloat(7))
                            .rotatedX(1));
            all.add(in);
            calls.append("value_set_tint(out, %s); value_set_glow(out, %su); value_set_at(out, %s, %s);\n"
                    .formatted(
                            in.tint().rgb(), Integer.toUnsignedString(in.glow().argb()), in.x(), in.y()));
            if (placed) {
                calls.append("value_set_place(out, (const float[]){"
                        + Floats.join("f, ", in.place().toRows()) + "f});\n");
            }
            calls.append("fwrite(out, 1, value_size, file);\n");
        }
        Compiler.run(folder, """
                #include <stdio.h>
                #include <string.h>
                #include "value.h"
                static uint32_t out[sizeof value_words / 4];
                int main(void) {
                    FILE *file = fopen("all.bin", "wb");
                    memcpy(out, value_words, sizeof out);
                    fwrite(out, 1, value_size, file);
                %s    return fclose(file);
                }
                """.formatted(calls));
        byte[] written = Files.readAllBytes(folder.resolve("all.bin"));
        int size = written.length / all.size();
        for (int i = 0; i < all.size(); i++) {
            assertArrayEquals(
                    build.apply(all.get(i)).toBytes(),
                    Arrays.copyOfRange(written, i * size, (i + 1) * size),
                    all.get(i).toString());
        }
    }
}
