/**
 * Frames of models, sprites and text for any chip. Start from {@link dev.scanout.scene.Scene}, {@link
 * dev.scanout.scene.Camera}, {@link dev.scanout.scene.SpriteSheet}, {@link dev.scanout.scene.Font} and your chip's {@link
 * dev.scanout.scene.Renderer}.
 */
package dev.scanout.scene;
