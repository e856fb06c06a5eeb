/**
 * The Dreamcast's PowerVR2. Start from {@link PowerVr}, the driver, opened in a {@link VideoMode}; build a
 * {@link DisplayList} of {@link Polygon} headers and their vertices; and encode pictures as {@link PvrTexture}. Every
 * value also gives its exact bytes, for use without the driver.
 */
package dev.scanout.dreamcast;
