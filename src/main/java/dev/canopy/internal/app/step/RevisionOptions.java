package dev.canopy.internal.app.step;

import dev.canopy.internal.git.Checkout;
import dev.canopy.internal.git.Git;
import dev.canopy.internal.git.Ref;
import dev.canopy.internal.git.Repository;
import dev.canopy.internal.git.Revision;
import dev.canopy.internal.io.ConfigValue;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** What the user says about the measured revision. What is left out comes from the CI, else from git. */
public record RevisionOptions(
        Optional<String> commit,
        Optional<String> branch,
        Optional<Instant> date,
        String tag,
        Optional<ConfigValue> repository,
        Optional<String> project,
        List<String> filters,
        boolean filteredByFlags) {
    private static final String NO_REPOSITORY = "none";

    public Revision revision(Git git, Environment environment) {
        return new Checkout(git, environment.ci()).revision(commit, branch, date, tag);
    }

    /** The project's given name, else its root's path in the repository. */
    public String projectIn(Git git) {
        return project.or(() -> git.folderInRepository().map(folder -> folder.replaceFirst("/$", "")))
                .orElse("");
    }

    /** A branch that the user names is one, whatever started the build. */
    public Ref.Kind refKind(Environment environment) {
        return branch.isPresent() ? Ref.Kind.BRANCH : environment.ci().refKind();
    }

    /** The repository that pages and comments link to. */
    public Optional<Repository> findRepository(Git git, Environment environment) {
        Optional<String> address = repository.map(ConfigValue::text);
        if (address.equals(Optional.of(NO_REPOSITORY))) {
            return Optional.empty();
        }
        Optional<Repository> found = new Checkout(git, environment.ci()).repository(address);
        if (repository.isPresent() && found.isEmpty()) {
            throw repository.get().fault("expected an address such as https://github.com/acme/shop, or none");
        }
        return found;
    }
}
