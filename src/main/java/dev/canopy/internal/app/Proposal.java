package dev.canopy.internal.app;

import dev.canopy.api.CanopyException;
import dev.canopy.api.Metric;
import dev.canopy.internal.analysis.Folder;
import dev.canopy.internal.analysis.Project;
import dev.canopy.internal.gate.ThresholdPreset;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.load.ReportUse;
import dev.canopy.internal.model.Counters;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A canopy.yml for a project, from what is found in it.
 *
 * @param components each folder with a build file of its own, with its figures
 * @param totals empty if no report was found
 */
public record Proposal(Path root, List<String> reports, Map<String, Counters> components, Counters totals) {
    /** Looks at a project. Having no report yet is no fault here; it is only told. */
    public static Proposal of(Assessment assessment) {
        Path root = assessment.options().measure().root();
        Project project;
        try {
            project = assessment.project();
        } catch (CanopyException noReports) {
            if (!assessment.options().measure().load().reports().isEmpty()) {
                throw noReports;
            }
            assessment.diagnostics().note("No gates are suggested: " + noReports.getMessage());
            return new Proposal(root, List.of(), Map.of(), Counters.EMPTY);
        }
        Map<String, Counters> components = new TreeMap<>();
        project.root().folders().forEach(folder -> findComponents(root, folder, components));
        List<String> reports = project.reports().stream()
                .filter(report -> report.status() == ReportUse.Status.USED)
                // dotnet test names a new folder for each run.
                .map(report -> report.name().replaceAll("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}", "*"))
                .distinct()
                .toList();
        return new Proposal(root, reports, components.size() < 2 ? Map.of() : components, project.totals());
    }

    public String yaml(int version, ThresholdPreset preset) {
        StringBuilder yaml =
                new StringBuilder("# Canopy's settings. `canopy config` shows them all; each is also a flag.\n");
        for (BuildTool tool : BuildTool.in(root)) {
            yaml.append("# ")
                    .append(tool.title())
                    .append(" runs the tests with: ")
                    .append(tool.command(root))
                    .append('\n');
        }
        yaml.append("version: ").append(version).append('\n');
        if (!reports.isEmpty()) {
            yaml.append("\nreports:\n");
            reports.forEach(report -> yaml.append("  - ").append(quoted(report)).append('\n'));
        }
        if (!components.isEmpty()) {
            yaml.append("\ncomponents:\n");
            components.forEach((path, counters) -> yaml.append(component(path, counters, preset)));
        }
        List<Metric> gated =
                Stream.of(Metric.LINES, Metric.BRANCHES).filter(totals::has).toList();
        yaml.append(gated.isEmpty() ? "" : "\ngates:\n");
        for (Metric metric : gated) {
            yaml.append("  - metric: ")
                    .append(metric.key())
                    .append("\n    min: ")
                    .append(preset.minimumFor(totals.get(metric)))
                    .append('\n');
        }
        return yaml.toString();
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

    private static void findComponents(Path root, Folder folder, Map<String, Counters> components) {
        boolean inProject = !folder.path().startsWith("/")
                && !folder.path().startsWith("..")
                && !folder.path().contains(":");
        if (inProject && !BuildTool.in(root.resolve(folder.path())).isEmpty()) {
            components.put(folder.path(), folder.counters());
        } else if (inProject) {
            folder.folders().forEach(inner -> findComponents(root, inner, components));
        }
    }

    private static String quoted(String text) {
        return text.matches("[A-Za-z][\\w./*-]*") ? text : "'" + text.replace("'", "''") + "'";
    }
}
