package dev.canopy.internal.git;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.canopy.internal.model.LineRange;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A repository's pages on its host. The address never holds credentials.
 *
 * @param url such as {@code https://github.com/acme/shop}
 * @param folder the root's path in the repository, ending in {@code /}; empty at its top
 */
public record Repository(Forge host, String url, String folder) {
    private static final Pattern WITH_SCHEME =
            Pattern.compile("(https?|ssh|git|git\\+ssh)://(?:[^?#]*@)?([\\w.-]+)(:\\d+)?/([^?#]+)(?:[?#].*)?");
    private static final Pattern SCP_STYLE = Pattern.compile("(?:[^/]*@)?([\\w.-]{2,}):/?([^/:@][^:@]*)");

    public enum Forge {
        GITHUB,
        GITLAB,
        BITBUCKET,
        AZURE
    }

    /** Reads a remote's URL. A host whose name does not tell its kind gets {@code otherwise}, or no links. */
    public static Optional<Repository> of(String remote, String folder, @Nullable Forge otherwise) {
        Matcher full = WITH_SCHEME.matcher(remote.strip());
        if (full.matches()) {
            boolean web = full.group(1).startsWith("http");
            String port = web ? requireNonNullElse(full.group(3), "") : "";
            return at((web ? full.group(1) : "https") + "://" + full.group(2) + port, full.group(4), folder, otherwise);
        }
        Matcher scp = SCP_STYLE.matcher(remote.strip());
        return scp.matches() ? at("https://" + scp.group(1), scp.group(2), folder, otherwise) : Optional.empty();
    }

    private static Optional<Repository> at(String site, String rawPath, String folder, @Nullable Forge otherwise) {
        String path = rawPath.replaceFirst("(\\.git)?/*$", "").replace(" ", "%20");
        if (!path.matches("[\\w.~%/+-]+")) {
            return Optional.empty();
        }
        String name = site.toLowerCase(Locale.ROOT);
        if (name.endsWith("dev.azure.com") || name.endsWith("visualstudio.com") || path.contains("/_git/")) {
            String web = path.startsWith("v3/")
                    ? "https://dev.azure.com/" + path.substring(3).replaceFirst("/([^/]+)$", "/_git/$1")
                    : site + "/" + path;
            return Optional.of(new Repository(Forge.AZURE, web, folder));
        }
        return Stream.of(Forge.GITHUB, Forge.GITLAB, Forge.BITBUCKET)
                .filter(host -> name.contains(host.name().toLowerCase(Locale.ROOT)))
                .findFirst()
                .or(() -> Optional.ofNullable(otherwise))
                .map(host -> new Repository(host, site + "/" + path, folder));
    }

    public String commitUrl(String commit) {
        String page = switch (host) {
            case GITHUB, AZURE -> "/commit/";
            case GITLAB -> "/-/commit/";
            case BITBUCKET -> "/commits/";
        };
        return url + page + encode(commit);
    }

    /** The page of a file, given by its path below the root, at a commit. */
    public String fileUrl(String commit, String path) {
        return fileAt(encode(commit), "GC", path);
    }

    /** The same, with {@code {commit}} for the commit. */
    public String fileTemplate(String path) {
        return fileAt("{commit}", "GC", path);
    }

    /** The page of a file on a branch, or on the default branch if the name is empty. */
    public String fileUrlOnBranch(String branch, String path) {
        if (branch.isEmpty()) {
            return host == Forge.AZURE ? url + "?path=/" + encode(folder + path) : fileUrl("HEAD", path);
        }
        return fileAt(encode(branch), "GB", path);
    }

    private String fileAt(String version, String azureKind, String path) {
        String file = encode(folder + path);
        return switch (host) {
            case GITHUB -> url + "/blob/" + version + "/" + file;
            case GITLAB -> url + "/-/blob/" + version + "/" + file;
            case BITBUCKET -> url + "/src/" + version + "/" + file;
            case AZURE -> url + "?path=/" + file + "&version=" + azureKind + version;
        };
    }

    /** As seen from a file's shown path, which starts at the repository's top if the file lies outside the root. */
    public Repository holding(Path file, String shown) {
        return shown.startsWith("../") || file.endsWith(folder + shown) ? this : new Repository(host, url, "");
    }

    /** What follows {@link #fileUrl} to select lines, with {@code {first}} and {@code {last}} for their numbers. */
    public String linesTemplate() {
        return switch (host) {
            case GITHUB -> "#L{first}-L{last}";
            case GITLAB -> "#L{first}-{last}";
            case BITBUCKET -> "#lines-{first}:{last}";
            case AZURE -> "&line={first}&lineEnd={last}&lineStartColumn=1&lineEndColumn=1000";
        };
    }

    public String linesUrl(String commit, String path, LineRange lines) {
        return fileUrl(commit, path)
                + linesTemplate().replace("{first}", "" + lines.first()).replace("{last}", "" + lines.last());
    }

    private static String encode(String path) {
        return URLEncoder.encode(path, UTF_8)
                .replace("+", "%20")
                .replace("%2F", "/")
                .replace("*", "%2A");
    }
}
