package dev.canopy.internal.project;

import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Refusal;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The files that a site may show: those inside the root and the source folders, and on request those that git tracks
 * around the root. Every source passes through
 * {@link #at}, so no {@code ..}, absolute path or link in a report can reach anything else.
 */
public final class ProjectFiles {
    private final Path root;
    private final List<Path> sourceFolders;
    private final List<Path> tops = new ArrayList<>();
    private final Optional<TrackedFiles> around;
    /** The tops, and then that of the repository around the root. */
    private final List<Path> starts;

    private final Path commonParent;
    private final Charset legacy;
    private final Modules modules;
    private final IgnoredFiles ignored;
    private final PrivateFiles privateFiles;
    private final Classifier classifier;
    private final Map<Path, Optional<SourceFile>> checked = new ConcurrentHashMap<>();
    private final Map<Path, Map<String, Optional<SourceFile>>> foundBelow = new ConcurrentHashMap<>();
    private final Map<Path, Path> realFolders = new ConcurrentHashMap<>();
    private @Nullable Map<String, List<Path>> byName;

    public ProjectFiles(Path root, List<Path> sourceFolders, Charset legacy, List<RoleRule> roles) {
        this(root, sourceFolders, Optional.empty(), legacy, roles);
    }

    public ProjectFiles(
            Path root, List<Path> sourceFolders, Optional<TrackedFiles> around, Charset legacy, List<RoleRule> roles) {
        this.root = existingFolder(root, "--root");
        this.sourceFolders = sourceFolders.stream()
                .map(folder -> existingFolder(folder, "--source"))
                .distinct()
                .toList();
        this.legacy = legacy;
        this.modules = new Modules(this.root);
        this.ignored = new IgnoredFiles(this.root);
        this.privateFiles = new PrivateFiles(this.root, ignored);
        this.classifier = new Classifier(this.root, roles, modules, ignored);
        tops.add(this.root);
        for (Path folder : this.sourceFolders.stream().sorted().toList()) {
            if (!startsWithAny(folder, tops)) {
                tops.add(folder);
            }
        }
        this.commonParent = commonParent(tops);
        this.around = around.filter(tracked -> tops.stream().noneMatch(tracked.top()::startsWith));
        this.starts = Stream.concat(tops.stream(), this.around.map(TrackedFiles::top).stream())
                .toList();
    }

    public Path root() {
        return root;
    }

    public Modules modules() {
        return modules;
    }

    public Classifier classifier() {
        return classifier;
    }

    public IgnoredFiles ignored() {
        return ignored;
    }

    List<Path> sourceFolders() {
        return sourceFolders;
    }

    /** Whether a folder is the root, a source folder or the top of the repository around the root. */
    boolean isTop(Path folder) {
        return starts.contains(folder) || sourceFolders.contains(folder);
    }

    /** Whether a path without links lies in one of the {@link #isTop tops}. */
    boolean contains(Path path) {
        return startsWithAny(path, starts);
    }

    /** Whether a path without links lies in the root or a source folder, and not merely in the repository around them. */
    boolean isOwn(Path path) {
        return startsWithAny(path, tops);
    }

    private static boolean startsWithAny(Path path, List<Path> folders) {
        for (Path folder : folders) {
            if (path.startsWith(folder)) {
                return true;
            }
        }
        return false;
    }

    /** The source at a path that is shown in the site. */
    public Optional<SourceFile> find(String shownPath) {
        return starts.stream()
                .flatMap(top -> Stream.concat(at(top, shownPath).stream(), at(commonParent, shownPath).stream()))
                .filter(file -> file.path().equals(shownPath))
                .findFirst();
    }

    /** Remembered as text, because shards ask for the same paths again and a Path is slow to make. */
    public Optional<SourceFile> at(Path folder, String relative) {
        Map<String, Optional<SourceFile>> known = foundBelow.computeIfAbsent(folder, _ -> new ConcurrentHashMap<>());
        Optional<SourceFile> source = known.get(relative);
        if (source == null) {
            source = resolve(folder, relative);
            if (source.isPresent()) {
                known.put(relative, source);
            }
        }
        return source;
    }

    private Optional<SourceFile> resolve(Path folder, String relative) {
        try {
            return at(folder.resolve(relative).normalize());
        } catch (InvalidPathException notAPathHere) {
            return Optional.empty();
        }
    }

    /** The source at an absolute path, if it is a file that may be shown. */
    public Optional<SourceFile> at(Path path) {
        Optional<SourceFile> known = checked.get(path);
        if (known == null) {
            known = check(path);
            checked.put(path, known);
        }
        return known;
    }

    private Optional<SourceFile> check(Path path) {
        Path parent = path.getParent();
        if (parent == null || !path.toFile().isFile()) {
            return Optional.empty();
        }
        Path real = Files.isSymbolicLink(path)
                ? real(path)
                : realFolders.computeIfAbsent(parent, ProjectFiles::real).resolve(FileWalk.name(path));

        return shownPath(real)
                .filter(shown -> (isOwn(real) || isTracked(real)) && !privateFiles.contains(real))
                .map(shown -> new SourceFile(shown, real, legacy));
    }

    /** How a path below a folder is shown, if it lies in the project; it need not exist. */
    Optional<String> shownPath(Path folder, String relative) {
        try {
            boolean foreignDrive =
                    ReportedPath.of(relative).isAbsolute() && !Path.of(relative).isAbsolute();
            return foreignDrive
                    ? Optional.empty()
                    : shownPath(folder.resolve(relative).normalize());
        } catch (InvalidPathException notAPathHere) {
            return Optional.empty();
        }
    }

    private boolean isTracked(Path file) {
        return around.isPresent() && around.get().files().contains(file);
    }

    private Optional<String> shownPath(Path path) {
        for (Path top : starts) {
            if (path.startsWith(top)) {
                return Optional.of(shownBelow(top, path));
            }
        }
        return Optional.empty();
    }

    private String shownBelow(Path top, Path path) {
        String relative = FileWalk.relative(top, path);
        if (top.equals(root)) {
            return relative;
        }
        if (!tops.contains(top)) {
            // A path that is taken already can only be told apart by the way up from the root.
            boolean taken = tops.stream().anyMatch(other -> Files.isRegularFile(other.resolve(relative)));
            return taken ? FileWalk.relative(root, path) : relative;
        }
        return isTaken(relative, top) ? FileWalk.relative(commonParent, path) : relative;
    }

    /** Two folders may each hold a file at one relative path, and are then shown from their common parent. */
    private boolean isTaken(String relative, Path own) {
        return tops.stream()
                .anyMatch(
                        top -> !top.equals(own) && !top.startsWith(own) && Files.isRegularFile(top.resolve(relative)));
    }

    /** The files whose name is this one but for case and accents' form. The disk is walked once, on first use. */
    List<Path> named(String name) {
        return index().getOrDefault(ReportedPath.fold(name), List.of());
    }

    /** Every file of the root and the source folders, sorted. */
    public List<Path> all() {
        return index().values().stream()
                .flatMap(List::stream)
                .filter(this::isOwn)
                .sorted()
                .toList();
    }

    private synchronized Map<String, List<Path>> index() {
        if (byName == null) {
            Stream<Path> own =
                    tops.stream().flatMap(top -> FileWalk.files(top, folder -> !tops.contains(folder)).stream());
            Stream<Path> tracked = around.stream()
                    .flatMap(repository -> repository.files().stream())
                    .filter(file -> !isOwn(file))
                    .sorted();
            byName = Stream.concat(own, tracked)
                    .collect(Collectors.groupingBy(file -> ReportedPath.fold(FileWalk.name(file))));
        }
        return byName;
    }

    /** A path with its links resolved, as far as it exists. */
    public static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException missing) {
            return path.toAbsolutePath().normalize();
        }
    }

    private static Path commonParent(List<Path> folders) {
        Path parent = folders.getFirst();
        for (Path folder : folders) {
            while (!folder.startsWith(parent) && parent.getParent() != null) {
                parent = parent.getParent();
            }
        }
        return parent;
    }

    private static Path existingFolder(Path folder, String flag) {
        if (!Files.isDirectory(folder)) {
            throw new Refusal(ErrorCode.BAD_SETTING, flag + " " + folder + " is not a folder");
        }
        return real(folder);
    }
}
