package dev.canopy.internal.site.page;

import static java.util.Objects.requireNonNullElse;

import dev.canopy.api.Counter;
import dev.canopy.api.Metric;
import dev.canopy.internal.analysis.change.Change;
import dev.canopy.internal.model.Counters;
import dev.canopy.internal.site.badge.Badge;
import dev.canopy.internal.site.badge.BadgeOptions;
import dev.canopy.internal.site.badge.BadgeStyle;
import dev.canopy.internal.site.html.Addresses;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** The site's badges, with the Markdown that embeds each. */
public record BadgesPage(List<BadgeFile> badges, List<BadgeFile> styles) {
    /**
     * One badge.
     *
     * @param name its address without {@code .svg} or {@code .json}
     * @param alt its label, safe inside the brackets of a Markdown image
     */
    public record BadgeFile(String name, String alt, Badge badge, BadgeOptions options) {
        BadgeFile(String name, Badge badge, BadgeOptions options) {
            this("badges/" + name, badge.label().replaceAll("[\\\\\\[\\]<>`*_&]", "\\\\$0"), badge, options);
        }
    }

    public static BadgesPage of(Site site, BadgeOptions options) {
        Metric headline = site.headline();
        Counters totals = site.project().totals();
        String label = requireNonNullElse(options.label(), Badge.HEADLINE_LABEL);
        Badge main = new Badge(label, totals.get(headline));
        List<BadgeFile> badges = new ArrayList<>(List.of(new BadgeFile("coverage", main, options)));
        List<Counter> trend = site.review().trend().folder("").stream()
                .map(point -> point.counters().get(headline))
                .toList();
        badges.add(new BadgeFile("trend", new Badge(label, main.counter(), trend), options));
        for (Metric metric : Metric.values()) {
            boolean repeatsLines = metric == Metric.COMBINED && !totals.has(Metric.BRANCHES);
            if (totals.has(metric) && (metric == headline || !repeatsLines)) {
                String words = metric == headline && options.label() != null ? label : Badge.labelOf(metric);
                badges.add(new BadgeFile(metric.key(), new Badge(words, totals.get(metric)), options));
            }
        }
        Change change = site.review().change();
        if (change != null) {
            badges.add(new BadgeFile(
                    "patch", new Badge(Badge.PATCH_LABEL, change.totals().lines()), options));
        }
        badges.addAll(ofGroups("components", site.project().components(), headline, options));
        badges.addAll(ofGroups("modules", site.units().modules(), headline, options));
        badges.addAll(ofGroups("labels", site.project().labels(), headline, options));
        List<BadgeFile> styles = Arrays.stream(BadgeStyle.values())
                .map(style ->
                        new BadgeFile("styles/" + style.key(), main, new BadgeOptions(style, label, options.steps())))
                .toList();
        return new BadgesPage(badges, styles);
    }

    private static List<BadgeFile> ofGroups(
            String folder, Map<String, Counters> groups, Metric headline, BadgeOptions options) {
        List<BadgeFile> badges = new ArrayList<>();
        groups.forEach((name, counters) -> badges.add(new BadgeFile(
                folder + "/" + Addresses.ofName(name),
                new Badge(name + " " + Badge.HEADLINE_LABEL, counters.get(headline)),
                options)));
        return badges;
    }
}
