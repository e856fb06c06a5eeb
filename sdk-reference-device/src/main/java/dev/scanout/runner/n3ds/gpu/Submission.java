package dev.scanout.runner.n3ds.gpu;

import com.google.common.primitives.ImmutableIntArray;
import dev.scanout.device.Origin;

/** A GX command's eight words, and where the program made it. */
public record Submission(ImmutableIntArray words, Origin origin) {}
