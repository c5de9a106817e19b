package dev.canopy.internal.project;

import java.util.Locale;
import java.util.regex.Pattern;

/** What a file's own name says about its role, by the customs of its language. */
final class FileNames {
    private static final String SCRIPT = "\\.([cm]?[jt]sx?|vue|svelte)";

    /** Of words such as "latest", which end as the name of a test does. */
    private static final String NO_WORD = "(?<!la|con|pro|at|de|fas|shor|grea|hot|smar|ligh|hit|fit)";

    private static final Pattern TESTS = Pattern.compile(String.join(
            "|",
            "(test_.*|.*_tests?|conftest|tests?)\\.py",
            ".*_test\\.(go|dart|exs)",
            "(.*_)?tests?\\.rs",
            "(test_.*|.*_(test|spec))\\.(rb|lua|cr)",
            "(test[-_].*|tests?|setupTests|bench|benchmark|.*[-_.](tests?|spec|cy|test-d|bench))" + SCRIPT,
            "(test[-_].*|.*" + NO_WORD + "tests?|.*[a-z0-9]Tests?|.*_fuzzer)\\.(c|cc|cpp|cxx|h|hpp|m|mm)",
            ".*[a-z0-9](Tests?|IT|Spec|TestCase)\\.(java|kt|scala|groovy|cs|fs|vb|swift|php)",
            "(test[-_].*|.*[-_.](tests?|spec))\\.(sh|r|R|pl|jl|zig|erl|clj|hs|ml)"));

    private static final Pattern STORIES = Pattern.compile(".*\\.(stories|story)" + SCRIPT);

    private static final Pattern TOOLING = Pattern.compile(String.join(
            "|",
            "\\..*",
            "[A-Z][a-z]+file",
            "(.*\\.(config|conf|workspace)|[Gg]ulpfile|Gruntfile)\\.[cm]?[jt]s",
            ".*\\.(gradle|gradle\\.kts|gemspec)",
            "(setup|noxfile)\\.py",
            "build\\.rs|Package\\.swift|mix\\.exs"));

    private FileNames() {}

    static boolean isTest(String name) {
        return (name.contains("est")
                        || name.contains("pec")
                        || name.contains("IT.")
                        || name.contains(".cy.")
                        || name.contains("bench")
                        || name.contains("fuzzer"))
                && TESTS.matcher(name).matches();
    }

    static boolean isExample(String name) {
        return STORIES.matcher(name).matches();
    }

    static boolean isTooling(String name) {
        return TOOLING.matcher(name).matches();
    }

    /** The extension in lower case, without its dot. */
    static String extensionOf(String name) {
        return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }
}
