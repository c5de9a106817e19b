package dev.canopy.internal.git;

import dev.canopy.internal.io.Lazy;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.model.LineRange;
import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;

/** Asks git for the history of a project's code. Where the churn is not known, as in a partial clone, it reads no diff. */
public final class GitHistory implements CodeHistory {
    /** These two bound the time that a long or a busy history can take. */
    private static final int MOST_COMMITS = 2_000;

    private static final long MOST_BYTES = 64L << 20;

    private final Git git;
    private final ChurnPeriod period;
    private final Instant now;
    private final Lazy<Churn> churn;
    private final Lazy<String> folder;

    public GitHistory(Git git, ChurnPeriod period, Instant now) {
        this.git = git;
        this.period = period;
        this.now = now;
        this.churn = new Lazy<>(() -> ChurnLog.read(git, period, now));
        this.folder = new Lazy<>(() -> git.folderInRepository().orElse(""));
    }

    @Override
    public Churn churn() {
        return churn.get();
    }

    /** Only first parents are followed, so a merged branch is one change, and each commit's lines follow from the last one's. */
    @Override
    public RangeCommits commitsOf(Map<String, List<List<LineRange>>> ranges) {
        if (!churn().isKnown() || ranges.isEmpty()) {
            return RangeCommits.UNKNOWN;
        }
        List<String> commits = commitsOfPeriod();
        RangeTracker tracker = new RangeTracker(folder.get(), ranges);
        if (!commits.isEmpty()) {
            editsSince("HEAD", ranges.keySet()).ifPresent(tracker::undo);
        }
        int read = commits.isEmpty() ? 0 : follow(commits, tracker, ranges.keySet());
        String phrase = read < commits.size() ? "in the last " + Text.plural(read, "commit") : period.phrase();
        return new RangeCommits(tracker.counts(), phrase);
    }

    /** Newest first, and one more than may be read if there are more. */
    private List<String> commitsOfPeriod() {
        List<String> arguments =
                new ArrayList<>(List.of("rev-list", "--first-parent", "--max-count=" + (MOST_COMMITS + 1)));
        period.asLimit(now).ifPresent(arguments::add);
        arguments.addAll(List.of("HEAD", "--"));
        return git.ask(arguments.toArray(String[]::new)).orElse("").lines().toList();
    }

    /** Returns how many of the commits the counts take in. */
    private int follow(List<String> commits, RangeTracker tracker, Set<String> paths) {
        int wanted = Math.min(commits.size(), MOST_COMMITS);
        List<String> log = new ArrayList<>(List.of(
                "log",
                "--first-parent",
                "-m",
                "--root",
                "--no-follow",
                "--no-notes",
                "--format=" + EditStream.COMMIT + "%H",
                "HEAD"));
        git.commitId(commits.get(wanted - 1) + "^").ifPresent(earlier -> log.add("^" + earlier));
        AtomicInteger reached = new AtomicInteger();
        Git.OutputReader<Boolean> readsAll = output -> {
            EditStream stream = new EditStream(output, MOST_BYTES);
            String last = "";
            for (EditStream.CommitEdits commit = stream.next(); commit != null; commit = stream.next()) {
                tracker.undo(commit);
                last = commit.hash();
            }
            output.close();
            reached.set(commits.indexOf(last) + 1);
            return !stream.isCutShort();
        };
        // git fails when its output is closed early, and at an object that is missing. What it gave until then holds.
        return git.read(ofSources(log, paths), readsAll).orElse(false) ? wanted : reached.get();
    }

    @Override
    public Optional<RecentLines> recentLines(Set<String> paths) {
        if (!churn().isKnown() || paths.isEmpty()) {
            return Optional.empty();
        }
        if (period.stated()) {
            return startOfPeriod().flatMap(start -> linesSince(start, period.phrase(), paths));
        }
        // A release's own build is compared with the release before it.
        return git.ask("describe", "--tags", "--abbrev=0", "HEAD^")
                .flatMap(tag ->
                        git.commitId("refs/tags/" + tag).flatMap(start -> linesSince(start, "since " + tag, paths)));
    }

    private Optional<String> startOfPeriod() {
        return period.start(now)
                .flatMap(start -> git.ask(
                        "rev-list",
                        "--first-parent",
                        "--max-count=1",
                        "--min-age=" + Math.max(0, start.getEpochSecond()),
                        "HEAD",
                        "--"))
                .filter(commit -> !commit.isEmpty())
                .or(git::emptyTree);
    }

    private Optional<RecentLines> linesSince(String start, String phrase, Set<String> paths) {
        return editsSince(start, paths).map(edits -> {
            Map<String, BitSet> lines = new HashMap<>();
            for (String path : paths) {
                Optional.ofNullable(edits.files().get(folder.get() + path))
                        .ifPresent(file -> lines.put(path, file.lines().added()));
            }
            return new RecentLines(phrase, lines);
        });
    }

    /** From a commit to the files on disk. */
    private Optional<EditStream.CommitEdits> editsSince(String commit, Set<String> paths) {
        return git.read(
                        ofSources(List.of("diff", commit), paths),
                        output -> Optional.ofNullable(new EditStream(output, Long.MAX_VALUE).next()))
                .flatMap(edits -> edits);
    }

    /** Naming extensions and not files keeps lock files and data out, but still shows the name that a file had before. */
    private static List<String> ofSources(List<String> command, Set<String> paths) {
        List<String> arguments = new ArrayList<>(List.of("--no-literal-pathspecs"));
        arguments.addAll(command);
        arguments.addAll(EditStream.OPTIONS);
        arguments.add("--");
        paths.stream()
                .map(path -> path.substring(path.lastIndexOf('.') + 1))
                .map(extension -> extension.matches("\\w{1,10}") ? "*." + extension : "*")
                .distinct()
                .sorted()
                .forEach(arguments::add);
        return arguments;
    }
}
