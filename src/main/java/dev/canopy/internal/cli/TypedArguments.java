package dev.canopy.internal.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Undoes the expansion of globs by Java's launcher on Windows, which turns {@code --exclude src/*} into one excluded
 * file and many reports. The launcher keeps what was typed, but joined by spaces and without its quotes.
 */
final class TypedArguments {
    private final Path workingDirectory;
    private final String line;
    private final List<String> expanded;

    private TypedArguments(Path workingDirectory, String line, List<String> expanded) {
        this.workingDirectory = workingDirectory;
        this.line = line;
        this.expanded = expanded;
    }

    /**
     * Gives the arguments as they came if the command does not explain them.
     *
     * @param command the property {@code sun.java.command}: the main class or the jar, then the typed arguments
     */
    static List<String> restore(Path workingDirectory, String command, List<String> expanded) {
        if (command.endsWith(" " + String.join(" ", expanded))) {
            return expanded;
        }
        TypedArguments arguments = new TypedArguments(workingDirectory, command + " ", expanded);
        // A jar's path may hold spaces too.
        for (int space = command.indexOf(' '); space >= 0; space = command.indexOf(' ', space + 1)) {
            Optional<List<String>> typed = arguments.from(space + 1);
            if (typed.isPresent()) {
                return typed.get();
            }
        }
        return expanded;
    }

    private Optional<List<String>> from(int start) {
        List<String> typed = new ArrayList<>();
        int position = start;
        int used = 0;
        while (used < expanded.size()) {
            Optional<Word> word = wordAt(position, used);
            if (word.isEmpty()) {
                return Optional.empty();
            }
            typed.add(word.get().text());
            position += word.get().text().length() + 1;
            used += word.get().arguments();
        }
        return position == line.length() ? Optional.of(typed) : Optional.empty();
    }

    /** A typed argument, and the number of arguments that it became. */
    private record Word(String text, int arguments) {}

    private Optional<Word> wordAt(int position, int used) {
        if (line.startsWith(expanded.get(used) + " ", position)) {
            return Optional.of(new Word(expanded.get(used), 1));
        }
        List<String> rest = expanded.subList(used, expanded.size());
        for (int end = line.indexOf(' ', position); end >= 0; end = line.indexOf(' ', end + 1)) {
            String glob = line.substring(position, end);
            List<String> matches = matches(glob);
            if (!matches.isEmpty()
                    && matches.size() <= rest.size()
                    && matches.equals(rest.subList(0, matches.size()))) {
                return Optional.of(new Word(glob, matches.size()));
            }
        }
        return Optional.empty();
    }

    /** Like the launcher, it matches only the last part of the path, and keeps the disk's order. */
    private List<String> matches(String glob) {
        if (!glob.contains("*") && !glob.contains("?")) {
            return List.of();
        }
        File file = new File(glob);
        List<String> matches = new ArrayList<>();
        try {
            Path folder = Path.of(file.getParent() == null ? "." : file.getParent());
            try (DirectoryStream<Path> entries =
                    Files.newDirectoryStream(workingDirectory.resolve(folder), file.getName())) {
                for (Path entry : entries) {
                    matches.add(folder.resolve(entry.getFileName()).normalize().toString());
                }
            }
            return List.copyOf(matches);
        } catch (IOException | IllegalArgumentException | DirectoryIteratorException e) {
            return List.of();
        }
    }
}
