package dev.canopy.internal.mcp;

import dev.canopy.internal.text.Wording;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A task that a user can hand to an agent. It names the tools to use, so it needs no report to be there yet. */
record Prompt(String name, String description, String task, List<Option> options) {
    /** An argument, and the words that lead its value into the task. */
    record Option(String name, String description, String lead) {}

    private static final int LONGEST_VALUE = 500;
    private static final Option PATTERN = new Option(
            "pattern",
            "A part of a path, or a glob, for the files to look at.",
            "Keep to the files that match this pattern");

    static final List<Prompt> ALL = List.of(
            new Prompt(
                    "improve_coverage",
                    "Write tests for the code that needs them most.",
                    """
                    Improve this project's test coverage, with Canopy's tools.
                    1. Call summary and note the figures. If there is no report, or it is stale, run the tests with \
                    coverage first.
                    2. Call priorities, then uncovered_lines for the first few files.
                    3. Write tests in the project's style that assert what the missed code should do. Do not exclude \
                    code or lower a gate to raise the figures.
                    4. Run the tests with coverage, and call summary and check.
                    5. Show the figures before and after, and name any bug that the new tests found.
                    """,
                    List.of(
                            PATTERN,
                            new Option(
                                    "target",
                                    "The line coverage to reach, in percent.",
                                    "Stop at this line coverage, in percent"))),
            new Prompt("analyse_gaps", "Explain what is untested, and how much it matters.", """
                    Analyse this project's coverage gaps, with Canopy's tools. Change no file.
                    1. Call summary, list_files by folder, and priorities.
                    2. Read the worst gaps with uncovered_lines, and say which behaviour each leaves untested.
                    3. Tell missing tests from dead code, and from code that must be split before it can be tested.
                    4. Propose an order of work, with each step's gain from estimate_impact.
                    """, List.of(PATTERN)),
            new Prompt(
                    "review_change",
                    "Review how well a change is tested.",
                    """
                    Review how well the current change is tested, with Canopy's tools.
                    1. Call patch_coverage. If the coverage is stale, run the tests with coverage and call it again.
                    2. Read the missed changed lines with uncovered_lines, and say which case each needs a test for.
                    3. Name the changed files that no report covers, and the risky functions that the change touches.
                    4. Call check with the same base, and end with whether the change is tested well enough to merge.
                    """,
                    List.of(new Option(
                            "base",
                            "The git ref that the change is counted from, such as main.",
                            "Pass this as base"))));

    String text(Map<String, ?> arguments) {
        StringBuilder text = new StringBuilder(task);
        for (Option option : options) {
            String value = Objects.toString(arguments.get(option.name()), "");
            if (!value.isBlank()) {
                text.append(option.lead())
                        .append(": ")
                        .append(Wording.clipped(value, LONGEST_VALUE))
                        .append('\n');
            }
        }
        return text.toString();
    }
}
