package dev.canopy.internal.app.ci;

import dev.canopy.internal.io.Text;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The jobs for GitLab CI. docs/ci.md shows the same ones. */
final class GitLabPipeline {
    private static final String MAIN_FILE = ".gitlab-ci.yml";
    private static final Pattern PAGES = Pattern.compile("(?m)^\\s*pages:");

    private static final String PAGES_JOB = """

            coverage-pages:
              stage: .post
              image: maven:3-eclipse-temurin-25
              script:
                - git fetch --depth 1 origin gh-pages
                - mkdir coverage-pages && git archive FETCH_HEAD | tar -x -C coverage-pages
              pages:
                publish: coverage-pages
              artifacts:
                paths: [coverage-pages]
              rules:
                - if: $CI_MERGE_REQUEST_SOURCE_PROJECT_ID != $CI_MERGE_REQUEST_PROJECT_ID
                  when: never
                - if: $CI_PIPELINE_SOURCE == "merge_request_event" || $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH
                  when: always
            """;

    private GitLabPipeline() {}

    /** A pipeline that exists is never replaced, and neither is a site that it gives to Pages. */
    static Workflow of(CiProject project) {
        Path main = project.top().resolve(MAIN_FILE);
        String existing = Text.normalise(Text.readIfPossible(main));
        boolean alone = !Files.exists(main) || existing.equals(yamlOf(project, true));
        boolean withPages = alone
                || existing.contains("coverage-pages:")
                || !PAGES.matcher(existing).find();
        String included = ".gitlab/" + project.name() + ".yml";
        List<String> steps = new ArrayList<>();
        if (!alone && !existing.contains(included)) {
            steps.add("Add `include: " + included + "` to " + MAIN_FILE + ".");
        }
        steps.add("Set the CI variable GITLAB_TOKEN to an access token with the scopes api and write_repository.");
        String url = project.url().orElse("https://gitlab.com/YOU/PROJECT");
        return new Workflow(
                alone ? main : project.top().resolve(included),
                yamlOf(project, withPages),
                steps,
                Workflow.badgeOf(project.siteBelow(url + "/-/raw/gh-pages/")));
    }

    private static String yamlOf(CiProject project, boolean withPages) {
        String publish = "canopy publish --out coverage-site --export cobertura"
                + (withPages ? " ${CI_PAGES_URL:+--site-url=$CI_PAGES_URL} " : " ")
                + project.flags();
        String script = Stream.concat(project.tests().commands().stream(), Stream.of(publish.strip()))
                .map(command -> "    - " + CiProject.scalar(command) + "\n")
                .collect(Collectors.joining());
        String coverageJob = """
                %s:
                  # The image needs git, Java 25, Maven 3.10, and all that your tests need.
                  image: maven:3-eclipse-temurin-25
                  before_script:
                    - git clone --depth 1 https://github.com/%s.git "$HOME/canopy"
                    - export PATH="$HOME/canopy:$PATH"
                  script:
                %s  coverage: '/Total coverage: \\d+\\.\\d+%%/'
                  artifacts:
                    when: always
                    paths: [coverage-site]
                    reports:
                      coverage_report:
                        coverage_format: cobertura
                        path: coverage-site/cobertura.xml
                  rules:
                    - if: $CI_PIPELINE_SOURCE == "merge_request_event"
                    - if: $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH
                """.formatted(project.name(), CiProject.CANOPY, script);
        return withPages ? coverageJob + PAGES_JOB : coverageJob;
    }
}
