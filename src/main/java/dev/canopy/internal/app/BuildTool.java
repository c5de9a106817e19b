package dev.canopy.internal.app;

import dev.canopy.internal.app.run.CMakePlan;
import dev.canopy.internal.app.run.CargoPlan;
import dev.canopy.internal.app.run.DotNetPlan;
import dev.canopy.internal.app.run.GoPlan;
import dev.canopy.internal.app.run.GradlePlan;
import dev.canopy.internal.app.run.MavenPlan;
import dev.canopy.internal.app.run.NodePlan;
import dev.canopy.internal.app.run.PytestPlan;
import dev.canopy.internal.app.run.RubyPlan;
import dev.canopy.internal.app.run.TestPlan;
import dev.canopy.internal.app.run.Workplace;
import dev.canopy.internal.io.Glob;
import dev.canopy.internal.project.FileWalk;
import dev.canopy.internal.project.FolderKind;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** The build tools that Canopy knows by their files, each with a plan that runs the tests with coverage. */
public enum BuildTool {
    MAVEN("Maven", "pom.xml"),
    GRADLE("Gradle", "{build,settings}.gradle{,.kts}"),
    CARGO("Cargo", "Cargo.toml"),
    GO("Go", "go.{mod,work}"),
    DOTNET("dotnet", "*.{sln,slnx,csproj,fsproj,vbproj}"),
    PYTEST(
            "pytest",
            "{pyproject.toml,setup.py,setup.cfg,pytest.ini,pytest.toml,tox.ini,conftest.py,.coveragerc,requirements*.txt}"),
    RUBY("Ruby", "{Gemfile,*.gemspec,.rspec,Rakefile}"),
    // Projects in every language keep a package.json for their tooling, and many a CMakeLists.txt for a native part.
    NPM("npm", "package.json"),
    CMAKE("CMake", "CMakeLists.txt");

    private static final Glob PYTHON_TESTS = Glob.exact("{test_*,*_test,tests,conftest}.py");

    private final String title;
    private final String marker;

    BuildTool(String title, String marker) {
        this.title = title;
        this.marker = marker;
    }

    /** The tools whose files lie directly in a folder, the likeliest first. Of several, those with no tests to run are dropped. */
    public static List<BuildTool> in(Path folder) {
        List<String> names = FileWalk.files(folder, inner -> false).stream()
                .map(FileWalk::name)
                .toList();
        List<BuildTool> marked = Arrays.stream(values())
                .filter(tool -> names.stream().anyMatch(Glob.exact(tool.marker)::matches))
                .toList();
        List<BuildTool> tested = marked.size() < 2
                ? marked
                : marked.stream().filter(tool -> tool.mayHaveTests(folder)).toList();
        return tested.isEmpty() ? marked : tested;
    }

    public String title() {
        return title;
    }

    /** The shell command for the project in a folder. */
    public String command(Path folder) {
        return plan(Workplace.of(folder)).shown();
    }

    public TestPlan plan(Workplace place) {
        return switch (this) {
            case MAVEN -> MavenPlan.of(place);
            case GRADLE -> GradlePlan.of(place);
            case CARGO -> CargoPlan.of(place);
            case GO -> GoPlan.of(place);
            case DOTNET -> DotNetPlan.of(place);
            case PYTEST -> PytestPlan.of(place);
            case RUBY -> RubyPlan.of(place);
            case NPM -> NodePlan.of(place);
            case CMAKE -> CMakePlan.of(place);
        };
    }

    public boolean mayHaveTests(Path folder) {
        return switch (this) {
            case PYTEST ->
                FileWalk.files(folder, inner -> !FolderKind.of(inner).holdsDependencies()).stream()
                        .anyMatch(file -> PYTHON_TESTS.matches(FileWalk.name(file)));
            case RUBY -> RubyPlan.hasTests(Workplace.of(folder));
            case NPM -> NodePlan.hasTests(Workplace.of(folder));
            default -> true;
        };
    }
}
