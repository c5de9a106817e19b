package dev.canopy.internal.git;

import static java.util.Objects.requireNonNull;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The files of a commit that is not checked out. They are read and written byte for byte, whatever .gitattributes says. */
public final class Tree {
    private static final String PLAIN_FILE = "100644";

    /** A file, a link or a submodule. */
    private record Entry(String mode, String id) {
        boolean isFile() {
            return mode.startsWith("100");
        }
    }

    private final Plumbing plumbing;
    private final Optional<String> commit;
    private final NavigableMap<String, Entry> entries = new TreeMap<>();

    /** Without a commit it is empty, as a branch is before it exists. */
    public Tree(Plumbing plumbing, Optional<String> commit) {
        this.plumbing = plumbing;
        this.commit = commit;
        String listing = commit.map(id -> plumbing.run("", "ls-tree", "-r", "-z", "--full-tree", id))
                .orElse("");
        for (String line : listing.split("\0", -1)) {
            String[] fields = line.split("[ \t]", 4);
            if (fields.length == 4) {
                entries.put(fields[3], new Entry(fields[0], fields[2]));
            }
        }
    }

    public Optional<String> commit() {
        return commit;
    }

    /** Whether its commit has a parent. */
    public boolean hasPast() {
        return commit.filter(id -> !plumbing.git().parentsOf(id).isEmpty()).isPresent();
    }

    public boolean has(String path) {
        return entries.containsKey(path);
    }

    /** Every path that starts with this, in order. */
    public SortedSet<String> below(String prefix) {
        return Collections.unmodifiableSortedSet(
                entries.navigableKeySet().subSet(prefix, prefix + Character.MAX_VALUE));
    }

    /** Empty unless the path is that of a file. */
    public Optional<String> text(String path) {
        return Optional.ofNullable(entries.get(path))
                .filter(Entry::isFile)
                .map(entry -> plumbing.run("", "cat-file", "blob", entry.id()));
    }

    /** Copies files, given by their paths after {@code prefix}, into a folder. No link is made, and no path leads out of it. */
    public List<String> copy(String prefix, Predicate<String> chosen, Path folder) {
        List<String> names = below(prefix).stream()
                .filter(path -> entryAt(path).isFile())
                .map(path -> path.substring(prefix.length()))
                .filter(chosen.and(Tree::staysInside))
                .toList();
        String ids =
                names.stream().map(name -> entryAt(prefix + name).id() + "\n").collect(Collectors.joining());
        return plumbing.read(ids, List.of("cat-file", "--batch=%(objectsize)"), output -> {
            InputStream blobs = new BufferedInputStream(output);
            for (String name : names) {
                Files.createDirectories(folder.resolve(name).getParent());
                Files.write(folder.resolve(name), nextBlob(blobs));
            }
            return names;
        });
    }

    private Entry entryAt(String path) {
        return requireNonNull(entries.get(path));
    }

    private static boolean staysInside(String name) {
        return name.chars().noneMatch(c -> c < ' ' || c == '\\' || c == ':' || c == '\uFFFD')
                && !("/" + name + "/").matches(".*/\\.{0,2}/.*");
    }

    /** Git writes the size on a line, then the bytes, then a line end. */
    private static byte[] nextBlob(InputStream blobs) throws IOException {
        StringBuilder size = new StringBuilder();
        for (int c = blobs.read(); c > '\n'; c = blobs.read()) {
            size.append((char) c);
        }
        if (!size.toString().matches("\\d{1,9}")) {
            throw new IOException("git cannot read a file of the branch: " + size);
        }
        byte[] blob = blobs.readNBytes(Integer.parseInt(size.toString()));
        blobs.skipNBytes(1);
        return blob;
    }

    /**
     * What would change if these files were put at their paths and those paths were removed.
     *
     * @param store whether the files go into the repository's objects, as they must before {@link #with}
     */
    public List<TreeChange> changes(SortedMap<String, Path> files, Set<String> removed, boolean store) {
        String sources = files.values().stream()
                .map(file -> file.toAbsolutePath() + "\n")
                .collect(Collectors.joining());
        List<String> command = new ArrayList<>(List.of("hash-object", "--no-filters", "--stdin-paths"));
        if (store) {
            command.add("-w");
        }
        Iterator<String> ids =
                plumbing.run(sources, command.toArray(String[]::new)).lines().iterator();
        List<TreeChange> changes = new ArrayList<>();
        for (String path : files.keySet()) {
            String id = ids.next();
            if (!has(path)) {
                changes.add(new TreeChange(TreeChange.Kind.ADD, path, id));
            } else if (!entryAt(path).isFile() || !entryAt(path).id().equals(id)) {
                changes.add(new TreeChange(TreeChange.Kind.CHANGE, path, id));
            }
        }
        removed.stream()
                .filter(path -> has(path) && !files.containsKey(path))
                .forEach(path -> changes.add(new TreeChange(
                        TreeChange.Kind.REMOVE, path, entryAt(path).id())));
        changes.sort(Comparator.comparing(TreeChange::path));
        return changes;
    }

    /** Makes a commit of this tree with the changes, on no branch, and returns it. */
    public String with(List<TreeChange> changes, String message, boolean keepsParent) {
        plumbing.run("", "read-tree", commit.orElse("--empty"));
        String lines = changes.stream()
                .sorted(Comparator.comparing(change -> change.kind() != TreeChange.Kind.REMOVE))
                .map(change -> (change.kind() == TreeChange.Kind.REMOVE ? "0" : PLAIN_FILE) + " " + change.blob() + "\t"
                        + change.path() + "\0")
                .collect(Collectors.joining());
        plumbing.run(lines, "update-index", "-z", "--index-info");
        List<String> command = new ArrayList<>(identity());
        command.addAll(List.of("commit-tree", plumbing.run("", "write-tree")));
        commit.filter(parent -> keepsParent).ifPresent(parent -> command.addAll(List.of("-p", parent)));
        return plumbing.run(message + "\n", command.toArray(String[]::new));
    }

    /** A CI's checkout has no author, and git refuses to commit without one. */
    private List<String> identity() {
        boolean named = Stream.of("user.name", "user.email")
                .allMatch(key ->
                        !plumbing.git().ask("config", "--get", key).orElse("").isEmpty());
        return named ? List.of() : List.of("-c", "user.name=Canopy", "-c", "user.email=canopy@users.invalid");
    }
}
