package dev.scanout.n3ds.shader;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Writes legal sources in picasso's syntax, with every instruction, nested blocks, calls, jumps and declarations. */
final class RandomShaders {
    private static final List<String> SWIZZLES = List.of("", "", ".x", ".wzyx", ".yz");
    private static final List<String> MASKS = List.of("", "", ".x", ".yw");

    private final Random random;
    private final StringBuilder text = new StringBuilder();
    private boolean geometry;
    private int labels;
    private int budget = 24;

    private RandomShaders(long seed) {
        random = new Random(seed);
    }

    static List<ShaderSource> sources(long seed) {
        RandomShaders shaders = new RandomShaders(seed);
        return IntStream.rangeClosed(0, shaders.random.nextInt(3))
                .mapToObj(shaders::file)
                .toList();
    }

    private ShaderSource file(int number) {
        text.setLength(0);
        geometry = number > 0 && random.nextBoolean();
        if (geometry) {
            line(pick(".gsh point c0", ".gsh variable c48 3", ".gsh fixed c48 c2 4"));
        }
        maybe(".fvec shared[4], _private" + number + ", own$" + number);
        maybe(".bool flag" + number + "[2]");
        maybe(".ivec counts");
        maybe(".in input" + pick("", " v9"));
        maybe(".constf k(" + random.nextFloat() + ", " + random.nextInt(999) + ", -1e-3, 0.0)");
        maybe(".consti steps(" + random.nextInt(256) + ", 0, -1, 7)");
        maybe(".constfa table[3]\n.constfa (1, 2, 3, 4)\n.end");
        maybe(".setb b" + random.nextInt(16) + " true");
        line(".out - position");
        maybe(".out - " + pick("color", "texcoord1.zw", "view", "dummy", "normalquat o5"));
        line(".entry entry" + number);
        budget += 8;
        line(".proc entry" + number);
        block(number, 0);
        line("end\n.end\n.proc helper" + number);
        block(number, 2);
        line(".end");
        return new ShaderSource("file" + number + ".pica", text.toString());
    }

    private void block(int file, int depth) {
        for (int i = random.nextInt(depth == 0 ? 12 : 4); i > 0 && budget > 0; i--, budget--) {
            switch (random.nextInt(depth < 4 ? 10 : 7)) {
                case 0 ->
                    line(pick("call ", "callc " + condition() + ", ", "callu " + bool() + ", ") + "helper"
                            + random.nextInt(file + 1));
                case 1 ->
                    line(
                            geometry
                                    ? pick("emit", "setemit 1", "setemit 2, prim inv")
                                    : pick("nop", "break", "breakc " + condition()));
                case 7 -> {
                    line(pick("ifc " + condition(), "ifu " + bool()));
                    block(file, depth + 1);
                    if (random.nextBoolean()) {
                        line(".else");
                        block(file, depth + 1);
                    }
                    line(".end");
                }
                case 8 -> {
                    line("for i" + random.nextInt(4));
                    block(file, depth + 1);
                    line(".end");
                }
                case 9 -> {
                    String label = "skip" + labels++;
                    line(pick("jmpc " + condition(), "jmpu " + pick("", "!") + bool()) + ", " + label);
                    block(file, depth + 1);
                    line(label + ":");
                }
                default -> line(arithmetic());
            }
        }
    }

    private String arithmetic() {
        String destination = pick("o" + random.nextInt(7), "r" + random.nextInt(16)) + pick(MASKS);
        return switch (random.nextInt(7)) {
            case 0 -> pick("ex2", "lg2", "litp", "flr", "rcp", "rsq", "mov") + " " + destination + ", " + wide();
            case 1 -> "mova " + pick("a0.x", "a0.y", "a0.xy") + ", " + wide();
            case 2 -> "cmp " + wide() + ", " + pick("eq", "ne", "lt") + ", " + pick("le", "gt", "ge") + ", " + narrow();
            case 3 -> pick("dph", "dst", "sge", "slt") + " " + destination + ", " + narrow() + ", " + wide();
            case 4 ->
                "mad " + destination + ", " + narrow() + ", "
                        + pick(wide() + ", " + narrow(), narrow() + ", " + wide());
            default ->
                pick("add", "dp3", "dp4", "dph", "dst", "mul", "sge", "slt", "max", "min") + " " + destination + ", "
                        + wide() + ", " + narrow();
        };
    }

    private String wide() {
        return pick("", "", "-")
                + pick(
                        "v" + random.nextInt(15),
                        "c" + random.nextInt(90) + pick("", "[3]", "[a0.x]", "[a0.y+1]", "[aL]"))
                + pick(SWIZZLES);
    }

    private String narrow() {
        return pick("", "", "-") + "r" + random.nextInt(16) + pick(SWIZZLES);
    }

    private String condition() {
        return pick("", "!") + pick("cmp.x", "cmp.y", "cmp.x && cmp.y", "cmp.y || !cmp.x");
    }

    private String bool() {
        return "b" + random.nextInt(16);
    }

    private String pick(String... choices) {
        return pick(List.of(choices));
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private void maybe(String line) {
        if (random.nextBoolean()) {
            line(line);
        }
    }

    private void line(String line) {
        text.append(line).append('\n');
    }
}
