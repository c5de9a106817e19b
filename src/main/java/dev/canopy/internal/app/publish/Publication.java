package dev.canopy.internal.app.publish;

import dev.canopy.internal.app.Assessment;
import dev.canopy.internal.io.Refusal;
import java.util.Optional;

/**
 * How publishing a run ended.
 *
 * @param assessment the run as judged against the branch's history; it can be used while its {@link Publisher} is open
 * @param text whole lines that say what became of the branch; empty if the push was refused
 * @param link the page that shows this run; empty if there is none, or its address is not known
 * @param failure a refused push that must fail the run, once its verdicts have been shown
 */
public record Publication(Assessment assessment, String text, Optional<String> link, Optional<Refusal> failure) {

    /** Markdown that leads to the run's page, else to its artifacts; empty if neither is known. */
    public String markdownLink() {
        return RequestComment.linkTo(link, assessment.environment().job());
    }
}
