package dev.canopy.internal.mcp;

import dev.canopy.internal.app.InputStamps;
import dev.canopy.internal.config.Settings;
import dev.canopy.internal.git.Git;
import dev.canopy.internal.project.FileWalk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Tells whether anything that a run depends on has changed. It is asked before every answer, so it looks only at the
 * files and folders that it knows, and searches the project again only when a folder's entries have changed.
 */
final class Watch {
    /** On the coarsest file systems, a folder can change again within this and keep its time. */
    private static final Duration CLOCK_TICK = Duration.ofSeconds(2);

    private record Stamp(FileTime time, long size) {
        static final Stamp MISSING = new Stamp(FileTime.fromMillis(0), -1);

        static Stamp of(Path path) {
            try {
                BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
                return new Stamp(attributes.lastModifiedTime(), attributes.size());
            } catch (IOException missing) {
                return MISSING;
            }
        }
    }

    private final Settings settings;
    private final Optional<String> head;
    private final InputStamps inputs;
    private final Map<Path, Stamp> files = new HashMap<>();
    private final Map<Path, Stamp> folders = new HashMap<>();
    private boolean foldersSettled;

    Watch(Settings settings) {
        this.settings = settings;
        this.head = head();
        this.inputs = search();
        inputs.sources().keySet().forEach(this::add);
        inputs.reports().keySet().forEach(this::add);
        add(settings.options().history());
        add(settings.options().gates().ratchet());
        settings.options().change().baselineFile().ifPresent(this::add);
    }

    /** Also watches a file or folder that a search would not find. */
    void add(Path path) {
        files.computeIfAbsent(path, Stamp::of);
    }

    boolean seesChange() {
        if (anyChanged(files) || !head().equals(head)) {
            return true;
        }
        return (!foldersSettled || anyChanged(folders)) && !search().equals(inputs);
    }

    private static boolean anyChanged(Map<Path, Stamp> stamps) {
        return stamps.entrySet().stream()
                .anyMatch(known -> !Stamp.of(known.getKey()).equals(known.getValue()));
    }

    private InputStamps search() {
        FileTime recently = FileTime.from(Instant.now().minus(CLOCK_TICK));
        folders.clear();
        for (Path top : settings.options().measure().folders()) {
            folders.put(top, Stamp.of(top));
            FileWalk.files(top, folder -> folders.putIfAbsent(folder, Stamp.of(folder)) == null);
        }
        foldersSettled =
                folders.values().stream().allMatch(stamp -> stamp.time().compareTo(recently) < 0);
        return InputStamps.of(settings.options(), settings.configFile().stream().toList());
    }

    private Optional<String> head() {
        return new Git(settings.root()).commitId("HEAD");
    }
}
