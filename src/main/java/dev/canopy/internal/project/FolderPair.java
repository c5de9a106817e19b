package dev.canopy.internal.project;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * What is left of two paths without the ending that they share: the folders that would have to be the same for the
 * paths to be one file. Each has a final slash, or is empty where its path is relative and is shared whole.
 *
 * @param sharedNames counting the file's own
 */
public record FolderPair(String first, String second, int sharedNames) {
    /** Azure's work folders are numbered, and so are Jenkins's second workspaces, as in job@2. */
    private static final Pattern AGENT_NUMBER =
            Pattern.compile("(?<=/)\\d+(?=/)|@\\d+(?=/)|(?i)(?<=agent|runner)[-_]?\\d+(?=/)");

    public static FolderPair of(String first, String second) {
        int firstStart = first.length() + 1;
        int secondStart = second.length() + 1;
        int shared = 0;
        while (firstStart > 0 && secondStart > 0) {
            int firstName = first.lastIndexOf('/', firstStart - 2) + 1;
            int secondName = second.lastIndexOf('/', secondStart - 2) + 1;
            // The top folder of an absolute path stays, because a bare slash would stand for every path.
            boolean atTop = shared > 0
                    && (isTop(first, firstName) || isTop(second, secondName))
                    && firstName > 0
                    && secondName > 0;
            if (atTop
                    || firstStart == 1
                    || secondStart == 1
                    || !ReportedPath.isSameName(
                            first.substring(firstName, firstStart - 1),
                            second.substring(secondName, secondStart - 1))) {
                break;
            }
            shared++;
            firstStart = firstName;
            secondStart = secondName;
        }
        return shared == 0
                ? new FolderPair(first + "/", second + "/", 0)
                : new FolderPair(first.substring(0, firstStart), second.substring(0, secondStart), shared);
    }

    private static boolean isTop(String path, int nameStart) {
        return nameStart == 1 && path.startsWith("/");
    }

    /** The folders that a path lies in, outermost first. A relative path also lies in the empty one. */
    public static List<String> foldersOf(String path) {
        List<String> folders = new ArrayList<>(isAbsolute(path) ? List.of() : List.of(""));
        for (int slash = path.indexOf('/', 1); slash >= 0; slash = path.indexOf('/', slash + 1)) {
            folders.add(path.substring(0, slash + 1));
        }
        return folders;
    }

    /** Whether each could be where a checkout starts. A relative folder cannot, nor can one inside the other. */
    public boolean mayBeCheckouts() {
        if (first.isEmpty() || second.isEmpty()) {
            return isAbsolute(first + second);
        }
        return isAbsolute(first) && isAbsolute(second) && !first.startsWith(second) && !second.startsWith(first);
    }

    /** Whether they look like one place on two machines, as opposed to neighbours such as /ci/web and /ci/api. */
    public boolean looksLikeTwoMachines() {
        return mayBeCheckouts()
                && (!top(first).equals(top(second)) || unnumbered(first).equals(unnumbered(second)));
    }

    private static String top(String folder) {
        return folder.substring(0, folder.indexOf('/', 1) + 1);
    }

    private static String unnumbered(String folder) {
        return AGENT_NUMBER.matcher(folder).replaceAll("");
    }

    private static boolean isAbsolute(String path) {
        return path.startsWith("/") || path.substring(0, path.indexOf('/') + 1).endsWith(":/");
    }
}
