package dev.canopy.internal.load;

import static dev.canopy.internal.cli.Cli.lcov;
import static dev.canopy.internal.load.SampleLoad.ANY;
import static dev.canopy.internal.load.SampleLoad.ANY_ASSEMBLY;
import static dev.canopy.internal.load.SampleLoad.ANY_NAME;
import static dev.canopy.internal.load.SampleLoad.NO_FILTERS;
import static dev.canopy.internal.load.SampleLoad.cobertura;
import static dev.canopy.internal.load.SampleLoad.jacoco;
import static dev.canopy.internal.load.SampleLoad.paths;
import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.api.Warning;
import dev.canopy.internal.io.Glob;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.model.Unit;
import dev.canopy.internal.project.SourceFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("direct")
class FiltersTest {
    private SampleLoad sample;

    @BeforeEach
    void writeTheReports(@TempDir Path folder) {
        sample = new SampleLoad(folder);
        sample.writeSources("web/a.js", "src/shop/cart/Cart.java");
        sample.write("r/core/jacoco.xml", jacoco("core", "shop/cart/Cart"));
        sample.write("r/billing/jacoco.xml", jacoco("billing", "shop/tax/Tax"));
        sample.write("r/web/lcov.info", lcov("web/a.js", 1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            path    |        | web       | Tax.java Cart.java
            path    | *.java | Tax.java  | Cart.java
            module  |        | billing   | Cart.java a.js
            module  | core   |           | Cart.java
            package |        | shop.tax  | Cart.java a.js
            package | shop.* | *.cart    | Tax.java
            class   |        | *.Cart    | Tax.java a.js
            class   | *.Cart |           | Cart.java
            """)
    void eachFilterJudgesItsOwnNameAndKeepingOutWins(String kind, String include, String exclude, String kept) {
        Filters.Globs names = new Filters.Globs(
                kind,
                Stream.ofNullable(include).map(Glob::names).toList(),
                Stream.ofNullable(exclude).map(Glob::names).toList());
        sample.filters = switch (kind) {
            case "module" -> new Filters(ANY, names, ANY, ANY, false, Set.of(), ANY_ASSEMBLY);
            case "package" -> new Filters(ANY, ANY, names, ANY, false, Set.of(), ANY_ASSEMBLY);
            case "class" -> new Filters(ANY, ANY, ANY, names, false, Set.of(), ANY_ASSEMBLY);
            default -> byPath(include, exclude);
        };

        LoadedCoverage loaded = sample.load();

        assertThat(names(loaded)).isEqualTo(kept);
        assertThat(loaded.warnings()).extracting(Warning::code).doesNotContain("report-empty");
    }

    @Test
    void projectOnlyLeavesOutFilesWithoutASource() {
        sample.filters = new Filters(ANY, ANY, ANY, ANY, true, Set.of(), ANY_ASSEMBLY);

        LoadedCoverage loaded = sample.load();

        assertThat(names(loaded)).isEqualTo("Cart.java a.js");
        assertThat(loaded.filteredOut()).containsExactly("shop/tax/Tax.java");
    }

    @Test
    void aFileThatOneReportKeepsIsNotListedAsLeftOut() {
        sample.write("r/other/lcov.info", lcov("src/shop/cart/Cart.java", 1));
        sample.filters = new Filters(
                ANY,
                new Filters.Globs("module", List.of(Glob.names("core")), List.of()),
                ANY,
                ANY,
                false,
                Set.of(),
                ANY_ASSEMBLY);

        assertThat(sample.load().filteredOut()).contains("web/a.js").doesNotContain("src/shop/cart/Cart.java");
    }

    @Test
    void filtersThatLeaveNothingAreRefusedInTheirOwnWords() {
        sample.filters = byPath("nothing", null);
        sample.assertRefuses()
                .hasMessageContainingAll(
                        "the filters leave no file of r/billing/jacoco.xml and 2 more reports",
                        "they see paths such as shop/tax/Tax.java");

        sample.filters = asReported("assembly", "nothing");
        sample.assertRefuses().hasMessageEndingWith("Loosen -assemblyfilters, -classfilters or -filefilters.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            assembly | shop/tax             | Tax.java
            assembly | Default              | a.js
            assembly | Till.Core            | Till.cs
            class    | shop/cart/Cart       | Cart.java
            class    | Till.Drawer          | Till.cs
            class    | a.js                 | a.js
            file     | Tax.java             | Tax.java
            file     | */src/shop/cart/*    | Cart.java
            file     | web/a.js             | a.js
            file     | /ci/till/Till.cs     | Till.cs
            """)
    void reportGeneratorsFiltersSeeNamesAsTheReportWritesThem(String kind, String pattern, String kept) {
        sample.write("r/till/cobertura.xml", cobertura("Till.Core", "Till.Drawer", "Till.cs", 0, "/ci/till"));
        sample.filters = asReported(kind, pattern);

        assertThat(names(sample.load())).isEqualTo(kept);
    }

    @Test
    void ofSeveralSourceFoldersAFileFilterSeesTheOneThatHoldsTheFile() {
        sample.write("two.xml", cobertura("Web", "A", "a.js", 0, "/ci/api", sample.root + "/web"));
        sample.write("absolute.xml", cobertura("Web", "B", "/ci/web/b.js", 0, "/ci/api"));
        sample.filters = asReported("file", sample.root + "/web/*");

        LoadedCoverage loaded = sample.load("two.xml", "absolute.xml");

        assertThat(paths(loaded)).containsExactly("web/a.js");
        assertThat(loaded.filteredOut()).containsExactly("/ci/web/b.js");

        sample.filters = asReported("file", "/ci/web/*");
        assertThat(names(sample.load("two.xml", "absolute.xml"))).isEqualTo("b.js");
    }

    @Test
    void aNestedClassGoesByItsOutermostOne() {
        assertThat(new ReportedNames("jacoco", "", Map.of()).classOf(new Unit("", "shop", "shop.Cart$Line$1")))
                .isEqualTo("shop/Cart");
        assertThat(ReportedNames.ofPath("").classOf(new Unit("", "", "$Proxy"))).isEqualTo("$Proxy");
    }

    @ParameterizedTest
    @CsvSource({
        "shop,SHOP,true",
        "shop,shops,false",
        "shop*,a.shop,false",
        "*cart,shop.cart,true",
        "*cart,carts,false",
        "a*b*c,a-b-c,true",
        "a*b*c,a-c,false",
        "*ab*b,ab,false",
        "*ab*b,abb,true",
        "a*a,a,false",
        "a\\b,a/b,true",
        "a?,ab,false"
    })
    void onlyAStarIsSpecialInANameFilter(String pattern, String name, boolean matches) {
        assertThat(new NameFilter(List.of(pattern), List.of()).accepts(name)).isEqualTo(matches);
        assertThat(new NameFilter(List.of(), List.of(pattern)).accepts(name)).isEqualTo(!matches);
    }

    @Test
    void unreportedSourcesAreTheProjectsOwnThatNoReportOrFilterNames() {
        sample.writeSources(
                "web/b.js",
                "web/empty.js",
                "web/old/c.js",
                "web/b.test.js",
                "tests/d.js",
                "vendor/e.js",
                "dist/f.js",
                "src/build/g.js",
                "web/h.d.ts",
                "web/ignored.js",
                "deploy.sh");
        sample.write(".gitignore", "ignored.js\n");
        sample.write("r/empty/lcov.info", lcov("web/empty.js"));
        sample.filters = byPath(null, "old");

        assertThat(UnreportedSources.find(sample.projectFiles(), sample.load(), sample.filters)
                        .product())
                .extracting(SourceFile::path)
                .containsExactly("src/build/g.js", "web/b.js", "web/empty.js");
    }

    @Test
    void aLanguageThatIsOnlyHighlightedIsUnreportedOnceAReportCoversSomeOfIt() {
        assertThat(UnreportedSources.among(sample.projectFiles(), sample.load(), NO_FILTERS))
                .rejects("deploy.sh");

        sample.write("r/shell/lcov.info", lcov("install.sh", 1));
        assertThat(UnreportedSources.among(sample.projectFiles(), sample.load(), NO_FILTERS))
                .accepts("deploy.sh");
    }

    private static Filters byPath(String include, String exclude) {
        Filters.Globs paths = new Filters.Globs(
                "",
                Stream.ofNullable(include).map(Glob::paths).toList(),
                Stream.ofNullable(exclude).map(Glob::paths).toList());
        return new Filters(paths, ANY, ANY, ANY, false, Set.of(), ANY_ASSEMBLY);
    }

    private static Filters asReported(String kind, String pattern) {
        Map<String, NameFilter> filter = Map.of(kind, new NameFilter(List.of(pattern), List.of()));
        return new Filters(
                ANY,
                ANY,
                ANY,
                ANY,
                false,
                Set.of(),
                new AssemblyFilters(
                        filter.getOrDefault("assembly", ANY_NAME),
                        filter.getOrDefault("class", ANY_NAME),
                        filter.getOrDefault("file", ANY_NAME),
                        "Default"));
    }

    private static String names(LoadedCoverage loaded) {
        return paths(loaded).stream().map(Text::lastName).collect(Collectors.joining(" "));
    }
}
