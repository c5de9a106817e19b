package dev.canopy.internal.history;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a run measured. Figures are compared only like with like.
 *
 * @param project its given name, else its root in the repository; null in a snapshot of version 1, which is taken as a whole run of any project
 * @param filters the settings that chose the code, such as {@code exclude=gen/**}; sorted
 * @param byFlags whether flags chose the code, and not only canopy.yml, which says what the whole project is
 * @param missing the reports and modules that the run should have had; sorted
 * @param uncommitted the sources and tests that differed from the commit; sorted
 * @param failedTests 0 also where no test results were given
 */
public record RunScope(
        @Nullable String project,
        List<String> filters,
        boolean byFlags,
        List<String> missing,
        List<String> uncommitted,
        long failedTests) {
    public static final RunScope UNSTATED = new RunScope(null, List.of(), false, List.of(), List.of(), 0);

    public boolean isWhole() {
        return !byFlags && missing.isEmpty();
    }

    public boolean isClean() {
        return uncommitted.isEmpty();
    }

    public boolean isOfSameProject(RunScope other) {
        return project == null || other.project == null || project.equals(other.project);
    }

    /** Whether both chose the same code of one project. */
    public boolean isLike(RunScope other) {
        if (project == null || other.project == null) {
            return isWhole() && other.isWhole();
        }
        return project.equals(other.project) && filters.equals(other.filters) && missing.equals(other.missing);
    }

    public RunScope of(String otherProject) {
        return new RunScope(otherProject, filters, byFlags, missing, uncommitted, failedTests);
    }

    public RunScope asClean() {
        return new RunScope(project, filters, byFlags, missing, List.of(), failedTests);
    }

    public RunScope lacking(String more) {
        return new RunScope(
                project,
                filters,
                byFlags,
                Stream.concat(missing.stream(), Stream.of(more)).sorted().toList(),
                uncommitted,
                failedTests);
    }

    /** Such as "with exclude=gen/**, without e2e.info". */
    public String describe() {
        String without = "without " + String.join(" and ", missing);
        if (filters.isEmpty()) {
            return missing.isEmpty() ? "with no filter" : without;
        }
        return "with " + String.join(" ", filters) + (missing.isEmpty() ? "" : ", " + without);
    }

    /** What sets it apart from a whole, clean run; empty if nothing does. */
    public String remark() {
        return Stream.of(
                        isWhole() ? "" : describe(),
                        isClean() ? "" : "uncommitted",
                        failedTests == 0 ? "" : "tests failed")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }
}
