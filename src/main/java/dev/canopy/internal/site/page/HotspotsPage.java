package dev.canopy.internal.site.page;

import dev.canopy.api.Metric;
import dev.canopy.internal.analysis.FunctionReport;
import dev.canopy.internal.site.html.Links;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** Where tests are needed most. */
record HotspotsPage(List<Advice> next, List<Risk> functions) {
    record Advice(String name, String path, String href, String reason) {}

    record Risk(FunctionRow function, String path, String href, Figure coverage) {}

    static HotspotsPage of(Site site, Links links) {
        return new HotspotsPage(next(site, 10, links), ranked(site, 100, links));
    }

    static List<Advice> next(Site site, int count, Links links) {
        return ranked(site, count, links).stream()
                .map(risk -> new Advice(
                        risk.function().name(),
                        risk.path(),
                        risk.href(),
                        "complexity " + risk.function().complexity() + ", "
                                + risk.function().percent() + " covered"))
                .toList();
    }

    private static List<Risk> ranked(Site site, int count, Links links) {
        return site.project().files().stream()
                .flatMap(file -> file.functions().stream().map(function -> Map.entry(file.path(), function)))
                .filter(entry -> entry.getValue().hasCrap() && entry.getValue().coverage() < 1)
                .sorted(Comparator.comparingDouble(entry -> -entry.getValue().crap()))
                .limit(count)
                .map(entry -> risk(site, entry.getKey(), entry.getValue(), links))
                .toList();
    }

    static Risk risk(Site site, String path, FunctionReport function, Links links) {
        return new Risk(
                FunctionRow.of(site, function),
                path,
                links.toLine(path, function.line()),
                site.figure(Metric.LINES, FunctionRow.coverageOf(function)));
    }
}
