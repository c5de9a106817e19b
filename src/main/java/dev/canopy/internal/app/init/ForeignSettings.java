package dev.canopy.internal.app.init;

import dev.canopy.api.CanopyException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The exclusions and thresholds of nyc, c8, Jest, Codecov and coverage.py, in Canopy's terms. */
public final class ForeignSettings {
    private final Path root;
    /** Each pattern with the file that it comes from. */
    private final Map<String, String> excludes = new LinkedHashMap<>();

    private final List<Threshold> thresholds = new ArrayList<>();
    private final List<String> notTakenOver = new ArrayList<>();

    private ForeignSettings(Path root) {
        this.root = root;
    }

    /** Reads the settings in the root, and those in some folders below it, which hold for their folder alone. */
    public static ForeignSettings in(Path root, Collection<String> folders) {
        ForeignSettings settings = new ForeignSettings(root);
        for (String folder : Stream.concat(Stream.of(""), folders.stream().map(name -> name + "/"))
                .toList()) {
            NycSettings.read(settings.new Source(folder));
            CoveragePySettings.read(settings.new Source(folder));
        }
        CodecovSettings.read(settings.new Source(""));
        return settings;
    }

    /** Each pattern with the file that it comes from, in the order in which they apply. */
    public Map<String, String> excludes() {
        return excludes;
    }

    public List<Threshold> thresholds() {
        return thresholds;
    }

    /** Each names the file, the setting and the reason. */
    public List<String> notTakenOver() {
        return notTakenOver;
    }

    /** A text as a YAML value. */
    public static String quoted(String text) {
        return text.matches("[A-Za-z][\\w./*-]*") ? text : "'" + text.replace("'", "''") + "'";
    }

    /** The settings of one folder. Its patterns and thresholds are narrowed to it. */
    final class Source {
        private final String folder;

        private Source(String folder) {
            this.folder = folder;
        }

        Path folder() {
            return root.resolve(folder);
        }

        Optional<String> firstOf(String... files) {
            return Stream.of(files)
                    .filter(file -> Files.isRegularFile(folder().resolve(file)))
                    .findFirst();
        }

        /** A fault in another tool's file costs only the rest of that file. */
        void guarded(String file, Runnable reading) {
            try {
                reading.run();
            } catch (CanopyException fault) {
                skip(file, "the file", String.valueOf(fault.getMessage()));
            }
        }

        /** The pattern starts from the folder. A leading {@code !} takes files back in. */
        void exclude(String pattern, String file) {
            String sign = pattern.startsWith("!") ? "!" : "";
            excludes.putIfAbsent(sign + anchored(pattern.substring(sign.length())), folder + file);
        }

        /** In Canopy, a pattern with no slash inside it would match at any depth. */
        String anchored(String pattern) {
            String path = folder + pattern;
            return path.replaceFirst("/$", "").contains("/") ? path : "./" + path;
        }

        void add(Threshold threshold) {
            Threshold named = new Threshold(
                    threshold.metric(),
                    threshold.bound(),
                    threshold.value(),
                    threshold.fields(),
                    folder + threshold.origin());
            thresholds.add(folder.isEmpty() ? named : named.with("paths", quoted(folder + "**")));
        }

        void skip(String file, String setting, String reason) {
            notTakenOver.add((folder + file + ": " + setting + ": " + reason).replaceAll("[\\p{Cntrl}\\s]+", " "));
        }
    }
}
