package dev.scanout.cli;

import dev.scanout.bus.Screen;
import dev.scanout.cli.replay.ForwardingBus;
import dev.scanout.cli.replay.Replay;
import dev.scanout.cli.replay.Targets;
import dev.scanout.device.internal.Probe;
import dev.scanout.device.internal.Probes;
import dev.scanout.device.internal.Surface;
import dev.scanout.image.Image;
import dev.scanout.trace.TraceException;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;

/** Feeds a trace's frames to a window, with the screens of one frame together. */
final class TracePlayer {
    private final Replay replay;
    private final Predicate<List<Image>> window;
    private final Map<Screen, Image> latest = new EnumMap<>(Screen.class);
    private final Set<Screen> unshown = EnumSet.noneOf(Screen.class);
    private int shown;

    /** How one replay went. */
    record Pass(int shown, boolean hung, boolean closed) {
        boolean loops() {
            return shown > 1 && !hung && !closed;
        }
    }

    /** The window shows pictures, and says whether it is still open. */
    TracePlayer(Replay replay, Predicate<List<Image>> window) {
        this.replay = replay;
        this.window = window;
    }

    /** Plays the trace once, from power-on. If it has no frame, its last render target stands in. */
    Pass play() throws TraceException {
        shown = 0;
        replay.device().reset();
        try {
            boolean hung = replay.runUntilHang(new Camera()).isPresent();
            if (latest.isEmpty()) {
                captureLastTarget();
            }
            showLatest();
            return new Pass(shown, hung, false);
        } catch (CancellationException closed) {
            return new Pass(shown, false, true);
        }
    }

    /** A probe slows drawing, so it is attached only for a second replay of a trace that needs it. */
    private void captureLastTarget() throws TraceException {
        Targets targets = new Targets();
        replay.device().reset();
        Probes.attach(replay.device(), new Probe() {
            @Override
            public void target(Surface surface) {
                targets.drawingTo(surface);
            }
        });
        replay.runUntilHang(replay.device());
        for (Surface surface : targets.takeChanged()) {
            latest.put(Screen.MAIN, Targets.picture(surface));
            unshown.add(Screen.MAIN);
        }
    }

    private void showLatest() {
        if (!unshown.isEmpty()) {
            unshown.clear();
            shown++;
            if (!window.test(List.copyOf(latest.values()))) {
                throw new CancellationException();
            }
        }
    }

    /** A frame is complete when one of its screens comes round again. */
    private final class Camera extends ForwardingBus {
        Camera() {
            super(replay.device());
        }

        @Override
        public Image frame(Screen screen) {
            if (unshown.contains(screen)) {
                showLatest();
            }
            Image picture = super.frame(screen);
            latest.put(screen, picture);
            unshown.add(screen);
            return picture;
        }
    }
}
