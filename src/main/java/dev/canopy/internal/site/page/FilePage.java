package dev.canopy.internal.site.page;

import dev.canopy.internal.analysis.AnalysedFile;
import dev.canopy.internal.analysis.AnalysedFunction;
import dev.canopy.internal.analysis.EditEstimate;
import dev.canopy.internal.analysis.change.ChangedFile;
import dev.canopy.internal.git.Repository;
import dev.canopy.internal.git.Revision;
import dev.canopy.internal.io.SourceText;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.load.LeftOut;
import dev.canopy.internal.model.FileCoverage;
import dev.canopy.internal.project.SourceFile;
import dev.canopy.internal.site.chart.GapStrip;
import dev.canopy.internal.site.html.Links;
import dev.canopy.internal.site.html.Markup;
import dev.canopy.internal.site.listing.Listing;
import dev.canopy.internal.site.listing.Remarks;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The page of a file.
 *
 * @param notices what a reader must know to read the figures rightly
 * @param outline the functions by class and with their branches, as the bodies of a table
 * @param functionRows the functions as table rows, which a template's loop writes several times more slowly
 * @param repositoryUrl the file on its host at this commit; empty if that is unknown
 * @param repositoryTemplate the same with {@code {commit}} for the commit
 * @param repositoryBranchUrl the file on its host on this branch
 * @param repositoryLines what follows that address to select {@code {first}} to {@code {last}}
 * @param withRunners whether lines say which labels or tests ran them
 */
record FilePage(
        List<Link> crumbs,
        String name,
        String path,
        List<Figure> figures,
        List<String> notices,
        Markup listing,
        boolean withLines,
        boolean withRunners,
        boolean changed,
        @Nullable GapStrip strip,
        List<FunctionRow> functions,
        Markup outline,
        Markup functionRows,
        boolean withBranches,
        boolean withComplexity,
        String repositoryUrl,
        String repositoryTemplate,
        String repositoryBranchUrl,
        String repositoryLines) {

    static FilePage of(Site site, AnalysedFile file, Links links) {
        SourceFile source = file.source();
        Optional<SourceText> text = source == null || !site.withSource() ? Optional.empty() : source.read();
        FileCoverage coverage = file.coverage();
        Listing listing = listingOf(site, file, text.orElse(SourceText.EMPTY));
        int length = listing.lineCount();
        String stem = file.name().substring(0, Math.max(0, file.name().indexOf('.')));
        List<FunctionRow> functions = new ArrayList<>();
        for (AnalysedFunction function : file.functions()) {
            functions.add(FunctionRow.inOutline(site, file, function, stem));
        }
        boolean withComplexity = file.functions().stream().anyMatch(function -> function.complexity() > 0);
        boolean withBranches = file.functions().stream()
                .anyMatch(function -> !function.branches().isEmpty());
        Outline outline = new Outline(functions, links.idPrefix(), withComplexity);
        Revision revision = site.review().revision();
        Optional<Repository> repository = repositoryOf(site, file);
        return new FilePage(
                Site.crumbs(file.path(), links),
                file.name(),
                file.path(),
                site.figures(TreeNode.of(file)),
                notices(site, file, text.isPresent(), length),
                out -> listing.writeFile(out, links.idPrefix(), file.functions()),
                hasLineDetail(coverage),
                !coverage.labels().isEmpty() || !coverage.tests().isEmpty(),
                site.changeTo(file) != null,
                length == 0 ? null : GapStrip.of(coverage, length),
                functions,
                out -> outline.writeGroups(out, withBranches),
                outline::writeRows,
                withBranches,
                withComplexity,
                repository.map(it -> it.fileUrl(revision.commit(), file.path())).orElse(""),
                repository.map(it -> it.fileTemplate(file.path())).orElse(""),
                repository
                        .map(it -> it.fileUrlOnBranch(revision.branch(), file.path()))
                        .orElse(""),
                repository.map(Repository::linesTemplate).orElse(""));
    }

    private static Optional<Repository> repositoryOf(Site site, AnalysedFile file) {
        SourceFile source = file.source();
        Repository repository = site.review().repository();
        if (source == null || repository == null || !site.review().revision().isHash()) {
            return Optional.empty();
        }
        return Optional.of(repository.holding(source.file(), file.path()));
    }

    static Listing listingOf(Site site, AnalysedFile file, SourceText text) {
        return new Listing(remarksOn(site, file, text), text, file.facts().highlights());
    }

    private static Remarks remarksOn(Site site, AnalysedFile file, SourceText text) {
        Remarks remarks = new Remarks(file.coverage(), text, site.withSource());
        ChangedFile change = site.changeTo(file);
        if (change != null) {
            remarks.markChanged(change.markedLines());
        }
        EditEstimate estimate = site.project().estimates().get(file.path());
        if (estimate != null) {
            remarks.markEstimated(estimate);
        }
        remarks.markUnstable(site.unstableIn(file));
        for (LeftOut exclusion : site.exclusionsIn(file)) {
            if (exclusion.lines() != null) {
                String why = exclusion.reason().isEmpty() ? " by " + exclusion.by() : ": " + exclusion.reason();
                remarks.markIgnored(exclusion.lines(), (exclusion.isByProducer() ? "excluded" : "ignored") + why);
            }
        }
        return remarks;
    }

    private static boolean hasLineDetail(FileCoverage coverage) {
        return !coverage.lines().isEmpty()
                || !coverage.branches().isEmpty()
                || !coverage.mutants().isEmpty();
    }

    private static List<String> notices(Site site, AnalysedFile file, boolean shown, int length) {
        List<String> notices = new ArrayList<>();
        FileCoverage coverage = file.coverage();
        if (!site.withSource()) {
            notices.add("This site was published without source code.");
        } else if (file.source() == null) {
            notices.add("The source of this file was not found. Pass --source or --path-map to show it.");
        } else if (!shown) {
            notices.add("The source of this file is too large to show, or could not be read.");
        } else if (coverage.lines().last() > length) {
            notices.add("The report goes up to line "
                    + Text.grouped(coverage.lines().last()) + ", but the source has " + Text.plural(length, "line")
                    + ". It may have changed since the tests ran.");
        }
        if (!hasLineDetail(coverage)) {
            notices.add("The report gives only this file's totals, so no line is marked.");
        }
        if (file.facts().unreported()) {
            notices.add("No report mentions this file. Its coverable lines are estimated from the source.");
        }
        if (coverage.origin().carried()) {
            notices.add("This file's tests did not run this time. Its coverage is carried from an earlier run.");
        }
        if (site.project().estimates().containsKey(file.path())) {
            notices.add("This file was edited after its tests ran. The coverage of the edited lines is an estimate.");
        }
        return notices;
    }
}
