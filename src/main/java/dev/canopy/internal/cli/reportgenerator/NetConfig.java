package dev.canopy.internal.cli.reportgenerator;

import dev.canopy.internal.io.ConfigValue;
import dev.canopy.internal.io.Text;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Reads the section [ReportGenerator] of .netconfig, which has the syntax of git's configuration. */
final class NetConfig {
    private static final String NAME = ".netconfig";
    private static final Set<String> SINGLE_VALUED =
            Set.of("targetdir", "historydir", "title", "tag", "verbosity", "license");

    private NetConfig() {}

    /**
     * The keys, in lower case, of a folder's file and then of those above it; the nearest wins. Paths start from the
     * folder, wherever the file lies.
     */
    static Map<String, ConfigValue> read(Path folder) {
        Map<String, ConfigValue> keys = new LinkedHashMap<>();
        for (Path above = folder; above != null; above = above.getParent()) {
            Path file = above.resolve(NAME);
            if (Files.isRegularFile(file)) {
                parse(file, folder).forEach(keys::putIfAbsent);
            }
        }
        return keys;
    }

    /** Sorted, so that a list comes before the single items that it overrides. */
    private static Map<String, ConfigValue> parse(Path file, Path folder) {
        Map<String, ConfigValue> keys = new TreeMap<>(Comparator.reverseOrder());
        List<String> lines = Text.read(file).lines().map(String::strip).toList();
        boolean inSection = false;
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            int equals = line.indexOf('=');
            if (line.startsWith("[")) {
                inSection = line.matches("(?i)\\[\\s*ReportGenerator\\s*].*");
            } else if (inSection && equals > 0 && Character.isLetter(line.charAt(0))) {
                String name = line.substring(0, equals).strip().toLowerCase(Locale.ROOT);
                String value = valueOf(line.substring(equals + 1).strip());
                if (!value.isEmpty()) {
                    keys.merge(
                            name,
                            ConfigValue.scalar(folder.relativize(file) + ":" + (i + 1), folder, value),
                            (first, next) ->
                                    SINGLE_VALUED.contains(name) ? next : first.part(first.text() + ";" + next.text()));
                }
            }
        }
        return keys;
    }

    /** Takes off quotes, escapes and a comment. A backslash that escapes nothing stays, for it is part of a path. */
    private static String valueOf(String written) {
        StringBuilder value = new StringBuilder();
        boolean quoted = false;
        int at = 0;
        while (at < written.length()) {
            char c = written.charAt(at++);
            if (c == '"') {
                quoted = !quoted;
            } else if (c == '\\' && (written.startsWith("\\", at) || written.startsWith("\"", at))) {
                value.append(written.charAt(at++));
            } else if (!quoted && (c == '#' || c == ';')) {
                break;
            } else {
                value.append(c);
            }
        }
        return value.toString().strip();
    }
}
