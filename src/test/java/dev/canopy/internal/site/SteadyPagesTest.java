package dev.canopy.internal.site;

import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.internal.cli.Cli;
import dev.canopy.internal.git.TestRepository;
import dev.canopy.internal.site.html.Addresses;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SteadyPagesTest {
    private static final int FILES = 120;
    private static final int LINES = 40;

    private Cli cli;
    private TestRepository project;
    private TestRepository branch;
    private int day;
    private final long[][] hits = new long[FILES][LINES];

    @BeforeEach
    void aProjectAndABranchThatHoldsItsSite(@TempDir Path root) throws IOException {
        cli = new Cli(Files.createDirectory(root.resolve("project")));
        project = TestRepository.create(cli.folder());
        project.git("remote", "add", "origin", "https://github.com/acme/shop.git");
        branch = TestRepository.create(Files.createDirectory(root.resolve("branch")));
        for (int file = 0; file < FILES; file++) {
            cli.write(pathOf(file), "step();\n".repeat(LINES));
            Arrays.fill(hits[file], 0, 1 + file % 30, 1);
        }
    }

    private static String pathOf(int file) {
        return "src/part" + file / 12 + "/piece" + file / 3 + "/file" + file + ".js";
    }

    private static String pageOf(int file) {
        return Addresses.ofFile(pathOf(file));
    }

    private static String folderOf(int file) {
        return Addresses.ofFolder(pathOf(file).replaceFirst("/[^/]*$", ""));
    }

    private void test(int file) {
        cli.write(pathOf(file), "step();\n".repeat(LINES) + "// Tested.\n");
        Arrays.fill(hits[file], 1);
    }

    private String lcov() {
        return IntStream.range(0, FILES)
                .mapToObj(file -> Cli.lcov(pathOf(file), hits[file]))
                .collect(Collectors.joining());
    }

    private List<String> publish() {
        return publish("lcov.info", lcov());
    }

    /** Commits the project and then its site, and returns what changed in the site. */
    private List<String> publish(String report, String content) {
        cli.write(report, content);
        project.commit(++day, "Change");
        cli.run("report", report, "--out", branch.folder().toString()).succeeded();
        branch.commit(day, "Publish");
        return branch.git("show", "--name-only", "--format=").lines().toList();
    }

    private static List<String> filePagesAmong(List<String> paths) {
        return paths.stream()
                .filter(path -> path.matches("files/.*/file\\d+.*"))
                .toList();
    }

    @Test
    void aCommitRewritesOnlyThePageOfTheFileThatItChanged() {
        publish();

        for (int file : List.of(7, 50, 99)) {
            test(file);
            assertThat(filePagesAmong(publish())).containsExactly(pageOf(file));
        }
    }

    @Test
    void aFolderInWhichNothingMovedKeepsItsPage() {
        publish();
        test(7);

        assertThat(publish().stream().filter(path -> path.startsWith("files/")))
                .containsExactlyInAnyOrder(
                        pageOf(7), folderOf(7), "files/src/part0/index.html", "files/src/index.html", Addresses.FILES);
    }

    @Test
    void aFolderKeepsItsPageAfterItsLastMove() {
        publish();
        publish();
        test(7);
        publish();
        publish();
        test(99);

        assertThat(publish()).doesNotContain(folderOf(7));
        assertThat(new Crawl(branch.folder())
                        .page(folderOf(7))
                        .select("tbody .spark")
                        .eachText())
                .contains("From 20.0% to 100.0% over 2 runs");
    }

    @Test
    void aLongLifeCostsLittleAtEveryCommit() {
        publish();

        for (int commit = 0; commit < 24; commit++) {
            long before = packedBytes();
            test(commit * 5);
            assertThat(publish()).hasSizeLessThan(35);
            assertThat(packedBytes() - before).isLessThan(30_000);
        }
    }

    private long packedBytes() {
        branch.git("gc", "--quiet");
        return 1024 * Long.parseLong(branch.git("count-objects", "-v").replaceAll("(?s).*size-pack: (\\d+).*", "$1"));
    }

    @Test
    void aFolderThatMovedShowsHowEvenIfItsTotalDidNot() {
        publish();
        hits[6][20] = 1;
        hits[7][0] = 0;
        publish();

        Crawl crawl = new Crawl(branch.folder());
        assertThat(crawl.faults()).isEmpty();
        assertThat(crawl.page(folderOf(7)).select("tbody .delta").eachText())
                .containsExactlyInAnyOrder("+2.5", "-2.5", "0.0");
        assertThat(crawl.page(folderOf(50)).select(".delta, .spark, .trend")).isEmpty();
    }

    @Test
    void pagesThatComeAndGoRewriteNoOther() {
        publish();
        test(7);
        publish();
        assertThat(branch.folder().resolve(Addresses.CHANGES)).exists();

        assertThat(filePagesAmong(publish())).isEmpty();
        assertThat(branch.folder().resolve(Addresses.CHANGES)).doesNotExist();

        cli.write(pathOf(9), "step(); // canopy:ignore cannot fail\n" + "step();\n".repeat(LINES - 1));
        assertThat(filePagesAmong(publish())).containsExactly(pageOf(9));
        assertThat(branch.folder().resolve(Addresses.EXCLUSIONS)).exists();
    }

    private String cobertura() {
        StringBuilder xml = new StringBuilder("<coverage><packages>");
        for (int file = 0; file < FILES; file++) {
            xml.append("<package name='shop.part%d'><classes><class name='shop.part%1$d.Class%d' filename='%s'><lines>"
                    .formatted(file / 12, file / 2, pathOf(file)));
            for (int line = 0; line < LINES; line++) {
                xml.append("<line number='%d' hits='%d'/>".formatted(line + 1, hits[file][line]));
            }
            xml.append("</lines></class></classes></package>");
        }
        return xml + "</packages></coverage>";
    }

    @Test
    void packagesAndClassesThatDidNotMoveKeepTheirPages() {
        Predicate<String> ofUnit = path -> path.matches("(packages|classes)/.*");
        assertThat(publish("cobertura.xml", cobertura()).stream().filter(ofUnit))
                .hasSize(70);
        test(7);

        assertThat(publish("cobertura.xml", cobertura()).stream().filter(ofUnit))
                .hasSize(2);
    }

    @Test
    void aUsersTemplateStillGetsTheCommitAndTheMovement() {
        cli.write("canopy.yml", "version: 1\ntemplates: look\n");
        cli.write(
                "look/file.ftlh",
                "<p id=mine>${view.repositoryUrl} ${site.revision.date} ${(view.figures[0].change.text)!} ${page.tabs?last.text}");
        publish();
        test(7);
        publish();

        String commit = project.git("rev-parse", "HEAD").strip();
        assertThat(new Crawl(branch.folder()).file(pathOf(7)).select("#mine").text())
                .isEqualTo(
                        "https://github.com/acme/shop/blob/" + commit + "/" + pathOf(7) + " 2 Mar 2025 +80.0 Changes");
    }

    @Test
    void withoutScriptsAFileLeadsToItsBranch() {
        publish();

        assertThat(new Crawl(branch.folder())
                        .file(pathOf(7))
                        .select(".repository")
                        .attr("href"))
                .isEqualTo("https://github.com/acme/shop/blob/main/" + pathOf(7));
    }
}
