package dev.canopy.internal.history;

import static dev.canopy.internal.history.SampleHistory.damageFiles;
import static dev.canopy.internal.history.SampleHistory.revision;
import static dev.canopy.internal.history.SampleHistory.snapshot;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.canopy.api.Counter;
import dev.canopy.internal.io.ErrorCode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("direct")
class ArchiveTest {
    private static final String HASH = "0123456789abcdef0123456789abcdef01234567";

    private SampleHistory history;

    @BeforeEach
    void startEmpty(@TempDir Path folder) {
        history = new SampleHistory(folder.resolve("history"));
    }

    private static List<String> commits(Archive archive) {
        return archive.entries().stream()
                .map(entry -> entry.revision().commit())
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        HASH + ", " + HASH + ", true",
        HASH + ", 0123456, true",
        HASH + ", 012345, false",
        HASH + ", 0, false",
        HASH + ", 1234567, false",
        "build-1, build-1, true",
        "build-10, build-1, false",
        "12345678, 1234567, false"
    })
    void onlyAWholeHashMayBeCutShortAndOnlyToSevenDigits(String one, String other, boolean same) {
        assertThat(Archive.isSameCommit(one, other)).isEqualTo(same);
        assertThat(Archive.isSameCommit(other, one)).isEqualTo(same);
    }

    @ParameterizedTest
    @CsvSource({"a, a, 2, true", "a, b, 1, false", "'', '', 1, true", "'', '', 2, false", "a, '', 1, false"})
    void aRunIsKnownByItsCommitOrElseItsMoment(String commit, String otherCommit, int otherDay, boolean same) {
        assertThat(Archive.isSameRun(revision(commit, "main", 1), revision(otherCommit, "topic", otherDay)))
                .isEqualTo(same);
    }

    @Test
    void entriesAreInOrderOfDateAndThenCommit() {
        Archive archive = history.open();

        archive.store(snapshot(revision("a", "main", 2), 1));
        archive.store(snapshot(revision("c", "main", 1), 1));
        archive.store(snapshot(revision("b", "main", 1), 1));

        assertThat(commits(archive)).containsExactly("b", "c", "a");
        assertThat(history.open().entries()).isEqualTo(archive.entries());
    }

    @Test
    void theSameRunReplacesItsSnapshot() {
        Path file = history.store(HASH, "main", 1);
        Archive archive = history.open();
        Snapshot again = snapshot(revision("0123456", "main", 2), 0, 1);

        assertThat(archive.store(again)).isEqualTo(file);

        assertThat(archive.entries())
                .map(entry -> archive.whole(entry).orElseThrow())
                .containsExactly(again);
    }

    @Test
    void anImportDoesNotReplaceASnapshot() {
        Archive archive = history.storeDaily("main").open();

        archive.storeIfNew(snapshot(revision("c1", "main", 1), 0));
        archive.storeIfNew(snapshot(revision("c2", "main", 2), 0));

        assertThat(history.open().entries())
                .map(entry -> entry.head().totals().lines())
                .containsExactly(new Counter(1, 1), new Counter(0, 1));
    }

    @Test
    void twoJobsThatStoreOneRunShareItsFile() {
        Archive openedEarlier = history.open();
        Path file = history.store("a", "main", 1);

        assertThat(openedEarlier.store(snapshot(revision("a", "main", 1), 0))).isEqualTo(file);
    }

    @ParameterizedTest
    @CsvSource({
        "v1.2, v1\\.2",
        "'', 2025-03-01t120000z",
        "../Build 7, run--build-7-[0-9a-f]+",
        "nul, run-nul-[0-9a-f]+",
        "X" + HASH + ", run-x[0-9a-f]{39}-[0-9a-f]+"
    })
    void aFileIsNamedAfterItsCommitInAWayThatEverySystemTakes(String commit, String stem) {
        Path file = history.store(commit, "main", 1);

        assertThat(history.folder().relativize(file).toString()).matches(stem + "\\.json");
    }

    @Test
    void aNameThatAnotherRunOrADamagedFileHoldsIsPassedOver() throws IOException {
        Files.move(history.store("other", "main", 1), history.folder().resolve("a.json"));
        Files.writeString(history.folder().resolve("a-2.json"), "{");

        assertThat(history.store("a", "main", 2)).hasFileName("a-3.json");
    }

    @Test
    void thinningKeepsAllButTheFiles() {
        Archive archive = history.storeDaily("main").open();
        Archive.StoredSnapshot entry = archive.entries().getFirst();

        assertThat(archive.thin(entry)).isTrue();

        assertThat(archive.whole(entry)).contains(entry.head());
        assertThat(archive.thin(entry)).isFalse();
    }

    @Test
    void pruningDeletesOneSnapshot() {
        Archive archive = history.storeDaily("main", "main").open();

        assertThat(archive.prune(archive.entries().getFirst())).isTrue();

        assertThat(commits(archive)).containsExactly("c2");
        assertThat(commits(history.open())).containsExactly("c2");
    }

    @Test
    void aSnapshotWithDamagedFilesIsNeverTouched() throws IOException {
        Path file = history.store("a", "main", 1);
        damageFiles(file);
        String damaged = Files.readString(file);
        Archive archive = history.open();
        Archive.StoredSnapshot entry = archive.entries().getFirst();

        assertThat(archive.whole(entry)).isEmpty();
        assertThat(history.warningCodes()).containsExactly("snapshot-damaged");
        assertThat(archive.thin(entry)).isFalse();
        assertThat(archive.prune(entry)).isFalse();
        assertThat(archive.store(snapshot(entry.revision(), 1))).hasFileName("a-2.json");
        assertThat(file).hasContent(damaged);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        \\n}\\s*$             | ''                | snapshot-damaged | restore or delete it.
        "schemaVersion":2 | "schemaVersion":3 | snapshot-newer   | upgrade Canopy to chart it.
        """)
    void anUnreadableSnapshotIsSkippedWithAWarning(String pattern, String replacement, String code, String remedy)
            throws IOException {
        Path file = history.store("a", "main", 1);
        Files.writeString(file, Files.readString(file).replaceFirst(pattern, replacement));

        assertThat(history.open().entries()).isEmpty();

        assertThat(history.warningCodes()).containsExactly(code);
        assertThat(history.warnings().getFirst().message()).contains("a.json").endsWith(remedy);
    }

    @Test
    void theSitesOwnFilesAndFoldersAreNotRead() throws IOException {
        Path data = Files.createDirectories(history.folder().resolve("data"));
        for (Path file :
                List.of(data.resolve("a.json"), data.resolveSibling("Summary.json"), data.resolveSibling("a.html"))) {
            Files.writeString(file, "{}");
        }

        assertThat(history.open().entries()).isEmpty();
        assertThat(history.warnings()).isEmpty();
    }

    @Test
    void aFileIsNoArchive() throws IOException {
        Files.createFile(history.folder());

        assertThatThrownBy(history::open)
                .hasFieldOrPropertyWithValue("code", ErrorCode.BAD_STORED_FILE)
                .hasMessageContaining("is not a folder");
    }
}
