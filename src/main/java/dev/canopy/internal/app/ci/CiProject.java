package dev.canopy.internal.app.ci;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.canopy.internal.git.Git;
import dev.canopy.internal.git.Ref;
import dev.canopy.internal.git.Repository;
import dev.canopy.internal.io.Shell;
import dev.canopy.internal.project.ProjectFiles;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.Optional;

/**
 * What a workflow must know of a project.
 *
 * @param top the repository's top, where a CI looks for its files and starts its steps
 * @param folder the root's path below that, with {@code /}; empty at the top
 * @param url the repository's pages on its host; empty if unknown
 */
record CiProject(Path top, String folder, String defaultBranch, Optional<String> url, TestSteps tests) {
    /** Where the files name the repository that Canopy is taken from, which only the user knows. */
    static final String CANOPY = "OWNER/canopy";

    static CiProject at(Path given) {
        Path root = ProjectFiles.real(given);
        Git git = new Git(root);
        String folder = git.folderInRepository().orElse("").replaceFirst("/$", "");
        Path top = folder.isEmpty()
                ? root
                : root.resolve(folder.replaceAll("[^/]+", "..")).normalize();
        Optional<String> url = git.ask("config", "--get", "remote.origin.url")
                .flatMap(remote -> Repository.of(remote, "", Repository.Forge.GITHUB))
                .map(Repository::url);
        return new CiProject(top, folder, defaultBranch(git), url, TestSteps.of(top, root));
    }

    private static String defaultBranch(Git git) {
        return git.ask("symbolic-ref", "--quiet", "refs/remotes/origin/HEAD")
                .map(ref -> ref.replaceFirst("^refs/remotes/origin/", ""))
                .or(() -> Ref.TRUNKS.stream()
                        .filter(name -> git.commitId("refs/remotes/origin/" + name)
                                .or(() -> git.commitId("refs/heads/" + name))
                                .isPresent())
                        .findFirst())
                .or(() -> git.ask("symbolic-ref", "--quiet", "--short", "HEAD"))
                .orElse("main");
    }

    /** For its file and its job, so that each project of a repository has its own. */
    String name() {
        return folder.isEmpty() ? "coverage" : "coverage-" + folder.replaceAll("[^\\p{L}\\p{N}_]+", "-");
    }

    /** The flags that {@code canopy publish} needs for it; may be empty. */
    String flags() {
        String place = folder.isEmpty() ? "" : "--root %s --into %1$s".formatted(Shell.quote(folder));
        return (place + (tests.leftToCanopy() ? " --run" : "")).strip();
    }

    /** The address of its site, given that of the published branch. Both end in {@code /}. */
    String siteBelow(String branchUrl) {
        String path = URLEncoder.encode(folder, UTF_8).replace("+", "%20").replace("%2F", "/");
        return folder.isEmpty() ? branchUrl : branchUrl + path + "/";
    }

    /** Text as a YAML value, in quotes unless it is surely read as it stands. */
    static String scalar(String text) {
        boolean plain = text.matches("(?!(?i:true|false|null|yes|no|on|off)$)([A-Za-z(]|\\./|--).*")
                && !text.matches(".*(: | #|:$).*");
        return plain ? text : "'" + text.replace("'", "''") + "'";
    }
}
