package dev.canopy;

import dev.canopy.api.CanopyException;
import dev.canopy.internal.app.Assessment;
import dev.canopy.internal.app.step.Environment;
import dev.canopy.internal.app.step.Listener;
import dev.canopy.internal.config.GateKeys;
import dev.canopy.internal.config.InputKeys;
import dev.canopy.internal.config.Key;
import dev.canopy.internal.config.Keys;
import dev.canopy.internal.config.Settings;
import dev.canopy.internal.io.ConfigValue;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.io.Spelling;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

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

    private Canopy(Path root, Map<Key<?>, ConfigValue> flags) {
        this.root = root;
        this.flags = flags;
    }

    /** Starts from a project's root. Its canopy.yml applies, and relative paths start from it. */
    public static Canopy at(Path root) {
        return new Canopy(root.toAbsolutePath().normalize(), Map.of());
    }

    /** Names the reports: files, folders or globs. Without this, those of canopy.yml or those under the root are read. */
    public Canopy reports(String... reports) {
        return with(InputKeys.REPORTS, reports);
    }

    /**
     * Gives a setting as the flag of that name would for {@code canopy report}, such as {@code set("title", "Shop")},
     * {@code set("min", "lines=80", "branches=70")} or {@code set("all", "true")}. It replaces earlier values.
     */
    public Canopy set(String name, String... values) {
        List<Key<?>> known = Keys.OF_SITE;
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

    /** Reads and merges the reports, and analyses the sources. */
    public Coverage load() {
        Settings settings = Settings.resolve(root, flags).with(GateKeys.CHECK, "true");
        Environment environment = new Environment(root, System.getenv(), InputStream.nullInputStream());
        return new Coverage(new Assessment(settings.options(), environment, Listener.SILENT, Instant.MIN));
    }

    private Canopy with(Key<?> key, String... values) {
        if (values.length == 0) {
            throw new Refusal(ErrorCode.BAD_SETTING, "the setting \"" + key.name() + "\" needs a value");
        }
        Map<Key<?>, ConfigValue> more = new HashMap<>(flags);
        more.put(key, Settings.flag(key, root, List.of(values)));
        return new Canopy(root, more);
    }
}
