package dev.canopy.internal.app.run;

import dev.canopy.internal.io.Glob;
import dev.canopy.internal.io.Shell;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.project.FileWalk;
import dev.canopy.internal.project.FolderKind;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Runs {@code dotnet test} with the collector that the test projects refer to. */
public final class DotNetPlan {
    private static final Glob PROJECT_FILES = Glob.exact("*.{csproj,fsproj,vbproj,props,targets}");

    private DotNetPlan() {}

    public static TestPlan of(Workplace place) {
        // With several solutions or projects in a folder, dotnet asks which is meant.
        List<Path> solutions = place.files(".", "*.{sln,slnx}");
        boolean ambiguous = !solutions.isEmpty()
                && place.files(".", "*.{sln,slnx,slnf,*proj}").size() > 1;
        String solution = ambiguous ? " " + Shell.quote(FileWalk.name(solutions.getFirst())) : "";
        if (place.text("global.json").contains("Microsoft.Testing.Platform")) {
            return TestPlan.of(Step.tests("dotnet test" + (ambiguous ? " --solution" + solution : "")
                            + " --coverage --coverage-output-format cobertura")
                    .orElse("Each test project needs the package Microsoft.Testing.Extensions.CodeCoverage."));
        }
        return TestPlan.of(Step.tests("dotnet test" + solution + " " + collector(place)));
    }

    private static String collector(Workplace place) {
        String projects = FileWalk.files(
                        place.folder(), folder -> !FolderKind.of(folder).mayBeOutput())
                .stream()
                .filter(file -> PROJECT_FILES.matches(FileWalk.name(file)))
                .map(file -> Text.readIfPossible(file).toLowerCase(Locale.ROOT))
                .collect(Collectors.joining());
        // Settings that name reports were written for Coverlet's default format.
        boolean cobertura = !place.namedReports(".cobertura.xml").isEmpty();
        if (projects.contains("coverlet.collector")) {
            return "--collect:\"XPlat Code Coverage" + (cobertura ? "" : ";Format=opencover") + "\"";
        }
        if (projects.contains("coverlet.msbuild")) {
            return "-p:CollectCoverage=true -p:CoverletOutputFormat=" + (cobertura ? "cobertura" : "opencover");
        }
        // This collector comes with Microsoft.NET.Test.Sdk.
        return "--collect:\"Code Coverage;Format=cobertura\"";
    }
}
