package dev.canopy.maven;

import dev.canopy.api.Warning;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jacoco.core.data.SessionInfo;
import org.jacoco.core.tools.ExecFileLoader;

/** Looks for signs that a module's execution data is not that of its present tests. */
record TestAudit(MavenProject project, List<Path> data) {
    static final String AGENT_ADVICE =
            "Run the tests with jacoco:prepare-agent, and start any argLine of yours with @{argLine}.";

    List<Warning> warnings() throws IOException {
        List<Warning> warnings = new ArrayList<>();
        for (String runner : List.of("surefire", "failsafe")) {
            if (ranTests(runner) && (data.isEmpty() || hasFixedArgLine(runner))) {
                warnings.add(new Warning(
                        "module-unreported",
                        project.getArtifactId() + " ran its " + runner + " tests without JaCoCo, so they do not count. "
                                + AGENT_ADVICE));
            }
        }
        long changed = lastChangeOfTests();
        for (Path file : data) {
            if (firstRunIn(file) < changed) {
                warnings.add(
                        new Warning(
                                "report-old",
                                file
                                        + " holds a run from before the tests were last changed, which still counts. Run `mvn clean verify`."));
            }
        }
        return warnings;
    }

    private boolean ranTests(String runner) throws IOException {
        Path reports = Path.of(project.getBuild().getDirectory(), runner + "-reports");
        return !MeasuredModule.filesIn(reports, "TEST-*.xml", "").isEmpty();
    }

    /** Such a line takes the place of the one that starts JaCoCo's agent. */
    private boolean hasFixedArgLine(String runner) {
        return Stream.ofNullable(project.getPlugin("org.apache.maven.plugins:maven-" + runner + "-plugin"))
                .flatMap(plugin -> plugin.getExecutions().stream())
                .map(PluginExecution::getConfiguration)
                .flatMap(settings ->
                        settings instanceof Xpp3Dom tree ? Stream.ofNullable(tree.getChild("argLine")) : Stream.empty())
                .flatMap(line -> Stream.ofNullable(line.getValue()))
                .anyMatch(line -> Stream.of("@{", "${", "jacoco").noneMatch(line::contains));
    }

    /** Folders count too, since only theirs shows the time at which a test was deleted. */
    private long lastChangeOfTests() throws IOException {
        long latest = 0;
        for (String name : project.getTestCompileSourceRoots()) {
            Path folder = Path.of(name);
            if (!folder.startsWith(project.getBuild().getDirectory())) {
                latest = Math.max(latest, lastChangeIn(folder));
            }
        }
        return latest;
    }

    private long lastChangeIn(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return Stream.iterate(
                            folder,
                            above -> above != null
                                    && !above.equals(project.getBasedir().toPath()),
                            Path::getParent)
                    .mapToLong(above -> above.toFile().lastModified())
                    .filter(time -> time > 0)
                    .findFirst()
                    .orElse(0);
        }
        try (Stream<Path> files = Files.walk(folder)) {
            return files.mapToLong(file -> file.toFile().lastModified()).max().orElse(0);
        }
    }

    /** JaCoCo adds each run to the file that is there. Canopy itself says what is wrong with one that cannot be read. */
    private static long firstRunIn(Path file) {
        ExecFileLoader loader = new ExecFileLoader();
        try {
            loader.load(file.toFile());
        } catch (IOException | IllegalStateException damaged) {
            return Long.MAX_VALUE;
        }
        return loader.getSessionInfoStore().getInfos().stream()
                .mapToLong(SessionInfo::getStartTimeStamp)
                .min()
                .orElse(Long.MAX_VALUE);
    }
}
