package dev.canopy.internal.export;

import dev.canopy.api.Counter;
import dev.canopy.api.Metric;
import dev.canopy.internal.model.Checksum;
import dev.canopy.internal.model.Evaluations;
import dev.canopy.internal.model.FileCoverage;
import dev.canopy.internal.model.FileCoverageBuilder;
import dev.canopy.internal.model.FunctionCoverage;
import dev.canopy.internal.model.Mutant;
import dev.canopy.internal.model.Numbering;
import dev.canopy.internal.model.Probe;
import dev.canopy.internal.model.Span;
import dev.canopy.internal.model.Unit;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** Seeded files with a little of everything that the model holds. */
record RandomCoverage(Random random) {
    private static final List<String> PATHS = List.of(
            "a.c", "src/größe & <co>.ts", "src/deep/\"q\".py", "core/src/shop/Cart.java", "web/src/shop/Cart.java");
    private static final List<String> NAMES =
            List.of("total", "add(int, List<T>)", "lambda in Cart.add", "operator<<", "2,fast");

    List<FileCoverage> files() {
        return PATHS.stream()
                .sorted()
                .filter(path -> path.equals("a.c") || random.nextInt(4) > 0)
                .map(this::labelled)
                .toList();
    }

    /** Two runs, so that a line has several accounts. */
    private FileCoverage labelled(String path) {
        FileCoverage merged = file(path).labelled("unit").merge(file(path));
        return random.nextBoolean() ? merged.asCarried() : merged;
    }

    private FileCoverage file(String path) {
        FileCoverageBuilder file =
                new FileCoverageBuilder(path).line(7, hits()).unit(new Unit("core", "shop", "shop.Cart"));
        for (int i = 0; i < 8; i++) {
            file.line(line(), hits(), random.nextInt(5) == 0);
            file.probe(
                    pick(List.of(Metric.BRANCHES, Metric.BRANCHES, Metric.REGIONS, Metric.INSTRUCTIONS)),
                    line() - 1,
                    numbering(),
                    probe());
        }
        for (int i = 0; i < 3; i++) {
            file.count(Metric.BRANCHES, line(), new Counter(random.nextInt(3), 2));
            int line = line();
            file.function(
                    numbering(),
                    new FunctionCoverage("f" + i, pick(NAMES), line, line + i, hits(), Counter.EMPTY, i, i));
            file.mutant(new Mutant(line(), "m" + i, pick(NAMES), span(), pick(List.of(Mutant.Fate.values()))));
            file.test(line(), pick(NAMES));
        }
        if (random.nextBoolean()) {
            file.withoutHitCounts()
                    .checksum(new Checksum(line(), "MD5", "00ff"))
                    .countOnly(Metric.LINES, new Counter(1, 3));
        }
        return file.build();
    }

    private Probe probe() {
        return new Probe(
                random.nextBoolean() ? random.nextLong() : random.nextInt(2),
                hits(),
                1 + random.nextInt(5) / 4,
                span(),
                pick(List.of("", "else", Probe.EXCEPTION)),
                random.nextInt(4) == 0 ? new Evaluations(List.of("TT-", "FFT"), random.nextInt(3)) : null);
    }

    private @Nullable Span span() {
        return random.nextBoolean() ? null : new Span(line(), 2, 30, Span.END_OF_LINE);
    }

    private Numbering numbering() {
        return new Numbering(pick(List.of("one", "other")), random.nextBoolean());
    }

    private int line() {
        return 1 + random.nextInt(20);
    }

    private long hits() {
        return pick(List.of(0L, 0L, 1L, 7L, Long.MAX_VALUE));
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
