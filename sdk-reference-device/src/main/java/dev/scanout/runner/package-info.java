/**
 * Start from {@link dev.scanout.runner.Runner}, which runs Dreamcast and 3DS homebrew, unmodified, on the reference
 * devices; {@link dev.scanout.runner.RunOptions} sets up the console, and {@link dev.scanout.runner.Ending} says how a
 * program stopped.
 */
package dev.scanout.runner;
