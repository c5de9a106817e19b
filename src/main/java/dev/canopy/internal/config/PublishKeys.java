package dev.canopy.internal.config;

import dev.canopy.internal.app.publish.Content;
import dev.canopy.internal.app.publish.PublishOptions;
import dev.canopy.internal.io.ConfigValue;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** The flags that say where and how to publish. canopy.yml cannot give them, since a pull request can change that. */
public final class PublishKeys {
    private static final Key<String> REMOTE = Key.single(
                    "remote", "REMOTE", "The git remote to push to, by name or address.", ConfigValue::text)
            .orElse("origin");
    private static final Key<String> TO = Key.single("to", "BRANCH", "The branch to push to.", PublishKeys::branch)
            .orElse("gh-pages");
    private static final Key<String> INTO =
            Key.single("into", "DIR", "The site's folder on that branch. Default: its top.", PublishKeys::folder);
    private static final Key<String> SITE_URL = Key.single(
            "site-url",
            "URL",
            "Where the branch is served, for links. Default: its address on GitHub Pages.",
            PublishKeys::address);
    private static final Key<Content> CONTENT = Key.choice(
            "content",
            "WHAT",
            "One of source, figures (the site without code), history (only history and badges; the site goes to --out)."
                    + " Default: figures if the repository is private, else source.",
            List.of(Content.values()));
    private static final Key<Integer> PREVIEW_DAYS = Key.single(
                    "preview-days", "N", "Remove a preview this many days after its last update.", ConfigValue::count)
            .orElse("30");
    private static final Key<Boolean> SQUASH =
            Key.toggle("squash", "Replace the branch's commits by one, which keeps all its files.");
    private static final Key<Boolean> DRY_RUN =
            Key.toggle("dry-run", "List what would change on the branch, and push and post nothing.");

    private static final Key<Boolean> NO_POST_COMMENT =
            Key.toggle("no-post-comment", "Do not comment on the pull request, though the job has a token.");

    public static final Key<Boolean> POST_COMMENT = Key.toggle(
            "post-comment", "In a pull request's job, post or update its comment, with GITHUB_TOKEN or GITLAB_TOKEN.");
    public static final Key<Path> COMMENT = Key.single(
            "comment", "FILE", "If there is a change, write its pull-request comment here.", ConfigValue::path);

    public static final List<Key<?>> ALL = List.of(
            REMOTE, TO, INTO, SITE_URL, CONTENT, PREVIEW_DAYS, SQUASH, DRY_RUN, COMMENT, POST_COMMENT, NO_POST_COMMENT);

    private PublishKeys() {}

    public static PublishOptions options(Settings settings) {
        return new PublishOptions(
                settings.get(REMOTE),
                settings.get(TO),
                settings.find(INTO).orElse(""),
                settings.find(SITE_URL),
                settings.find(CONTENT),
                settings.get(SQUASH),
                settings.get(DRY_RUN),
                Duration.ofDays(settings.get(PREVIEW_DAYS)),
                settings.find(HistoryKeys.HISTORY),
                settings.isStated(SiteKeys.OUT) || settings.find(CONTENT).equals(Optional.of(Content.HISTORY)),
                settings.find(COMMENT),
                posting(settings));
    }

    private static PublishOptions.Posting posting(Settings settings) {
        if (settings.get(NO_POST_COMMENT)) {
            return PublishOptions.Posting.NEVER;
        }
        return settings.get(POST_COMMENT) ? PublishOptions.Posting.ASKED_FOR : PublishOptions.Posting.WITH_A_TOKEN;
    }

    private static String branch(ConfigValue given) {
        String name = given.text().replaceFirst("^refs/heads/", "");
        if (!name.matches("[^\\p{Cntrl} ~^:?*\\[\\\\]+")
                || ("/" + name + "/").matches("/-.*|/HEAD/|.*(//|/\\.|\\.\\.|\\.lock/|@\\{).*|.*\\./")) {
            throw given.fault("expected a branch's name, such as gh-pages, but found " + given);
        }
        return name;
    }

    private static String folder(ConfigValue given) {
        String path =
                (given.text().replace('\\', '/') + "/").replaceAll("/+", "/").replaceFirst("^(\\./)+", "");
        if (given.text().isEmpty() || path.isEmpty()) {
            return "";
        }
        if (!path.matches("([^./:\\p{Cntrl}][^/:\\p{Cntrl}]*/)+")) {
            throw given.fault("expected a folder inside the branch, such as coverage, but found " + given);
        }
        return path;
    }

    /** The value is not quoted, since an address with a password is among those refused. */
    private static String address(ConfigValue given) {
        String url = given.text().strip().replace(" ", "%20");
        if (!url.matches("https?://[\\w.-]+(:\\d+)?(/([\\p{L}\\p{N}_.~!$&'()*+,;=:@/-]|%\\p{XDigit}{2})*+)?")) {
            throw given.fault("expected an address such as https://acme.github.io/shop/");
        }
        return url;
    }
}
