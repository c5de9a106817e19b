package dev.canopy.internal.app;

import dev.canopy.internal.config.HistoryKeys;
import dev.canopy.internal.config.Settings;
import dev.canopy.internal.git.Checkout;
import dev.canopy.internal.git.CiEnvironment;
import dev.canopy.internal.git.Repository;
import dev.canopy.internal.git.Revision;
import java.util.Optional;

/** Which revision of which repository a run measures: as the settings say, else the CI, else git. */
final class Provenance {
    private final Settings settings;
    private final Checkout checkout;

    Provenance(Run run) {
        this.settings = run.settings();
        this.checkout = new Checkout(run.git(), new CiEnvironment(run.host().variables()));
    }

    Revision revision() {
        return checkout.revision(
                settings.find(HistoryKeys.COMMIT),
                settings.find(HistoryKeys.BRANCH),
                settings.find(HistoryKeys.DATE),
                settings.find(HistoryKeys.TAG).orElse(""));
    }

    Optional<Repository> repository() {
        Optional<String> address = settings.find(HistoryKeys.REPOSITORY);
        if (address.equals(Optional.of(HistoryKeys.NONE))) {
            return Optional.empty();
        }
        Optional<Repository> repository = checkout.repository(address);
        if (address.isPresent() && repository.isEmpty()) {
            throw settings.given(HistoryKeys.REPOSITORY)
                    .orElseThrow()
                    .fault("expected an address such as https://github.com/acme/shop, or none");
        }
        return repository;
    }
}
