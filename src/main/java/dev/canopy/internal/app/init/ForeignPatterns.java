package dev.canopy.internal.app.init;

import dev.canopy.internal.io.Text;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Translates other tools' patterns into globs that start from the folder of their settings. Empty if no glob says the same. */
final class ForeignPatterns {
    private static final Pattern EXTENDED_GLOB = Pattern.compile("([@?])\\(([^(),]*)\\)");

    private ForeignPatterns() {}

    /** nyc and c8 use minimatch, and let a pattern take in a folder's contents as Canopy does. */
    static Optional<String> ofNyc(String pattern) {
        String glob = EXTENDED_GLOB
                .matcher(pattern)
                .replaceAll(
                        group -> Matcher.quoteReplacement("{" + (group.group(1).equals("?") ? "," : "")
                                + group.group(2).replace('|', ',') + "}"));
        return Optional.of(glob.replaceFirst("^(!?)\\./", "$1"))
                .filter(text -> !text.matches(".*([!+*@?]\\(|\\{\\w+\\.\\.\\w+}).*|!?(/|\\.\\./).*|!?"));
    }

    /** In coverage.py a pattern matches files only, and a star that is a whole first or last part crosses folders. */
    static Optional<String> ofCoveragePy(String pattern) {
        String glob = pattern.replace('\\', '/');
        if (!glob.contains("/")) {
            glob = "**/" + glob;
        }
        glob = glob.replaceFirst("^\\*+/", "**/").replaceFirst("/\\*+$", "/**").replaceFirst("^\\./", "");
        String name = Text.lastName(glob);
        if (name.endsWith("*") && !name.equals("**") && !name.contains(".")) {
            return Optional.of(glob + ".py").filter(ForeignPatterns::isInsideProject);
        }
        return Optional.of(glob).filter(text -> (name.equals("**") || name.contains(".")) && isInsideProject(text));
    }

    private static boolean isInsideProject(String glob) {
        return !glob.matches("(/|~|\\.\\./|\\w:).*|.*[$%{].*");
    }

    /** Codecov tells by its characters whether a pattern is the start of a path, a glob or a regular expression. */
    static Optional<String> ofCodecov(String given) {
        String pattern = given.replaceFirst("^\\.?/", "");
        if (pattern.isEmpty() || pattern.startsWith("!")) {
            return Optional.empty();
        }
        if (!pattern.matches(".*[*$\\[\\]].*")) {
            String start = pattern.replace("\\", "");
            return Optional.of(start.endsWith("/") || Text.lastName(start).contains(".") ? start : start + "*");
        }
        if (pattern.contains("**")
                || pattern.contains("/*")
                || (pattern.contains("*") && !pattern.contains(".*") && !pattern.contains("]*"))) {
            // There "folder/*" is not recursive, and here a pattern that matches a folder takes in its contents.
            return Optional.of(pattern.replaceFirst("(?<!\\*\\*)/\\*$", "/*.*"));
        }
        return ofRegex(pattern);
    }

    /** Takes only literal text and {@code .*}. The expression is matched from the path's start. */
    private static Optional<String> ofRegex(String regex) {
        String body = regex.replaceFirst("^\\^", "").replaceFirst("\\$$", "");
        if (!body.replace(".*", "").replace("\\.", ".").replace("\\/", "/").matches("[\\w./ -]*")) {
            return Optional.empty();
        }
        String glob = body.replace(".*", "**").replace("\\", "").replaceFirst("^\\*\\*(?!/)", "**/*");
        return Optional.of(
                regex.endsWith("$") || glob.endsWith("*") || Text.lastName(glob).contains(".") ? glob : glob + "**");
    }
}
