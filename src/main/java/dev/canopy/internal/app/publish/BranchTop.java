package dev.canopy.internal.app.publish;

import dev.canopy.internal.app.step.Listener;
import dev.canopy.internal.git.Tree;
import dev.canopy.internal.io.AtomicFile;
import dev.canopy.internal.model.Probe;
import dev.canopy.internal.site.Portfolio;
import dev.canopy.internal.site.disk.Manifest;
import dev.canopy.internal.site.html.Addresses;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What lies at the top of a branch, and belongs to no one site on it. */
record BranchTop(Draft draft, Listener listener) {
    private static final String NO_JEKYLL = ".nojekyll";
    private static final String SUMMARY = "summary.json";

    /** Lets GitHub Pages serve every file, unless that would stop it from building someone's Jekyll site. */
    void markForPages(String folder) {
        Path empty = draft.scratch(NO_JEKYLL);
        AtomicFile.write(empty, "");
        Stream.of("", folder)
                .filter(place -> !(place.isEmpty() && isJekyllSite()) && !draft.holds(place + NO_JEKYLL))
                .forEach(place -> draft.put(place + NO_JEKYLL, empty));
    }

    /** Lists the sites in the branch's folders, one of which has just been written to the disk, if the top is free. */
    void putPortfolio(String folder, Path site, Instant now) {
        if (!isFree()) {
            return;
        }
        SortedMap<String, Path> sites = new TreeMap<>(Map.of(folder, site));
        for (String other : siteFolders()) {
            sites.computeIfAbsent(other, absent -> copyOf(other));
        }
        Path out = draft.scratch("portfolio");
        Portfolio.write(
                sites.entrySet().stream()
                        .map(member -> new Portfolio.Member(
                                member.getKey().replaceFirst("/$", ""), member.getValue(), member.getKey()))
                        .toList(),
                out,
                now,
                listener::warn);
        draft.putSite("", out, name -> true, Optional.empty());
    }

    private boolean isJekyllSite() {
        return draft.tree().has("_config.yml") || draft.tree().has("index.md");
    }

    private boolean isFree() {
        Tree tree = draft.tree();
        boolean isOurs = draft.ownedIn("").stream().anyMatch(name -> name.startsWith(Portfolio.FOLDER + "/"));
        return !isJekyllSite()
                && (isOurs
                        || Stream.of(Addresses.OVERVIEW, "index.htm", Manifest.NAME)
                                .noneMatch(tree::has));
    }

    private List<String> siteFolders() {
        return draft.tree().below("").stream()
                .filter(path -> path.endsWith("/" + Manifest.NAME))
                .map(path -> path.substring(0, path.length() - Manifest.NAME.length()))
                .filter(folder -> draft.tree().has(folder + SUMMARY))
                .toList();
    }

    /** Only the summary of a site that was not published by Canopy may lack what its history tells. */
    private Path copyOf(String folder) {
        Path copy = draft.scratch("member-" + Long.toHexString(Probe.id(folder)));
        boolean needsHistory = !draft.tree().has(folder + SiteRecord.NAME);
        draft.tree()
                .copy(
                        folder,
                        name -> name.equals(SUMMARY) || (needsHistory && name.matches("history/[^/]+\\.json")),
                        copy);
        return copy;
    }
}
