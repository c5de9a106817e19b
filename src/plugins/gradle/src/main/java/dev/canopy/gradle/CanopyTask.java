package dev.canopy.gradle;

import dev.canopy.Canopy;
import dev.canopy.Coverage;
import dev.canopy.Published;
import dev.canopy.Verdict;
import dev.canopy.api.CanopyException;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.inject.Inject;
import org.gradle.api.DefaultTask;
import org.gradle.api.GradleException;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.file.FileSystemOperations;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.MapProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.TaskAction;
import org.gradle.api.tasks.UntrackedTask;
import org.gradle.api.tasks.VerificationException;

/** Reads the coverage of all projects, and reports, checks or publishes it. */
@UntrackedTask(because = "its result also depends on git, the history and the CI's variables")
public abstract class CanopyTask extends DefaultTask {
    /** What a task does with the coverage. */
    public enum Goal {
        REPORT,
        CHECK,
        PUBLISH
    }

    @Internal
    public abstract Property<Goal> getGoal();

    @Internal
    public abstract DirectoryProperty getRoot();

    @Internal
    public abstract DirectoryProperty getOut();

    @Internal
    public abstract MapProperty<String, String> getSettings();

    @Internal
    public abstract ListProperty<MeasuredProject> getProjects();

    @Inject
    @SuppressWarnings("JavaxInjectOnAbstractMethod") // Gradle implements it.
    protected abstract FileSystemOperations getDisk();

    @TaskAction
    public void run() {
        if (getProjects().get().stream().noneMatch(MeasuredProject::hasData)) {
            throw new GradleException("no project has coverage data. Run the tests too, with JaCoCo or Kover.");
        }
        try {
            Coverage coverage = canopy().load();
            List<Verdict> verdicts = work(coverage);
            getLogger().lifecycle(coverage.toString());
            enforce(verdicts);
        } catch (CanopyException e) {
            throw new GradleException(String.valueOf(e.getMessage()));
        } catch (IOException e) {
            throw new GradleException("cannot copy the classes into the build's folder: " + e.getMessage(), e);
        }
    }

    private Canopy canopy() throws IOException {
        Canopy canopy = Canopy.at(getRoot().get().getAsFile().toPath()).listener(new BuildLog(getLogger()));
        for (Map.Entry<String, String> setting : getSettings().get().entrySet()) {
            canopy = canopy.set(setting.getKey(), setting.getValue().strip().split("\\s*\\R\\s*", -1));
        }
        for (MeasuredProject project : getProjects().get()) {
            canopy = project.addTo(canopy, getName(), getDisk());
        }
        return getOut().isPresent() ? canopy.out(getOut().get().getAsFile().toPath()) : canopy;
    }

    /** Returns the verdicts that may fail the build. */
    private List<Verdict> work(Coverage coverage) {
        return switch (getGoal().get()) {
            case REPORT -> {
                getLogger().lifecycle("Wrote " + coverage.writeSite());
                yield List.of();
            }
            case CHECK -> {
                if (coverage.verdicts().isEmpty()) {
                    throw new GradleException(
                            "there is no gate to apply. Give one in canopy.yml, or as canopy.settings.put(\"min\", \"lines=80\").");
                }
                yield coverage.verdicts();
            }
            case PUBLISH -> {
                Published published = coverage.publish();
                getLogger().lifecycle(published.message());
                yield published.verdicts();
            }
        };
    }

    private void enforce(List<Verdict> verdicts) {
        verdicts.forEach(verdict -> getLogger().lifecycle(verdict.toString()));
        String failed = verdicts.stream()
                .filter(verdict -> verdict.outcome() == Verdict.Outcome.FAILED)
                .map(Verdict::rule)
                .collect(Collectors.joining("; "));
        if (!failed.isEmpty()) {
            throw new VerificationException("coverage gates failed: " + failed);
        }
    }
}
