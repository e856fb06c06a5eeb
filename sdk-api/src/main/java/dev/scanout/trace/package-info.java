/**
 * Start from {@link dev.scanout.trace.TraceRecorder} and {@link dev.scanout.trace.Trace}: everything that a program did
 * to a chip, as text that is recorded, written, read and replayed to a {@link dev.scanout.trace.ReplayListener}.
 */
package dev.scanout.trace;
