package dev.scanout.samples.mistakes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Ordinary mistakes, made through the public API on a device as a beginner gets it, with no counting turned on. */
class MistakesTest {
    static Stream<Mistake> mistakes() {
        return Stream.of(DreamcastMistakes.all(), PicaMistakes.all(), Nv1Mistakes.all(), Permedia2Mistakes.all())
                .flatMap(List::stream);
    }

    static Stream<Mistake> soundPrograms() {
        return Stream.of(DreamcastMistakes.NONE, PicaMistakes.NONE, Nv1Mistakes.NONE, Permedia2Mistakes.NONE);
    }

    @ParameterizedTest
    @MethodSource("mistakes")
    void eachIsNamedAtTheUsersOwnCall(Mistake mistake) {
        List<String> said = mistake.run();
        Pattern named = Pattern.compile(mistake.named());
        assertTrue(said.stream().anyMatch(named.asPredicate()), mistake + ": " + said);
        for (String line : said) {
            assertTrue(
                    line.matches(
                            "(?s)refused: .*|dev\\.scanout\\.samples\\.mistakes\\.\\w+Mistakes\\.\\S+:\\d+\\): .*"),
                    line);
        }
    }

    @ParameterizedTest
    @MethodSource("soundPrograms")
    void nothingIsSaidOfTheProgramsThatTheyStartFrom(Mistake none) {
        assertEquals(List.of(), none.run());
    }
}
