/** Encoded values as binary files or relocatable C headers, and traces as C functions, for real homebrew builds. */
package dev.scanout.export;
