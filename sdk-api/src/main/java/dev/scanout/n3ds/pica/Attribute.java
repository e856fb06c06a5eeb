package dev.scanout.n3ds.pica;

import dev.scanout.internal.Checks;

/**
 * One input of the vertex shader. Integers become floats unscaled, and missing components are 0, 0, 0 and 1.
 *
 * @param register the {@code v} register that receives it, 0 to 15
 * @param type the type of a component in memory
 * @param components 1 to 4; 0 for a fixed attribute, which has one value for every vertex
 */
public record Attribute(int register, AttributeType type, int components) {
    /** Checks the ranges. A fixed attribute has no type, and is given the one whose code is 0. */
    public Attribute {
        Checks.range("the attribute's register", register, 0, 15);
        Checks.range("the attribute's number of components", components, 0, 4);
        type = components == 0 ? AttributeType.BYTE : type;
    }

    /** An attribute of IEEE singles. */
    public static Attribute floats(int register, int components) {
        return new Attribute(
                register, AttributeType.FLOAT, Checks.range("the attribute's number of components", components, 1, 4));
    }

    /** An attribute whose value {@link CommandList.Builder#fixedAttribute} sets. */
    public static Attribute fixed(int register) {
        return new Attribute(register, AttributeType.BYTE, 0);
    }

    /** Whether it has one value for every vertex. */
    public boolean isFixed() {
        return components == 0;
    }
}
