/**
 * Start from {@link dev.scanout.export.CHeader}, {@link dev.scanout.export.BinFile}, {@link dev.scanout.export.CModel},
 * {@link dev.scanout.export.Variables} and {@link dev.scanout.export.CProgram}: encoded values as relocatable C headers
 * or binary files, and traces as C functions, for real homebrew builds.
 */
package dev.scanout.export;
