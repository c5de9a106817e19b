package dev.canopy.internal.load;

import static dev.canopy.internal.cli.Cli.lcov;
import static dev.canopy.internal.load.SampleLoad.cobertura;
import static dev.canopy.internal.load.SampleLoad.hits;
import static dev.canopy.internal.load.SampleLoad.paths;
import static dev.canopy.internal.load.SampleLoad.uses;
import static dev.canopy.internal.load.SampleLoad.warning;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.canopy.api.Warning;
import dev.canopy.internal.format.Reports;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("direct")
class ReportLoaderTest {
    private SampleLoad sample;

    @BeforeEach
    void writeTheSources(@TempDir Path folder) {
        sample = new SampleLoad(folder);
        sample.writeSources("a.js", "b.js");
    }

    @Test
    void hitsAddUpAndAFileKnowsItsFirstReportAndItsNewest() throws IOException {
        Instant newest = Instant.parse("2020-01-02T00:00:00Z");
        Files.setLastModifiedTime(
                sample.write("1.info", lcov("b.js", 1, 0) + lcov("a.js", 2, 0)), FileTime.fromMillis(0));
        Files.setLastModifiedTime(
                sample.write("2.info", lcov("a.js", 3, 1) + lcov("b.js", 0, 0)), FileTime.from(newest));
        List<Integer> steps = Collections.synchronizedList(new ArrayList<>());
        sample.progress = (task, done, total) -> steps.add(done);

        LoadedCoverage loaded = sample.load();

        assertThat(hits(loaded)).containsExactly("a.js [5, 1]", "b.js [1, 0]");
        assertThat(loaded.files())
                .extracting(LoadedFile::report, LoadedFile::measured)
                .containsOnly(tuple("1.info", newest));
        assertThat(loaded.warnings()).extracting(Warning::code).containsExactly("report-old");
        assertThat(steps).containsExactlyInAnyOrder(1, 2);
    }

    @Test
    void shardsThatRepeatAFileThatDidNotRunKeepTheirLabels() {
        for (int shard = 1; shard <= 6; shard++) {
            sample.write(shard + ".info", lcov("a.js", shard, 0) + lcov("b.js", 0, 0));
        }

        LoadedCoverage loaded =
                sample.load(List.of(sample.spec("[1-5].info", "", "early"), sample.spec("6.info", "", "late")));

        assertThat(hits(loaded)).containsExactly("a.js [21, 0]", "b.js [0, 0]");
        assertThat(loaded.files())
                .allSatisfy(file -> assertThat(file.coverage().labels()).containsOnlyKeys("early", "late"));
    }

    @Test
    void theSamePathsMeanOtherFilesInAnotherFolderOrUnderAnotherPrefix() {
        sample.writeSources("api/i.js", "web/i.js");
        Stream.of("api/lcov.info", "web/lcov.info", "1.info", "2.info")
                .forEach(name -> sample.write(name, lcov("i.js", 1)));

        assertThat(paths(sample.load("*/lcov.info"))).containsExactly("api/i.js", "web/i.js");
        assertThat(paths(sample.load(List.of(sample.spec("1.info", "api"), sample.spec("2.info", "web")))))
                .containsExactly("api/i.js", "web/i.js");
    }

    @Test
    void oneRunInTwoFormatsCountsOnce() {
        sample.write("lcov.info", lcov("a.js", 1, 0));
        sample.write("cobertura.xml", cobertura("Shop", "A", "a.js", 0));

        LoadedCoverage loaded = sample.load();

        assertThat(hits(loaded)).containsExactly("a.js [1, 0]");
        assertThat(uses(loaded)).containsExactly("cobertura.xml SAME_RUN the same run as lcov.info", "lcov.info USED");
    }

