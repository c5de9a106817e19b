package dev.canopy.internal.site.disk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.canopy.api.CanopyException;
import dev.canopy.internal.io.Parallel;
import dev.canopy.internal.io.Progress;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SiteFolderTest {
    @TempDir
    Path temp;

    private Path out() {
        return temp.resolve("out");
    }

    private static List<SiteFile> files(String text, String... names) {
        return Stream.of(names).map(name -> SiteFile.of(name, () -> text)).toList();
    }

    private void write(String... names) {
        new SiteFolder(out(), false, Set.of()).write(files("ours", names), Progress.SILENT);
    }

    private Path create(String name) throws IOException {
        Path file = temp.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, "theirs");
    }

    private List<String> listing() throws IOException {
        try (Stream<Path> all = Files.walk(out())) {
            return all.skip(1)
                    .map(path -> out().relativize(path).toString().replace('\\', '/'))
                    .sorted()
                    .toList();
        }
    }

    @Test
    void aRerunRemovesItsStalePagesAndNothingElse() throws IOException {
        write("index.html", "files/old/a.html", "files/kept/b.html");
        create("out/files/kept/notes.txt");
        create("out/history/1.json");

        write("index.html");

        assertThat(listing())
                .containsExactly(
                        ".nojekyll",
                        "canopy-site.txt",
                        "files",
                        "files/kept",
                        "files/kept/notes.txt",
                        "history",
                        "history/1.json",
                        "index.html");
    }

    @ParameterizedTest
    @ValueSource(strings = {"index.html", "files", "canopy-site.txt"})
    void someoneElsesFileStopsTheRunBeforeAnythingIsWritten(String name) throws IOException {
        Path theirs = create("out/" + name);

        assertThatThrownBy(() -> write("index.html", "files/a.html"))
                .isInstanceOf(CanopyException.class)
                .hasMessageContainingAll(theirs.toString(), "--force");
        assertThat(listing()).containsExactly(name);
        assertThat(theirs).hasContent("theirs");

        new SiteFolder(out(), true, Set.of()).write(files("ours", "index.html", "files/a.html"), Progress.SILENT);
        assertThat(out().resolve("index.html")).hasContent("ours");
    }

    @Test
    void notEvenForceRemovesAFolder() throws IOException {
        Path theirs = create("out/index.html/precious.txt");

        assertThatThrownBy(() -> new SiteFolder(out(), true, Set.of()).write(files("", "index.html"), Progress.SILENT))
                .hasMessageContaining("is a folder");
        assertThat(theirs).exists();
    }

    @Test
    void knowsItsSiteWithoutDotFilesAndWithWindowsLineEnds() throws IOException {
        write("index.html", "old.html");
        Files.delete(out().resolve(".nojekyll"));
        Path manifest = out().resolve(Manifest.NAME);
        Files.writeString(manifest, Files.readString(manifest).replace("\n", "\r\n"));

        write("index.html");

        assertThat(listing()).containsExactly(".nojekyll", "canopy-site.txt", "index.html");
    }

    @Test
    void aTamperedManifestDeletesNothingOutsideHiddenOrInTheHistory() throws IOException {
        write("index.html");
        List<Path> victims = List.of(create("victim"), create("out/.git/config"), create("out/history/1.json"));
        Files.createSymbolicLink(out().resolve("link"), temp);
        String lines =
                "../victim\n" + victims.getFirst() + "\nlink/victim\nlink\n.git/config\nhistory/1.json\n\n..\\victim\n";
        Files.writeString(out().resolve(Manifest.NAME), lines, StandardOpenOption.APPEND);

        write("index.html");

        assertThat(victims).allSatisfy(victim -> assertThat(victim).hasContent("theirs"));
        assertThat(out().resolve("link")).isSymbolicLink();
    }

    @Test
    void neverWritesThroughALink() throws IOException {
        Path victim = create("elsewhere/a.html");
        write("index.html");
        Files.delete(out().resolve("index.html"));
        Files.createSymbolicLink(out().resolve("index.html"), victim);
        Files.createSymbolicLink(out().resolve("files"), victim.getParent());

        assertThatThrownBy(() -> write("index.html", "files/a.html")).hasMessageContaining("1 other file");
        new SiteFolder(out(), true, Set.of()).write(files("ours", "index.html", "files/a.html"), Progress.SILENT);

        assertThat(victim).hasContent("theirs");
        assertThat(out().resolve("files/a.html")).hasContent("ours");
    }

    @Test
    void aFullDiskKeepsTheOldPagesAndTheNextRunSucceeds() throws IOException {
        write("index.html", "old.html");
        SiteFile failing = new SiteFile("index.html", stream -> {
            stream.write(new byte[100_000]);
            throw new IOException("No space left on device");
        });
        List<SiteFile> files = List.of(SiteFile.of("new.html", () -> "new"), failing);

        assertThatThrownBy(() -> new SiteFolder(out(), false, Set.of()).write(files, Progress.SILENT))
                .hasMessageContainingAll("index.html", "No space left");
        assertThat(out().resolve("index.html")).hasContent("ours");

        create("out/.canopy-unfinished-77");
        write("index.html");
        assertThat(listing()).containsExactly(".nojekyll", "canopy-site.txt", "index.html");
    }

    @Test
    void runsIntoOneFolderTakeTurns() throws IOException {
        Parallel.forEach(
                List.of("a", "b", "c", "d"),
                run -> new SiteFolder(out(), false, Set.of())
                        .write(files(run, "index.html", run + ".html"), Progress.SILENT));

        String last = Files.readString(out().resolve("index.html"));
        assertThat(listing()).containsExactlyInAnyOrder(".nojekyll", "canopy-site.txt", "index.html", last + ".html");
    }

    @ParameterizedTest
    @ValueSource(strings = {"../x", "/x", "INDEX.html", "history/x.json", "canopy-site.txt"})
    void refusesANameThatIsTakenOrOutside(String name) {
        assertThatThrownBy(() -> write("index.html", name)).hasMessageContaining(name);
        assertThat(out()).doesNotExist();
    }
}
