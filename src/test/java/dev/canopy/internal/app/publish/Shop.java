package dev.canopy.internal.app.publish;

import dev.canopy.internal.cli.Cli;
import dev.canopy.internal.git.TestRepository;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.project.FileWalk;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A small project with a bare remote, a developer's clone, and a fresh clone of depth 1 for each job, as a CI makes it. */
final class Shop {
    static final String SECRET = "secretRecipe";
    static final String PAGES = "gh-pages";

    private final Path top;
    private final TestRepository remote;
    private final TestRepository work;
    private int day;
    private int jobs;

    Shop(Path top) {
        this.top = top;
        new TestRepository(top).git("init", "-q", "--bare", "-b", "main", "shop.git");
        new TestRepository(top).git("init", "-q", "-b", "main", "work");
        this.remote = new TestRepository(top.resolve("shop.git"));
        this.work = new TestRepository(top.resolve("work"));
        work.git("remote", "add", "origin", remote.folder().toString());
        new Cli(work.folder()).write(".gitignore", "coverage/\n");
        new Cli(work.folder()).write("src/till.js", SECRET + "();\n");
    }

    TestRepository remote() {
        return remote;
    }

    TestRepository work() {
        return work;
    }

    /** Adds a line to a file, and pushes the commit to the current branch. A line that says "missed" is not covered. */
    String push(String path, String line) {
        Path file = work.folder().resolve(path);
        new Cli(work.folder()).write(path, Text.readIfPossible(file) + line + "\n");
        String commit = work.commit(++day, "Change " + path);
        work.git("push", "-q", "--force", "origin", "HEAD");
        return commit;
    }

    String push() {
        return push("src/cart.js", "step" + day + "();");
    }

    /** Pushes to the branch of a pull request, and makes its trial merge as GitHub does. Returns the request's head. */
    String pushToRequest(int request, String line) {
        String branch = "feature-" + request;
        boolean exists = !work.git("branch", "--list", branch).isBlank();
        work.git("checkout", "-q", "-B", branch, exists ? branch : "main");
        String head = push("src/offer" + request + ".js", line);
        work.git("checkout", "-q", "--detach", "main");
        work.git("merge", "-q", "--no-ff", "--no-commit", branch);
        work.commit(day, "Merge " + head + " into main");
        work.git("push", "-q", "--force", "origin", "HEAD:refs/pull/" + request + "/merge");
        work.git("checkout", "-q", "main");
        return head;
    }

    String merge(int request) {
        work.git("merge", "-q", "--no-ff", "--no-commit", "feature-" + request);
        return push();
    }

    /** The job of a push to main, after its tests. */
    Cli job(String commit) {
        return job(commit, "main");
    }

    Cli job(String commit, String branch) {
        return with(
                checkout(commit),
                Map.of("GITHUB_SHA", commit, "GITHUB_REF", "refs/heads/" + branch, "GITHUB_REF_NAME", branch));
    }

    /** The job of a pull request's present state. */
    Cli requestJob(int request, long run) {
        return requestJob(request, run, "acme/shop", "open");
    }

    Cli requestJob(int request, long run, String headRepository, String state) {
        String merge =
                remote.git("rev-parse", "refs/pull/" + request + "/merge").strip();
        String event = """
                {"number": %d, "pull_request": {"number": %d, "state": "%s",
                 "head": {"sha": "%s", "repo": {"full_name": "%s"}},
                 "base": {"ref": "main", "repo": {"full_name": "acme/shop"}}}}
                """.formatted(
                request, request, state, remote.git("rev-parse", merge + "^2").strip(), headRepository);
        return with(
                withEvent(checkout(merge), event),
                Map.of(
                        "GITHUB_EVENT_NAME",
                        "pull_request",
                        "GITHUB_SHA",
                        merge,
                        "GITHUB_REF",
                        "refs/pull/" + request + "/merge",
                        "GITHUB_BASE_REF",
                        "main",
                        "GITHUB_HEAD_REF",
                        "feature-" + request,
                        "GITHUB_RUN_ID",
                        String.valueOf(run)));
    }

    /** The developer's own clone, after the tests. */
    Cli laptop() {
        return tested(new Cli(work.folder()));
    }

    Cli withEvent(Cli job, String json) {
        return job.with(
                "GITHUB_EVENT_PATH",
                new Cli(top).write("event-" + ++jobs + ".json", json).toString());
    }

    static Cli with(Cli job, Map<String, String> variables) {
        Map<String, String> all = new HashMap<>(job.variables());
        all.putAll(variables);
        return new Cli(job.folder(), all, "");
    }

    List<String> files() {
        return remote.git("ls-tree", "-r", "--name-only", PAGES).lines().toList();
    }

    String read(String path) {
        return remote.git("show", PAGES + ":" + path);
    }

    /** Empty while there is no such branch. */
    String tip() {
        return remote.git("for-each-ref", "--format=%(objectname)", "refs/heads/" + PAGES)
                .strip();
    }

    /** The commit that the site at the branch's top shows. */
    String shown() {
        return read("published.json").replaceFirst("(?s).*\"commit\":\"([^\"]*)\".*", "$1");
    }

    /** Someone else's commit on the published branch. */
    void putOnBranch(Map<String, String> files) {
        TestRepository other = emptyClone();
        if (!tip().isEmpty()) {
            other.git("pull", "-q", "origin", PAGES);
        }
        files.forEach(new Cli(other.folder())::write);
        other.commit(1, "Add other content");
        other.git("push", "-q", "origin", "HEAD:refs/heads/" + PAGES);
    }

    void hook(String name, String script) {
        new Cli(remote.folder())
                .write("hooks/" + name, "#!/bin/sh\n" + script + "\n")
                .toFile()
                .setExecutable(true);
    }

    Cli checkout(String commit) {
        TestRepository clone = emptyClone();
        clone.git("fetch", "-q", "--depth=1", "origin", commit);
        clone.git("checkout", "-q", "--detach", commit);
        return tested(new Cli(clone.folder()));
    }

    private TestRepository emptyClone() {
        String name = "job-" + ++jobs + "/shop";
        new TestRepository(top).git("init", "-q", "-b", "main", name);
        TestRepository clone = new TestRepository(top.resolve(name));
        clone.git("remote", "add", "origin", "file://" + remote.folder());
        return clone;
    }

    /** Writes the report that tests would, for the sources in the job's folder. */
    static Cli tested(Cli job) {
        StringBuilder report = new StringBuilder();
        for (Path file : FileWalk.files(job.folder().resolve("src"), folder -> true)) {
            report.append(Cli.lcov(
                    FileWalk.relative(job.folder(), file),
                    Text.read(file)
                            .lines()
                            .mapToLong(line -> line.contains("missed") ? 0 : 1)
                            .toArray()));
        }
        job.write("coverage/lcov.info", report.toString());
        return job;
    }
}
