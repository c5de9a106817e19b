package dev.canopy.internal.app.publish;

import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.internal.cli.Cli;
import dev.canopy.internal.git.TestRepository;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Names that only origin knows, as after a CI's default checkout. */
class PublishBaselineTest {
    private final Shop shop;

    PublishBaselineTest(@TempDir Path top) {
        shop = new Shop(top);
        shop.job(shop.push()).run("publish").succeeded();
        shop.remote().git("tag", "light", "main");
        shop.remote().git("tag", "-a", "-m", "Release", "v1", "main");
        shop.remote().git("branch", "stable", "main");
    }

    @ParameterizedTest
    @ValueSource(strings = {"v1", "light", "refs/tags/v1", "stable", "origin/stable"})
    void aBaselineIsFetched(String name) {
        Cli job = shop.job(shop.push("src/cart.js", "missed();"));

        Cli.Result result = job.run("publish", "--baseline", name, "--max-drop", "lines=1");

        assertThat(result.out()).as(result.err()).contains("66.7%, was 100.0%");
        assertThat(result.status()).isOne();
    }

    @Test
    void aTagIsFetchedAsTheBase() {
        Cli job = shop.job(shop.push("src/cart.js", "missed();"));

        Cli.Result result = job.run("publish", "--base", "v1", "--min", "patch=50");

        assertThat(result.out()).as(result.err()).contains("(0 of 1)");
    }

    @Test
    void theCloneIsCutNoShorter() {
        shop.push();
        shop.remote().git("tag", "v2", "main");
        shop.job(shop.push()).run("publish").succeeded();
        String head = shop.push();
        Cli job = shop.job(head);
        TestRepository clone = new TestRepository(job.folder());
        clone.git("fetch", "-q", "--no-tags", "--depth=4", "origin", head);

        job.run("publish", "--baseline", "v2").refused("is no commit or tag that the history has");

        assertThat(clone.git("rev-list", "--count", "HEAD")).isEqualTo("4\n");
    }
}
