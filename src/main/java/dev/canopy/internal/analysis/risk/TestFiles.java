package dev.canopy.internal.analysis.risk;

import static java.util.Objects.requireNonNullElse;

import dev.canopy.internal.analysis.AnalysedFile;
import dev.canopy.internal.analysis.AnalysedFunction;
import dev.canopy.internal.analysis.Folder;
import dev.canopy.internal.io.Lazy;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.model.CoveringTest;
import dev.canopy.internal.model.LineRange;
import dev.canopy.internal.project.FileWalk;
import dev.canopy.internal.project.ProjectFiles;
import dev.canopy.internal.project.Role;
import dev.canopy.internal.project.SourceFile;
import dev.canopy.internal.syntax.language.Language;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the test file that most likely belongs to some code. */
public final class TestFiles {
    public static final TestFiles NONE = new TestFiles(List::of, path -> false, path -> "");

    /** What a test's name adds to that of its subject. An ending comes first, so that "testing.spec" keeps its start. */
    private static final Pattern TEST_NAME =
            Pattern.compile("(.+?)(?:[._-](?:tests?|spec|unittest)|Tests?|TestCase|Spec|Specs|Suite|IT)|[tT]est_?(.+)");

    /** Names of files that stand for their folder. */
    private static final Set<String> OF_FOLDER = Set.of("index", "mod", "init", "lib", "main");

    private static final Pattern NOT_A_NAME = Pattern.compile("[^\\p{L}\\p{N}_]+");

    /** What lies in these folders measures or probes the code, however it is written. */
    private static final Pattern TRIALS =
            Pattern.compile("(?:^|[/.])(?:bench(?:es|marks?)?|fuzz\\w*|jmh)/", Pattern.CASE_INSENSITIVE);

    private final Lazy<Map<String, List<String>>> bySubject;
    private final Predicate<String> isTest;
    private final UnaryOperator<String> textOf;
    private final Map<String, Boolean> withTests = new ConcurrentHashMap<>();
    private final Map<List<String>, Boolean> mentions = new ConcurrentHashMap<>();

    /** The paths are those of all the project's files, and are asked for only when a test is. */
    TestFiles(Supplier<List<String>> paths, Predicate<String> isTest, UnaryOperator<String> textOf) {
        this.bySubject =
                new Lazy<>(() -> paths.get().stream().collect(Collectors.groupingBy(path -> subjectOf(stem(path)))));
        this.isTest = isTest;
        this.textOf = textOf;
    }

    public static TestFiles of(ProjectFiles project) {
        return new TestFiles(
                () -> project.all().stream()
                        .map(file -> FileWalk.shown(project.root(), file))
                        .toList(),
                path -> project.classifier().of(path).role() == Role.TEST,
                path -> project.find(path).flatMap(SourceFile::text).orElse(""));
    }

    /** Empty if none is found. */
    String testFor(Suggestion row) {
        AnalysedFile file = row.file().file();
        return ofContexts(row)
                .or(() -> Optional.of(file.path())
                        .filter(path -> !file.facts().inlineTests().isEmpty() && holdsTests(path)))
                .or(() -> byConvention(row))
                .orElse("");
    }

    /** The file of the tests that ran most of the function's lines, or else of its file's. */
    private Optional<String> ofContexts(Suggestion row) {
        AnalysedFile file = row.file().file();
        AnalysedFunction function = row.target().function();
        List<CoveringTest> runs = file.coverage().tests();
        if (function != null) {
            LineRange extent = file.extentOf(function);
            List<CoveringTest> own =
                    runs.stream().filter(run -> extent.contains(run.line())).toList();
            runs = own.isEmpty() ? runs : own;
        }
        Map<String, Long> lines = new TreeMap<>();
        runs.stream()
                .collect(Collectors.groupingBy(CoveringTest::test, Collectors.counting()))
                .forEach((test, count) ->
                        fileOfTest(test, file.path()).ifPresent(path -> lines.merge(path, count, Long::sum)));
        return lines.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
    }

