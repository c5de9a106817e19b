package dev.canopy.internal.config;

import dev.canopy.internal.io.ConfigValue;
import dev.canopy.internal.load.AssemblyFilters;
import dev.canopy.internal.load.NameFilter;
import java.util.ArrayList;
import java.util.List;

/** ReportGenerator's filters, and its reach for sources. Only its command line can give them. */
public final class AssemblyKeys {
    public static final Key<NameFilter> ASSEMBLIES = filter("assemblyfilters");
    public static final Key<NameFilter> CLASSES = filter("classfilters");
    public static final Key<NameFilter> FILES = filter("filefilters");
    public static final Key<NameFilter> HOTSPOT_ASSEMBLIES = filter("riskhotspotassemblyfilters");
    public static final Key<NameFilter> HOTSPOT_CLASSES = filter("riskhotspotclassfilters");
    public static final Key<String> DEFAULT_ASSEMBLY = Key.single(
                    "defaultassemblyname", "", "The assembly of code that is in none.", ConfigValue::text)
            .orElse("Default");

    public static final Key<Boolean> REPOSITORY_SOURCES =
            Key.toggle("repositorysources", "Show the files that git tracks outside the root too.");

    public static final List<Key<NameFilter>> FILTERS =
            List.of(ASSEMBLIES, CLASSES, FILES, HOTSPOT_ASSEMBLIES, HOTSPOT_CLASSES);

    private AssemblyKeys() {}

    /** Which code counts. */
    static AssemblyFilters ofCoverage(Settings settings) {
        return new AssemblyFilters(
                settings.get(ASSEMBLIES), settings.get(CLASSES), settings.get(FILES), settings.get(DEFAULT_ASSEMBLY));
    }

    /** Which code may break a maximum on risk. */
    public static AssemblyFilters ofHotspots(Settings settings) {
        return new AssemblyFilters(
                settings.get(HOTSPOT_ASSEMBLIES),
                settings.get(HOTSPOT_CLASSES),
                new NameFilter(List.of(), List.of()),
                settings.get(DEFAULT_ASSEMBLY));
    }

    private static Key<NameFilter> filter(String name) {
        return Key.repeated(name, "", "Patterns that start with + to include or - to exclude.", AssemblyKeys::read);
    }

    private static NameFilter read(ConfigValue given) {
        List<String> include = new ArrayList<>();
        List<String> exclude = new ArrayList<>();
        for (String pattern : given.list(ConfigValue::text)) {
            if (!pattern.startsWith("+") && !pattern.startsWith("-")) {
                throw given.fault("the filter \"" + pattern + "\" must start with + to include or - to exclude");
            }
            (pattern.startsWith("+") ? include : exclude).add(pattern.substring(1));
        }
        return new NameFilter(include.contains("*") ? List.of() : List.copyOf(include), List.copyOf(exclude));
    }
}
