package dev.scanout.cli.play;

import dev.scanout.device.Device;
import dev.scanout.samples.Sample;
import dev.scanout.samples.SampleRun;
import dev.scanout.trace.Trace;
import java.util.List;

/** A sample or a program under way, which gives its pictures a frame at a time. */
public interface Take {
    Device device();

    /** The start of its files' names. */
    String stem();

    /** The next frame's pictures; none once it has ended. */
    List<SampleRun.Picture> nextFrame();

    Trace trace();

    static Take of(Sample sample, boolean record) {
        SampleRun run = new SampleRun(sample, record);
        return new Take() {
            @Override
            public Device device() {
                return run.device();
            }

            @Override
            public String stem() {
                return run.stem();
            }

            @Override
            public List<SampleRun.Picture> nextFrame() {
                return run.nextFrame();
            }

            @Override
            public Trace trace() {
                return run.trace();
            }
        };
    }
}
