package dev.canopy.maven;

import dev.canopy.Canopy;
import dev.canopy.Verdict;
import dev.canopy.api.CanopyException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** A goal that every module reaches, and that does its work once, for all of them. */
@SuppressWarnings("NullAway.Init")
public abstract class CanopyMojo extends AbstractMojo {
    @Parameter(defaultValue = "${session}", readonly = true, required = true)
    private MavenSession session;

    @Parameter(defaultValue = "${project}", readonly = true, required = true)
    private MavenProject project;

    @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
    private MojoExecution execution;

    /** Leaves this module out. If all are left out, nothing is done. */
    @Parameter(property = "canopy.skip", defaultValue = "false")
    private boolean skip;

    /** The site's folder. By default it is that of canopy.yml, else coverage-site. */
    @Parameter(property = "canopy.out")
    private @Nullable File out;

    /** Settings of canopy.yml, gates and the flags of publish, without dashes, such as min with lines=80. Give each value a line of its own. */
    @Parameter
    private Map<String, @Nullable String> settings = Map.of();

    @Override
    public final void execute() throws MojoFailureException {
        String goal = execution.getGoal() + " (" + execution.getExecutionId() + ")";
        new ReactorEnd(session, goal).arrive(project, skip ? null : this, waitsForTheSession());
    }

    /** Does the goal's own work. A partial run is of only some of the build's modules. */
    abstract void work(Canopy canopy, boolean partial) throws MojoFailureException;

    /** The settings that decide whether the build fails. */
    final List<String> gates() {
        return settings.entrySet().stream()
                .filter(setting -> setting.getKey().matches("(min|max)(-drop)?"))
                .map(setting -> setting.toString().replaceAll("\\s+", " "))
                .sorted()
                .toList();
    }

    /** Takes the modules that were not skipped. */
    final void runFor(List<MavenProject> projects) throws MojoFailureException {
        List<MeasuredModule> modules = new ArrayList<>();
        for (MavenProject each : projects) {
            MeasuredModule module = new MeasuredModule(each, session.getUserProperties());
            if (module.skipsJacoco()) {
                getLog().info("Left out " + each.getArtifactId() + ", for which JaCoCo is skipped.");
            } else {
                modules.add(module);
            }
        }
        try {
            if (hasData(modules)) {
                boolean partial =
                        session.getProjects().size() < session.getAllProjects().size() || !root().equals(start());
                work(canopyOf(modules), partial);
            }
        } catch (CanopyException e) {
            throw new MojoFailureException(e.getMessage());
        } catch (IOException e) {
            throw new MojoFailureException("cannot gather the modules' data and classes: " + e.getMessage(), e);
        }
    }

    /** Fails if a gate did. */
    final void enforce(List<Verdict> verdicts) throws MojoFailureException {
        verdicts.forEach(verdict -> getLog().info(verdict.toString()));
        String failed = verdicts.stream()
                .filter(verdict -> verdict.outcome() == Verdict.Outcome.FAILED)
                .map(Verdict::rule)
                .collect(Collectors.joining("; "));
        if (!failed.isEmpty()) {
            throw new MojoFailureException("coverage gates failed: " + failed);
        }
    }

    /** A later goal may still fail the build, which must then not be published. A failed check must not stop that either. */
    private boolean waitsForTheSession() {
        Stream<String> bound = Stream.ofNullable(
                        project.getPlugin(execution.getPlugin().getKey()))
                .flatMap(plugin -> plugin.getExecutions().stream())
                .flatMap(each -> each.getGoals().stream());
        return Stream.concat(bound, session.getGoals().stream())
                .anyMatch(goal -> goal.matches("(.*canopy.*:)?publish(@.*)?"));
    }

    private Path start() {
        return Path.of(session.getExecutionRootDirectory()).toAbsolutePath().normalize();
    }

    /** A build that is started in a module's folder still belongs to the parent that lists it. */
    private Path root() {
        Path root = start();
        for (MavenProject above = project; above != null && above.getBasedir() != null; above = above.getParent()) {
            Path folder = above.getBasedir().toPath().toAbsolutePath().normalize();
            if (!above.getModules().isEmpty() && root.startsWith(folder)) {
                root = folder;
            }
        }
        return root;
    }

    /** Tests that were skipped on purpose excuse the lack of data. Nothing else does, or a gate would pass unseen. */
    private boolean hasData(List<MeasuredModule> modules) throws IOException, MojoFailureException {
        if (modules.stream().allMatch(module -> module.skipsTests() || module.isParent())) {
            getLog().warn(
                            "Coverage is not measured and no gate is applied, because no module's tests run with JaCoCo.");
            return false;
        }
        for (MeasuredModule module : modules) {
            if (!module.executionData().isEmpty()) {
                return true;
            }
        }
        throw new MojoFailureException("no module has JaCoCo's execution data. " + TestAudit.AGENT_ADVICE);
    }

    private Canopy canopyOf(List<MeasuredModule> modules) throws IOException {
        Canopy canopy = Canopy.at(root()).listener(new BuildLog(getLog()));
        for (Map.Entry<String, @Nullable String> setting : settings.entrySet()) {
            String values = Objects.requireNonNullElse(setting.getValue(), "");
            canopy = canopy.set(setting.getKey(), values.strip().split("\\s*\\R\\s*", -1));
        }
        for (MeasuredModule module : modules) {
            canopy = module.addTo(canopy);
        }
        return out == null ? canopy : canopy.out(out.toPath());
    }
}
