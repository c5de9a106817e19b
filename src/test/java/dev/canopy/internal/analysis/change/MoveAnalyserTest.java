package dev.canopy.internal.analysis.change;

import static dev.canopy.internal.analysis.SampleFile.file;
import static dev.canopy.internal.analysis.SampleFile.project;
import static dev.canopy.internal.analysis.change.SampleChanges.edit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.api.Counter;
import dev.canopy.internal.analysis.Project;
import dev.canopy.internal.git.FileDiff;
import dev.canopy.internal.history.LineDetail;
import dev.canopy.internal.model.LineRange;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("direct")
class MoveAnalyserTest {
    private static Move move(Project before, Project now, FileDiff... diffs) {
        return MoveAnalyser.of(now, MoveAnalyser.detailOf(before), () -> List.of(diffs));
    }

    @Test
    void aMoveIsNewCodeDeletedCodeAndUntouchedLines() {
        Move move = move(
                project(file("a.js", 1, 5, 0, 1, 1), file("gone.js", 1, 1, 0)),
                project(file("a.js", 0, 0, 1, 1, 0), file("new.js", 0)));

        assertThat(move.lost())
                .containsExactly(new Move.FileRanges("a.js", List.of(new LineRange(1, 2), new LineRange(5, 5)), 3));
        assertThat(move.gained()).containsExactly(new Move.FileRanges("a.js", List.of(new LineRange(3, 3)), 1));
        assertThat(move.added()).isEqualTo(new Counter(0, 1));
        assertThat(move.deleted()).isEqualTo(new Counter(2, 3));
    }

    @Test
    void linesFollowARenameAndAnEditButTheEditedOnesAreNew() {
        FileDiff diff = new FileDiff(
                "old.js",
                "a.js",
                edit("a.js", "-1", "+new", "+newer", " 2", " 3").hunks());

        Move move = move(project(file("old.js", 1, 1, 0)), project(file("a.js", 0, 0, 0, 0)), diff);

        assertThat(move.lost()).containsExactly(new Move.FileRanges("a.js", List.of(new LineRange(3, 3)), 1));
        assertThat(List.of(move.added(), move.deleted())).containsExactly(new Counter(0, 2), new Counter(1, 1));
    }

    @Test
    void nothingIsLostInAFileThatWasEditedOutsideTheDiff() {
        assertThat(move(project(file("a.js", 1, 1)), project(file("a.js", 0, 0, 0)))
                        .lost())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"10, false", "101, true", "010, true", "1100, false", "10111111, true", "101111111, false"})
    void aLineIsUnstableWhileItsLastEightRunsGoBackAndForth(String runs, boolean unstable) {
        LineDetail detail = MoveAnalyser.detailOf(project(file("a.js", runs.charAt(0) - '0')));
        Move move = null;
        for (int run = 1; run < runs.length(); run++) {
            move = MoveAnalyser.of(project(file("a.js", runs.charAt(run) - '0')), detail, List::of);
            detail = move.detail();
        }

        assertThat(move.unstable()).hasSize(unstable ? 1 : 0);
    }
}
