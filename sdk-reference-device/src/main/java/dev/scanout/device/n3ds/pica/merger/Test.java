package dev.scanout.device.n3ds.pica.merger;

import dev.scanout.n3ds.pica.Comparison;

/** A comparison as three bits, which say whether it passes when the left value is less, equal and greater. */
record Test(int outcomes) {
    static final Test ALWAYS = of(Comparison.ALWAYS);

    static Test of(Comparison comparison) {
        return new Test(
                switch (comparison) {
                    case NEVER -> 0b000;
                    case LESS -> 0b001;
                    case EQUAL -> 0b010;
                    case LESS_OR_EQUAL -> 0b011;
                    case GREATER -> 0b100;
                    case NOT_EQUAL -> 0b101;
                    case GREATER_OR_EQUAL -> 0b110;
                    case ALWAYS -> 0b111;
                });
    }

    /** 1 if it passes and 0 if not, for values of up to 24 bits. */
    int apply(int left, int right) {
        return outcomes >> (Integer.signum(left - right) + 1) & 1;
    }
}
