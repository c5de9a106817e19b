package dev.canopy.internal.git;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.canopy.internal.model.LineRange;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CheckoutTest {
    @TempDir
    Path root;

    private Revision revision(Map<String, String> variables) {
        return new Checkout(new Git(root), new CiEnvironment(variables))
                .revision(Optional.empty(), Optional.empty(), Optional.empty(), "");
    }

    @Test
    void gitNamesTheCommitAndTheCiItsBranch() {
        assertThat(revision(Map.of("CI_COMMIT_SHA", "abc", "SOURCE_DATE_EPOCH", "60")))
                .isEqualTo(new Revision("abc", "", Instant.ofEpochSecond(60), "", ""));
        String commit = TestRepository.create(root).commit(3, "Add a cart");

        assertThat(revision(Map.of()))
                .isEqualTo(new Revision(commit, "main", Instant.parse("2025-03-03T12:00:00Z"), "Add a cart", ""));
        assertThat(revision(Map.of(
                        "CI_COMMIT_SHA", commit, "BUILD_SOURCEBRANCH", "refs/heads/fix/x", "SOURCE_DATE_EPOCH", "60")))
                .isEqualTo(new Revision(commit, "fix/x", Instant.ofEpochSecond(60), "Add a cart", ""));
        assertThatThrownBy(() -> revision(Map.of("SOURCE_DATE_EPOCH", "soon")))
                .hasMessageContaining("SOURCE_DATE_EPOCH");
    }

    @Test
    void aUsersTextIsNeverAnOptionToGit() {
        TestRepository.create(root).commit(3, "Start");

        assertThatThrownBy(() -> new BaseFinder(new Git(root)).named("--output=written"))
                .hasMessageContaining("does not know");
        assertThat(root.resolve("written")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ' ', textBlock = """
        https://user:s3/cr@t@github.com/acme/shop.git https://github.com/acme/shop/blob/abc/app/a%20%23.c#L3-L5
        git@gitlab.example.com:g/sub/shop.git https://gitlab.example.com/g/sub/shop/-/blob/abc/app/a%20%23.c#L3-5
        ssh://git@bitbucket.org:7999/acme/shop https://bitbucket.org/acme/shop/src/abc/app/a%20%23.c#lines-3:5
        git@ssh.dev.azure.com:v3/o/p/shop https://dev.azure.com/o/p/_git/shop?path=/app/a%20%23.c&version=GCabc&line=3&lineEnd=5&lineStartColumn=1&lineEndColumn=1000
        """)
    void eachHostsLinksAreMadeWithoutCredentials(String remote, String link) {
        Repository repository = Repository.of(remote, "app/", null).orElseThrow();

        assertThat(repository.linesUrl("abc", "a #.c", new LineRange(3, 5))).isEqualTo(link);
        assertThat(repository.commitUrl("abc")).startsWith(repository.url()).containsPattern("/commits?/abc$");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/srv/git/shop.git",
                "C:/repos/github",
                "javascript:alert(1)",
                "https://git.example.com/shop",
                "https://github.com/a/\"onload"
            })
    void anUnknownRemoteGivesNoLinks(String remote) {
        assertThat(Repository.of(remote, "", null)).isEmpty();
    }
}
