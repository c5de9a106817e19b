package dev.canopy.internal.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.canopy.internal.io.Text;
import java.net.URLDecoder;
import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A path from a report, with one spelling: {@code /} between names, no URL scheme, no {@code .}, and {@code ..} only at
 * the start of a relative path.
 *
 * @param windows whether it was written on Windows, where letter case does not matter
 * @param fromTop whether the producer says that it starts at the top of the repository
 */
record ReportedPath(String text, boolean windows, boolean fromTop) {
    /** .NET's deterministic builds, SourceLink's raw-file URLs on each host, and bundlers' source maps. */
    private static final Pattern REPOSITORY_TOP = Pattern.compile("/_\\d*/"
            + "|https?://[^?]*?/[0-9a-f]{40}/"
            + "|https?://[^?]*\\?(?:.*&)?path=/?"
            + "|webpack(?:-internal)?://[^/]*/");

    static ReportedPath of(String raw) {
        String path = raw.strip();
        boolean windows = path.indexOf('\\') >= 0;
        path = path.replace('\\', '/');
        if (path.regionMatches(true, 0, "file:/", 0, 6)) {
            path = decoded(path.replaceFirst("(?i)^file:(//localhost|//)?/*", "/"))
                    .replaceFirst("^/(?=[A-Za-z]:)", "");
        }
        if (path.startsWith("//?/")) {
            path = path.substring(4);
        }
        if (path.startsWith("/_") || path.contains("://")) {
            Matcher top = REPOSITORY_TOP.matcher(path);
            if (top.lookingAt()) {
                String rest = path.substring(top.end());
                return new ReportedPath(resolveDots(path.startsWith("http") ? decoded(rest) : rest), windows, true);
            }
        }
        if (hasDrive(path)) {
            return new ReportedPath(
                    resolveDots(Character.toUpperCase(path.charAt(0)) + path.substring(1)), true, false);
        }
        return new ReportedPath(resolveDots(path), windows, false);
    }

    /** Joins a path onto a folder, unless it is absolute. */
    static ReportedPath of(String folder, String raw) {
        ReportedPath alone = of(raw);
        return folder.isBlank() || alone.isAbsolute() || alone.fromTop ? alone : of(folder.strip() + "/" + raw.strip());
    }

    boolean isAbsolute() {
        return text.startsWith("/") || hasDrive(text);
    }

    String name() {
        return Text.lastName(text);
    }

    /** Compares names or paths, ignoring letter case and the form of accents. */
    static boolean isSameName(String one, String other) {
        return one.equals(other) || fold(one).equals(fold(other));
    }

    /** Whether it ends in this text, letter case and all. */
    boolean endsInSameCase(String ending) {
        return composed(text).endsWith(composed(ending));
    }

    int nameCount() {
        return (int) text.chars().filter(c -> c == '/').count() + 1;
    }

    /** Whether it lies in a folder, which is given without a final slash. */
    boolean isBelow(String folder) {
        return text.length() > folder.length()
                && text.charAt(folder.length()) == '/'
                && text.regionMatches(windows, 0, folder, 0, folder.length());
    }

    /** The same for every spelling that some file system takes for one name. */
    static String fold(String name) {
        return composed(name).toLowerCase(Locale.ROOT);
    }

    /** macOS hands out accents as separate characters, where git keeps them composed. */
    private static String composed(String name) {
        for (int i = 0; i < name.length(); i++) {
            if (name.charAt(i) > 0x7F) {
                return Normalizer.normalize(name, Normalizer.Form.NFC);
            }
        }
        return name;
    }

    private static boolean hasDrive(String path) {
        return path.length() >= 2
                && path.charAt(1) == ':'
                && Character.isLetter(path.charAt(0))
                && (path.length() == 2 || path.charAt(2) == '/');
    }

    private static String decoded(String url) {
        try {
            return URLDecoder.decode(url.replace("+", "%2B"), UTF_8);
        } catch (IllegalArgumentException notEscaped) {
            return url;
        }
    }

    private static String resolveDots(String path) {
        if (!path.startsWith(".") && !path.contains("/.") && !path.contains("//") && !path.endsWith("/")) {
            return path;
        }

        Deque<String> names = new ArrayDeque<>();
        for (String name : path.split("/", -1)) {
            if (name.equals("..")) {
                goUp(names, path);
            } else if (!name.isEmpty() && !name.equals(".")) {
                names.add(name);
            }
        }
        return (path.startsWith("/") ? "/" : "") + String.join("/", names);
    }

    /** A relative path keeps a {@code ..} that has nothing to cancel; an absolute one stops at its root or drive. */
    private static void goUp(Deque<String> names, String path) {
        boolean aboveStart =
                names.isEmpty() ? !path.startsWith("/") : names.getLast().equals("..");
        boolean atDrive = names.size() == 1 && hasDrive(path);
        if (aboveStart) {
            names.add("..");
        } else if (!atDrive) {
            names.pollLast();
        }
    }
}
