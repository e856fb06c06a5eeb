/** Everything that a program did to a chip, as text: recorded, written, read and replayed. */
package dev.scanout.trace;
