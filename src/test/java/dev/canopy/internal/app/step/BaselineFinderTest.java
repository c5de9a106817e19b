package dev.canopy.internal.app.step;

import static dev.canopy.internal.history.SampleHistory.revision;
import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.api.Warning;
import dev.canopy.internal.git.Ancestry;
import dev.canopy.internal.git.Git;
import dev.canopy.internal.git.Revision;
import dev.canopy.internal.git.TestRepository;
import dev.canopy.internal.history.Archive;
import dev.canopy.internal.history.SampleHistory;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("direct")
class BaselineFinderTest {
    @TempDir
    Path root;

    private SampleHistory history;

    @BeforeEach
    void startEmpty(@TempDir Path folder) {
        history = new SampleHistory(folder);
    }

    private BaselineFinder finder(Revision run) {
        return new BaselineFinder(history.open(), SampleHistory.snapshot(run, 0), new Git(root), false, new Listener() {
            @Override
            public void warn(Warning warning) {
                history.warnings().add(warning);
            }

            @Override
            public void note(String message) {}

            @Override
            public void advance(String task, int done, int total) {}
        });
    }

    @ParameterizedTest
    @CsvSource({
        "new, main, 9, main at c4",
        "new, main, 3, main at c2",
        "c4, main, 4, main at c2",
        "new, topic, 9, topic at c3"
    })
    void theBaselineIsTheLatestEarlierRunOfTheLineage(String commit, String branch, int day, String name) {
        history.storeDaily("main", "main", "topic", "main");

        assertThat(finder(revision(commit, branch, day))
                        .before(Ancestry.UNKNOWN)
                        .map(BaselineFinderTest::nameOf))
                .contains(name);
    }

    @Test
    void aLaterSnapshotIsNoBaseline() {
        history.store("later", "main", 2);

        assertThat(finder(revision("new", "main", 1)).before(Ancestry.UNKNOWN)).isEmpty();
    }

    @Test
    void aChangeIsComparedWithItsBaseOrElseTheNearestAncestor() {
        TestRepository repository = TestRepository.create(root);
        String oldest = repository.commit(1, "oldest");
        String parent = repository.commit(2, "parent");
        String base = repository.commit(3, "base");
        history.store(repository.commit(4, "later"), "main", 4);
        assertThat(finder(revision("new", "topic", 9)).atBase(base)).isEmpty();

        history.store(oldest, "main", 1);
        history.store(parent, "main", 2);
        assertThat(finder(revision("new", "topic", 9)).atBase(base).map(BaselineFinderTest::nameOf))
                .contains("main at " + parent.substring(0, 7));
        assertThat(history.warningCodes()).containsExactly("baseline-older");
        assertThat(history.warnings().remove(0).message()).contains(base.substring(0, 7), parent.substring(0, 7));

        history.store(base.substring(0, 8), "main", 3);
        assertThat(finder(revision("new", "topic", 9)).atBase(base).map(BaselineFinderTest::nameOf))
                .contains("main at " + base.substring(0, 8));
        assertThat(history.warnings()).isEmpty();
    }

    private static String nameOf(Archive.StoredSnapshot stored) {
        return stored.head().branch() + " at " + stored.revision().shortCommit();
    }
}
