package dev.canopy.internal.app.ci;

import dev.canopy.internal.io.AtomicFile;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.io.Text;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A CI's file for a project.
 *
 * @param remainingSteps what the user must still do, as sentences
 * @param badge Markdown for a README
 */
public record Workflow(Path file, String yaml, List<String> remainingSteps, String badge) {
    /** The CIs that Canopy writes a file for. */
    public enum Service {
        GITHUB,
        GITLAB
    }

    public static Workflow of(Service service, Path root) {
        CiProject project = CiProject.at(root);
        Workflow own = switch (service) {
            case GITHUB -> GitHubWorkflow.of(project);
            case GITLAB -> GitLabPipeline.of(project);
        };
        List<String> steps = new ArrayList<>();
        steps.add("Replace " + CiProject.CANOPY + " by the repository that you take Canopy from.");
        steps.add(
                project.tests().equals(TestSteps.UNKNOWN)
                        ? "Replace `make coverage` by the steps that run your tests with coverage."
                        : "Check that the job installs all that your tests need.");
        steps.addAll(own.remainingSteps);
        if (project.url().isEmpty()) {
            steps.add("Replace YOU and PROJECT in the badge, since the remote origin does not tell them.");
        }
        return new Workflow(own.file, own.yaml, steps, own.badge);
    }

    /** {@code shown} is how a message names the file. */
    public void write(String shown, boolean force) {
        if (!force
                && Files.exists(file)
                && !Text.normalise(Text.readIfPossible(file)).equals(yaml)) {
            throw new Refusal(ErrorCode.WOULD_OVERWRITE, shown + " already exists", "Pass --force to replace it.");
        }
        AtomicFile.write(file, yaml);
    }

    /** {@code site} ends in {@code /}. */
    static String badgeOf(String site) {
        return "![Coverage](" + site + "badges/lines.svg)";
    }
}
