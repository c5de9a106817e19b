package dev.canopy.internal.app.run;

import dev.canopy.internal.io.Shell;
import dev.canopy.internal.load.raw.ReportPlace;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Runs the tests of a Go module, or of each module of a workspace, with hit counts. */
public final class GoPlan {
    private static final Pattern USE = Pattern.compile("(?m)^\\s*use\\s*(\\([^)]*|.*)");
    private static final Pattern FOLDER = Pattern.compile("\"([^\"]+)\"|([^\\s(\"]+)");

    private GoPlan() {}

    public static TestPlan of(Workplace place) {
        String report = Shell.path(place.folder(), ReportPlace.of(place.folder().resolve("coverage.out"), "gocover"));
        return TestPlan.of(Step.tests("go test -coverprofile=" + report + " -covermode=atomic " + packages(place)));
    }

    /** {@code ./...} stops at the border of a module, and the pattern {@code work} needs Go 1.25. */
    private static String packages(Workplace place) {
        String members = USE.matcher(place.text("go.work").replaceAll("//.*", ""))
                .results()
                .flatMap(use -> FOLDER.matcher(use.group(1)).results())
                .map(folder ->
                        folder.group().replace("\"", "").replace('\\', '/').replaceAll("^\\./|/$", ""))
                .filter(folder -> !folder.startsWith("..") && !folder.startsWith("/") && !folder.contains(":"))
                .map(folder -> Shell.quote(folder.equals(".") || folder.isEmpty() ? "./..." : "./" + folder + "/..."))
                .collect(Collectors.joining(" "));
        return members.isEmpty() ? "./..." : members;
    }
}
