package dev.canopy.internal.config;

import dev.canopy.api.Metric;
import dev.canopy.internal.export.Export;
import dev.canopy.internal.export.Exports;
import dev.canopy.internal.model.Counters;
import java.util.List;

/** Settings that several outputs share. */
public final class OutputKeys {
    public static final Key<Metric> HEADLINE = Key.single(
                    "headline",
                    "METRIC",
                    "The figure to lead with; combined is lines and branches together.",
                    given -> given.choice(Metric.class))
            .orElse("lines");

    public static final Key<List<Export>> EXPORT = Key.repeated(
            "export",
            "FORMATS",
            "Write these beside the site too, as in cobertura,lcov. `canopy export --help` lists them.",
            given -> given.words(word -> Exports.named(word.choice(Exports.names()))));

    static final List<Key<?>> IN_FILE = List.of(HEADLINE, EXPORT);

    private OutputKeys() {}

    /** The chosen metric; where no report carries it, the first that one does. */
    public static Metric headline(Settings settings, Counters totals) {
        Metric chosen = settings.get(HEADLINE);
        return totals.has(chosen) || totals.isEmpty()
                ? chosen
                : totals.present().get(0);
    }
}
