package dev.canopy.internal.app.publish;

import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.internal.cli.Cli;
import dev.canopy.internal.git.Git;
import dev.canopy.internal.git.Plumbing;
import dev.canopy.internal.git.TestRepository;
import dev.canopy.internal.git.Tree;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SiteAddressTest {
    @ParameterizedTest
    @CsvSource({
        "https://github.com/Acme/Shop, , '', , https://acme.github.io/Shop/",
        "https://github.com/acme/acme.github.io, , 'my app/', , https://acme.github.io/my%20app/",
        "https://github.com/acme/shop, , api/, shop.example.com, https://shop.example.com/api/",
        "https://github.com/acme/shop, https://example.com/x, api/, , https://example.com/x/api/",
        "https://github.com/acme/shop, https://example.com/x/api, api/, , https://example.com/x/api/",
        "https://github.example.com/acme/shop, , '', , "
    })
    void theAddressIsStatedOrThatOfGitHubPages(
            String repository,
            String stated,
            String folder,
            String domain,
            String expected,
            @TempDir Path top,
            @TempDir Path scratch) {
        TestRepository branch = TestRepository.create(top);
        Optional.ofNullable(domain).ifPresent(name -> new Cli(top).write("CNAME", name + "\r\n"));
        Tree tree =
                new Tree(Plumbing.in(new Git(top), scratch, Optional.empty()), Optional.of(branch.commit(1, "Pages")));
        PublishOptions options = new PublishOptions(
                "origin",
                "gh-pages",
                folder,
                Optional.ofNullable(stated),
                Optional.empty(),
                false,
                false,
                Duration.ZERO,
                Optional.empty(),
                false,
                Optional.empty(),
                PublishOptions.Posting.NEVER);

        assertThat(SiteAddress.of(options, Optional.of(repository), tree)).isEqualTo(Optional.ofNullable(expected));
    }
}
