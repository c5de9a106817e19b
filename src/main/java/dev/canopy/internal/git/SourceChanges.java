package dev.canopy.internal.git;

import dev.canopy.api.Warning;
import dev.canopy.internal.io.FileFaults;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.model.WarningCode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds every changed line of source, also where git's own diff shows none: in untracked files, in submodules, and in
 * files that git takes for binary, such as those in UTF-16.
 *
 * @param folder the path from the root to git's folder, which ends in {@code /} inside a submodule
 */
public record SourceChanges(
        Git git, String folder, Sources sources, boolean ignoresWhitespace, Consumer<Warning> warn) {
    private static final String INDEX = "--cached";

    /** What the project knows about its files, by their paths from the root. */
    public interface Sources {
        /** Those of some paths that are worth reading as source. */
        List<String> among(List<String> paths);

        boolean coversFolder(String path);

        Optional<String> text(String path);

        String decode(String path, byte[] bytes);
    }

    /** From a commit to the files as they are. */
    public List<FileDiff> since(String commit) {
        List<FileDiff> changes = new ArrayList<>(between(List.of(commit)));
        List<String> untracked =
                new WorkingTree(git).untracked().stream().map(folder::concat).toList();
        for (String path : sources.among(untracked)) {
            sources.text(path).ifPresent(text -> changes.add(FileDiff.ofNewFile(path, text)));
        }
        return List.copyOf(changes);
    }

    /** From a commit to the index, but with the line numbers of the files as they are, since the tests ran on those. */
    public List<FileDiff> stagedSince(String commit) {
        Map<String, FileDiff> unstaged = new LinkedHashMap<>();
        between(List.of()).forEach(diff -> unstaged.put(diff.oldPath(), diff));
        return between(List.of(INDEX, commit)).stream()
                .map(staged -> staged.isDeleted() ? staged : followedBy(staged, unstaged.get(staged.path())))
                .toList();
    }

    private FileDiff followedBy(FileDiff staged, @Nullable FileDiff unstaged) {
        if (unstaged == null) {
            return staged;
        }
        FileDiff moved = staged.movedBy(unstaged);
        int lost = staged.changedLines().size() - moved.changedLines().size();
        if (lost > 0 && !sources.among(List.of(staged.path())).isEmpty()) {
            warn.accept(
                    WarningCode.CHANGE_UNCOUNTED.warning(
                            staged.path() + " was edited again in " + Text.plural(lost, "staged line")
                                    + ", which no test ran and the change leaves out. Stage the file, or set the later edits aside."));
        }
        return moved;
    }

    private List<FileDiff> between(List<String> compared) {
        WorkingTree tree = new WorkingTree(git);
        List<DiffEntry> entries = DiffEntry.list(tree, compared);
        List<FileDiff> unseen = new ArrayList<>();
        for (DiffEntry entry : entries) {
            String path = folder + entry.path();
            if (entry.kind() == DiffEntry.Kind.SUBMODULE && sources.coversFolder(path)) {
                unseen.addAll(inSubmodule(entry, compared.size() > 1));
            } else if (entry.kind() == DiffEntry.Kind.BINARY
                    && !sources.among(List.of(path)).isEmpty()) {
                asText(entry).ifPresentOrElse(unseen::add, () -> uncounted(path, "its text cannot be read"));
            }
        }
        // git lists a binary file that was renamed, but without its lines.
        Stream<FileDiff> shown = tree.diff(withOptions(compared)).stream()
                .map(diff -> diff.inFolder(folder))
                .filter(diff -> unseen.stream()
                        .noneMatch(other -> !diff.isDeleted() && other.path().equals(diff.path())));
        return Stream.concat(shown, unseen.stream()).toList();
    }

    private List<String> withOptions(List<String> compared) {
        return ignoresWhitespace
                ? Stream.concat(Stream.of("--ignore-all-space"), compared.stream())
                        .toList()
                : compared;
    }

    private List<FileDiff> inSubmodule(DiffEntry entry, boolean toRecordedCommit) {
        String path = folder + entry.path();
        Optional<Git> inner = git.submodule(entry.path());
        Optional<String> old =
                inner.flatMap(module -> entry.oldId().isEmpty() ? module.emptyTree() : module.commitId(entry.oldId()));
        if (inner.isEmpty() || old.isEmpty()) {
            uncounted(path, "the submodule lacks its earlier commit. Run `git fetch --unshallow` in it");
            return List.of();
        }
        SourceChanges changes = new SourceChanges(inner.get(), path + "/", sources, ignoresWhitespace, warn);
        return toRecordedCommit ? changes.between(List.of(old.get(), entry.newId())) : changes.since(old.get());
    }

    private Optional<FileDiff> asText(DiffEntry entry) {
        Optional<String> before = entry.oldId().isEmpty() ? Optional.of("") : blob(entry, entry.oldId());
        Optional<String> after =
                entry.isInWorkingTree() ? sources.text(folder + entry.path()) : blob(entry, entry.newId());
        return before.flatMap(old -> after.flatMap(text -> compare(old, text)))
                .map(hunks -> new FileDiff(entry.oldPath(), entry.path(), hunks).inFolder(folder));
    }

    private Optional<String> blob(DiffEntry entry, String id) {
        return git.read(
                List.of("cat-file", "blob", id),
                output -> Text.normalise(sources.decode(folder + entry.path(), output.readAllBytes())));
    }

    private Optional<List<Hunk>> compare(String before, String after) {
        try {
            Path old = Files.createTempFile("canopy", ".old");
            Path current = Files.createTempFile("canopy", ".new");
            try {
                return compare(Files.writeString(old, before), Files.writeString(current, after));
            } finally {
                Files.delete(old);
                Files.delete(current);
            }
        } catch (IOException e) {
            throw FileFaults.cannotWrite(Path.of(System.getProperty("java.io.tmpdir")), e);
        }
    }

    private Optional<List<Hunk>> compare(Path before, Path after) {
        List<String> arguments = new ArrayList<>(List.of("diff", "--no-index", "--text"));
        arguments.addAll(WorkingTree.PLAIN_DIFF);
        arguments.addAll(withOptions(List.of("--", before.toString(), after.toString())));
        return git.read(arguments, InputStream::readAllBytes, 1)
                .map(diff -> UnifiedDiff.parse("git's diff", diff).stream()
                        .flatMap(file -> file.hunks().stream())
                        .toList());
    }

    private void uncounted(String path, String why) {
        warn.accept(WarningCode.CHANGE_UNCOUNTED.warning(
                "the change to " + path + " is not counted, because " + why + "."));
    }
}
