package dev.canopy.maven;

import dev.canopy.Canopy;
import dev.canopy.api.CanopyException;
import dev.canopy.api.Warning;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.FileUtils;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/**
 * One module's execution data, classes and sources, chosen as JaCoCo's own report would choose them.
 *
 * @param given the properties of the command line
 */
record MeasuredModule(MavenProject project, Properties given) {

    private static final String JACOCO = "org.jacoco:jacoco-maven-plugin";

    boolean skipsJacoco() {
        return isTrue("jacoco.skip") || reportSetting("skip").anyMatch(skip -> "true".equals(skip.getValue()));
    }

    boolean isParent() {
        return project.getPackaging().equals("pom");
    }

    boolean skipsTests() {
        return isTrue("skipTests") || isTrue("maven.test.skip") || isTrue("maven.test.skip.exec");
    }

    /** The data of unit and integration tests, wherever in the build's folder it was told to go. */
    List<Path> executionData() throws IOException {
        return filesIn(buildFolder(), "*.exec,*/*.exec,*/*/*.exec", "classes/**,test-classes/**");
    }

    Canopy addTo(Canopy start) throws IOException {
        Canopy canopy = start;
        List<Path> data = executionData();
        for (Path file : data) {
            canopy = canopy.addReport(file);
        }
        Path classes = Path.of(project.getBuild().getOutputDirectory());
        if (!Files.isDirectory(classes)) {
            requireNoSources();
            return canopy;
        }
        for (Warning warning : new TestAudit(project, data).warnings()) {
            canopy = canopy.addWarning(warning);
        }
        for (String folder : project.getCompileSourceRoots()) {
            canopy = Files.isDirectory(Path.of(folder)) ? canopy.addSources(Path.of(folder)) : canopy;
        }
        return canopy.addClasses(chosen(classes));
    }

    /** Its code would be missing from the total. */
    private void requireNoSources() throws IOException {
        for (String folder : project.getCompileSourceRoots()) {
            if (!isParent() && !filesIn(Path.of(folder), "**", "**/.*").isEmpty()) {
                throw new CanopyException(project.getArtifactId()
                        + " has sources but no classes. Build every module, as with `mvn verify`.");
            }
        }
    }

    /** Canopy takes whole folders, so the classes that JaCoCo's patterns leave are copied into one. */
    private Path chosen(Path classes) throws IOException {
        String includes = patterns("includes");
        String excludes = patterns("excludes");
        if (includes.isEmpty() && excludes.isEmpty()) {
            return classes;
        }
        Path copy = buildFolder().resolve("canopy-classes");
        FileUtils.deleteDirectory(copy.toFile());
        Files.createDirectories(copy);
        for (Path file : filesIn(classes, includes.isEmpty() ? "**" : includes, excludes)) {
            FileUtils.copyFile(
                    file.toFile(), copy.resolve(classes.relativize(file)).toFile());
        }
        return copy;
    }

    private String patterns(String name) {
        return reportSetting(name)
                .flatMap(list -> list.getChildCount() == 0 ? Stream.of(list) : Stream.of(list.getChildren()))
                .flatMap(pattern -> Stream.ofNullable(pattern.getValue()))
                .collect(Collectors.joining(","));
    }

    /** That of JaCoCo's execution with the goal report, else of its plug-in as a whole. */
    private Stream<Xpp3Dom> reportSetting(String name) {
        Plugin plugin = project.getPlugin(JACOCO);
        if (plugin == null) {
            return Stream.empty();
        }
        Object configuration = plugin.getExecutions().stream()
                .filter(execution -> execution.getGoals().contains("report"))
                .findFirst()
                .map(PluginExecution::getConfiguration)
                .orElse(plugin.getConfiguration());
        return configuration instanceof Xpp3Dom settings ? Stream.ofNullable(settings.getChild(name)) : Stream.empty();
    }

    private boolean isTrue(String property) {
        return Boolean.parseBoolean(
                given.getProperty(property, project.getProperties().getProperty(property)));
    }

    private Path buildFolder() {
        return Path.of(project.getBuild().getDirectory());
    }

    static List<Path> filesIn(Path folder, String includes, String excludes) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        return FileUtils.getFiles(folder.toFile(), includes, excludes).stream()
                .map(File::toPath)
                .sorted()
                .toList();
    }
}
