package dev.canopy.internal.site;

import dev.canopy.internal.project.FileWalk;
import dev.canopy.internal.project.ProjectFiles;
import dev.canopy.internal.site.html.Addresses;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Makes the members of a portfolio from the folders that a user names. */
public final class PortfolioFolders {
    private PortfolioFolders() {}

    /** A folder that is named twice counts once. The portfolio's own files, which a pattern may match, are passed over. */
    public static List<Portfolio.Member> membersOf(List<Path> named, Path out) {
        Path top = out.toAbsolutePath().normalize();
        Set<Path> seen = new HashSet<>();
        Portfolio.OWN_NAMES.forEach(name -> seen.add(ProjectFiles.real(top.resolve(name))));
        if (Files.isDirectory(top.resolve(Portfolio.FOLDER))) {
            seen.add(ProjectFiles.real(top));
        }
        List<Path> folders = named.stream()
                .map(folder -> folder.toAbsolutePath().normalize())
                .filter(folder -> seen.add(ProjectFiles.real(folder)))
                .toList();
        return folders.stream()
                .map(folder -> new Portfolio.Member(nameOf(folder, folders), folder, addressOf(folder, top)))
                .toList();
    }

    /** As little of its path as tells it from the others. A folder with the usual name goes by the one above it. */
    private static String nameOf(Path folder, List<Path> all) {
        int length = 1;
        while (length < folder.getNameCount() && isShared(endOf(folder, length), all)) {
            length++;
        }
        return FileWalk.relative(Path.of(""), endOf(folder, length)).replaceFirst("/coverage-site$", "");
    }

    private static boolean isShared(Path end, List<Path> all) {
        return end.toString().equals("coverage-site")
                || all.stream().filter(each -> each.endsWith(end)).count() > 1;
    }

    private static Path endOf(Path folder, int length) {
        return folder.getNameCount() == 0
                ? Path.of("")
                : folder.subpath(folder.getNameCount() - length, folder.getNameCount());
    }

    /** No relative link leads to another drive. */
    private static String addressOf(Path folder, Path top) {
        boolean reachable = Objects.equals(folder.getRoot(), top.getRoot());
        return reachable && Files.isRegularFile(folder.resolve(Addresses.OVERVIEW))
                ? FileWalk.relative(top, folder)
                : "";
    }
}
