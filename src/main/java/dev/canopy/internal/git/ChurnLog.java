package dev.canopy.internal.git;

import dev.canopy.internal.io.Text;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads churn from one pass over the history, newest commit first, following renames. */
public final class ChurnLog {
    /** A change of this many lines or fewer is a typo or an import, and says nothing about risk. */
    private static final int TRIVIAL_LINES = 2;

    /** The name given to a file whose own name was later taken over by a rename, so that its changes count for none. */
    private static final String NO_FILE = "";

    /** It bounds the time that a busy history can take. */
    private static final int MOST_COMMITS = 5_000;

    private static final String NO_HISTORY = "there is no git history";

    private final Set<String> present;
    private final Map<String, Churn.Activity> changes = new HashMap<>();

    /** What the files of the commit being read are called today, where that differs. */
    private final Map<String, String> laterNames = new HashMap<>();

    private final Map<String, String> renamedInCommit = new HashMap<>();

    private int commits;

    private ChurnLog(Set<String> present) {
        this.present = present;
    }

    /** The churn of the files below the folder that git runs in. */
    public static Churn read(Git git, ChurnPeriod since, Instant now) {
        Optional<String> prefix = git.folderInRepository();
        if (prefix.isEmpty()) {
            return Churn.unknown(
                    git.mayBeRepository()
                            ? "git cannot open the repository, or is not installed (git status says why)"
                            : NO_HISTORY);
        }
        if (git.isShallow()) {
            return Churn.unknown("this is a shallow clone (git fetch --unshallow gets the history)");
        }
        // Reading the diffs of such a clone would download them one by one.
        if (isPartialClone(git)) {
            return Churn.unknown("this is a partial clone, without the contents of earlier commits");
        }
        String tracked = git.ask("ls-tree", "-r", "-z", "--name-only", "--full-tree", "HEAD")
                .orElse("");
        ChurnLog log = new ChurnLog(new HashSet<>(Arrays.asList(tracked.split("\0", -1))));
        List<String> arguments = new ArrayList<>(List.of(
                "log",
                "--numstat",
                "-z",
                "-M",
                "--root",
                "--no-merges",
                "--date-order",
                "--no-relative",
                "--no-textconv",
                "--no-color",
                "--max-count=" + MOST_COMMITS,
                "--format=%H"));
        since.asLimit(now).ifPresent(arguments::add);
        arguments.addAll(List.of("HEAD", "--"));
        if (git.read(arguments, log::parse).isEmpty()) {
            boolean hasCommits =
                    git.ask("rev-parse", "--verify", "--quiet", "HEAD").isPresent();
            return Churn.unknown(
                    hasCommits ? "git cannot read all of the history (git fsck names what is missing)" : NO_HISTORY);
        }
        Map<String, Churn.Activity> byPath = new HashMap<>();
        log.changes.forEach((path, changes) -> {
            if (path.startsWith(prefix.get())) {
                byPath.put(path.substring(prefix.get().length()), changes);
            }
        });
        return new Churn(
                byPath,
                log.commits < MOST_COMMITS ? since.phrase() : "in the last " + Text.plural(MOST_COMMITS, "commit"),
                "");
    }

    private static boolean isPartialClone(Git git) {
        return git.ask(
                        "config",
                        "--get-regexp",
                        "^(remote\\..*\\.(partialclonefilter|promisor)|extensions\\.partialclone)$")
                .isPresent();
    }

    /** Fields end in NUL: a hash, then "added TAB deleted TAB path", where an empty path announces an old and a new one. */
    private ChurnLog parse(InputStream output) throws IOException {
        InputStream in = new BufferedInputStream(output);
        for (String field = field(in); field != null; field = field(in)) {
            String[] parts = field.split("\t", 3);
            if (parts.length < 3) {
                finishCommit();
            } else if (parts[2].isEmpty()) {
                String oldPath = Objects.requireNonNullElse(field(in), NO_FILE);
                String newPath = Objects.requireNonNullElse(field(in), NO_FILE);
                count(newPath, parts);
                rename(oldPath, newPath);
            } else {
                count(parts[2], parts);
            }
        }
        return this;
    }

    private static @Nullable String field(InputStream in) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        int next = in.read();
        for (; next > 0; next = in.read()) {
            bytes.write(next);
        }
        return next < 0 ? null : bytes.toString(StandardCharsets.UTF_8);
    }

    private void count(String path, String[] parts) {
        long lines = lines(parts[0]) + lines(parts[1]);
        changes.merge(
                laterNames.getOrDefault(path, path),
                new Churn.Activity(1, lines > TRIVIAL_LINES ? lines : 0),
                Churn.Activity::plus);
    }

    /** A binary file has a dash. */
    private static long lines(String count) {
        return count.endsWith("-") ? 0 : Long.parseLong(count.strip());
    }

    private void rename(String oldPath, String newPath) {
        String today = laterNames.getOrDefault(newPath, newPath);
        renamedInCommit.put(oldPath, today);
        renamedInCommit.putIfAbsent(newPath, NO_FILE);
        // A branch may have changed the file under its old name after the rename.
        Churn.Activity onBranches = present.contains(oldPath) ? null : changes.remove(oldPath);
        if (onBranches != null) {
            changes.merge(today, onBranches, Churn.Activity::plus);
        }
    }

    private void finishCommit() {
        commits++;
        laterNames.putAll(renamedInCommit);
        renamedInCommit.clear();
    }
}
