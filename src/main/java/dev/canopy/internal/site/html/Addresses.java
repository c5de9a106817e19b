package dev.canopy.internal.site.html;

import dev.canopy.internal.model.Probe;
import java.util.Locale;
import java.util.Set;

/**
 * Where the page of a file or folder lies in the site. An address depends on that one path alone, needs no escaping in
 * a URL, and differs from every other even on a disk that ignores case: whenever it cannot spell the path exactly in
 * lower case, it carries a hash of the path. Published links depend on these rules, so they must never change.
 */
public final class Addresses {
    public static final String OVERVIEW = "index.html";
    public static final String FILES = "files/index.html";
    public static final String HOTSPOTS = "hotspots.html";
    public static final String HISTORY = "history.html";
    public static final String CHANGES = "changes.html";
    public static final String GATES = "gates.html";
    public static final String BADGES = "badges.html";
    public static final String INPUTS = "inputs.html";
    public static final String EXCLUSIONS = "exclusions.html";

    private static final int MAX_FOLDERS = 90;
    private static final int MAX_NAME = 50;
    private static final Set<String> WINDOWS_DEVICES = Set.of("con", "prn", "aux", "nul");

    private Addresses() {}

    public static String ofFile(String path) {
        int slash = path.lastIndexOf('/');
        String folders = folders(path.substring(0, slash + 1));
        String name = portable(path.substring(slash + 1));
        boolean exact = path.equals(folders + name.toLowerCase(Locale.ROOT)) && !name.equals("index");
        return "files/" + folders + name + (exact ? "" : "~" + hash(path)) + ".html";
    }

    /** The project's root has the empty path. */
    public static String ofFolder(String path) {
        String slashed = path.isEmpty() ? "" : path + "/";
        String folders = folders(slashed);
        return "files/" + folders + "index" + (slashed.equals(folders) ? "" : "~" + hash(slashed)) + ".html";
    }

    /** A file name, without extension, for something that the user named, such as a component. */
    public static String ofName(String name) {
        String plain = portable(name).toLowerCase(Locale.ROOT);
        return plain.equals(name) ? plain : plain + "~" + hash(name);
    }

    /** The page of a module, a package or a class, which lies in a folder for its kind. Two modules may have the same package. */
    public static String ofUnit(String folder, String module, String name) {
        return folder + "/" + portable(name).toLowerCase(Locale.ROOT) + "~" + hash(module + "\0" + name) + ".html";
    }

    /** A page of a list that takes several, counted from 1. */
    public static String ofPage(String first, int number) {
        return number == 1 ? first : first.substring(0, first.length() - ".html".length()) + "-" + number + ".html";
    }

    /** Eight letters and digits of the text's 64-bit FNV-1a hash. */
    static String hash(String text) {
        // The top bits, which the last characters barely reach, are folded into the rest. A 1 in front keeps zeros.
        long hash = Probe.id(text);
        return Long.toString(((hash ^ hash >>> 40) & 0xFF_FFFF_FFFFL) | 1L << 40, 32)
                .substring(1);
    }

    private static String folders(String slashed) {
        if (arePlain(slashed)) {
            return slashed;
        }
        StringBuilder folders = new StringBuilder();
        for (int start = 0, end; (end = slashed.indexOf('/', start)) >= 0; start = end + 1) {
            String name = portable(slashed.substring(start, end)).toLowerCase(Locale.ROOT);
            if (folders.length() + name.length() >= MAX_FOLDERS) {
                break;
            }
            // A folder must not take the name of a page beside it.
            folders.append(name).append(name.endsWith(".html") ? "_/" : "/");
        }
        return folders.toString();
    }

    /** Whether the folders are named as most are, and need no change. */
    private static boolean arePlain(String slashed) {
        int start = 0;
        for (int i = 0; i < slashed.length(); i++) {
            char c = slashed.charAt(i);
            if (c == '/' && isPlainFolder(slashed, start, i)) {
                start = i + 1;
            } else if ((c < 'a' || c > 'z') && (c < '0' || c > '9') && c != '-' && c != '_' && c != '.') {
                return false;
            }
        }
        return slashed.length() <= MAX_FOLDERS;
    }

    /** Only a name that starts as a device's does is cut out to be looked at. */
    private static boolean isPlainFolder(String path, int start, int end) {
        return end > start
                && end - start <= MAX_NAME
                && path.charAt(start) != '.'
                && path.charAt(end - 1) != '.'
                && !path.startsWith(".html", end - 5)
                && ("acnlp".indexOf(path.charAt(start)) < 0 || !isDevice(path.substring(start, end)));
    }

    private static String portable(String name) {
        char[] letters = name.substring(0, Math.min(name.length(), MAX_NAME)).toCharArray();
        for (int i = 0; i < letters.length; i++) {
            char c = letters[i];
            boolean innerDot = c == '.' && i > 0 && i < letters.length - 1;
            boolean plain = c < 128 && (Character.isLetterOrDigit(c) || c == '-' || innerDot);
            letters[i] = plain ? c : '_';
        }
        String plain = new String(letters);
        return plain.isEmpty() || isDevice(plain) ? "_" + plain : plain;
    }

    private static boolean isDevice(String name) {
        int dot = name.indexOf('.');
        int length = dot < 0 ? name.length() : dot;
        if (length > 4) {
            return false;
        }
        String stem = name.substring(0, length).toLowerCase(Locale.ROOT);
        boolean port = stem.length() == 4 && (stem.startsWith("com") || stem.startsWith("lpt"));
        return WINDOWS_DEVICES.contains(stem) || (port && Character.isDigit(stem.charAt(3)));
    }
}
