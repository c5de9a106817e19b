package dev.canopy.internal.analysis.change;

import static dev.canopy.internal.analysis.change.SampleChanges.edit;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.api.Warning;
import dev.canopy.internal.cli.Cli;
import dev.canopy.internal.git.FileDiff;
import dev.canopy.internal.git.Hunk;
import dev.canopy.internal.project.ProjectFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The project lies in the folder {@code app} of its repository. */
@Tag("direct")
class PatchPathsTest {
    @TempDir
    Path top;

    private final List<Warning> warnings = new ArrayList<>();

    @BeforeEach
    void writeTheSource() {
        new Cli(top).write("app/src/a.js", "one()\ntwo('é')\n");
    }

    @Test
    void pathsFromTheTopLoseTheRootsFolderAndThoseOutsideItAreDropped() {
        List<Hunk> hunks = edit("", "+one()").hunks();

        assertThat(place(
                        "app/",
                        new FileDiff("app/src/old.js", "app/src/a.js", hunks),
                        new FileDiff("", "app/new.js", hunks),
                        new FileDiff("app/gone.js", "", List.of()),
                        new FileDiff("lib/moved.js", "app/moved.js", hunks),
                        edit("lib/other.js", "+x")))
                .containsExactly("src/old.js > src/a.js", " > new.js", "gone.js > ", "moved.js > moved.js");
        assertThat(warnings).isEmpty();
    }

    @Test
    void pathsFromTheRootStayAsTheyAre() {
        new Cli(top).write("src/a.js", "other()\n");

        assertThat(place("app/", edit("src/a.js", "+one()"), edit("unknown.js", "+x")))
                .containsExactly("src/a.js > src/a.js", "unknown.js > unknown.js");
    }

    @Test
    void aPatchOfANamesakeAtTheTopIsNotOurs() {
        new Cli(top).write("src/a.js", "other()\n");

        assertThat(place("app/", edit("src/a.js", "+other()"))).isEmpty();
    }

    @Test
    void theFoldersThatWereComparedAreDroppedIfTheLinesFit() {
        assertThat(place("", edit("work/new/src/a.js", "+one()"))).containsExactly("src/a.js > src/a.js");
        assertThat(place("", edit("/src/a.js", "+one()"))).containsExactly("src/a.js > src/a.js");
        assertThat(place("", edit("new/src/a.js", "+other()"))).containsExactly("new/src/a.js > new/src/a.js");
        assertThat(place("", new FileDiff("", "new/src/a.js", List.of()))).containsExactly(" > new/src/a.js");
    }

    @Test
    void removedLinesSpacesAndAnotherCodePageDoNotMakeAPatchStale() {
        place("", edit("src/a.js", "-zero()", " one()  ", "+two('Ã©')"));

        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"+other()", " one();+other()", " one(); two('é');+three()"})
    void aPatchThatDoesNotFitIsWarnedAbout(String lines) {
        place("", edit("src/a.js", lines.split(";", -1)));

        assertThat(warnings).singleElement().satisfies(warning -> {
            assertThat(warning.code()).isEqualTo("patch-stale");
            assertThat(warning.message()).startsWith("fix.diff does not fit src/a.js");
        });
    }

    private List<String> place(String rootFolder, FileDiff... patch) {
        ProjectFiles files = new ProjectFiles(top.resolve("app"), List.of(), UTF_8, List.of());
        return new PatchPaths(files, rootFolder, warnings::add)
                .place("fix.diff", List.of(patch)).stream()
                        .map(diff -> diff.oldPath() + " > " + diff.path())
                        .toList();
    }
}
