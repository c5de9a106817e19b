package dev.canopy.internal.site.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.canopy.api.Warning;
import dev.canopy.internal.load.LeftOut;
import java.net.URLEncoder;
import java.util.Collection;
import java.util.List;
import java.util.Locale;

/** What the figures were made from, and what went wrong on the way. */
record InputsPage(
        List<ReportRow> reports,
        List<Warning> warnings,
        List<Link> downloads,
        List<ExclusionsPage.PassedOver> modules) {
    /** {@code status} is {@code used}, {@code carried}, {@code same-run}, {@code left-out} or {@code failed}. */
    record ReportRow(String name, String format, String label, String status, String note) {}

    static InputsPage of(Site site, Collection<String> downloads) {
        List<ReportRow> reports = site.project().reports().stream()
                .map(use -> new ReportRow(
                        use.name(),
                        use.format(),
                        use.label(),
                        use.status().name().toLowerCase(Locale.ROOT).replace('_', '-'),
                        use.note()))
                .toList();
        List<Link> files = downloads.stream()
                .map(name -> new Link(
                        name, URLEncoder.encode(name, UTF_8).replace("+", "%20").replace("%2F", "/")))
                .toList();
        return new InputsPage(
                reports,
                site.review().warnings(),
                files,
                ExclusionsPage.PassedOver.of(site.project(), LeftOut.Kind.MODULE));
    }
}
