package dev.canopy.internal.app;

import static dev.canopy.internal.app.init.ForeignSettings.quoted;

import dev.canopy.api.CanopyException;
import dev.canopy.api.Metric;
import dev.canopy.internal.analysis.Folder;
import dev.canopy.internal.analysis.Project;
import dev.canopy.internal.app.init.ForeignSettings;
import dev.canopy.internal.app.init.Threshold;
import dev.canopy.internal.gate.ThresholdPreset;
import dev.canopy.internal.io.Glob;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.load.ReportSpec;
import dev.canopy.internal.model.Counters;
import dev.canopy.internal.project.FileWalk;
import dev.canopy.internal.project.Modules;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A canopy.yml for a project, from what is found in it.
 *
 * @param reports entries as YAML; empty where the search finds them, so that it also finds those of later modules
 * @param components each folder with a build file of its own, with its figures
 * @param totals without the files that other tools' settings exclude; empty if no report was found
 */
public record Proposal(
        Path root, List<String> reports, Map<String, Counters> components, Counters totals, ForeignSettings foreign) {
    /**
     * Looks at a project. Having no report yet is no fault here; it is only told.
     *
     * @param given reads the reports that the user named, if any
     * @param searching reads those that a search finds
     * @param configFolder where the paths of the file will start from
     */
    public static Proposal of(Assessment given, Assessment searching, Path configFolder) {
        Path root = given.options().measure().root();
        List<ReportSpec> named = given.options().measure().load().reports();
        boolean qualified = named.stream()
                .anyMatch(
                        report -> !report.labels().isEmpty() || !report.prefix().isEmpty());
        boolean pinned = qualified
                || (!named.isEmpty() && !finds(searching, given.loaded().reportFiles()));
        List<String> modules = new Modules(root)
                .folders().stream()
                        .filter(folder -> !folder.equals(root))
                        .map(folder -> FileWalk.relative(root, folder))
                        .toList();
        ForeignSettings foreign = ForeignSettings.in(root, modules);
        Project project;
        try {
            project = without(foreign, named.isEmpty() || pinned ? given.project() : searching.project());
        } catch (CanopyException noReports) {
            if (!named.isEmpty()) {
                throw noReports;
            }
            given.diagnostics().note("No gates are suggested: " + noReports.getMessage());
            return new Proposal(root, List.of(), Map.of(), Counters.EMPTY, foreign);
        }
        Map<String, Counters> components = new TreeMap<>();
        project.root().folders().forEach(folder -> findComponents(root, folder, components));
        List<String> reports = pinned
                ? named.stream()
                        .map(report -> entryOf(report, configFolder))
                        .distinct()
                        .toList()
                : List.of();
        return new Proposal(root, reports, components.size() < 2 ? Map.of() : components, project.totals(), foreign);
    }

    /** The settings of other tools that the file lacks, each with the reason. */
    public List<String> notTakenOver() {
        return Stream.concat(
                        foreign.notTakenOver().stream(),
                        foreign.thresholds().stream()
                                .filter(threshold -> !canJudge(threshold))
                                .map(threshold -> threshold.origin() + ": the threshold for "
                                        + threshold.metric().key() + ": no report has that metric"))
                .toList();
    }

    public String yaml(int version, ThresholdPreset preset) {
        StringBuilder yaml =
                new StringBuilder("# Canopy's settings. `canopy config` shows them all; most are also flags.\n");
        BuildTool.in(root).forEach(tool -> yaml.append(commandComment(tool)));
        notTakenOver().forEach(setting -> yaml.append("# Not taken over from " + setting + "\n"));
        return yaml + "version: " + version + "\n"
                + section("reports", reports.stream().map(report -> "  - " + report + "\n"))
                + section(
                        "exclude",
                        foreign.excludes().entrySet().stream()
                                .map(exclude ->
                                        "  - " + quoted(exclude.getKey()) + "  # from " + exclude.getValue() + "\n"))
                + section(
                        "components",
                        components.entrySet().stream()
                                .map(entry -> component(entry.getKey(), entry.getValue(), preset)))
                + section("gates", gates(preset));
    }

    /** A command with this machine's paths has no place in a file that is shared. */
    private String commandComment(BuildTool tool) {
        String command = tool.command(root);
        return "# " + tool.title() + " runs the tests with: "
                + (command.contains(root.toString()) ? "canopy report --run" : command.replace('\n', ' ')) + "\n";
    }

    /** The project's own minimums stand in place of the suggested ones. */
    private Stream<String> gates(ThresholdPreset preset) {
        List<Threshold> taken =
                foreign.thresholds().stream().filter(this::canJudge).toList();
        Stream<String> suggested = Stream.of(Metric.LINES, Metric.BRANCHES)
                .filter(metric -> totals.has(metric) && taken.stream().noneMatch(Threshold::isOverallMinimum))
                .map(metric ->
                        "  - metric: " + metric.key() + "\n    min: " + preset.minimumFor(totals.get(metric)) + "\n");
        return Stream.concat(suggested, taken.stream().map(Threshold::yaml));
    }

    private boolean canJudge(Threshold threshold) {
        return totals.isEmpty() || totals.has(threshold.metric());
    }

    private static String section(String key, Stream<String> entries) {
        String body = entries.collect(Collectors.joining());
        return body.isEmpty() ? "" : "\n" + key + ":\n" + body;
    }

    private String component(String path, Counters counters, ThresholdPreset preset) {
        String name = Text.lastName(path);
        boolean unique = components.keySet().stream()
                        .filter(other -> ("/" + other).endsWith("/" + name))
                        .count()
                == 1;
        return "  " + quoted(unique ? name : path) + ":\n    paths: " + quoted(path + "/**") + "\n"
                + (counters.has(Metric.LINES) ? "    min: " + preset.minimumFor(counters.lines()) + "\n" : "");
    }

    private static boolean finds(Assessment searching, List<Path> reports) {
        try {
            return searching.loaded().reportFiles().containsAll(reports);
        } catch (CanopyException noReports) {
            return false;
        }
    }

    private static String entryOf(ReportSpec report, Path configFolder) {
        String path = quoted(pathOf(report, configFolder));
        String more = (report.labels().isEmpty()
                        ? ""
                        : ", label: "
                                + report.labels().stream()
                                        .map(ForeignSettings::quoted)
                                        .toList())
                + (report.prefix().isEmpty() ? "" : ", prefix: " + quoted(report.prefix()));
        return more.isEmpty() ? path : "{ path: " + path + more + " }";
    }

    /** A folder or a glob stays one. dotnet test names a new folder for each run. */
    private static String pathOf(ReportSpec report, Path configFolder) {
        String pattern = report.pattern().replace('\\', '/').replaceFirst("^\\./", "");
        String base = FileWalk.relative(configFolder, report.base());
        String path = base.isEmpty() || pattern.matches("/.*|\\w:.*|-") ? pattern : base + "/" + pattern;
        String inside = configFolder.toString().replace('\\', '/') + "/";
        return (path.startsWith(inside) ? path.substring(inside.length()) : path)
                .replaceAll("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}", "*");
    }

    private static Project without(ForeignSettings foreign, Project project) {
        List<Glob> excludes =
                foreign.excludes().keySet().stream().map(Glob::paths).toList();
        return Project.of(
                project.files().stream()
                        .filter(file -> !Glob.selects(excludes, file.path()))
                        .toList(),
                Map.of(),
                List.of(),
                List.of());
    }

    private static void findComponents(Path root, Folder folder, Map<String, Counters> components) {
        boolean inProject = !folder.path().startsWith("/")
                && !folder.path().startsWith("..")
                && !folder.path().contains(":");
        if (inProject && !new Modules(root).in(root.resolve(folder.path())).isEmpty()) {
            components.put(folder.path(), folder.counters());
        } else if (inProject) {
            folder.folders().forEach(inner -> findComponents(root, inner, components));
        }
    }
}
