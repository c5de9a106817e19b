package dev.canopy.internal.project;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Finds the project's files that end as a path does, in any letter case, without looking at all those of its name. */
final class PathEndings {
    private final ProjectFiles project;
    private final Map<String, Ending> byName = new ConcurrentHashMap<>();

    PathEndings(ProjectFiles project) {
        this.project = project;
    }

    /** The endings of a path that some file has, shortest first: its name, then that with its folder, and so on. */
    List<Ending> of(ReportedPath path) {
        String[] names = ReportedPath.fold(path.text()).split("/", -1);
        List<Ending> endings = new ArrayList<>();
        Ending ending = byName.computeIfAbsent(names[names.length - 1], name -> new Ending(project.named(name), 1));
        for (int i = names.length - 2; ending != null && !ending.files.isEmpty(); i--) {
            endings.add(ending);
            ending = i < 0 ? null : ending.inFolder(names[i]);
        }
        return endings;
    }

    /** The files whose last names are the same. */
    final class Ending {
        private final List<Path> files;
        private final int length;
        private final List<Path> whole = new ArrayList<>();
        private final Map<String, Ending> byFolder = new HashMap<>();
        private boolean split;

        private Ending(List<Path> files, int length) {
            this.files = files;
            this.length = length;
        }

        List<Path> files() {
            return files;
        }

        /** Those for which the ending is all of their path below the root or a source folder. */
        List<Path> whole() {
            split();
            return whole;
        }

        private @Nullable Ending inFolder(String name) {
            split();
            return byFolder.get(name);
        }

        private synchronized void split() {
            if (!split) {
                files.forEach(this::place);
                split = true;
            }
        }

        private void place(Path file) {
            Path folder = above(file, length);
            if (project.isTop(folder)) {
                whole.add(file);
            }
            if (folder.getParent() != null && project.contains(folder.getParent())) {
                byFolder.computeIfAbsent(
                                ReportedPath.fold(FileWalk.name(folder)),
                                name -> new Ending(new ArrayList<>(), length + 1))
                        .files
                        .add(file);
            }
        }
    }

    private static Path above(Path file, int levels) {
        Path parent = file.getParent();
        return levels == 0 || parent == null ? file : above(parent, levels - 1);
    }
}
