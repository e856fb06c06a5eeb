/**
 * Start from {@link dev.scanout.testing.ScanoutExtension} and {@link dev.scanout.testing.GoldenImages} to test a program,
 * from {@link dev.scanout.testing.Contracts} and {@link dev.scanout.testing.Encoder} to test an encoder, and from {@link
 * dev.scanout.testing.Program} for random legal programs. The kit uses JUnit 5 and jqwik.
 */
package dev.scanout.testing;
