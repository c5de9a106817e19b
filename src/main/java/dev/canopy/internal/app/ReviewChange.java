package dev.canopy.internal.app;

import dev.canopy.internal.analysis.Trend;
import dev.canopy.internal.analysis.change.Change;
import dev.canopy.internal.app.step.Diff;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.model.WarningCode;
import dev.canopy.internal.text.ChangeWriter;
import java.util.List;

/** Lays the coverage on a change. */
public final class ReviewChange {
    private ReviewChange() {}

    /** With a baseline alone the change is empty, and still shows how the figures moved. */
    public static ChangeWriter run(Assessment assessment) {
        if (assessment.change().isEmpty() && assessment.options().change().baseline() == null) {
            boolean explained = assessment.diagnostics().has(WarningCode.BASE_MISSING);
            throw new Refusal(
                    ErrorCode.NO_CHANGE,
                    "there is no change to review",
                    explained
                            ? "The warning above says why."
                            : "Pass --base REF, such as --base main, or --patch FILE.");
        }
        Change change = assessment
                .change()
                .orElseGet(() -> assessment.withCoverage(
                        new Diff(assessment.baseline().orElseThrow().name(), "", List.of())));
        change.requirePlaced();
        return new ChangeWriter(
                assessment.review(Trend.NONE),
                change,
                assessment.headline(),
                assessment.options().site().withSource());
    }
}
