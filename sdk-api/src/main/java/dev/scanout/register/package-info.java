/**
 * Start from {@link dev.scanout.register.RegisterTable}, {@link dev.scanout.register.Register},
 * {@link dev.scanout.register.Field} and {@link dev.scanout.register.RegisterWrites}: registers and command words as
 * tables of named fields. One table drives an encoder's range checks, the device, the decoder and the manual.
 */
package dev.scanout.register;
