package dev.canopy.internal.git;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;

/**
 * A changed path, as {@code git diff --raw} lists it.
 *
 * @param oldPath empty if it is new
 * @param oldId the blob, or a submodule's commit; empty if it is new
 * @param newId likewise; all zeros for a file that is compared as it lies in the working tree
 */
record DiffEntry(String oldPath, String path, String oldId, String newId, Kind kind) {
    private static final String SUBMODULE_MODE = "160000";

    enum Kind {
        TEXT,
        BINARY,
        SUBMODULE
    }

    /** All but the deleted ones. */
    static List<DiffEntry> list(WorkingTree tree, List<String> compared) {
        List<String> arguments = new ArrayList<>(List.of(
                "diff",
                "--raw",
                "--numstat",
                "-z",
                "--no-abbrev",
                "--no-ext-diff",
                "--no-textconv",
                "--relative",
                "--find-renames",
                "--diff-filter=d",
                "--ignore-submodules=none"));
        arguments.addAll(compared);
        arguments.add("--");
        Iterator<String> fields =
                tree.names(arguments.toArray(String[]::new)).orElse(List.of()).iterator();
        List<DiffEntry> entries = new ArrayList<>();
        Set<String> binary = new HashSet<>();
        while (fields.hasNext()) {
            String field = fields.next();
            if (field.startsWith(":")) {
                entries.add(read(field, fields));
            } else {
                readCounts(field, fields, binary);
            }
        }
        return entries.stream()
                .map(entry -> binary.contains(entry.path) ? entry.asBinary() : entry)
                .toList();
    }

    /** The header is ":old-mode new-mode old-id new-id status", and a rename is followed by two paths. */
    private static DiffEntry read(String header, Iterator<String> fields) {
        String[] parts = header.substring(1).split(" ", -1);
        String oldPath = fields.next();
        String path = parts[4].matches("[RC].*") ? fields.next() : oldPath;
        Kind kind = parts[1].equals(SUBMODULE_MODE) ? Kind.SUBMODULE : Kind.TEXT;
        boolean isNew = parts[4].equals("A") || parts[4].equals("T");
        return new DiffEntry(isNew ? "" : oldPath, path, isNew ? "" : parts[2], parts[3], kind);
    }

    /** A binary file has dashes for its numbers of lines, and a rename has its two paths in fields of their own. */
    private static void readCounts(String field, Iterator<String> fields, Set<String> binary) {
        String path = field.split("\t", 3)[2];
        if (path.isEmpty()) {
            fields.next();
            path = fields.next();
        }
        if (field.startsWith("-")) {
            binary.add(path);
        }
    }

    private DiffEntry asBinary() {
        return new DiffEntry(oldPath, path, oldId, newId, Kind.BINARY);
    }

    boolean isInWorkingTree() {
        return newId.matches("0+");
    }
}
