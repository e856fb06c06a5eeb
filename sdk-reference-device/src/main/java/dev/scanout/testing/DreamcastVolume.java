package dev.scanout.testing;

import dev.scanout.dreamcast.ListType;
import dev.scanout.dreamcast.ModifierVolume;

/**
 * What {@link Contracts#dreamcastVolumes()} asks an encoder for: the bytes of {@link ModifierVolume#toBytes}.
 *
 * @param list one of the two lists of modifiers
 * @param volume the mesh
 */
public record DreamcastVolume(ListType list, ModifierVolume volume) {}
