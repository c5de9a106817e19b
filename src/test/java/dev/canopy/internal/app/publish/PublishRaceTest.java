package dev.canopy.internal.app.publish;

import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.internal.cli.Cli;
import dev.canopy.internal.cli.Program;
import dev.canopy.internal.git.TestRepository;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Jobs that overlap, and jobs that die. */
class PublishRaceTest {
    private final Path top;
    private final Shop shop;

    PublishRaceTest(@TempDir Path top) {
        this.top = top;
        shop = new Shop(top);
    }

    @ParameterizedTest
    @ValueSource(strings = {"--squash=false", "--squash"})
    void eightJobsAtOnceLoseNoSnapshotAndTheNewestOwnsTheSite(String squash)
            throws InterruptedException, ExecutionException {
        List<String> commits = Stream.generate(shop::push).limit(8).toList();
        List<Callable<Cli.Result>> jobs = commits.stream()
                .map(shop::job)
                .<Callable<Cli.Result>>map(job -> () -> job.run("publish", squash))
                .toList();

        ExecutorService threads = Executors.newFixedThreadPool(jobs.size());
        for (Future<Cli.Result> result : threads.invokeAll(jobs)) {
            result.get().succeeded();
        }
        threads.shutdown();

        assertThat(shop.files())
                .containsAll(commits.stream()
                        .map(commit -> "history/" + commit + ".json")
                        .toList());
        assertThat(shop.shown()).isEqualTo(commits.get(7));
    }

    @Test
    void aJobThatWasTheTipWhenItStartedDoesNotUndoANewerOnesSite() {
        shop.job(shop.push()).run("publish").succeeded();
        String before = shop.tip();
        String older = shop.push();
        Cli slow = shop.job(older);
        String newer = shop.push();
        shop.job(newer).run("publish").succeeded();
        String after = shop.tip();
        shop.remote().git("update-ref", "refs/heads/main", older);
        shop.remote().git("update-ref", "refs/heads/gh-pages", before);
        String remote = "\"$GIT\" -C '" + shop.remote().folder() + "' update-ref refs/heads/";

        Cli.Result result = publish(
                slow,
                "push",
                "[ -e ../raced ] || { touch ../raced; " + remote + "main " + newer + "; " + remote + "gh-pages " + after
                        + "; }");

        assertThat(result.succeeded().err()).contains("only the snapshot");
        assertThat(shop.shown()).isEqualTo(newer);
        assertThat(shop.files()).contains("history/" + older + ".json");
    }

    @Test
    void aKillAtAnyStepLeavesTheBranchWholeAndTheNextRunFinishes() {
        shop.job(shop.push()).run("publish").succeeded();
        String tip = shop.tip();
        String commit = shop.push();
        Cli job = shop.job(commit);

        for (String step : List.of(
                "ls-remote",
                "fetch",
                "ls-tree",
                "hash-object",
                "read-tree",
                "update-index",
                "write-tree",
                "commit-tree",
                "push")) {
            String finishFirst = step.equals("push") ? "" : "\"$GIT\" \"$@\"; ";
            assertThat(publish(job, step, finishFirst + "kill -9 $PPID; exit 1").status())
                    .as(step)
                    .isEqualTo(137);
            assertThat(shop.tip()).as(step).isEqualTo(tip);
        }
        shop.hook("pre-receive", "[ -e killed ] || { touch killed; kill -9 $(cat '" + top + "/pid') $PPID; }");
        assertThat(publish(job, "push", "echo $PPID > '" + top + "/pid'").status())
                .isEqualTo(137);
        assertThat(shop.tip()).isEqualTo(tip);

        job.run("publish").succeeded();
        assertThat(shop.shown()).isEqualTo(commit);
        assertThat(shop.remote().git("fsck", "--no-dangling", "--no-progress")).isEmpty();
        assertThat(new TestRepository(job.folder()).git("status", "--porcelain"))
                .isEmpty();
    }

    /** Publishes in a process of its own, whose git first runs a script whenever it is given one command. */
    private Cli.Result publish(Cli job, String gitCommand, String script) {
        new Cli(top)
                .write("bin/git", """
                        #!/bin/sh
                        PATH=${PATH#*:}
                        GIT=$(command -v git)
                        case " $* " in *" %s "*) %s ;; esac
                        exec "$GIT" "$@"
                        """.formatted(gitCommand, script))
                .toFile()
                .setExecutable(true);
        List<String> command = Program.command("-Djava.io.tmpdir=" + top);
        command.add("publish");
        ProcessBuilder process = Program.in(job.folder(), command);
        process.environment().putAll(job.variables());
        process.environment().put("PATH", top.resolve("bin") + ":" + System.getenv("PATH"));
        return Program.finish(process);
    }
}
