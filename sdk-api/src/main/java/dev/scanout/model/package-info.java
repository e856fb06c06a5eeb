/**
 * Models for no chip in particular. Start from {@link dev.scanout.model.Model}, which reads files, {@link
 * dev.scanout.model.Shapes} and {@link dev.scanout.model.Transform}. Space is right-handed with y up, and a triangle's
 * front is the side from which it runs counter-clockwise.
 */
package dev.scanout.model;
