/** Makes files that a console boots, with no C toolchain. Its one type is {@link dev.scanout.pack.BootFile}. */
package dev.scanout.pack;