    @Test
    void reportsAreOtherRunsIfTheirLinesLabelsPrefixesOrFoldersDiffer() {
        sample.write("lcov.info", lcov("a.js", 1, 0));
        sample.write("other-line.info", lcov("a.js", 0, 1));
        sample.write("same.xml", cobertura("Shop", "A", "a.js", 0));
        sample.write("more.xml", cobertura("Shop", "A", "a.js", 5));
        sample.write("elsewhere/same.xml", cobertura("Shop", "A", "a.js", 0));
        ReportSpec lcov = sample.spec("lcov.info", "");

        assertThat(List.of(
                        sample.load("lcov.info", "more.xml"),
                        sample.load("other-line.info", "same.xml"),
                        sample.load("lcov.info", "elsewhere/same.xml"),
                        sample.load(List.of(lcov, sample.spec("same.xml", "", "e2e"))),
                        sample.load(List.of(lcov, sample.spec("same.xml", "web")))))
                .allSatisfy(loaded -> assertThat(uses(loaded)).hasSize(2).allMatch(use -> use.endsWith(" USED")));
    }

    @Test
    void twoEqualReportsOfOneFormatAreTwoRuns() {
        sample.write("1.info", lcov("a.js", 1, 0));
        sample.write("2.info", lcov("a.js", 1, 0));
        sample.write("b.xml", cobertura("Shop", "B", "b.js", 0));

        assertThat(hits(sample.load())).containsExactly("a.js [2, 0]", "b.js [1, 0]");
    }

    @Test
    void aSummaryRepeatsAReportThatHasAllItsFiles() {
        sample.write("summary.json", Reports.fixture("istanbul-summary.json"));
        sample.write("lcov.info", lcov("a.js", 1));
        assertThat(uses(sample.load())).contains("summary.json USED");

        sample.write("lcov.info", lcov("a.js", 1) + lcov("größe.js", 1));
        assertThat(uses(sample.load())).contains("summary.json SAME_RUN the same run as lcov.info");
    }

    @Test
    void mutantsAreNeverARepeat() {
        sample.write("mutations.xml", Reports.fixture("pit.xml"));
        sample.write("lcov.info", lcov("com/shop/Größe.java", 1));

        assertThat(uses(sample.load())).containsExactly("lcov.info USED", "mutations.xml USED");
    }

    @Test
    void aReportWithNothingToCoverIsWarnedAboutOrRefusedIfThereIsNoOther() {
        sample.write("good.info", lcov("a.js", 1));
        sample.write("none.info", lcov("b.js"));
        sample.write("other.info", lcov("b.js"));

        LoadedCoverage loaded = sample.load("good.info", "none.info");

        assertThat(loaded.nothingToCover()).containsExactly("b.js");
        assertThat(warning(loaded, "report-empty")).startsWith("none.info lists no file");
        sample.assertRefuses("none.info")
                .hasMessageStartingWith("there is no file with anything to cover in none.info. ");
        sample.assertRefuses("none.info", "other.info").hasMessageContaining("in none.info and 1 more report. ");
    }

    @Test
    void aReadersWarningsArePassedOn() {
        sample.write("lcov.info", "SF:a.js\nDA:1,-4\nend_of_record\n");

        assertThat(sample.load().warnings())
                .singleElement()
                .satisfies(warning -> assertThat(warning.message()).contains("lcov.info", "negative"));
    }

    @Test
    void aReaderIsGivenTheSourceThatItNeeds() {
        sample.write("größe/notes.js", Reports.fixture("notes.js.txt"));
        sample.write("v8.json", Reports.fixture("v8.json"));

        assertThat(hits(sample.load())).containsExactly("größe/notes.js [1, 1, 0, 0, 1, 1, 1]");
    }

    @Test
    void whatDidNotRunIsCarriedForwardUnlessItWasDeletedOrEmptied() {
        sample.writeSources("emptied.js");
        sample.carryForward = sample.write(
                "old.info", lcov("a.js", 1, 1) + lcov("b.js", 1, 0) + lcov("deleted.js", 1) + lcov("emptied.js", 1));
        sample.write("new.info", lcov("a.js", 0, 0) + lcov("emptied.js"));

        LoadedCoverage loaded = sample.load("new.info");

        assertThat(hits(loaded)).containsExactly("a.js [0, 0]", "b.js [1, 0]");
        assertThat(loaded.files())
                .extracting(file -> file.coverage().origin().carried())
                .containsExactly(false, true);
        assertThat(uses(loaded)).contains("old.info CARRIED 1 file carried forward");
    }

