package dev.canopy.maven;

import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.maven.execution.ExecutionListener;
import org.apache.maven.execution.MavenExecutionRequest;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/**
 * Holds one execution of a goal back until the last module has reached it, in whatever order and on whatever threads
 * they are built. If some module never does, because it does not inherit the plug-in, it runs when the session ends.
 */
record ReactorEnd(MavenSession session, String goal) {
    /**
     * The mojo is null if the module is to be left out.
     *
     * @param waitsForTheSession whether even the last module's other goals must run first
     */
    void arrive(MavenProject project, @Nullable CanopyMojo mojo, boolean waitsForTheSession)
            throws MojoFailureException {
        synchronized (session.getRequest().getData()) {
            if (mojo == null) {
                skipped().add(project.getId());
            } else {
                offers().put(project.getId(), workOf(mojo, skipped()));
                gates().put(project.getId(), mojo.gates());
            }
            boolean isLast =
                    offers().size() + skipped().size() == session.getProjects().size();
            if (isLast && !waitsForTheSession) {
                Optional<MojoFailureException> failure = runOnce(true);
                if (failure.isPresent()) {
                    throw failure.get();
                }
            } else if (mojo != null) {
                mojo.getLog().info("Waiting for the rest of the build.");
                waiting().add(goal);
            }
        }
    }

    /** The configuration is that of the reactor's first module that has the goal, which is usually the parent. */
    private Optional<MojoFailureException> runOnce(boolean built) {
        var first = session.getProjects().stream()
                .flatMap(project -> Stream.ofNullable(offers().get(project.getId())))
                .findFirst();
        offers().clear();
        return first.flatMap(work -> work.apply(built));
    }

    /** What a module offers to do for all of them. It is told whether the build is sound, and gives back its failure. */
    private Function<Boolean, Optional<MojoFailureException>> workOf(CanopyMojo mojo, Set<String> skipped) {
        return built -> {
            try {
                run(mojo, skipped, built);
                return Optional.empty();
            } catch (MojoFailureException failure) {
                return Optional.of(failure);
            }
        };
    }

    private void run(CanopyMojo mojo, Set<String> skipped, boolean built) throws MojoFailureException {
        if (!built) {
            mojo.getLog().warn("Canopy's " + goal + " does not run, because the build failed.");
            return;
        }
        requireTheSameGates();
        if (!skipped.isEmpty()) {
            mojo.getLog().info("Left out by canopy.skip: " + String.join(", ", skipped));
        }
        mojo.runFor(session.getProjects().stream()
                .filter(project -> !skipped.contains(project.getId()))
                .toList());
    }

    /** Only the first module's settings are used, so a gate of another would never be applied. */
    private void requireTheSameGates() throws MojoFailureException {
        List<MavenProject> modules = session.getProjects().stream()
                .filter(project -> gates().containsKey(project.getId()))
                .toList();
        MavenProject first = modules.getFirst();
        for (MavenProject module : modules) {
            if (!Objects.equals(gates().get(first.getId()), gates().get(module.getId()))) {
                throw new MojoFailureException(module.getArtifactId() + " has other gates than " + first.getArtifactId()
                        + ", but Canopy judges the whole build once. Give them all in the parent, as in <min>total,module="
                        + module.getArtifactId() + ":lines=80</min>.");
            }
        }
    }

    /** A gate that fails here does not keep the goals after it from running. */
    private void runWaiting() {
        boolean built = !session.getResult().hasExceptions();
        for (String each : waiting()) {
            new ReactorEnd(session, each).runOnce(built).ifPresent(session.getResult()::addException);
        }
    }

    private Map<String, Function<Boolean, Optional<MojoFailureException>>> offers() {
        return shared("offers " + goal, HashMap::new);
    }

    private Map<String, List<String>> gates() {
        return shared("gates " + goal, HashMap::new);
    }

    private Set<String> skipped() {
        return shared("skipped " + goal, TreeSet::new);
    }

    private Set<String> waiting() {
        return shared("waiting", () -> {
            MavenExecutionRequest request = session.getRequest();
            request.setExecutionListener(before("sessionEnded", this::runWaiting, request.getExecutionListener()));
            return new LinkedHashSet<>();
        });
    }

    /** Modules may each load the plug-in's classes anew, so what they share is made of Java's and Maven's types alone. */
    @SuppressWarnings("unchecked")
    private <T> T shared(String name, Supplier<T> first) {
        return (T) session.getRequest().getData().computeIfAbsent("dev.canopy " + name, absent -> first.get());
    }

    /** Maven has room for one listener, so the new one passes every event on, also those that a later Maven adds. */
    private static ExecutionListener before(String event, Runnable action, @Nullable ExecutionListener earlier) {
        return (ExecutionListener) Proxy.newProxyInstance(
                ExecutionListener.class.getClassLoader(),
                new Class<?>[] {ExecutionListener.class},
                (proxy, method, arguments) -> {
                    if (method.getName().equals(event)) {
                        action.run();
                    }
                    return earlier == null ? null : method.invoke(earlier, arguments);
                });
    }
}
