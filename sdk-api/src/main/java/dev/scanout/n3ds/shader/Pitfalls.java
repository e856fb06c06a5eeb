package dev.scanout.n3ds.shader;

import com.google.common.collect.MultimapBuilder;
import com.google.common.collect.SetMultimap;
import dev.scanout.internal.Names;
import dev.scanout.n3ds.internal.Opcode;
import dev.scanout.n3ds.internal.ShaderWords;
import java.util.List;

/** Finds what assembles but freezes a console. An output is blamed only if no choice of conditions could save it. */
final class Pitfalls {
    private final Code code;

    /** By address, so that they come in the order of the lines. */
    private final SetMultimap<Integer, String> warnings =
            MultimapBuilder.treeKeys().linkedHashSetValues().build();

    private Pitfalls(Code code) {
        this.code = code;
    }

    static List<String> find(ShaderBinary binary, Code code) {
        Pitfalls pitfalls = new Pitfalls(code);
        for (Shader shader : binary.shaders()) {
            Flow flow = new Flow(binary, shader);
            flow.reached().forEach((step, written) -> {
                pitfalls.checkFlow(flow, step);
                if (!shader.geometry()) {
                    pitfalls.checkOutputs(flow, step, written, ShaderWords.allComponents(shader.outputMask()));
                }
            });
        }
        return List.copyOf(pitfalls.warnings.values());
    }

    private void checkFlow(Flow flow, Flow.Step step) {
        Opcode opcode = flow.opcode(step);
        for (Flow.Step next : flow.following(step)) {
            if (flow.runsOff(step, next)) {
                warn(step, "the shader can run on past this line, and hang a console; finish every path with end");
            } else if (opcode == Opcode.MOVA && flow.opcode(next) == Opcode.MOVA) {
                warn(next, "a second mova in a row hangs a console; load a0.xy with one, or put a nop between them");
            }
        }
        if (opcode != Opcode.BREAK && opcode != Opcode.BREAKC) {
            return;
        }
        if (step.open().stream().noneMatch(Flow.Block::isLoop)) {
            warn(step, Names.id(opcode) + " outside a loop hangs a console");
        } else if (!step.open().get(step.open().size() - 1).isLoop()) {
            warn(step, Names.id(opcode) + " leaves its if or call open on a console; use breakc in the loop itself");
        }
    }

    private void checkOutputs(Flow flow, Flow.Step step, Flow.Written written, long live) {
        long again = flow.outputs(step) & written.always() & live;
        if (again != 0) {
            warn(
                    step,
                    ShaderWords.spellOutputs(again)
                            + " is written a second time, which hangs a console; work in an r register, and move it once");
        }
        long missing = live & ~written.sometimes();
        if (flow.opcode(step) == Opcode.END && missing != 0) {
            warn(
                    step,
                    ShaderWords.spellOutputs(missing)
                            + " is not written by here, which hangs a console; write all four components of every output");
        }
        if (flow.opcode(step) == Opcode.EMIT) {
            warn(step, "emit is in a vertex shader; declare a geometry shader with .gsh");
        }
    }

    private void warn(Flow.Step step, String cause) {
        warnings.put(step.address(), code.placeOf(step.address()).warning(cause));
    }
}
