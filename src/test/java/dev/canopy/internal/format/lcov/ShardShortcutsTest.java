package dev.canopy.internal.format.lcov;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.api.CanopyException;
import dev.canopy.internal.format.Reports;
import dev.canopy.internal.format.reader.CoverageSum;
import dev.canopy.internal.format.reader.DeferredCoverage;
import dev.canopy.internal.format.reader.ParsedReport;
import dev.canopy.internal.format.reader.ReadContext;
import dev.canopy.internal.format.reader.ReaderCache;
import dev.canopy.internal.format.reader.ReportedFile;
import dev.canopy.internal.model.FileCoverage;
import dev.canopy.internal.model.FileCoverageBuilder;
import dev.canopy.internal.model.Unit;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The quick way to read a repeated section must give exactly what the plain way does. */
class ShardShortcutsTest {
    private static final List<String> RECORDS = List.of(
            "FN:1,größe",
            "FN:9,12,other",
            "FNDA:#,größe",
            "FNDA:#,other",
            "FNDA:#,undeclared",
            "FNF:2",
            "FNH:#",
            "BRDA:2,0,0,#",
            "BRDA:2,0,1,#",
            "BRDA:2,0,1,#",
            "BRDA:1,e0,a, b,#",
            "BRH:#",
            "DA:2,#",
            "DA:1,#,1B2M2Y8AsgTpgAmY7PhCfg",
            "DA:7,#",
            "LF:3",
            "LH:#");
    private static final List<String> RARE_RECORDS = List.of(
            "DA:2,#", "DA:0,#", "BRDA:2,U0,2,#", "MCDC:2,1,t,#,0,a", "FNL:0,1\nFNA:0,#,alias", "", "FNF:1", "DA:8,1.0");
    private static final List<String> RARE_COUNTS = List.of("-", "-3", "2.0", "99999999999999999999", "x", "");

    private static ReadContext remembering() {
        ReaderCache cache = new ReaderCache();
        return new ReadContext() {
            @Override
            public boolean includes(Unit unit) {
                return true;
            }

            @Override
            public Optional<String> sourceText(String reportedPath) {
                return Optional.empty();
            }

            @Override
            public List<Path> classes() {
                return List.of();
            }

            @Override
            public ReaderCache cache() {
                return cache;
            }
        };
    }

    private static String shard(List<String> records, Random random) {
        int mostHits = random.nextBoolean() ? 0 : 2;
        StringBuilder text = new StringBuilder("SF:a.c\n");
        for (String record : records) {
            String count = random.nextInt(60) == 0
                    ? RARE_COUNTS.get(random.nextInt(RARE_COUNTS.size()))
                    : "" + random.nextInt(mostHits + 1) * 47;
            text.append(random.nextInt(100) == 0 ? "" : record.replace("#", count) + "\n");
        }
        return text + (random.nextInt(30) == 0 ? "DA:30,1\n" : "") + (random.nextInt(30) == 0 ? "" : "end_of_record\n");
    }

    /** The report, or the message that refuses it. */
    private static Object outcome(String text, ReadContext context) {
        try {
            return Reports.parse(text.getBytes(UTF_8), context);
        } catch (CanopyException e) {
            return String.valueOf(e.getMessage());
        }
    }

    @Test
    void readsAndAddsUpAsWithoutShortcuts() {
        for (int seed = 0; seed < 300; seed++) {
            Random random = new Random(seed);
            List<String> records = new ArrayList<>(RECORDS);
            if (random.nextBoolean()) {
                records.add(RARE_RECORDS.get(random.nextInt(RARE_RECORDS.size())));
            }
            ReadContext shared = remembering();
            FileCoverage plain = new FileCoverageBuilder("a.c").build();
            CoverageSum quick = new CoverageSum();
            quick.add(DeferredCoverage.of(plain));
            for (int i = 0; i < 12; i++) {
                String text = shard(records, random)
                                .replace("\n", List.of("\n", "\r\n", "\n", "\r").get(seed % 4))
                        + (i == 11 ? "oops\n" : "");
                Object quickly = outcome(text, shared);
                Object plainly = outcome(text, remembering());
                assertThat(built(quickly)).as(text).isEqualTo(built(plainly));
                if (quickly instanceof ParsedReport one && plainly instanceof ParsedReport other) {
                    quick.add(one.files().get(0).deferred());
                    plain = plain.merge(other.files().get(0).coverage());
                }
            }
            assertThat(quick.total().build()).as("seed %d", seed).isEqualTo(plain);
        }
    }

    private static Object built(Object outcome) {
        return outcome instanceof ParsedReport report
                ? List.of(report.files().stream().map(ReportedFile::coverage).toList(), report.warnings())
                : outcome;
    }

    @Test
    void theCountsOfARepeatedSectionAddUpBeforeItIsParsed() {
        ReadContext shared = remembering();
        List<ReportedFile> shards = IntStream.rangeClosed(1, 4)
                .mapToObj(hits -> "SF:a.c\nDA:1," + hits + "\nDA:2,0\nend_of_record\n")
                .map(text -> Reports.parse(text.getBytes(UTF_8), shared).files().get(0))
                .toList();

        assertThat(shards.get(3).outline()).isSameAs(shards.get(2).outline());
        assertThat(Optional.ofNullable(
                        shards.get(2).deferred().plus(shards.get(3).deferred())))
                .hasValueSatisfying(sum -> assertThat(sum.build().lines()).hasToString("1:7 2:0"));
    }

    @Test
    void anUncoveredSectionIsReadOnceAndKeepsLineNumbersRight() {
        ReadContext shared = remembering();
        String uncovered = "SF:a.c\nFN:1,f\nFNDA:0,f\nDA:1,0\nend_of_record\n";
        FileCoverage first =
                Reports.parse(uncovered.getBytes(UTF_8), shared).files().get(0).coverage();
        assertThat(Reports.parse(uncovered.getBytes(UTF_8), shared)
                        .files()
                        .get(0)
                        .coverage())
                .isSameAs(first);
        assertThat(outcome(uncovered + "oops\n", shared)).asString().contains("line 6");
    }
}
