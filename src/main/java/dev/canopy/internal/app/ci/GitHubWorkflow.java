package dev.canopy.internal.app.ci;

import dev.canopy.internal.app.publish.SiteAddress;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The workflow for GitHub Actions. The README shows the same one. */
final class GitHubWorkflow {
    private GitHubWorkflow() {}

    static Workflow of(CiProject project) {
        String yaml = """
                name: %s
                on:
                  push:
                    branches: [%s]
                  pull_request:
                permissions:
                  contents: write
                  pull-requests: write
                jobs:
                  coverage:
                    runs-on: ubuntu-latest
                    steps:
                      - uses: actions/checkout@v7
                %s      - uses: %s@main
                        with:%s
                """.formatted(
                project.folder().isEmpty() ? "Coverage" : CiProject.scalar("Coverage of " + project.folder()),
                CiProject.scalar(project.defaultBranch()),
                project.tests().commands().stream()
                        .map(command -> "      - run: " + CiProject.scalar(command) + "\n")
                        .collect(Collectors.joining()),
                CiProject.CANOPY,
                project.flags().isEmpty()
                        ? " { publish: true }"
                        : "\n          publish: true\n          arguments: " + CiProject.scalar(project.flags()));
        return new Workflow(
                project.top().resolve(".github/workflows/" + project.name() + ".yml"),
                yaml,
                List.of(
                        "After the first run, set Pages to serve the branch gh-pages. If later runs do not update it, add"
                                + " the deploy-pages workflow of Canopy's docs/ci.md."),
                badgeOf(project));
    }

    /** Where Pages' address is not known, the badge comes from the branch itself. */
    private static String badgeOf(CiProject project) {
        String url = project.url().orElse("");
        Optional<String> pages =
                url.isEmpty() ? Optional.of("https://YOU.github.io/PROJECT/") : SiteAddress.onPages(url);
        return pages.map(project::siteBelow)
                .map(site -> "[" + Workflow.badgeOf(site) + "](" + site + ")")
                .orElseGet(() -> Workflow.badgeOf(project.siteBelow(url + "/raw/gh-pages/")));
    }
}
