package dev.canopy.internal.cli.reportgenerator;

import dev.canopy.api.Warning;
import dev.canopy.internal.config.AssemblyKeys;
import dev.canopy.internal.config.Key;
import dev.canopy.internal.io.ConfigValue;
import dev.canopy.internal.io.Spelling;
import dev.canopy.internal.model.WarningCode;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** ReportGenerator's {@code -key:value} arguments and {@code section:name=value} settings, with .netconfig behind them. */
final class Arguments {

    private static final Pattern KEY = Pattern.compile("-([a-zA-Z]{2,}):(.*)", Pattern.DOTALL);
    private static final Pattern SETTING =
            Pattern.compile("(?:--|/)?([a-zA-Z]{2,}:[a-zA-Z]+)(?:=(.*))?", Pattern.DOTALL);
    /** A separator that does not stand between a glob's braces. */
    private static final Pattern BETWEEN_ITEMS = Pattern.compile("[;,](?![^{}]*+})");

    private static final Map<String, String> OLD_NAMES =
            Map.of("reporttype", "reporttypes", "filters", "assemblyfilters");
    private static final List<String> KEYS = Stream.concat(
                    AssemblyKeys.FILTERS.stream().map(Key::name),
                    Stream.of(
                            "reports",
                            "targetdir",
                            "reporttypes",
                            "sourcedirs",
                            "historydir",
                            "title",
                            "tag",
                            "verbosity",
                            "plugins",
                            "license"))
            .toList();

    private final Path folder;
    private final Map<String, ConfigValue> keys = new HashMap<>();
    private final Map<String, ConfigValue> settings = new LinkedHashMap<>();
    private final Set<String> settingsRead = new HashSet<>();
    private final List<Warning> warnings = new ArrayList<>();

    Arguments(List<String> words, Path folder) {
        this.folder = folder;
        Deque<String> rest = new ArrayDeque<>(words.stream()
                .map(Arguments::bare)
                .filter(word -> !word.isEmpty())
                .toList());
        while (!rest.isEmpty()) {
            String word = rest.pop();
            Matcher key = KEY.matcher(word);
            Matcher setting = SETTING.matcher(word);
            if (key.matches()) {
                addKey(key.group(1), key.group(2));
            } else if (setting.matches() && (setting.group(2) != null || (word.startsWith("--") && !rest.isEmpty()))) {
                String value = setting.group(2) != null ? setting.group(2) : rest.pop();
                settings.put(lower(setting.group(1)), ConfigValue.scalar(setting.group(1), folder, value));
            } else {
                ignore(word
                        + " is ignored: it is neither -key:value nor section:name=value. Quote a value with spaces.");
            }
        }
        NetConfig.read(folder).forEach(this::addConfigured);
    }

    /** Whether words can only be meant for ReportGenerator. After a mistyped command, a gate may look like a setting. */
    static boolean areOwn(List<String> words) {
        return SETTING.matcher(bare(words.getFirst())).matches()
                || words.stream().anyMatch(word -> KEY.matcher(bare(word)).matches());
    }

    Optional<ConfigValue> value(String key) {
        return Optional.ofNullable(keys.get(key));
    }

    /** The items of a key that takes a list; none if it is not given. */
    List<ConfigValue> items(String key) {
        return value(key).stream()
                .flatMap(given -> BETWEEN_ITEMS
                        .splitAsStream(given.text())
                        .filter(item -> !item.isBlank())
                        .map(item -> given.part(item.strip())))
                .toList();
    }

    /** Takes {@code section:name}. A setting that no one asks for ends up among the {@link #warnings}. */
    Optional<ConfigValue> setting(String name) {
        settingsRead.add(lower(name));
        return Optional.ofNullable(settings.get(lower(name)))
                .filter(given -> !given.text().isBlank());
    }

    boolean isOn(String setting) {
        return setting(setting).map(ConfigValue::isTrue).orElse(false);
    }

    void lack(String message) {
        warnings.add(WarningCode.REPORTGENERATOR_UNSUPPORTED.warning(message));
    }

    /** What was given and has no effect. Ask once every setting has been read. */
    List<Warning> warnings() {
        List<Warning> all = new ArrayList<>(warnings);
        settings.forEach((name, given) -> {
            if (!settingsRead.contains(name)) {
                all.add(WarningCode.REPORTGENERATOR_UNSUPPORTED.warning("Canopy has no setting " + given.place()
                        + ", so it has no effect. docs/migrating.md lists those that it has."));
            }
        });
        return all;
    }

    private void addKey(String written, String value) {
        String key = OLD_NAMES.getOrDefault(lower(written), lower(written));
        if (!KEYS.contains(key)) {
            ignore("-" + written + " is ignored: there is no such key. The nearest is -" + Spelling.nearest(key, KEYS)
                    + ".");
        } else if (keys.containsKey(key)) {
            ignore("-" + written + " is given twice, and only the first counts. Put ; between the items of a list.");
        } else if (!value.isEmpty()) {
            keys.put(key, ConfigValue.scalar("-" + key, folder, value));
        }
    }

    /** In .netconfig a list may also be given an item at a time, under its name in the singular. */
    private void addConfigured(String name, ConfigValue given) {
        String key = KEYS.contains(name) ? name : name + "s";
        if (KEYS.contains(key)) {
            keys.putIfAbsent(key, given);
        } else {
            ignore(given.place() + ": " + name + " is ignored: there is no such key. The nearest is "
                    + Spelling.nearest(name, KEYS) + ".");
        }
    }

    private void ignore(String message) {
        warnings.add(WarningCode.REPORTGENERATOR_ARGUMENT.warning(message));
    }

    private static String bare(String word) {
        return word.replace("\"", "").strip();
    }

    private static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }
}