    @Test
    void withoutAnySourceNothingIsTakenForDeleted() {
        sample.carryForward = sample.write("old.info", lcov("y.js", 1));
        sample.write("new.info", lcov("x.js", 0));

        assertThat(paths(sample.load("new.info"))).containsExactly("x.js", "y.js");
    }

    @Test
    void aMissingExportOnlyWarnsButADamagedOneIsRefused() {
        sample.carryForward = sample.root.resolve("old.info");
        sample.write("new.info", lcov("a.js", 0));
        assertThat(warning(sample.load("new.info"), "carry-missing")).contains("old.info does not exist");

        sample.write("old.info", "hello");
        sample.assertRefuses("new.info").hasMessageStartingWith("cannot read old.info");
    }

    @Test
    void onlyWindowsPathsAreOneFileInAnyLetterCase() {
        sample.write(
                "lcov.info",
                lcov("D:\\Shop\\Cart.cs", 1, 0)
                        + lcov("d:/shop/cart.cs", 0, 1)
                        + lcov("/x/A.c", 1)
                        + lcov("/x/a.c", 0));

        assertThat(hits(sample.load())).containsExactly("/x/A.c [1]", "/x/a.c [0]", "D:/Shop/Cart.cs [1, 1]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /ci/app/x/1.c | /ci/app/y/2.c | 2 of 3 files, such as /ci/app/x/1.c | --path-map /ci/app=.
            /ci/app/1.c   | /ci/app/1.c   | 1 of 2 files, such as /ci/app/1.c   | --path-map /ci/app=.
            /ci/app/1.c   | /ci/apps/2.c  | 2 of 3 files, such as /ci/app/1.c   | --path-map /ci=.
            lib/1.c       | lib/2.c       | 2 of 3 files, such as lib/1.c       | pass --root or --source.
            """)
    void missingSourcesAreWarnedAboutWithTheirCommonFolder(String first, String second, String extent, String remedy) {
        sample.write("lcov.info", lcov("a.js", 1) + lcov(first, 1) + lcov(second, 1));

        assertThat(warning(sample.load(), "source-missing"))
                .contains("no source for " + extent + " (lcov.info)", remedy);
    }

    @Test
    void aPathThatFitsSeveralSourcesIsAmbiguousAndNotMissing() {
        sample.writeSources("p/lib/i.js", "q/lib/i.js");
        sample.write("lcov.info", lcov("a.js", 1) + lcov("lib/i.js", 1));

        LoadedCoverage loaded = sample.load();

        assertThat(loaded.warnings()).hasSize(1);
        assertThat(warning(loaded, "source-ambiguous"))
                .startsWith(
                        "lib/i.js (lcov.info) could be any of p/lib/i.js, q/lib/i.js, so it is shown without source\n");
    }

    @Test
    void reportsThatListDifferentLinesAreWarnedAbout() {
        sample.write("1.info", lcov("a.js", 1, 0) + lcov("b.js", 1, 0));
        sample.write("2.info", lcov("a.js", 1) + lcov("b.js", 1));

        assertThat(warning(sample.load(), "reports-disagree"))
                .startsWith("1.info and 2.info list different lines for a.js (and so for 1 more file)\n");
    }

    @Test
    void aNodeProcessThatRanNoneOfTheProjectIsNoEmptyReport() {
        sample.write("lcov.info", lcov("a.js", 1, 0));
        sample.write("npm.json", "{\"result\": [{\"scriptId\": \"1\", \"url\": \"node:fs\"}]}");

        assertThat(sample.load("lcov.info", "npm.json").warnings()).isEmpty();
    }

    @Test
    void aRefusalSaysWhyEveryScriptWasLeftOut() {
        sample.write("v8.json", "{\"result\": [{\"scriptId\": \"1\", \"url\": \"file:///ci/gone.js\"}]}");

        sample.assertRefuses("v8.json").hasMessageContaining("file:///ci/gone.js");
    }
}
