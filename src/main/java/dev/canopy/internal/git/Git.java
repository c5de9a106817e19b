package dev.canopy.internal.git;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Runs git in a folder, never through a shell. Callers must not pass a user's text where git could take it for an
 * option: a revision goes through {@link #commitId} first, and paths go after {@code --}.
 */
public final class Git {
    /** Reads git's output while it runs. */
    @FunctionalInterface
    public interface OutputReader<T> {
        T read(InputStream output) throws IOException;
    }

    /** git sets these for a hook, and they would lead a command in a submodule back to the repository around it. */
    private static final Set<String> REPOSITORY_VARIABLES = Set.of("GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE");

    private final Path folder;
    private final Set<String> hiddenVariables;

    public Git(Path folder) {
        this(folder, Set.of());
    }

    private Git(Path folder, Set<String> hiddenVariables) {
        this.folder = folder;
        this.hiddenVariables = hiddenVariables;
    }

    /** The output without surrounding white space; empty if git is missing, the folder is no repository, or it fails. */
    public Optional<String> ask(String... arguments) {
        return read(List.of(arguments), output -> new String(output.readAllBytes(), UTF_8).strip());
    }

    /** As {@link #ask}, for output that is long or not text. */
    public <T> Optional<T> read(List<String> arguments, OutputReader<T> reader) {
        return read(arguments, reader, 0);
    }

    /** As {@link #read(List, OutputReader)}, for a command that may succeed with a status above 0. */
    <T> Optional<T> read(List<String> arguments, OutputReader<T> reader, int highestStatus) {
        if (!mayBeRepository()) {
            return Optional.empty();
        }
        List<String> command = new ArrayList<>(List.of("git", "--no-optional-locks", "--literal-pathspecs"));
        command.addAll(List.of("-c", "core.quotePath=false", "-c", "log.showSignature=false"));
        command.addAll(arguments);
        Process process = null;
        try {
            ProcessBuilder builder = new ProcessBuilder(command);
            builder.environment().keySet().removeAll(hiddenVariables);
            process = builder.directory(folder.toFile())
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            process.getOutputStream().close();
            try (InputStream output = process.getInputStream()) {
                T result = reader.read(output);
                return process.waitFor() <= highestStatus ? Optional.of(result) : Optional.empty();
            }
        } catch (IOException noGit) {
            return Optional.empty();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Refusal(ErrorCode.INTERRUPTED, "interrupted while waiting for git").causedBy(e);
        } finally {
            if (process != null) {
                process.destroy();
            }
        }
    }

    Path folder() {
        return folder;
    }

    /** Whether the first commit is the second or one of its ancestors, as far as the clone shows. */
    public boolean leadsTo(String earlier, String later) {
        return commitId(earlier)
                .flatMap(first -> commitId(later).flatMap(second -> ask("merge-base", "--is-ancestor", first, second)))
                .isPresent();
    }

    /** Empty if the submodule is not checked out. */
    Optional<Git> submodule(String path) {
        Path inner = folder.resolve(path);
        return Files.exists(inner.resolve(".git"))
                ? Optional.of(new Git(inner, REPOSITORY_VARIABLES))
                : Optional.empty();
    }

    /** The full hash of the commit that a user's text names. */
    public Optional<String> commitId(String revision) {
        if (revision.isBlank() || revision.startsWith("-")) {
            return Optional.empty();
        }
        return ask("rev-parse", "--verify", "--quiet", revision + "^{commit}");
    }

    /** This folder's path in its repository, ending in {@code /} or empty at the top; absent outside a repository. */
    public Optional<String> folderInRepository() {
        return ask("rev-parse", "--show-prefix");
    }

    /** What to compare with where there is no earlier commit. */
    public Optional<String> emptyTree() {
        return ask("hash-object", "-t", "tree", "--stdin");
    }

    public boolean hasRemote(String name) {
        return ask("remote", "get-url", "--", name).isPresent();
    }

    public boolean isRepository() {
        return ask("rev-parse", "--is-inside-work-tree").equals(Optional.of("true"));
    }

    /** A commit's own text names its parents even where a shallow clone lacks them. */
    List<String> parentsOf(String commit) {
        return ask("cat-file", "commit", commit)
                .orElse("")
                .lines()
                .takeWhile(line -> !line.isEmpty())
                .filter(line -> line.matches("parent [0-9a-f]{40,}"))
                .map(line -> line.substring("parent ".length()))
                .toList();
    }

    public boolean isShallow() {
        return ask("rev-parse", "--is-shallow-repository").equals(Optional.of("true"));
    }

    /** Spares the start of a process where there is plainly no repository. */
    boolean mayBeRepository() {
        for (Path above = folder; above != null; above = above.getParent()) {
            if (Files.exists(above.resolve(".git"))) {
                return true;
            }
        }
        return System.getenv("GIT_DIR") != null;
    }
}
