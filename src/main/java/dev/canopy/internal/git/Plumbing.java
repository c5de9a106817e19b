package dev.canopy.internal.git;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.FileFaults;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.io.Text;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Runs the git commands that write objects or talk to a remote. They work in the user's repository, for its remotes and
 * credentials, but with an index of their own, and their failures are told with git's reason.
 */
public final class Plumbing {
    /** The user's settings must not start hooks or housekeeping, or make the index here a partial one. */
    private static final List<String> SETTINGS = List.of(
            "gc.auto=0",
            "maintenance.auto=false",
            "core.fsmonitor=false",
            "core.sparseCheckout=false",
            "core.splitIndex=false",
            "core.ignoreCase=false",
            "i18n.commitEncoding=UTF-8");

    private static final int LINES_OF_A_REASON = 6;

    private final Git git;
    private final Path scratch;
    private final Optional<Credentials> credentials;
    private final Map<String, String> variables = new HashMap<>();

    private Plumbing(Git git, Path scratch, Optional<Credentials> credentials) {
        this.git = git;
        this.scratch = scratch;
        this.credentials = credentials;
        variables.put("GIT_INDEX_FILE", scratch.resolve("index").toString());
        credentials.ifPresent(given -> variables.putAll(given.variablesFor(git, System.getenv())));
    }

    /** Takes a folder for its own files. Outside a repository, as in a job that has only reports, it makes one there. */
    public static Plumbing in(Git git, Path scratch, Optional<Credentials> credentials) {
        if (git.isRepository()) {
            return new Plumbing(git, scratch, credentials);
        }
        new Plumbing(new Git(scratch), scratch, Optional.empty()).run("", "init", "--quiet");
        return new Plumbing(new Git(scratch), scratch, credentials);
    }

    Git git() {
        return git;
    }

    /** Returns the output without surrounding white space. */
    String run(String input, String... arguments) {
        return read(input, List.of(arguments), output -> new String(output.readAllBytes(), UTF_8).strip());
    }

    <T> T read(String input, List<String> arguments, Git.OutputReader<T> reader) {
        Process process = null;
        try {
            Path errors = scratch.resolve("errors");
            process = builderFor(arguments)
                    .redirectInput(
                            Files.writeString(scratch.resolve("input"), input).toFile())
                    .redirectError(errors.toFile())
                    .start();
            try (InputStream output = process.getInputStream()) {
                T result = reader.read(output);
                if (process.waitFor() != 0) {
                    throw failure(Text.read(errors));
                }
                return result;
            }
        } catch (IOException e) {
            throw failure(FileFaults.reason(e)).causedBy(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Refusal(ErrorCode.INTERRUPTED, "interrupted while waiting for git").causedBy(e);
        } finally {
            if (process != null) {
                process.destroy();
            }
        }
    }

    private ProcessBuilder builderFor(List<String> arguments) {
        List<String> command = new ArrayList<>(List.of("git", "-c", "core.hooksPath=" + scratch.resolve("no-hooks")));
        SETTINGS.forEach(setting -> command.addAll(List.of("-c", setting)));
        command.addAll(arguments);
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(git.folder().toFile());
        builder.environment().putAll(variables);
        return builder;
    }

    private Refusal failure(String reason) {
        String said = reason.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("hint:"))
                .limit(LINES_OF_A_REASON)
                .collect(Collectors.joining("\n"));
        return new Refusal(ErrorCode.REMOTE_FAILED, withoutSecrets(said));
    }

    /** An address may hold a password. */
    String withoutSecrets(String text) {
        String plain = text.replaceAll("(?<=://)[^/\\s]*@", "");
        return credentials.map(given -> given.hiddenIn(plain)).orElse(plain);
    }
}
