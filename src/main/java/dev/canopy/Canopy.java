package dev.canopy;

import dev.canopy.api.CanopyException;
import dev.canopy.api.Listener;
import dev.canopy.api.Warning;
import dev.canopy.internal.app.Assessment;
import dev.canopy.internal.app.step.Environment;
import dev.canopy.internal.config.GateKeys;
import dev.canopy.internal.config.InputKeys;
import dev.canopy.internal.config.Key;
import dev.canopy.internal.config.Keys;
import dev.canopy.internal.config.PublishKeys;
import dev.canopy.internal.config.Settings;
import dev.canopy.internal.config.SiteKeys;
import dev.canopy.internal.io.ConfigValue;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.io.Spelling;
import dev.canopy.internal.model.WarningCode;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Says what to read. It is immutable: each method returns a changed copy.
 *
 * <pre>{@code
 * Coverage coverage = Canopy.at(root).reports("coverage/lcov.info").set("exclude", "generated").load();
 * }</pre>
 *
 * <p>Bad input throws {@link CanopyException}, whose message is meant for a user. Nothing is printed.
 */
public final class Canopy {
    private final Path root;
    private final Map<Key<?>, ConfigValue> flags;

    private final List<Map.Entry<Key<?>, ConfigValue>> additions;
    private final List<Warning> warnings;
    private final Listener listener;

    private Canopy(
            Path root,
            Map<Key<?>, ConfigValue> flags,
            List<Map.Entry<Key<?>, ConfigValue>> additions,
            List<Warning> warnings,
            Listener listener) {
        this.root = root;
        this.flags = flags;
        this.additions = additions;
        this.warnings = warnings;
        this.listener = listener;
    }

    /** Starts from a project's root. Its canopy.yml applies, and relative paths start from it. */
    public static Canopy at(Path root) {
        return new Canopy(root.toAbsolutePath().normalize(), Map.of(), List.of(), List.of(), new Listener() {});
    }

    /** Names the reports: files, folders or globs. Without this, those of canopy.yml or those under the root are read. */
    public Canopy reports(String... reports) {
        return with(InputKeys.REPORTS, reports);
    }

    /**
     * Gives a setting as the flag of that name would for {@code canopy report} or {@code publish}, such as {@code set("title", "Shop")},
     * {@code set("min", "lines=80", "branches=70")} or {@code set("all", "true")}. It replaces earlier values.
     */
    public Canopy set(String name, String... values) {
        List<Key<?>> known = Key.join(Keys.OF_SITE, PublishKeys.ALL);
        Key<?> key = known.stream()
                .filter(candidate -> candidate.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        ErrorCode.BAD_SETTING,
                        "there is no setting \"" + name + "\"",
                        "the nearest is \""
                                + Spelling.nearest(
                                        name, known.stream().map(Key::name).toList()) + "\""));
        return with(key, values);
    }

    /** Adds a report, or a folder of them, to those that {@link #reports} or canopy.yml names. None is then searched for. */
    public Canopy addReport(Path report) {
        return adding(InputKeys.REPORTS, report);
    }

    /** Adds a folder to look for sources in. */
    public Canopy addSources(Path folder) {
        return adding(InputKeys.SOURCE, folder);
    }

    /** Adds a folder or jar of the classes that JaCoCo's execution data is read with. */
    public Canopy addClasses(Path classes) {
        return adding(InputKeys.CLASSES, classes);
    }

    /** Adds a gate to those of canopy.yml. */
    public Canopy addGate(Gate gate) {
        return adding(GateKeys.GATES, ConfigValue.list("gates", root, List.of(gate.asSetting(root))));
    }

    /** Adds a named set of files, given by globs from the root. It replaces a component of canopy.yml that has this name. */
    public Canopy addComponent(String name, String... globs) {
        String place = "the component " + name;
        ConfigValue paths = ConfigValue.list(
                place,
                root,
                Stream.of(globs)
                        .map(glob -> ConfigValue.scalar(place, root, glob))
                        .toList());
        return adding(InputKeys.COMPONENTS, ConfigValue.mapping(place, root, Map.of(name, paths)));
    }

    /** Adds what the caller knows against the data, under a code of the manual. It counts as one of Canopy's own warnings. */
    public Canopy addWarning(Warning warning) {
        List<String> codes =
                Stream.of(WarningCode.values()).map(WarningCode::key).toList();
        if (!codes.contains(warning.code())) {
            throw new Refusal(
                    ErrorCode.BAD_SETTING,
                    "there is no warning \"" + warning.code() + "\"",
                    "the nearest is \"" + Spelling.nearest(warning.code(), codes) + "\"");
        }
        List<Warning> more =
                Stream.concat(warnings.stream(), Stream.of(warning)).toList();
        return new Canopy(root, flags, additions, more, listener);
    }

    /** Says where the site goes. */
    public Canopy out(Path folder) {
        return with(SiteKeys.OUT, folder.toString());
    }

    /** Gives the listener that hears warnings, notes and progress, in the place of an earlier one. */
    public Canopy listener(Listener other) {
        return new Canopy(root, flags, additions, warnings, other);
    }

    /** Reads and merges the reports, and analyses the sources. */
    public Coverage load() {
        Settings settings = Settings.resolve(root, flags).with(GateKeys.CHECK, "true");
        for (Map.Entry<Key<?>, ConfigValue> addition : additions) {
            settings = settings.adding(addition.getKey(), addition.getValue());
        }
        Environment environment = new Environment(root, System.getenv(), InputStream.nullInputStream());
        Assessment assessment =
                new Assessment(settings.options(), environment, new ListenerAdapter(listener), Instant.MIN);
        warnings.forEach(assessment.diagnostics()::warn);
        return new Coverage(assessment, PublishKeys.options(settings), new ListenerAdapter(listener));
    }

    private Canopy adding(Key<?> key, Path path) {
        return adding(key, Settings.flag(key, root, List.of(path.toString())));
    }

    private Canopy adding(Key<?> key, ConfigValue items) {
        List<Map.Entry<Key<?>, ConfigValue>> more = new ArrayList<>(additions);
        more.add(Map.entry(key, items));
        return new Canopy(root, flags, more, warnings, listener);
    }

    private Canopy with(Key<?> key, String... values) {
        if (values.length == 0) {
            throw new Refusal(ErrorCode.BAD_SETTING, "the setting \"" + key.name() + "\" needs a value");
        }
        Map<Key<?>, ConfigValue> more = new HashMap<>(flags);
        more.put(key, Settings.flag(key, root, List.of(values)));
        return new Canopy(root, more, additions, warnings, listener);
    }
}
