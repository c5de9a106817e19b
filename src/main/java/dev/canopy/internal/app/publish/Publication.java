package dev.canopy.internal.app.publish;

import dev.canopy.internal.app.Assessment;
import dev.canopy.internal.git.TreeChange;
import dev.canopy.internal.io.Refusal;
import java.util.List;
import java.util.Optional;

/**
 * How publishing a run ended.
 *
 * @param assessment the run as judged against the branch's history; it can be used while its {@link Publisher} is open
 * @param refusal why the changes are not on the branch
 * @param link the page that shows this run; empty if there is none, or its address is not known
 */
public record Publication(
        Assessment assessment,
        Share share,
        List<TreeChange> changes,
        Optional<Refusal> refusal,
        Optional<String> link) {}
