package dev.canopy.internal.git;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Base64;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * The CI's token for its own server. Git gets it through its environment, so it is in no command line and no file.
 *
 * @param server such as {@code https://github.com}
 */
public record Credentials(Repository.Forge forge, String server, String token) {
    /** Empty outside GitHub Actions and GitLab CI, and where the job was given no token. */
    public static Optional<Credentials> of(CiJob job) {
        if (job.variable("GITLAB_CI").isPresent()) {
            return job.variable("GITLAB_TOKEN")
                    .map(token -> new Credentials(
                            Repository.Forge.GITLAB,
                            job.variable("CI_SERVER_URL").orElse(""),
                            token));
        }
        return job.variable("GITHUB_REPOSITORY")
                .flatMap(_ -> job.variable("GITHUB_TOKEN", "GH_TOKEN"))
                .map(token -> new Credentials(
                        Repository.Forge.GITHUB,
                        job.variable("GITHUB_SERVER_URL").orElse(""),
                        token));
    }

    /** A checkout's own credentials are left in force, since the user chose them. */
    Map<String, String> variablesFor(Git git, Map<String, String> inherited) {
        if (!server.matches("https?://.+")
                || git.ask("config", "--get-urlmatch", "http.extraheader", server + "/")
                        .filter(header -> header.toLowerCase(Locale.ROOT).startsWith("authorization"))
                        .isPresent()) {
            return Map.of();
        }
        String count = inherited.getOrDefault("GIT_CONFIG_COUNT", "");
        int next = count.matches("\\d{1,4}") ? Integer.parseInt(count) : 0;
        return Map.of(
                "GIT_CONFIG_COUNT",
                String.valueOf(next + 1),
                "GIT_CONFIG_KEY_" + next,
                "http." + server + "/.extraheader",
                "GIT_CONFIG_VALUE_" + next,
                "Authorization: Basic " + basic());
    }

    /** A server's or git's words, made safe for a log. */
    public String hiddenIn(String text) {
        return text.replace(basic(), "***").replace(token, "***");
    }

    private String basic() {
        String user = forge == Repository.Forge.GITLAB ? "oauth2" : "x-access-token";
        return Base64.getEncoder().encodeToString((user + ":" + token).getBytes(UTF_8));
    }

    @Override
    public String toString() {
        return "a token for " + server;
    }
}
