package dev.scanout.samples;

import dev.scanout.bus.Screen;
import dev.scanout.device.Device;
import dev.scanout.image.Image;
import dev.scanout.trace.Trace;
import dev.scanout.trace.TraceRecorder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A sample running on a new device, a frame at a time. */
public final class SampleRun {
    private final Sample sample;
    private final Device device;
    private final @Nullable TraceRecorder recorder;
    private final Animation animation;
    private int frame;

    /**
     * One picture of a frame.
     *
     * @param fileName the name that {@code run} and a replay of its trace both give it
     * @param captured false if the sample composed it, so that a replay does not give it
     */
    public record Picture(String view, String fileName, Image image, boolean captured) {}

    public SampleRun(Sample sample, boolean record) {
        this.sample = sample;
        this.device = Device.create(sample.machine());
        this.recorder = record ? new TraceRecorder(device) : null;
        this.animation = sample.start().apply(recorder != null ? recorder : device);
    }

    public Device device() {
        return device;
    }

    /** The sample's name as the start of a file name. */
    public String stem() {
        return sample.name().replace('/', '-');
    }

    /** The start of the names of a view's files. */
    public static String stem(String stem, String view) {
        return view.equals(Screen.MAIN.id()) ? stem : stem + "-" + view;
    }

    public static String fileName(String stem, String view, int frame) {
        return String.format(Locale.ROOT, "%s-%03d.png", stem(stem, view), frame);
    }

    public Trace trace() {
        if (recorder == null) {
            throw new IllegalStateException("this run is not recorded");
        }
        return recorder.trace();
    }

    public List<Picture> nextFrame() {
        List<Picture> pictures = new ArrayList<>();
        animation.frame(frame, new Camera() {
            @Override
            public Image capture(Screen screen, String view) {
                Image image = recorder != null ? recorder.frame(screen, fileName(view)) : device.frame(screen);
                pictures.add(new Picture(view, fileName(view), image, true));
                return image;
            }

            @Override
            public void show(String view, Image picture) {
                pictures.add(new Picture(view, fileName(view), picture, false));
            }
        });
        frame++;
        return pictures;
    }

    private String fileName(String view) {
        return fileName(stem(), view, frame);
    }
}
