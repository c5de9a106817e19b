package dev.canopy.maven;

import dev.canopy.api.CanopyException;
import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.execution.ExecutionListener;
import org.apache.maven.execution.MavenExecutionRequest;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/**
 * Holds each goal back until the last module has reached it, in whatever order and on whatever threads they are built.
 * A goal that some module never reaches, because it does not inherit the plug-in, runs when the session ends.
 */
final class ReactorEnd {
    /** The modules that have reached one execution of a goal, by their ids. */
    private static final class Arrivals {
        private final Map<String, CanopyMojo> willing = new HashMap<>();
        private final Set<String> skipped = new HashSet<>();
    }

    private final MavenSession session;
    private final Map<String, Arrivals> waiting = new LinkedHashMap<>();

    private ReactorEnd(MavenSession session) {
        this.session = session;
    }

    /** Each module of a parallel build has a session of its own, but all share the request. */
    static ReactorEnd of(MavenSession session) {
        MavenExecutionRequest request = session.getRequest();
        synchronized (request.getData()) {
            Object known = request.getData().computeIfAbsent(ReactorEnd.class.getName(), absent -> {
                ReactorEnd end = new ReactorEnd(session);
                request.setExecutionListener(before("sessionEnded", end::runWaiting, request.getExecutionListener()));
                return end;
            });
            if (known instanceof ReactorEnd end) {
                return end;
            }
            throw new CanopyException(
                    "the modules declare Canopy's plug-in in different ways. Declare it once, in their parent.");
        }
    }

    /** The mojo is null if the module is to be left out. */
    synchronized void arrive(String goal, MavenProject project, @Nullable CanopyMojo mojo) throws MojoFailureException {
        Arrivals arrivals = waiting.computeIfAbsent(goal, absent -> new Arrivals());
        if (mojo == null) {
            arrivals.skipped.add(project.getId());
        } else {
            arrivals.willing.put(project.getId(), mojo);
        }
        if (arrivals.willing.size() + arrivals.skipped.size()
                == session.getProjects().size()) {
            waiting.remove(goal);
            run(arrivals, true);
        } else if (mojo != null) {
            mojo.getLog().info("Waiting for the other modules.");
        }
    }

    private synchronized void runWaiting() {
        boolean built = !session.getResult().hasExceptions();
        for (Arrivals arrivals : waiting.values()) {
            try {
                run(arrivals, built);
            } catch (MojoFailureException failure) {
                session.getResult().addException(failure);
            }
        }
    }

    /** The configuration is that of the reactor's first module that has the goal, which is usually the parent. */
    private void run(Arrivals arrivals, boolean built) throws MojoFailureException {
        List<MavenProject> modules = session.getProjects().stream()
                .filter(project -> !arrivals.skipped.contains(project.getId()))
                .toList();
        Optional<CanopyMojo> first = modules.stream()
                .flatMap(project -> Stream.ofNullable(arrivals.willing.get(project.getId())))
                .findFirst();
        if (first.isEmpty()) {
            return;
        }
        if (!built) {
            first.get().getLog().warn("Canopy does not run, because the build failed.");
            return;
        }
        if (!arrivals.skipped.isEmpty()) {
            first.get()
                    .getLog()
                    .info("Left out by canopy.skip: "
                            + arrivals.skipped.stream().sorted().collect(Collectors.joining(", ")));
        }
        first.get().runFor(modules);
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