    /** A test is named by its file or its class, and then by its function. */
    private Optional<String> fileOfTest(String test, String code) {
        List<String> words = NOT_A_NAME.splitAsStream(test).toList();
        return words.stream()
                .map(word -> nearest(
                        testsOf(subjectOf(word), code)
                                .filter(path -> stem(path).startsWith(word)
                                        && words(stem(path)).allMatch(words::contains)),
                        test))
                .flatMap(Optional::stream)
                .findFirst();
    }

    private Optional<String> byConvention(Suggestion row) {
        String path = row.path();
        String ofFile = OF_FOLDER.contains(simplified(stem(path))) ? Text.lastName(Folder.parentOf(path)) : stem(path);
        return namedAfter(ofFile, path, test -> true)
                .or(() -> Optional.ofNullable(row.target().function()).flatMap(function -> ofFunction(function, path)));
    }

    /** Other code may have a class or a method of the same name, so the test must speak of the outermost class. */
    private Optional<String> ofFunction(AnalysedFunction function, String path) {
        String outermost = words(function.owner()).findFirst().orElse("");
        return Stream.of(lastWord(function.owner()), lastWord(function.name().replaceFirst("[ (].*", "")))
                .filter(name -> !namesOtherCode(name, path))
                .map(name -> namedAfter(name, path, test -> mentions(test, outermost)))
                .flatMap(Optional::stream)
                .findFirst();
    }

    private Optional<String> namedAfter(String name, String code, Predicate<String> fits) {
        return Stream.of(name, name + "s")
                .filter(subject -> !name.isEmpty())
                .map(subject -> nearest(testsOf(simplified(subject), code).filter(fits), code))
                .flatMap(Optional::stream)
                .findFirst();
    }

    /** A test that is named after another file belongs to that file. */
    private boolean namesOtherCode(String name, String code) {
        return filesOf(simplified(name), code).anyMatch(path -> !path.equals(code) && !isTest.test(path));
    }

    private boolean mentions(String test, String name) {
        return mentions.computeIfAbsent(
                List.of(test, name), _ -> simplified(textOf.apply(test)).contains(simplified(name)));
    }

    private Stream<String> testsOf(String subject, String code) {
        return filesOf(subject, code)
                .filter(path -> isTest.test(path) && !TRIALS.matcher(path).find() && holdsTests(path));
    }

    private Stream<String> filesOf(String subject, String code) {
        return bySubject.get().getOrDefault(subject, List.of()).stream()
                .filter(path -> Language.of(path).isPresent() && TestSigns.mayTest(path, code));
    }

    private boolean holdsTests(String path) {
        return withTests.computeIfAbsent(path, _ -> TestSigns.holdsTests(path, textOf.apply(path)));
    }

    /** The one that shares most of its path's words with a path or a test's name, and then the shortest. */
    private static Optional<String> nearest(Stream<String> tests, String to) {
        Set<String> wanted = words(to).collect(Collectors.toSet());
        return tests.min(Comparator.comparingLong(
                        (String test) -> -words(test).filter(wanted::contains).count())
                .thenComparingInt(String::length)
                .thenComparing(Comparator.naturalOrder()));
    }

    private static Stream<String> words(String text) {
        return NOT_A_NAME.splitAsStream(text).distinct();
    }

    private static String lastWord(String name) {
        return NOT_A_NAME.splitAsStream(name).reduce((first, last) -> last).orElse("");
    }

    private static String stem(String path) {
        String name = Text.lastName(path);
        return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
    }

    private static String subjectOf(String stem) {
        Matcher name = TEST_NAME.matcher(stem);
        return simplified(name.matches() ? requireNonNullElse(name.group(1), name.group(2)) : stem);
    }

    private static String simplified(String name) {
        return name.replace("_", "").replace("-", "").toLowerCase(Locale.ROOT);
    }
}
