package dev.canopy.internal.project;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.canopy.internal.io.Glob;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The modules of the builds under a root. A folder is looked at only when something is asked about it. */
public final class Modules {
    private final Path root;
    private final Map<Path, List<BuildModule>> byFolder = new ConcurrentHashMap<>();
    private final Map<Path, List<Glob>> membersByFolder = new ConcurrentHashMap<>();

    private final Map<BuildModule, String> names = new ConcurrentHashMap<>();
    private final Map<BuildModule, Optional<String>> titles = new ConcurrentHashMap<>();

    public Modules(Path root) {
        this.root = root;
    }

    /** One for each build file that lies directly in a folder, the likeliest first. */
    public List<BuildModule> in(Path folder) {
        return byFolder.computeIfAbsent(folder, Modules::read);
    }

    /** The folders below the root that a build file names as its members; sorted. */
    public List<Path> members() {
        return folders().stream().filter(this::isMember).toList();
    }

    /** Whether a build file above this folder, or above a deeper one on the way to a file, names it as a member. */
    boolean isMemberAtOrBelow(Path folder, Path file) {
        for (Path inner = file.getParent(); inner != null && inner.startsWith(folder); inner = inner.getParent()) {
            if (isMember(inner)) {
                return true;
            }
        }
        return false;
    }

    /** A pattern such as {@code packages/**} also matches folders that are no module, so the member must look like one. */
    private boolean isMember(Path folder) {
        if (in(folder).isEmpty() && !Files.isDirectory(folder.resolve("src/main"))) {
            return false;
        }
        for (Path above = folder.getParent(); above != null && above.startsWith(root); above = above.getParent()) {
            List<Glob> members = membersByFolder.computeIfAbsent(above, top -> Workspace.membersOf(top, namesIn(top)));
            if (Glob.selects(members, FileWalk.relative(above, folder))) {
                return true;
            }
        }
        return false;
    }

    /** The folder whose build a file belongs to: the nearest with a build file, else the one that holds its output folder, else the root. */
    public Path ownerOf(Path file) {
        Path holdsOutput = root;
        for (Path folder = file.getParent();
                folder != null && folder.startsWith(root) && !folder.equals(root);
                folder = folder.getParent()) {
            if (!in(folder).isEmpty()) {
                return folder;
            }
            if (FolderKind.of(folder).mayBeOutput()) {
                holdsOutput = requireNonNull(folder.getParent());
            }
        }
        return holdsOutput;
    }

    /**
     * The name of the module that a source file is built in: the nearest of a build for its language, else the nearest of
     * any. It is empty outside all.
     */
    public String nameFor(Path file) {
        return moduleFor(file).map(this::knownName).orElse("");
    }

    /** The {@code <name>} in the POM of that module, if it has one. */
    public Optional<String> titleFor(Path file) {
        return moduleFor(file).flatMap(this::knownTitle);
    }

    /** Its name, and then its title if it has one. */
    public List<String> namesFor(Path file) {
        return Stream.concat(Stream.of(nameFor(file)), titleFor(file).stream()).toList();
    }

    private Optional<BuildModule> moduleFor(Path file) {
        Optional<BuildModule> ofAnotherLanguage = Optional.empty();
        for (Path folder = file.getParent(); folder != null && folder.startsWith(root); folder = folder.getParent()) {
            for (BuildModule module : in(folder)) {
                if (knownName(module).isEmpty()) {
                    continue;
                }
                if (module.build().builds(FileWalk.name(file))) {
                    return Optional.of(module);
                }
                ofAnotherLanguage = ofAnotherLanguage.or(() -> Optional.of(module));
            }
        }
        return ofAnotherLanguage;
    }

    private String knownName(BuildModule module) {
        return names.computeIfAbsent(module, this::nameOf);
    }

    private Optional<String> knownTitle(BuildModule module) {
        return titles.computeIfAbsent(module, BuildModule::title);
    }

    /** The root folder's name changes with the checkout, and a package.json without a name only sets options for a folder. */
    private String nameOf(BuildModule module) {
        boolean namedAsFolder =
                module.build() != BuildModule.Build.NPM && !module.folder().equals(root);
        return module.name().orElse(namedAsFolder ? FileWalk.relative(root, module.folder()) : "");
    }

    /** What reports may call the module in a folder: as the folder is called, or its .NET project, or its Maven artifact. */
    public List<String> namesOf(Path folder) {
        return Stream.concat(
                        Stream.of(FileWalk.name(folder)), in(folder).stream().flatMap(module -> module.name().stream()))
                .toList();
    }

    /** The names of the Maven or Gradle module in a folder: the build's own first, and last the folder's. */
    public List<String> jvmNamesOf(Path folder) {
        Stream<String> stated = in(folder).stream()
                .filter(module ->
                        module.build() == BuildModule.Build.MAVEN || module.build() == BuildModule.Build.GRADLE)
                .flatMap(module -> Stream.concat(module.name().stream(), knownTitle(module).stream()));
        return Stream.concat(stated, Stream.of(FileWalk.name(folder))).toList();
    }

    /** Every folder with a build file, or with the sources of a Gradle subproject that has none; sorted. */
    public List<Path> folders() {
        Set<Path> folders = new TreeSet<>();
        Consumer<Path> visit = folder -> {
            if (!in(folder).isEmpty() || Files.isDirectory(folder.resolve("src/main"))) {
                folders.add(folder);
            }
        };
        visit.accept(root);
        FileWalk.files(root, folder -> {
            visit.accept(folder);
            boolean ownModule = folders.contains(folder);
            return ownModule ? !FolderKind.of(folder).mayBeOutput() : mayHoldModules(folder);
        });
        return List.copyOf(folders);
    }

    private boolean mayHoldModules(Path folder) {
        FolderKind kind = FolderKind.of(folder);
        boolean sourcesOfAModule = FileWalk.name(folder).equals("src")
                && !in(requireNonNull(folder.getParent())).isEmpty();
        return !kind.mayBeOutput()
                && !kind.holdsDependencies()
                && !kind.holdsData()
                && !sourcesOfAModule
                && !FileWalk.name(folder).startsWith(".");
    }

    private static List<BuildModule> read(Path folder) {
        List<String> names = namesIn(folder);
        List<BuildModule> modules = new ArrayList<>(0);
        for (BuildModule.Build build : BuildModule.Build.values()) {
            for (String name : names) {
                if (build.isMarkedBy(name)) {
                    modules.add(new BuildModule(build, folder.resolve(name)));
                }
            }
        }
        return modules;
    }

    private static List<String> namesIn(Path folder) {
        String[] names = requireNonNullElse(folder.toFile().list(), new String[0]);
        Arrays.sort(names);
        return List.of(names);
    }
}
