/** The things that the commands play, opened in one place: samples, traces and programs. */
package dev.scanout.cli.play;
