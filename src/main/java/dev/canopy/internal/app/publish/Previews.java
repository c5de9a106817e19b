package dev.canopy.internal.app.publish;

import dev.canopy.internal.forge.Forge;
import dev.canopy.internal.git.CiJob;
import dev.canopy.internal.git.Git;
import dev.canopy.internal.git.RunOrder;
import dev.canopy.internal.io.Progress;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.review.Review;
import dev.canopy.internal.site.MainSite;
import dev.canopy.internal.site.SiteOptions;
import dev.canopy.internal.site.SiteWriter;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The previews of pull requests below one site of the branch. */
record Previews(Draft draft, String siteFolder, CiJob job) {
    /** The way from a preview's folder to its site's. */
    private static final String UP = "../../";

    private static final Pattern RECORD = Pattern.compile("(\\d+)/" + Pattern.quote(SiteRecord.NAME));

    /** Below the site's folder. */
    static String folderOf(String request) {
        return "pull/" + request + "/";
    }

    /** Whether this run may put its request's preview on the branch. */
    Share shareOf(RunOrder order, Content content) {
        Optional<String> request = job.requestNumber();
        if (request.isEmpty()) {
            return Share.nothing("the CI names no pull request for this trial merge");
        }
        if (job.isFork()) {
            return Share.nothing("the pull request comes from a fork");
        }
        if (content == Content.HISTORY) {
            return Share.nothing("the branch keeps only history and badges");
        }
        if (recordOf(request.get())
                .filter(shown -> order.isOlderThan(shown.order()))
                .isPresent()) {
            return Share.nothing("the preview is that of a later run");
        }
        return isClosed(request.get()) ? Share.nothing("the pull request is closed") : Share.PREVIEW;
    }

    void put(String request, Review review, SiteOptions site, SiteRecord record, Progress progress) {
        MainSite main = new MainSite(UP, address -> draft.tree().has(siteFolder + address));
        SiteWriter.writePreview(review, site, main, progress);
        draft.putSite(siteFolder + folderOf(request), site.out(), name -> true, Optional.of(record));
    }

    void remove(String request) {
        draft.removeSite(siteFolder + folderOf(request));
    }

    void removeAll() {
        requests().forEach(this::remove);
    }

    void removeSeenBefore(Instant limit) {
        removeIf((request, record) -> record.seen().isBefore(limit));
    }

    /** Git shows a merge with no token. That a request was squashed or turned down, only its host knows. */
    void removeClosed(Git git, String trunkCommit) {
        removeIf((request, record) -> git.leadsTo(record.commit(), trunkCommit) || isClosed(request));
    }

    private void removeIf(BiPredicate<String, SiteRecord> over) {
        for (String request : requests()) {
            boolean kept = draft.holds(siteFolder + folderOf(request) + SiteRecord.NAME);
            if (kept
                    && recordOf(request)
                            .filter(record -> over.test(request, record))
                            .isPresent()) {
                remove(request);
            }
        }
    }

    private List<String> requests() {
        String folder = siteFolder + "pull/";
        return draft.tree().below(folder).stream()
                .map(path -> RECORD.matcher(path.substring(folder.length())))
                .filter(Matcher::matches)
                .map(found -> found.group(1))
                .toList();
    }

    private Optional<SiteRecord> recordOf(String request) {
        return SiteRecord.in(draft.tree(), siteFolder + folderOf(request));
    }

    /** A preview that stays because the host did not answer still goes when it is old. */
    private boolean isClosed(String request) {
        try {
            return Forge.of(job).map(forge -> forge.isClosed(request)).orElse(false);
        } catch (Refusal unanswered) {
            return false;
        }
    }
}
