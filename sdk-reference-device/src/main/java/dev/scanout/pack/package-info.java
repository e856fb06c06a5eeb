/**
 * Start from {@link dev.scanout.pack.BootFile}, which makes a file that a console boots, with no C toolchain.
 */
package dev.scanout.pack;
