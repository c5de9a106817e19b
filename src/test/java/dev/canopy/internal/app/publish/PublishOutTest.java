package dev.canopy.internal.app.publish;

import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.internal.cli.Cli;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The history of the site that publishing writes to the disk. */
class PublishOutTest {
    private final Shop shop;
    private final String first;

    PublishOutTest(@TempDir Path top) {
        shop = new Shop(top);
        first = shop.push();
        shop.job(first).run("publish").succeeded();
    }

    @Test
    void aLaterCheckHasItsBaseline() {
        String second = shop.push("src/cart.js", "missed();");
        Cli job = shop.job(second);
        job.run("publish", "--out", "coverage-site").succeeded();

        assertThat(job.run("check", "--max-drop", "lines=1").out()).contains("66.7%, was 100.0%");
        assertThat(job.folder().resolve("coverage-site/history/" + second + ".json"))
                .hasContent(shop.read("history/" + second + ".json"));
        assertThat(job.folder().resolve("coverage-site/history/lines/" + first + ".lines.gz"))
                .exists();
    }

    @Test
    void whatTheFolderHadStaysButARerunReplacesItsOwnSnapshot() {
        String second = shop.push();
        Cli job = shop.job(second);
        job.write("coverage-site/history/" + first + ".json", "mine");
        job.run("publish", "--out", "coverage-site").succeeded();
        job.write("coverage/lcov.info", Cli.lcov("src/cart.js", 0, 0) + Cli.lcov("src/till.js", 0));

        job.run("publish", "--out", "coverage-site").succeeded();

        assertThat(job.read("coverage-site/history/" + first + ".json")).isEqualTo("mine");
        assertThat(job.read("coverage-site/history/" + second + ".json")).contains("\"covered\":0,\"total\":3");
    }
}
