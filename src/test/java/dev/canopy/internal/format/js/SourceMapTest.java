package dev.canopy.internal.format.js;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.api.Warning;
import dev.canopy.internal.format.Reports;
import dev.canopy.internal.format.reader.ParsedReport;
import dev.canopy.internal.model.FileCoverage;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The corpus compares real tools' maps with c8. These are the cases that those runs do not have. */
class SourceMapTest {
    private static final String ORIGINAL = "// Prices.\nfunction price() {\n  pay()\n}\n";
    private static final String SCRIPT = "function p(){pay()}\n";
    private static final String MAP =
            "{'sources': ['../src/a.ts'], 'names': ['price'], 'mappings': 'AACA,SAASA,IACP,KACF'}";
    private static final String MAPPED = "file:///ci/src/a.ts: lines 1/4, functions 0/1";

    private final Map<String, String> project = new HashMap<>(Map.of("file:///ci/src/a.ts", ORIGINAL));

    @Test
    void aMinifiedFunctionGetsItsNameAndLinesBack() {
        ParsedReport report = withMapFile(MAP);

        assertThat(figures(report)).containsExactly(MAPPED);
        assertThat(Reports.functionNames(report.files().getFirst().coverage())).containsExactly("price");
        assertThat(report.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"\uFEFF%s", ")]}`\n%s", "{'sections': [{'offset': {'line': 0, 'column': 0}, 'map': %s}]}"})
    void aMapMayBeWrapped(String wrapping) {
        assertThat(figures(withMapFile(wrapping.formatted(MAP)))).containsExactly(MAPPED);
    }

    @Test
    void sourcesLieBelowTheSourceRoot() {
        String map = MAP.replace("'sources': ['../src/", "'sourceRoot': '../src', 'sources': ['");

        assertThat(figures(withMapFile(map))).containsExactly(MAPPED);
    }

    @Test
    void aDataUrlMayBeEncodedEitherWay() {
        String base64 = Base64.getEncoder().encodeToString(json(MAP).getBytes(UTF_8));
        String escaped = json(MAP).replace(" ", "").replace("\"", "%22");

        assertThat(figures(run("/*# sourceMappingURL=data:application/json;base64," + base64 + " */\n//# debugId=1\n")))
                .containsExactly(MAPPED);
        assertThat(figures(run("//# sourceMappingURL=data:application/json," + escaped)))
                .containsExactly(MAPPED);
    }

    @Test
    void theWordsOfTheCommentInAStringAreNoMap() {
        assertThat(run("write('//# sourceMappingURL=' + name)\n").warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "[]",
                "{}",
                "{'mappings': 'AAAA'}",
                "{'sources': ['a.ts'], 'mappings': 'AADA'}",
                "{'sources': ['a.ts'], 'mappings': 'AA'}",
                "{'sources': ['a.ts'], 'mappings': 'AA!A'}",
                "{'sources': ['a.ts'], 'mappings': 'ggggggggggA'}"
            })
    void aDamagedMapLeavesTheScriptAsItRan(String map) {
        ParsedReport report = withMapFile(map);

        assertThat(figures(report)).containsExactly("file:///ci/dist/a.js: lines 1/2, functions 0/1");
        assertThat(report.warnings()).extracting(Warning::code).containsExactly("source-map");
    }

    @Test
    void aMapThatIsNotInTheProjectDrawsAWarning() {
        assertThat(run("//# sourceMappingURL=gone.map").warnings())
                .extracting(Warning::code)
                .containsExactly("source-map");
    }

    @Test
    void anOriginalIsNeededOnceAndMustNotHaveChanged() {
        String including = MAP.replace("{", "{'sourcesContent': ['" + ORIGINAL.replace("\n", "\\r\\n") + "'], ");
        assertThat(figures(withMapFile(including))).containsExactly(MAPPED);

        project.put("file:///ci/src/a.ts", "\n" + ORIGINAL);
        assertThat(withMapFile(including).warnings()).extracting(Warning::code).containsExactly("v8-source-changed");
        assertThat(withMapFile(including).files()).isEmpty();

        project.remove("file:///ci/src/a.ts");
        assertThat(figures(withMapFile(including))).containsExactly(MAPPED);
        assertThat(withMapFile(MAP).warnings()).extracting(Warning::code).containsExactly("v8-source-missing");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "../node_modules/x/a.js",
                "webpack://shop/webpack/bootstrap",
                "\\u0000helpers.js",
                "../src/a.ts'], 'ignoreList': ['0"
            })
    void dependenciesAndTheBundlersOwnCodeAreLeftOut(String source) {
        ParsedReport report = withMapFile(MAP.replace("../src/a.ts", source));

        assertThat(report.files()).isEmpty();
        assertThat(report.warnings()).isEmpty();
    }

    @Test
    void aModuleWhoseWrapperNeverRanIsMissed() {
        project.put("file:///ci/dist/a.js.map", json(MAP.replace("AACA", ";AACA")));

        assertThat(figures(run("(()=>{\n" + SCRIPT + "})\n//# sourceMappingURL=a.js.map", "", 29)))
                .containsExactly("file:///ci/src/a.ts: lines 0/4");
    }

    @Test
    void aCompilersHelperIsNoFunctionOfTheProject() {
        project.put("file:///ci/dist/a.js.map", json(MAP.replace("AACA", "YACA")));

        assertThat(figures(run("let h=()=>1;" + SCRIPT + "//# sourceMappingURL=a.js.map", "h", 11)))
                .containsExactly("file:///ci/src/a.ts: lines 4/4");
    }

    @ParameterizedTest
    @CsvSource({
        "http://localhost:3000/js/app.js, ../../src/a.ts?type=script, http://localhost:3000/src/a.ts",
        "C:\\shop\\dist\\a.js, ../src/a.ts, C:/shop/src/a.ts",
        "file:///ci/dist/a.js, webpack://shop/./src/a.ts, webpack://shop/./src/a.ts"
    })
    void referencesStartFromTheFileThatHoldsThem(String base, String reference, String expected) {
        assertThat(ScriptUrls.resolve(base, reference)).isEqualTo(expected);
    }

    private ParsedReport withMapFile(String map) {
        project.put("file:///ci/dist/a.js.map", json(map));
        return run("//# sourceMappingURL=a.js.map\n");
    }

    private ParsedReport run(String ending) {
        return run(SCRIPT + ending, "p", SCRIPT.length() - 1);
    }

    /** Reads a run of a script that starts with a function which nothing called. */
    private ParsedReport run(String script, String function, int functionEnd) {
        project.put("file:///ci/dist/a.js", script);
        String report = """
                {"result": [{"scriptId": "1", "url": "file:///ci/dist/a.js", "functions": [
                  {"functionName": "", "ranges": [{"startOffset": 0, "endOffset": %d, "count": 1}]},
                  {"functionName": "%s", "ranges": [{"startOffset": 0, "endOffset": %d, "count": 0}]}]}]}
                """.formatted(script.length(), function, functionEnd);
        return Reports.parse(
                report.getBytes(UTF_8),
                Reports.project(unit -> true, path -> Optional.ofNullable(project.get(path)), List.of()));
    }

    private static String json(String text) {
        return text.replace('\'', '"').replace('`', '\'');
    }

    private static List<String> figures(ParsedReport report) {
        return report.files().stream().map(file -> figures(file.coverage())).toList();
    }

    private static String figures(FileCoverage file) {
        return file.path() + ": " + file.counters();
    }
}
