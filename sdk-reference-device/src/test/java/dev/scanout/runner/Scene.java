package dev.scanout.runner;

import com.google.common.base.Joiner;
import com.google.common.primitives.Ints;
import dev.scanout.bus.Bus;
import dev.scanout.bus.Event;
import dev.scanout.bus.Machine;
import dev.scanout.device.dreamcast.DreamcastDevice;
import dev.scanout.dreamcast.DisplayList;
import dev.scanout.dreamcast.Polygon;
import dev.scanout.dreamcast.PowerVr;
import dev.scanout.dreamcast.Vertex;
import dev.scanout.dreamcast.VideoMode;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.internal.LittleEndian;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** A triangle, cut into what a program needs to draw it: the writes before and after its list, and the list. */
final class Scene {
    private final StringJoiner before = new StringJoiner(",");
    private final StringJoiner after = new StringJoiner(",");
    private final List<Integer> list = new ArrayList<>();
    private final Image picture;

    Scene() {
        DreamcastDevice device = new DreamcastDevice();
        PowerVr.open(new Spy(device), VideoMode.VGA_320X240)
                .present(DisplayList.builder()
                        .opaque(opaque -> opaque.polygon(Polygon.colored())
                                .triangle(
                                        Vertex.at(160, 30).withColor(Color.RED),
                                        Vertex.at(280, 210),
                                        Vertex.at(40, 210)))
                        .build());
        picture = device.frame();
    }

    Image picture() {
        return picture;
    }

    /** A program that draws it once. The source given sends the {@code BLOCKS} blocks at {@code list}. */
    String program(String sending) {
        return """
                .equ BLOCKS,%d
                mov.l =before,r4; bsr poke; nop; bsr draw; nop
                mov.l =after,r4; bsr poke; nop; bra idle; nop
                draw: sts.l pr,@-r15
                %s
                mov.l =0x80,r4; bsr await; nop; lds.l @r15+,pr; rts; nop
                .pool; .balign 32; list: .long %s
                before: .long %s,0
                after: .long %s,0
                """.formatted(list.size() / 8, sending, Joiner.on(',').join(list), before, after);
    }

    private final class Spy implements Bus {
        private final Bus device;

        Spy(Bus device) {
            this.device = device;
        }

        @Override
        public Machine machine() {
            return device.machine();
        }

        @Override
        public int read32(int address) {
            return device.read32(address);
        }

        @Override
        public byte[] read(int address, int length) {
            return device.read(address, length);
        }

        @Override
        public void write8(int address, int value) {
            throw new UnsupportedOperationException();
        }

        @Override
        public void write16(int address, int value) {
            throw new UnsupportedOperationException();
        }

        @Override
        public void write32(int address, int value) {
            (list.isEmpty() ? before : after).add(address + "," + value);
            device.write32(address, value);
        }

        /** Memory starts as zeros. */
        @Override
        public void load(int address, byte[] data) {
            int[] words = LittleEndian.toWords(data);
            for (int i = 0; i < words.length; i++) {
                if (words[i] != 0) {
                    (list.isEmpty() ? before : after).add((address + 4 * i) + "," + words[i]);
                }
            }
            device.load(address, data);
        }

        @Override
        public void stream(int address, byte[] words) {
            list.addAll(Ints.asList(LittleEndian.toWords(words)));
            device.stream(address, words);
        }

        @Override
        public void await(Event event) {
            device.await(event);
        }

        @Override
        public void poll(int address, int mask, int value) {
            device.poll(address, mask, value);
        }
    }
}
