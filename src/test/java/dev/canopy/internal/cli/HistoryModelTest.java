package dev.canopy.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.internal.git.TestRepository;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Plays random work on real repositories, and holds every verdict to that of a reference which knows only the commits, and the clean runs on each. */
class HistoryModelTest {
    private static final int STEPS = 40;
    private static final int LINES = 10;

    private final Map<String, Integer> wholeRuns = new HashMap<>();
    private final Map<String, Integer> filteredRuns = new HashMap<>();
    private final Map<String, Set<String>> wholeBuiltOn = new HashMap<>();
    private final Map<String, Set<String>> filteredBuiltOn = new HashMap<>();
    private final List<String> branches = new ArrayList<>(List.of("main"));
    private final List<String> story = new ArrayList<>();
    private Random random;
    private Cli cli;
    private TestRepository repository;
    private int verdicts;

    /** More seeds: {@code -Dmodel.seeds=100}. */
    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("model.seeds", 4));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theVerdictIsThatOfTheReferenceAndTheSameTwice(int seed, @TempDir Path folder) {
        random = new Random(seed);
        cli = new Cli(folder);
        cli.write(".gitignore", "lcov.info\ncoverage-site\n");
        cli.write("api/a.js", "a();\n".repeat(LINES));
        cli.write("web/b.js", "b();\n".repeat(LINES));
        repository = TestRepository.create(folder);
        commit();
        run(false, false);
        for (int step = 0; step < STEPS; step++) {
            work();
            if (random.nextInt(4) > 0) {
                run(random.nextInt(4) == 0, random.nextInt(4) == 0);
            }
        }
        assertThat(verdicts).isGreaterThan(STEPS / 4);
    }

    private void work() {
        String other = branches.get(random.nextInt(branches.size()));
        switch (random.nextInt(9)) {
            case 0 -> git("commit", "-q", "--amend", "--allow-empty", "-m", "amended " + story.size());
            case 1 -> {
                branches.add("topic" + story.size());
                git("checkout", "-q", "-b", branches.getLast());
            }
            case 2 -> git("checkout", "-q", other);
            case 3 ->
                git("merge", "-q", "--no-ff", "--allow-unrelated-histories", "-m", "merge " + story.size(), other);
            case 4 -> git("rebase", "-q", other);
            case 5 -> {
                git("tag", "v" + story.size());
                cli = cli.with("GITHUB_REF", "refs/tags/v" + story.size()).with("GITHUB_REF_NAME", "v" + story.size());
            }
            default -> commit();
        }
    }

    /** Dates are random, so that only ancestry can give the right answer. */
    private void commit() {
        story.add("commit");
        cli.write("notes/" + story.size() + ".txt", "work " + story.size());
        repository.commit(1 + random.nextInt(28), "work " + story.size());
    }

    private void git(String... arguments) {
        story.add(String.join(" ", arguments));
        repository.git(arguments);
    }

    private void run(boolean filtered, boolean uncommitted) {
        int api = random.nextInt(LINES + 1);
        int web = random.nextInt(LINES + 1);
        int covered = filtered ? api : api + web;
        Map<String, Integer> likeRuns = filtered ? filteredRuns : wholeRuns;
        Map<String, Set<String>> builtOn = filtered ? filteredBuiltOn : wholeBuiltOn;
        String head = repository.git("rev-parse", "HEAD").strip();
        String branch = cli.variables()
                .getOrDefault(
                        "GITHUB_REF_NAME",
                        repository.git("branch", "--show-current").strip());
        story.add("run at %s: filtered %s, uncommitted %s, %d covered".formatted(head, filtered, uncommitted, covered));
        if (uncommitted) {
            cli.write("test" + story.size() + ".test.js", "work();");
        }
        cli.write("lcov.info", covering("api/a.js", api) + covering("web/b.js", web));
        String[] command = {"report", "--single-file", "--max-drop", "lines=0", filtered ? "--include=api" : "--quiet"};

        int status = cli.run(command).status();

        assertThat(cli.run(command).status()).as("again, after %s", story).isEqualTo(status);
        expected(uncommitted, likeRuns, builtOn, branch).ifPresent(before -> {
            assertThat(status).as("after %s", story).isEqualTo(covered < before ? 1 : 0);
            verdicts++;
        });
        if (!uncommitted) {
            likeRuns.put(head, covered);
            builtOn.computeIfAbsent(head, _ -> new HashSet<>()).add(branch);
        }
        repository.git("clean", "-q", "-f");
        cli = new Cli(cli.folder());
    }

    /** The like run that is fewest steps away, a first parent before a second. Runs of other branches that were merged in come last. */
    private Optional<Integer> expected(
            boolean fromHead, Map<String, Integer> likeRuns, Map<String, Set<String>> builtOn, String branch) {
        Map<String, List<String>> parents = new LinkedHashMap<>();
        repository
                .git("rev-list", "--parents", "HEAD")
                .lines()
                .map(line -> List.of(line.split(" ", -1)))
                .forEach(line -> parents.put(line.getFirst(), line.subList(1, line.size())));
        List<String> ownLine =
                repository.git("rev-list", "--first-parent", "HEAD").lines().toList();
        List<String> nearestFirst = new ArrayList<>(ownLine.subList(0, 1));
        for (int i = 0; i < nearestFirst.size(); i++) {
            parents.get(nearestFirst.get(i)).stream()
                    .filter(parent -> !nearestFirst.contains(parent))
                    .forEach(nearestFirst::add);
        }
        return nearestFirst.stream()
                .skip(fromHead ? 0 : 1)
                .filter(likeRuns::containsKey)
                .min(Comparator.comparing(commit -> !ownLine.contains(commit)
                        && Collections.disjoint(builtOn.get(commit), List.of("main", branch))))
                .map(likeRuns::get);
    }

    private static String covering(String path, int lines) {
        return Cli.lcov(
                path,
                LongStream.range(0, LINES).map(line -> line < lines ? 1 : 0).toArray());
    }
}
