package dev.canopy.internal.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.api.Counter;
import dev.canopy.api.Metric;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Merging must give one answer however a CI matrix groups and orders its reports. */
class MergePropertiesTest {
    private static final int CASES = 400;
    private static final List<Numbering> NUMBERINGS =
            List.of(Numbering.stable("gcov"), Numbering.positional("lcov"), Numbering.positional("istanbul"));

    @Test
    void mergingIsCommutative() {
        for (int seed = 0; seed < CASES; seed++) {
            Random random = new Random(seed);
            FileCoverage a = anyFile(random);
            FileCoverage b = anyFile(random);

            assertThat(a.merge(b)).as("seed %d", seed).isEqualTo(b.merge(a));
        }
    }

    @Test
    void mergingIsAssociative() {
        for (int seed = 0; seed < CASES; seed++) {
            Random random = new Random(seed);
            FileCoverage a = anyFile(random);
            FileCoverage b = anyFile(random);
            FileCoverage c = anyFile(random);

            assertThat(a.merge(b).merge(c)).as("seed %d", seed).isEqualTo(a.merge(b.merge(c)));
        }
    }

    @Test
    void conditionsMergeAlikeInAnyOrder() {
        for (int seed = 0; seed < CASES; seed++) {
            Random random = new Random(seed);
            Probe a = anyCondition(random);
            Probe b = anyCondition(random);
            Probe c = anyCondition(random);
            assertThat(a.merge(b).merge(c))
                    .as("seed %d", seed)
                    .isEqualTo(c.merge(b).merge(a));
        }
    }

    private static Probe anyCondition(Random random) {
        String vector = List.of("TTT", "FF-", "FTF", "TFT").get(random.nextInt(4));
        Evaluations evaluations = random.nextBoolean() ? Evaluations.UNLISTED : new Evaluations(List.of(vector), 0);
        return new Probe(0, random.nextInt(4) / 3, 1, null, "", random.nextInt(4) == 0 ? null : evaluations);
    }

    @Test
    void aReportMergedWithItselfKeepsItsFigures() {
        for (int seed = 0; seed < CASES; seed++) {
            FileCoverage file = anyFile(new Random(seed));

            assertThat(file.merge(file).counters()).as("seed %d", seed).isEqualTo(file.counters());
        }
    }

    @Test
    void aReportInWhichNothingRanAddsNothingTheSecondTime() {
        List<FileCoverage> uncovered = IntStream.range(0, 10 * CASES)
                .mapToObj(seed -> anyFile(new Random(seed)))
                .filter(file -> Counters.MEASURED.stream()
                        .allMatch(metric -> file.counters().get(metric).covered() == 0))
                .filter(file -> file.functions().groups().stream()
                        .flatMap(group -> group.functions().stream())
                        .allMatch(function -> function.hits() == 0))
                .toList();
        assertThat(uncovered).hasSizeGreaterThan(CASES / 2);
        Random random = new Random(1);
        for (FileCoverage file : uncovered) {
            FileCoverage once = anyFile(random).merge(file);
            assertThat(file.merge(file)).isEqualTo(file);
            assertThat(once.merge(file)).isEqualTo(once);
        }
    }

    @Test
    void mergingNeverLosesACoveredLineOrBranch() {
        for (int seed = 0; seed < CASES; seed++) {
            Random random = new Random(seed);
            FileCoverage a = anyFile(random);
            FileCoverage merged = a.merge(anyFile(random));

            assertThat(merged.lines().counter().covered())
                    .as("seed %d", seed)
                    .isGreaterThanOrEqualTo(a.lines().counter().covered());
            assertThat(merged.branches().counter().covered())
                    .as("seed %d", seed)
                    .isGreaterThanOrEqualTo(a.branches().counter().covered());
        }
    }

    /** Few lines and ids, so that two files often meet on them. */
    private static FileCoverage anyFile(Random random) {
        FileCoverageBuilder file = new FileCoverageBuilder("a.c");
        for (int i = random.nextInt(25); i > 0; i--) {
            Unit unit = new Unit(random.nextBoolean() ? "" : "m", "", random.nextBoolean() ? "" : "D");
            addAnything(random.nextInt(3) == 0 ? file.unit(unit) : file, random);
        }
        FileCoverage built = random.nextInt(4) == 0 ? file.withoutHitCounts().build() : file.build();
        return switch (random.nextInt(4)) {
            case 0 -> built.labelled("unit");
            case 1 -> built.labelled("e2e").asCarried();
            default -> built;
        };
    }

    private static void addAnything(FileCoverageBuilder file, Random random) {
        int line = 1 + random.nextInt(4);
        long hits = List.of(0L, 0L, 1L, 7L, Long.MAX_VALUE - 1).get(random.nextInt(5));
        Numbering numbering = NUMBERINGS.get(random.nextInt(NUMBERINGS.size()));
        String name = List.of("", "f", "g").get(random.nextInt(3));
        Span span = random.nextBoolean() ? null : new Span(line, random.nextInt(3), line, 9);
        Counter counter = new Counter(random.nextInt(3), 2 + random.nextInt(3));
        switch (random.nextInt(10)) {
            case 0, 1 -> file.line(line, hits, random.nextInt(4) == 0);
            case 2, 3 ->
                file.probe(
                        Metric.BRANCHES,
                        line,
                        numbering,
                        new Probe(random.nextInt(2), hits, 1 + random.nextInt(2), span, name));
            case 4 -> file.count(Metric.BRANCHES, line, counter);
            case 5 ->
                file.function(
                        numbering,
                        new FunctionCoverage(
                                "k" + random.nextInt(2),
                                name,
                                random.nextInt(3),
                                line,
                                hits,
                                hits > 0 ? counter : new Counter(0, counter.total()),
                                line,
                                0));
            case 6 -> file.mutant(new Mutant(line, "m", name, span, Mutant.Fate.values()[random.nextInt(3)]));
            case 7 -> file.test(line, name).unit(new Unit(name, "", "C"));
            case 8 -> file.checksum(new Checksum(line, "MD5", name));
            default -> file.countOnly(Metric.LINES, counter);
        }
    }
}
