package dev.canopy.internal.app.publish;

import dev.canopy.internal.app.Assessment;
import dev.canopy.internal.git.Tree;
import java.util.Optional;

/**
 * Who published a site, and on what terms.
 *
 * @param repository a digest of the measured repository's address; empty if it holds the branch itself, or is not known
 * @param byCi whether a CI keeps the site, which a laptop that publishes in between does not change
 * @param isPrivate whether that repository was private when a CI last said
 */
record Provenance(String repository, boolean byCi, boolean isPrivate, Content content) {
    /**
     * That of this run. A laptop cannot tell what is private, so it goes by what a CI left on the branch.
     *
     * @param owner that of the site in this run's folder
     */
    static Provenance of(
            Assessment run, Optional<Content> stated, String repository, Optional<Provenance> owner, Tree tree) {
        boolean byCi = run.environment().isCi();
        boolean isPrivate = run.environment()
                .job()
                .isPrivate()
                .orElseGet(() -> SiteRecord.allIn(tree)
                        .map(SiteRecord::provenance)
                        .anyMatch(other -> other.isPrivate && other.repository.equals(repository)));
        Content content = stated.or(
                        () -> owner.filter(other -> other.byCi && !byCi).map(Provenance::content))
                .orElse(isPrivate ? Content.FIGURES : Content.SOURCE);
        boolean declined = content == Content.SOURCE && !run.options().site().withSource();
        boolean keptByCi = byCi || owner.filter(Provenance::byCi).isPresent();
        return new Provenance(repository, keptByCi, isPrivate, declined ? Content.FIGURES : content);
    }
}
