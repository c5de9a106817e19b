package dev.canopy.internal.history;

import static dev.canopy.internal.analysis.SampleFile.file;
import static dev.canopy.internal.analysis.SampleFile.project;

import dev.canopy.api.Warning;
import dev.canopy.internal.analysis.Snapshots;
import dev.canopy.internal.git.Revision;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** Builds revisions, snapshots and an archive of them for tests, and keeps the archive's warnings. */
public record SampleHistory(Path folder, List<Warning> warnings) {
    private static final Instant DAY_ZERO = Instant.parse("2025-02-28T12:00:00Z");

    public SampleHistory(Path folder) {
        this(folder, new ArrayList<>());
    }

    /** A revision at noon of a day in March 2025. */
    public static Revision revision(String commit, String branch, int day) {
        return new Revision(commit, branch, DAY_ZERO.plus(Duration.ofDays(day)), "", "");
    }

    /** A snapshot of the one file {@code a.js}. */
    public static Snapshot snapshot(Revision revision, long... hits) {
        return Snapshots.of(project(file("a.js", hits)), revision);
    }

    public Archive open() {
        return Archive.open(folder, warnings::add);
    }

    /** Stores a snapshot with one line that ran, and returns its file. */
    public Path store(String commit, String branch, int day) {
        return open().store(snapshot(revision(commit, branch, day), 1));
    }

    /** Stores a snapshot a day from day 1, one for each branch in the list. The commits are c1, c2 and so on. */
    public SampleHistory storeDaily(String... branches) {
        Archive archive = open();
        for (int day = 1; day <= branches.length; day++) {
            archive.store(snapshot(revision("c" + day, branches[day - 1], day), 1));
        }
        return this;
    }

    /** Spoils a snapshot's files, and leaves its totals readable. */
    public static void damageFiles(Path snapshot) throws IOException {
        Files.writeString(snapshot, Files.readString(snapshot).replace("\"a.js\":[", "\"a.js\":[,"));
    }

    public List<String> warningCodes() {
        return warnings.stream().map(Warning::code).toList();
    }
}
