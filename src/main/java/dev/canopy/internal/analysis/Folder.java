package dev.canopy.internal.analysis;

import dev.canopy.internal.model.Counters;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A node of the folder tree. Paths without a source may give names such as {@code C:}, {@code ..} or {@code /home}.
 *
 * @param path empty for the top
 * @param folders sorted by name
 * @param files those directly in it, sorted by name
 * @param fileCount the files at every depth
 */
public record Folder(
        String path, String name, List<Folder> folders, List<AnalysedFile> files, Counters counters, int fileCount) {

    /** The files must be sorted by path. */
    static Folder of(List<AnalysedFile> files) {
        return build("", "", files);
    }

    /** The components that have a file at any depth, sorted. */
    public List<String> components() {
        return Stream.concat(
                        files.stream().flatMap(file -> file.components().stream()),
                        folders.stream().flatMap(folder -> folder.components().stream()))
                .distinct()
                .sorted()
                .toList();
    }

    /** The path of the folder that holds a file or folder; empty for the top. */
    public static String parentOf(String path) {
        return path.substring(0, Math.max(0, path.lastIndexOf('/')));
    }

    private static Folder build(String path, String name, List<AnalysedFile> below) {
        int start = path.isEmpty() ? 0 : path.length() + 1;
        List<AnalysedFile> files = new ArrayList<>();
        Map<String, List<AnalysedFile>> byChild = new TreeMap<>();
        for (AnalysedFile file : below) {
            int slash = file.path().indexOf('/', start + 1);
            if (slash < 0) {
                files.add(file);
            } else {
                byChild.computeIfAbsent(file.path().substring(0, slash), _ -> new ArrayList<>())
                        .add(file);
            }
        }
        List<Folder> folders = new ArrayList<>();
        byChild.forEach((child, inside) -> folders.add(build(child, child.substring(start), inside)));
        Counters counters = Counters.sum(files, AnalysedFile::counters).plus(Counters.sum(folders, Folder::counters));
        return new Folder(path, name, List.copyOf(folders), List.copyOf(files), counters, below.size());
    }
}
