/**
 * Registers and command words as tables of named fields. One table drives an encoder's range checks, the device, the
 * decoder and the manual.
 */
package dev.scanout.register;
