package dev.scanout.device.dreamcast.render;

import dev.scanout.bus.Event;
import dev.scanout.device.dreamcast.hazard.PvrHazard;
import dev.scanout.device.dreamcast.isp.Fates;
import dev.scanout.device.dreamcast.isp.IspRegisters;
import dev.scanout.device.dreamcast.isp.Primitives;
import dev.scanout.device.dreamcast.isp.Tile;
import dev.scanout.device.dreamcast.memory.Extent;
import dev.scanout.device.dreamcast.memory.RegisterFile;
import dev.scanout.device.dreamcast.memory.Vram;
import dev.scanout.device.dreamcast.memory.WordSet;
import dev.scanout.device.dreamcast.ta.BinnedFrame;
import dev.scanout.device.dreamcast.texture.TextureCache;
import dev.scanout.device.dreamcast.timing.Beam;
import dev.scanout.device.dreamcast.timing.Interrupts;
import dev.scanout.device.dreamcast.tsp.ShadingRegisters;
import dev.scanout.device.dreamcast.video.VideoOut;
import dev.scanout.device.internal.Board;
import dev.scanout.device.internal.Probe;
import dev.scanout.dreamcast.PvrRegisters;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lombok.Getter;
import org.jspecify.annotations.Nullable;

/**
 * The renderer, from STARTRENDER to {@code render-done}. It draws at the start, from memory and registers as they are
 * then, and writes the tiles out when the render's time is up.
 */
public final class Renderer {
    private final Board board;
    private final Vram vram;
    private final RegisterFile registers;
    private final Interrupts interrupts;
    private final Primitives primitives = new Primitives();
    private final Footprint footprint = new Footprint();
    private final RenderChecks checks;
    private final SettingChecks settingChecks;
    private final MaterialTable materials;
    private final TileThreads threads;
    private final List<Picture> pictures = new ArrayList<>();
    private final EntryChecks entryChecks;
    private final Beam beam;

    @Getter
    private final FrameTimer timer = new FrameTimer();

    private @Nullable Render running;
    private @Nullable String hangCause;
    private @Nullable Target drawn;
    private int firstWordDrawn;

    /** The {@code binned} frames serve only to find mistakes and to name the commands behind pixels. */
    public Renderer(
            Board board,
            Vram vram,
            RegisterFile registers,
            Interrupts interrupts,
            Beam beam,
            List<BinnedFrame> binned) {
        this.board = board;
        this.vram = vram;
        this.registers = registers;
        this.interrupts = interrupts;
        checks = new RenderChecks(board, registers, binned);
        settingChecks = new SettingChecks(board, registers);
        entryChecks = new EntryChecks(checks, registers, interrupts, primitives);
        this.beam = beam;
        materials = new MaterialTable(new TextureCache(vram, registers), footprint, checks);
        threads = new TileThreads(vram, primitives, materials.materials);
    }

    /** Gives up a render, hung or not. */
    public void reset() {
        running = null;
        hangCause = null;
        settingChecks.reset();
        entryChecks.reset();
        interrupts.cancel(Event.RENDER_DONE);
    }

    public void start() {
        if (hangCause != null) {
            return;
        }
        if (PvrRegisters.RESET_RENDERER.isSet(registers.get(PvrRegisters.SOFTRESET))) {
            board.report(PvrHazard.RENDERER_NOT_READY, () -> "STARTRENDER is ignored: " + explainMissingEvent());
            return;
        }
        if (running != null) {
            board.report(
                    PvrHazard.RENDERER_NOT_READY, () -> "STARTRENDER is written before the last render has finished");
            finish(running);
            interrupts.cancel(Event.RENDER_DONE);
        }
        checks.beginRender();
        try {
            settingChecks.beginRender();
            running = draw();
            interrupts.schedule(Event.RENDER_DONE, board.clock().now() + time(running));
        } catch (Runaway runaway) {
            hangCause = runaway.cause;
            checks.cause(runaway.rule, board.origin(), () -> runaway.cause);
        }
        checks.endRender();
        checks.frames.forEach(BinnedFrame::markRendered);
    }

