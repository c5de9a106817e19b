package dev.canopy.internal.analysis.change;

import static dev.canopy.internal.analysis.SampleFile.file;
import static dev.canopy.internal.analysis.SampleFile.project;
import static dev.canopy.internal.analysis.change.SampleChanges.change;
import static dev.canopy.internal.analysis.change.SampleChanges.edit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.api.Counter;
import dev.canopy.internal.analysis.AnalysedFunction;
import dev.canopy.internal.analysis.Project;
import dev.canopy.internal.git.FileDiff;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("direct")
class ChangeAnalyserTest {
    @Test
    void onlyAddedAndModifiedLinesCount() {
        Project project = project(file("a.js", 0, 1, 0, -1, 1).branches(2, 1, 2).branches(5, 0, 4));

        Change change = change(project, edit("a.js", " one", "-old", "+two", "+three", "+}", " five"));

        assertThat(change.totals().lines()).isEqualTo(new Counter(1, 2));
        assertThat(change.totals().branches()).isEqualTo(new Counter(1, 2));
    }

    @Test
    void theFilesAreSortedAndSummed() {
        Change change = change(
                project(file("a.js", 1), file("b.js", 0), file("c.js", 0)), edit("b.js", "+x"), edit("a.js", "+x"));

        assertThat(change.files()).extracting(ChangedFile::path).containsExactly("a.js", "b.js");
        assertThat(change.totals().lines()).isEqualTo(new Counter(1, 2));
        assertThat(change.file("b.js").orElseThrow().counters().lines()).isEqualTo(new Counter(0, 1));
        assertThat(change.file("c.js")).isEmpty();
    }

    @Test
    void aFileWhoseChangeHasNothingToCoverHasNoSlice() {
        Change change =
                change(project(file("a.js", -1, 1), file("b.js", 0, 1)), edit("a.js", "+// why"), edit("b.js", "+x"));

        assertThat(change.files()).hasSize(2);
        assertThat(change.slices())
                .extracting(slice -> slice.counters().lines())
                .containsExactly(new Counter(0, 1));
    }

    @Test
    void aFileIsUnreportedOnlyIfItGainedLinesAndNeedsCoverage() {
        List<FileDiff> diffs = List.of(
                edit("new.js", "+x"),
                edit("README.md", "+x"),
                edit("shrunk.js", "-x"),
                new FileDiff("deleted.js", "", edit("deleted.js", "-x").hunks()));

        Change change = ChangeAnalyser.of("main", diffs, project(file("a.js", 1)), path -> !path.endsWith(".md"));

        assertThat(change.unreported()).containsExactly("new.js");
        assertThat(change.files()).isEmpty();
    }

    @Test
    void aFunctionIsTouchedByALineAddedToItOrRemovedFromIt() {
        Project project = project(file("a.js", 1, 1, 1, 1, 1, 1)
                .function("nowhere", 0, 0, 1)
                .function("grown", 1, 2, 1)
                .function("alone", 3, 4, 1)
                .function("shrunk", 5, 6, 1));

        Change change = change(project, edit("a.js", "+1", " 2", " 3", " 4", " 5", "-gone", " 6"));

        assertThat(change.files().getFirst().functions())
                .extracting(AnalysedFunction::name)
                .containsExactly("grown", "shrunk");
    }

    @Test
    void touchedFunctionsOverTheThresholdComeWorstFirst() {
        Project project = project(file("a.js", 0, 0, 0, 0)
                .function("atTheThreshold", 1, 1, 5)
                .function("bad", 2, 2, 6)
                .function("worse", 3, 3, 7)
                .function("untouched", 4, 4, 9));

        Change change = change(project, edit("a.js", "+1", "+2", "+3", " 4"));

        assertThat(change.riskyFunctions(30))
                .extracting(touched -> touched.function().name())
                .containsExactly("worse", "bad");
    }
}
