package dev.canopy.gradle;

import dev.canopy.Canopy;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gradle.api.Project;
import org.gradle.api.artifacts.ProjectDependency;
import org.gradle.api.file.FileCollection;
import org.gradle.api.file.FileSystemOperations;
import org.gradle.testing.jacoco.tasks.JacocoReport;

/** One project's coverage data, chosen as its own JaCoCo or Kover report would choose it. */
public final class MeasuredProject {
    private static final String KOVER = "org.jetbrains.kotlinx.kover";
    private static final String KOVER_REPORT = "koverXmlReport";
    private static final String JACOCO_REPORT = "jacocoTestReport";

    private final FileCollection reports;
    private final FileCollection classes;
    private final FileCollection sources;
    private final File scratch;

    private MeasuredProject(Project project) {
        JacocoReport jacoco = usesKover(project)
                ? null
                : project.getTasks().named(JACOCO_REPORT, JacocoReport.class).get();
        this.reports =
                jacoco == null ? project.files(project.getTasks().named(KOVER_REPORT)) : jacoco.getExecutionData();
        this.classes = jacoco == null ? project.files() : jacoco.getAllClassDirs();
        this.sources = jacoco == null ? project.files() : jacoco.getAllSourceDirs();
        this.scratch = project.getLayout()
                .getBuildDirectory()
                .dir("canopy-classes")
                .get()
                .getAsFile();
    }

    static void measureIfNothingDoes(Project project) {
        if (project.getPluginManager().hasPlugin("java") && !usesKover(project)) {
            project.getPluginManager().apply("jacoco");
        }
    }

    static List<MeasuredProject> allIn(Project root) {
        return measuredIn(root).map(MeasuredProject::new).toList();
    }

    /** What must have run first. JaCoCo's report does not itself ask for the tests. */
    static List<Object> producersIn(Project root) {
        return measuredIn(root)
                .<Object>flatMap(project -> {
                    MeasuredProject data = new MeasuredProject(project);
                    return Stream.of(
                            data.reports,
                            data.classes,
                            project.getTasks().named(usesKover(project) ? KOVER_REPORT : "test"));
                })
                .toList();
    }

    boolean hasData() {
        return !reports.filter(File::isFile).isEmpty();
    }

    /** Takes the name of the task, since several may run at once and each needs a folder of its own. */
    Canopy addTo(Canopy start, String task, FileSystemOperations disk) throws IOException {
        Canopy canopy = start;
        for (File report : reports.filter(File::isFile)) {
            canopy = canopy.addReport(report.toPath());
        }
        for (File folder : sources.filter(File::isDirectory)) {
            canopy = canopy.addSources(folder.toPath());
        }
        return classes.getAsFileTree().isEmpty() ? canopy : canopy.addClasses(gathered(new File(scratch, task), disk));
    }

    /** A build may filter its classes file by file, and Canopy takes folders. JaCoCo reads a class's name from its bytes. */
    private Path gathered(File place, FileSystemOperations disk) throws IOException {
        disk.delete(old -> old.delete(place));
        Path folder = Files.createDirectories(place.toPath());
        int count = 0;
        for (File file : classes.getAsFileTree()) {
            Files.copy(file.toPath(), folder.resolve(++count + "-" + file.getName()));
        }
        return folder;
    }

    /** A project that another's Kover report takes in is left to that report, whose filters are meant for it too. */
    private static Stream<Project> measuredIn(Project root) {
        // With configuration on demand, a project that no task names has no plug-ins yet, and would be passed over.
        root.getSubprojects().forEach(project -> root.evaluationDependsOn(project.getPath()));
        Set<String> takenIn = root.getAllprojects().stream()
                .flatMap(MeasuredProject::takenInBy)
                .collect(Collectors.toSet());
        return root.getAllprojects().stream()
                .filter(project -> takenInBy(project).findAny().isPresent()
                        || (hasCode(project) && !takenIn.contains(project.getName())));
    }

    /** Kover lists each project among its own parts. */
    private static Stream<String> takenInBy(Project project) {
        return Stream.ofNullable(project.getConfigurations().findByName("kover"))
                .flatMap(merged -> merged.getDependencies().withType(ProjectDependency.class).stream())
                .map(ProjectDependency::getName)
                .filter(name -> !name.equals(project.getName()));
    }

    private static boolean hasCode(Project project) {
        List<String> compilers = usesKover(project)
                ? List.of("java", "org.jetbrains.kotlin.multiplatform", "com.android.base")
                : List.of("java");
        return compilers.stream().anyMatch(project.getPluginManager()::hasPlugin);
    }

    private static boolean usesKover(Project project) {
        return project.getPluginManager().hasPlugin(KOVER);
    }
}
