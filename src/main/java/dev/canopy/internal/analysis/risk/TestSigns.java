package dev.canopy.internal.analysis.risk;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Tells a file that holds tests from the helpers, fixtures and benchmarks that lie among them. */
final class TestSigns {
    private static final int LONGEST_START = 200;

    /** As in {@code it('adds')}, {@code test.each(} and {@code describe Cart do}. */
    private static final String BLOCK =
            "(?:\\w+\\.)?[fx]?(?:it|test|describe|context|specify|scenario|feature|property|should|suite)(?:\\.\\w+)*+\\s*(?:[(\"'`{<]|(?<=\\s)[A-Z:])";

    private static final Pattern ANY_TEXT = Pattern.compile("\\S");

    /** Languages that can test one another, and how a line starts that declares one of their tests. */
    private static final Map<List<String>, Pattern> FAMILIES = Map.ofEntries(
            family(
                    "java kt scala groovy",
                    "(?:@\\w+\\s+)*@[\\w.]*(?:Test|TestFactory|TestTemplate|Property|Theory)\\b",
                    "(?:public\\s+void|def|fun)\\s+test",
                    "[\\w\\s]*(?:class|object)\\s.*(?:extends|:)\\s.*(?:Spec|Suite|Test|Properties)"),
            family(
                    "c cc cpp cxx h hh hpp hxx m mm",
                    "\\w*(?:TEST|SCENARIO|Test)\\w*\\s*\\(",
                    "(?:\\w+\\s+){0,4}(?:main|test\\w*)\\s*\\(",
                    "-\\s*\\(void\\)\\s*test"),
            family("cs fs vb razor", "[\\[<].*(?:Fact|Theory|Tests?|TestCase|TestCaseSource|TestMethod|Property)\\b"),
            family("js jsx mjs cjs ts tsx mts cts vue svelte", BLOCK, "(?:assert|expect)[.(]"),
            family("ex exs", BLOCK, "doctest\\s"),
            family("py pyx", "(?:async\\s+)?def\\s+test"),
            family("go", "func\\s+(?:\\(.*?\\)\\s*)?(?:Test|Example)", "(?:var _ = )?Describe\\("),
            family("rs", "#\\[[\\w:]*(?:test|test_case|quickcheck)\\b"),
            family("rb", BLOCK, "def\\s+test"),
            family("php", BLOCK, "[\\w\\s]*function\\s+test", "#\\[Test\\b", "[/*\\s]+@test\\b"),
            family("swift", BLOCK, "[@\\w\\s]*func\\s+test", "@Test\\b"),
            family("dart", "(?:group|test\\w*|\\w+Test)[(<]"));

    private TestSigns() {}

    private static Map.Entry<List<String>, Pattern> family(String extensions, String... starts) {
        return Map.entry(List.of(extensions.split(" ", -1)), Pattern.compile(String.join("|", starts)));
    }

    /** Java's tests may be in Kotlin and C's in C++, but no Python module is tested in TypeScript. */
    static boolean mayTest(String test, String code) {
        return familyOf(test).equals(familyOf(code));
    }

    /** In a language whose tests it does not know, any text may be one. */
    static boolean holdsTests(String path, String text) {
        Pattern start = FAMILIES.getOrDefault(familyOf(path), ANY_TEXT);
        return text.lines()
                .map(String::strip)
                .anyMatch(line -> start.matcher(line)
                        .region(0, Math.min(line.length(), LONGEST_START))
                        .lookingAt());
    }

    private static List<String> familyOf(String path) {
        String extension = path.substring(path.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
        return FAMILIES.keySet().stream()
                .filter(family -> family.contains(extension))
                .findFirst()
                .orElse(List.of(extension));
    }
}