    /** Writes the tiles out if their time has come. */
    public void catchUp() {
        if (running != null
                && interrupts.dueTime(Event.RENDER_DONE) <= board.clock().now()) {
            finish(running);
        }
    }

    /** Reports if a frame that shows the last render's pixels misreads them. */
    public void checkShown(VideoOut video) {
        if (drawn != null
                && vram.word(drawn.base / 4) == firstWordDrawn
                && video.isOn()
                && video.shown().get(0).first() == drawn.base / 4) {
            TargetChecks.formatMismatch(drawn, video)
                    .ifPresent(message -> board.report(PvrHazard.FORMAT_MISMATCH, () -> message));
        }
    }

    public boolean isRunning() {
        return running != null;
    }

    public Optional<String> hangCause() {
        return Optional.ofNullable(hangCause).map(cause -> "the renderer is hung, as " + cause);
    }

    public String explainMissingEvent() {
        boolean inReset = PvrRegisters.RESET_RENDERER.isSet(registers.get(PvrRegisters.SOFTRESET));
        return hangCause().orElse(inReset ? "SOFTRESET holds the renderer in reset" : "no render has been started");
    }

    /** What the running render has in some memory, if anything. */
    public Optional<String> useOf(Extent extent) {
        return running == null ? Optional.empty() : footprint.useOf(extent);
    }

    public boolean followsListsIn(Extent extent) {
        return running != null && footprint.lists.firstIn(extent) != WordSet.NONE;
    }

    public boolean isWriting(Extent extent) {
        return running != null && footprint.target.firstIn(extent) != WordSet.NONE;
    }

    public boolean usesSetting(int setting) {
        return running != null && footprint.settings.get(setting);
    }

    private long time(Render render) {
        long binning = checks.frames.stream()
                .filter(BinnedFrame::awaitsRender)
                .mapToLong(BinnedFrame::binningNanos)
                .sum();
        long nanos = timer.add(render, binning, beam.fieldsPerSecond());
        Probe probe = board.probe();
        if (probe != null) {
            timer.estimate().ifPresent(probe::frameTime);
        }
        return nanos;
    }

    private void finish(Render render) {
        render.writeOut(vram);
        running = null;
        drawn = render.target;
        firstWordDrawn = vram.word(drawn.base / 4);
    }

    private Render draw() throws Runaway {
        VideoOut video = new VideoOut(registers);
        footprint.clear(video.shown());
        Probe probe = board.probe();
        RenderReport report = probe == null ? null : new RenderReport(probe);
        Render render = new Render(registers, readLists(report), pictures);
        render.target.memory().forEach(footprint.target::add);
        new TargetChecks(checks, render.target, footprint, video).run();
        if (report != null) {
            report.tiles(render.regions, render.target);
            report.target(render.target, vram);
            report.textures(materials.textures);
        }
        drawTiles(render, report);
        return render;
    }

    private List<Region> readLists(@Nullable RenderReport report) throws Runaway {
        primitives.clear();
        materials.clear();
        ListReader reader = new ListReader(vram, registers, primitives, materials, footprint, checks);
        try {
            return reader.read();
        } finally {
            if (report != null) {
                report.buffers(checks.frames, reader.regionArray());
            }
        }
    }

    private void drawTiles(Render render, @Nullable RenderReport report) throws Runaway {
        boolean counts = board.draws().isCounting() && !checks.isUnsound();
        Fates fates = counts ? new Fates(primitives.size(), render.target.beforeScaling()) : null;
        TileRenderer.Settings settings = new TileRenderer.Settings(
                new IspRegisters(registers),
                new ShadingRegisters(registers, (int)
                        render.regions.stream().filter(Region::writesOut).count()),
                fates,
                report == null ? null : new int[Tile.PIXELS]);
        threads.draw(render, settings, board.workers());
        entryChecks.run(render.regions);
        RoundingChecks.report(render.regions, primitives, checks);
        if (fates != null) {
            new DrawCounter(board, vram, registers, primitives, checks.frames).count(render.regions, fates);
        }
        board.draws().endFrame();
        if (report != null) {
            report.pixels(render, primitives, checks);
        }
    }
}
