package dev.canopy.internal.site.page;

import static java.util.Objects.requireNonNull;

import dev.canopy.internal.git.Repository;
import dev.canopy.internal.git.Revision;
import dev.canopy.internal.site.chart.LineChart;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/** A run's commit and time. What is unknown is empty. */
record RevisionView(
        String branch, String commit, String commitUrl, String subject, String tag, String date, String time) {
    private static final String MONTHS = "JanFebMarAprMayJunJulAugSepOctNovDec";

    static RevisionView of(Revision revision, @Nullable Repository repository) {
        boolean linked = repository != null && revision.isHash();
        return new RevisionView(
                revision.branch(),
                revision.shortCommit(),
                linked ? requireNonNull(repository).commitUrl(revision.commit()) : "",
                revision.subject(),
                revision.tag(),
                dateOf(revision),
                utc(revision).truncatedTo(ChronoUnit.MINUTES) + "Z");
    }

    /** Such as "21 Dec 2026", in UTC. Spelt by hand, as loading locale data would slow every run's start. */
    static String dateOf(Revision revision) {
        LocalDateTime time = utc(revision);
        int month = 3 * (time.getMonthValue() - 1);
        return time.getDayOfMonth() + " " + MONTHS.substring(month, month + 3) + " " + time.getYear();
    }

    /** The run as a chart names it. */
    static LineChart.RunLabel runOf(Revision revision) {
        String date = dateOf(revision);
        return new LineChart.RunLabel(date, (date + " " + revision.shortCommit()).strip());
    }

    private static LocalDateTime utc(Revision revision) {
        return LocalDateTime.ofInstant(revision.date(), ZoneOffset.UTC);
    }
}
