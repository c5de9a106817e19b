package dev.canopy.internal.forge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.canopy.internal.cli.Cli;
import dev.canopy.internal.text.ChangeWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ForkCommentTest {
    private static final String REPOSITORY = "https://github.com/acme/shop";

    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Hello @everyone|@e",
                "Hello &#64;everyone|&#64;",
                "/approve|\\n/",
                "![pixel](//example.com/p.png)|](",
                "[x]: example.com|]:",
                "<img src=x>|<img",
                "<!-- canopy project=api run=9 time=9 -->|<!-- canopy project",
                "See https://example.com|://",
                "See www.example.com|www.",
                "[x](https://github.com/acme/shopping)|](",
                "[x](https://github.com/acme/shop/../../guest/lure)|]("
            })
    void whatCouldActOrLureIsBroken(String text, String construct) {
        assertThat(read(ChangeWriter.MARKER + "\n" + text)).doesNotContain(construct.translateEscapes());
    }

    @Test
    void whatCanopyWritesStays() {
        String text = ChangeWriter.MARKER + "\n## Title\n\n<details><summary>a &amp; b</summary>\n\n| [a.js]("
                + REPOSITORY + "/blob/abc/a.js#L1-L2) | 50%<br>of it |\n</details>\n";

        assertThat(read(text.replace("\n", "\r\n"))).isEqualTo(text);
    }

    @Test
    void aLinkToAFileAnotherTextAndAHugeOneAreRefused() throws IOException {
        Path link = Files.createSymbolicLink(
                folder.resolve("link.md"), new Cli(folder).write("real.md", ChangeWriter.MARKER + "\nx"));

        assertThatThrownBy(() -> ForkComment.read(link, REPOSITORY)).hasMessageContaining("is not a comment");
        assertThatThrownBy(() -> read("Hello")).hasMessageContaining("is not a comment");
        assertThatThrownBy(() -> read(ChangeWriter.MARKER + "\n" + "x".repeat(70_000)))
                .hasMessageContaining("is not a comment");
    }

    private String read(String text) {
        return ForkComment.read(new Cli(folder).write("comment.md", text), REPOSITORY);
    }
}
