/** A kit for testing programs and encoders against the reference devices, with JUnit 5 and jqwik. */
package dev.scanout.testing;
