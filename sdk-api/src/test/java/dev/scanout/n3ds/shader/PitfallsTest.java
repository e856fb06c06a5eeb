package dev.scanout.n3ds.shader;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PitfallsTest {
    /** The body starts on line 3, and a slash ends each line. */
    private static List<String> warnings(String head, String body) {
        String text = head + "\n.proc main\n" + body.replace('/', '\n') + "\n.end\n.proc rest\nmov o0.zw, v0\n.end";
        return ShaderBinary.assemble(List.of(new ShaderSource("a.pica", text))).warnings();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "mov o0, v0                                      | 3 | finish every path with end",
                "mov o0, v0 / ifu b0 / end / .end                | 7 | finish every path with end",
                "mov o0.xy, v0 / call rest                       | 5 | finish every path with end",
                "mova a0.x, v0 / mova a0.y, v0 / mov o0, v0 / end | 4 | a second mova",
                "mov o0, v0 / breakc cmp.x / end                 | 4 | outside a loop",
                "for i0 / ifu b0 / break / .end / .end / mov o0, v0 / end | 5 | leaves its if",
                "mov o0, v0 / mov o0.y, v1 / end                 | 4 | o0.y is written a second time",
                "mov o0, v0 / ifu b0 / mov o0.x, v1 / .end / end | 5 | o0.x is written a second time",
                "mov o0, v0 / call rest / end                    | 8 | o0.zw is written a second time",
                "mov o0.xy, v0 / end                             | 4 | o0.zw is not written",
                "ifu b0 / end / .end / mov o0, v0 / end          | 4 | o0.xyzw is not written",
                "mov o0, v0 / emit / end                         | 4 | in a vertex shader"
            })
    void aFreezeIsNamedOnceAtItsLine(String body, int line, String cause) {
        List<String> warnings = warnings(".out - texcoord0.xy", body);
        assertEquals(1, warnings.size(), warnings.toString());
        assertTrue(warnings.get(0).startsWith("a.pica:" + line + ": warning: "), warnings.get(0));
        assertTrue(warnings.get(0).contains(cause), warnings.get(0));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                ".out - position | mov o0.xy, v0 / call rest / end",
                ".out - position | ifu b0 / mov o0, v0 / .else / mov o0, v1 / .end / end",
                ".out - position | ifu b0 / mov o0, v0 / end / .else / mov o0, v1 / end / .end",
                ".out - position | ifc cmp.x / mov o0, v0 / .end / ifc !cmp.x / mov o0, v1 / .end / end",
                ".out - position | for i0 / breakc cmp.x / .end / mov o0, v0 / end",
                ".out - position | mova a0.x, v0 / nop / mova a0.y, v0 / mov o0, v0 / mov o1, v0 / mov o1, v0 / end",
                ".out - position | again: mov r0, v0 / jmpc cmp.x, again / mov o0, r0 / end",
                ".out - position | mov o0, v0 / call main / call main / end",
                ".out - texcoord0 | setemit 0 / mov o0.xy, v0 / emit / mov o0.xy, v1 / emit / end"
            })
    void whatCanWorkPassesInSilence(String head, String body) {
        assertEquals(List.of(), warnings(head, body));
    }
}
