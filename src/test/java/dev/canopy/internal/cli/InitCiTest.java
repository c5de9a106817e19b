package dev.canopy.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.internal.git.TestRepository;
import dev.canopy.internal.io.Text;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InitCiTest {
    private static final String WORKFLOW = ".github/workflows/coverage.yml";

    private Cli cli;
    private TestRepository repository;

    @BeforeEach
    void aRepository(@TempDir Path root) {
        cli = new Cli(root);
        repository = TestRepository.create(root);
    }

    private static String block(String yaml) {
        return "```yaml\n" + yaml + "```";
    }

    @Test
    void writesTheReadmesWorkflowAndPrintsTheBadge() {
        repository.git("remote", "add", "origin", "https://someone:secret@github.com/Acme/shop.git");

        Cli.Result result = cli.run("init", "--ci", "github").succeeded();

        assertThat(Text.read(Path.of("README.md"))).contains(block(cli.read(WORKFLOW)));
        assertThat(cli.read(WORKFLOW).lines()).hasSizeLessThanOrEqualTo(16);
        assertThat(result.out())
                .contains(
                        "[![Coverage](https://acme.github.io/shop/badges/lines.svg)](https://acme.github.io/shop/)",
                        "OWNER/canopy",
                        "make coverage")
                .doesNotContain("secret");
        assertThat(cli.folder().resolve("canopy.yml")).doesNotExist();
    }

    @Test
    void writesTheManualsPipelineForGitLab() {
        repository.git("remote", "add", "origin", "git@gitlab.com:acme/web/shop.git");

        Cli.Result result = cli.run("init", "--ci", "gitlab").succeeded();

        assertThat(Text.read(Path.of("docs/ci.md"))).contains(block(cli.read(".gitlab-ci.yml")));
        assertThat(result.out())
                .contains(
                        "![Coverage](https://gitlab.com/acme/web/shop/-/raw/gh-pages/badges/lines.svg)",
                        "GITLAB_TOKEN");
        assertThat(cli.run("init", "--ci", "gitlab").succeeded().out()).doesNotContain("include");
    }

    @Test
    void leavesAPipelineAndItsPagesAlone() {
        cli.write(".gitlab-ci.yml", "pages:\n  script: [hugo]\n");

        Cli.Result result = cli.run("init", "--ci", "gitlab", "--force").succeeded();

        assertThat(cli.read(".gitlab-ci.yml")).isEqualTo("pages:\n  script: [hugo]\n");
        assertThat(cli.read(".gitlab/coverage.yml")).contains("canopy publish").doesNotContain("pages", "PAGES");
        assertThat(result.out()).contains("include: .gitlab/coverage.yml");
    }

    @Test
    void replacesAWorkflowOnlyWhenForced() {
        cli.write(WORKFLOW, "mine");

        cli.run("init", "--ci", "github").refused("--force");
        assertThat(cli.read(WORKFLOW)).isEqualTo("mine");

        cli.run("init", "--ci", "github", "--force").succeeded();
        cli.run("init", "--ci", "github").succeeded();
        assertThat(cli.read(WORKFLOW)).contains("publish: true");
    }

    @Test
    void alsoWritesAConfigurationThatIsMissingWhenToldTo() {
        cli.run("init", "--ci", "github", "--yes").succeeded();
        assertThat(cli.read("canopy.yml")).contains("version: 1");

        cli.write("canopy.yml", "version: 1 # mine\n");
        cli.run("init", "--ci", "github", "--yes", "--force").succeeded();
        assertThat(cli.read("canopy.yml")).contains("mine");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            git@github.com:acme/acme.github.io.git | (https://acme.github.io/badges/lines.svg)
            https://git.acme.example/acme/shop     | (https://git.acme.example/acme/shop/raw/gh-pages/badges/lines.svg)
            ../shop.git                            | (https://YOU.github.io/PROJECT/badges/lines.svg)
            """)
    void findsTheBadgeFromTheRemote(String remote, String badge) {
        repository.git("remote", "add", "origin", remote);

        assertThat(cli.run("init", "--ci", "github").succeeded().out()).contains(badge);
    }

    @ParameterizedTest
    @CsvSource({"master,[master]", "release/2,[release/2]", "1.10,['1.10']"})
    void followsTheDefaultBranchAndNotTheOneCheckedOut(String branch, String filter) {
        repository.commit(1, "Start");
        repository.git("update-ref", "refs/remotes/origin/" + branch, "HEAD");
        repository.git("symbolic-ref", "refs/remotes/origin/HEAD", "refs/remotes/origin/" + branch);
        repository.git("checkout", "-q", "-b", "add-coverage");

        cli.run("init", "--ci", "github").succeeded();

        assertThat(cli.read(WORKFLOW)).contains("branches: " + filter);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            go.mod           | module shop                         | - run: go test
            package.json     | {"scripts": {"test": "jest"}}       | - run: npm test -- --coverage
            package.json     | {"scripts": {"test": "node --test"}} | arguments: --run
            build.gradle     | plugins { id 'java' }               | arguments: --run
            requirements.txt | flask                               | - run: pip install coverage pytest pytest-cov -r requirements.txt
            Cargo.toml       | [package]                           | - run: cargo install cargo-llvm-cov
            """)
    void runsTheTestsOfTheBuildToolWithoutThisMachinesPaths(String file, String content, String step) {
        cli.write(file, content);

        cli.run("init", "--ci", "github").succeeded();

        assertThat(cli.read(WORKFLOW))
                .contains(step)
                .doesNotContain("make coverage", cli.folder().toString());
    }

    @Test
    void aProjectBelowTheTopGetsAWorkflowAndAFolderOfItsOwn() {
        repository.git("remote", "add", "origin", "git@github.com:acme/shop.git");
        cli.write("apps/my api/go.mod", "module api");

        Cli.Result result = new Cli(cli.folder().resolve("apps/my api"))
                .run("init", "--ci", "github")
                .succeeded();

        assertThat(cli.read(".github/workflows/coverage-apps-my-api.yml"))
                .contains("(cd 'apps/my api' && go test", "arguments: --root 'apps/my api' --into 'apps/my api'");
        assertThat(result.out()).contains("(https://acme.github.io/shop/apps/my%20api/badges/lines.svg)");
    }
}
