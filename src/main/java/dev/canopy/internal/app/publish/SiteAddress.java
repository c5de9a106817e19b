package dev.canopy.internal.app.publish;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.canopy.internal.git.Tree;
import java.net.URLEncoder;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Works out where a published site is served. */
public final class SiteAddress {
    private static final Pattern ON_GITHUB = Pattern.compile("https://github\\.com/([\\w-]+)/([\\w.-]+)");

    private SiteAddress() {}

    /** Ends in {@code /}. Empty unless the user says, or the repository is on github.com, where Pages has one scheme. */
    static Optional<String> of(PublishOptions options, Optional<String> repositoryUrl, Tree tree) {
        String folder =
                URLEncoder.encode(options.folder(), UTF_8).replace("+", "%20").replace("%2F", "/");
        if (options.siteUrl().isPresent()) {
            String stated = options.siteUrl().get().replaceFirst("/*$", "/");
            return Optional.of(stated.endsWith("/" + folder) ? stated : stated + folder);
        }
        return repositoryUrl
                .map(ON_GITHUB::matcher)
                .filter(Matcher::matches)
                .map(found -> ownDomain(tree).orElseGet(() -> onPages(found.group(1), found.group(2))) + folder);
    }

    /** The usual address of a repository's Pages, ending in {@code /}; empty unless it is on github.com. */
    public static Optional<String> onPages(String repositoryUrl) {
        Matcher found = ON_GITHUB.matcher(repositoryUrl);
        return found.matches() ? Optional.of(onPages(found.group(1), found.group(2))) : Optional.empty();
    }

    private static Optional<String> ownDomain(Tree tree) {
        return tree.text("CNAME").filter(domain -> domain.matches("[\\w.-]+")).map(domain -> "https://" + domain + "/");
    }

    private static String onPages(String owner, String repository) {
        String host = owner.toLowerCase(Locale.ROOT) + ".github.io";
        return "https://" + host + "/" + (repository.equalsIgnoreCase(host) ? "" : repository + "/");
    }
}
