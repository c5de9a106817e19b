package dev.canopy.internal.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.internal.io.SourceText;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.syntax.measure.SourceFunction;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each fixture states, in a comment on a function's own line, its name, its complexity and perhaps its length. */
class FixtureTest {
    private static final Pattern EXPECTATION =
            Pattern.compile(".*(?://|#|/\\*) (.+?) complexity: (\\d+)(?: cognitive: (\\d+))?(?: lines: (\\d+))?.*");

    static String fixture(String name) {
        return Text.read(Path.of("src/test/resources/syntax", name + ".txt"));
    }

    static Stream<String> fixtures() {
        return Stream.concat(
                Stream.of("Awkward.java", "Awkward.cs"),
                Stream.of("kt", "jsx", "ts", "py", "go", "rs", "c", "cpp", "php", "rb", "swift", "dart", "ex", "scala")
                        .map(extension -> "awkward." + extension));
    }

    @ParameterizedTest
    @MethodSource("fixtures")
    void findsExactlyTheFunctionsThatTheCommentsState(String name) {
        String text = fixture(name);
        List<Matcher> lines = text.lines().map(EXPECTATION::matcher).toList();
        List<String> expected = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            Matcher stated = lines.get(i);
            if (stated.matches()) {
                expected.add(row(i + 1, stated.group(1), stated.group(2), stated.group(3), stated.group(4)));
            }
        }

        assertThat(SourceAnalysis.ofFile(name, SourceText.of(text)).functions())
                .map(function -> row(function, lines.get(function.line() - 1)))
                .containsExactlyElementsOf(expected);
    }

    private static String row(SourceFunction function, Matcher stated) {
        Object cognitive = stated.matches() && stated.group(3) != null ? function.cognitive() : null;
        Object length = stated.matches() && stated.group(4) != null ? function.lastLine() - function.line() + 1 : null;
        return row(function.line(), function.name(), function.cyclomatic(), cognitive, length);
    }

    private static String row(Object... cells) {
        return Arrays.toString(cells);
    }

    @ParameterizedTest
    @MethodSource("fixtures")
    void aDamagedFileLosesAtMostItsFunctions(String name) {
        String whole = fixture(name);
        Random random = new Random(2);
        for (int round = 0; round < 400; round++) {
            int cut = random.nextInt(whole.length());
            int resume = Math.min(whole.length(), cut + random.nextInt(12));
            String noise = Noise.text(random);
            String text = round % 2 == 0
                    ? noise
                    : whole.substring(0, cut)
                            + noise.substring(0, Math.min(noise.length(), 6))
                            + whole.substring(resume);

            SourceAnalysis analysis = SourceAnalysis.ofFile(name, SourceText.of(text + "\n// istanbul ignore next\n"));

            assertThat(analysis.functions())
                    .as(text)
                    .allMatch(function ->
                            function.firstLine() <= function.line() && function.line() <= function.lastLine());
            assertThat(analysis.executableLines()).as(text).isSorted();
            assertThat(analysis.coupling().built()).isSorted();
            assertThat(analysis.directives(true).ignores()).allMatch(ignore -> ignore.firstLine() <= ignore.lastLine());
        }
    }

    @Test
    void unbalancedBracketsGiveNoFunctionsRatherThanWrongOnes() {
        SourceAnalysis analysis =
                SourceAnalysis.ofFile("a.js", SourceText.of("function a() {}\nfunction b() { if (x {}"));

        assertThat(analysis.parsed()).isFalse();
        assertThat(analysis.functions()).isEmpty();
    }

    @Test
    void deepNestingNeedsNoStack() {
        String text = "function a() {" + "[".repeat(100_000) + "]".repeat(100_000) + "}";

        assertThat(SourceAnalysis.ofFile("a.ts", SourceText.of(text)).functions())
                .map(SourceFunction::name)
                .containsExactly("a");
    }
}
