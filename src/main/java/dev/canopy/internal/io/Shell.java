package dev.canopy.internal.io;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes command lines for the system's shell: sh, or cmd on Windows. */
public final class Shell {
    public static final boolean IS_WINDOWS = File.separatorChar == '\\';

    private static final Pattern PLAIN = Pattern.compile("[\\w./:=@+,-]+");

    private Shell() {}

    /** A word that the shell passes on as it is. */
    public static String quote(String word) {
        if (PLAIN.matcher(word).matches()) {
            return word;
        }
        return IS_WINDOWS ? '"' + word.replace("\"", "\"\"") + '"' : "'" + word.replace("'", "'\\''") + "'";
    }

    /** A path as seen from a folder, quoted, and spelled so that no program takes it for an option. */
    public static String path(Path folder, Path path) {
        String text = path.startsWith(folder) ? folder.relativize(path).toString() : path.toString();
        if (text.isEmpty()) {
            return ".";
        }
        return quote(
                Character.isLetterOrDigit(text.charAt(0)) || "./\\_".indexOf(text.charAt(0)) >= 0
                        ? text
                        : "." + File.separator + text);
    }

    public static String paths(Path folder, List<Path> paths) {
        return paths.stream().map(path -> path(folder, path)).collect(Collectors.joining(" "));
    }

    /** A command that is typed in the root and runs in a folder below it. */
    public static String inFolder(Path root, Path folder, String command) {
        return folder.equals(root) ? command : "(cd " + path(root, folder) + " && " + command + ")";
    }

    /** A command that makes a folder, unless it is there. */
    public static String makeFolder(Path root, Path folder) {
        String path = path(root, folder);
        return IS_WINDOWS ? "(if not exist " + path + " mkdir " + path + ")" : "mkdir -p " + path;
    }

    /** What starts a command line as a process. */
    public static List<String> arguments(String command) {
        return IS_WINDOWS ? List.of("cmd", "/c", command) : List.of("sh", "-c", command);
    }

    /** Whether an exit status is the shell's own for a program that it did not find. */
    public static boolean meansNotFound(int status) {
        return status == (IS_WINDOWS ? 9009 : 127);
    }
}
