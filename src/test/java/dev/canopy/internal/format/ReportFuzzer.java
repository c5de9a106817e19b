package dev.canopy.internal.format;

import dev.canopy.api.CanopyException;
import dev.canopy.internal.format.input.ReportInput;
import dev.canopy.internal.format.reader.ParsedReport;
import dev.canopy.internal.format.reader.ReadContext;
import dev.canopy.internal.format.reader.ReportFormat;
import dev.canopy.internal.format.reader.ReportedFile;
import dev.canopy.internal.model.FileCoverage;
import java.util.List;
import java.util.Optional;

/** The Jazzer target for every reader; .ci/fuzz runs it. The only allowed outcomes are a result and an input error. */
public final class ReportFuzzer {
    private static final String NOTES = Reports.fixture("notes.js.txt");

    /** Its classes are a file that is no class, so that execution data is read but nothing is analysed. */
    private static final ReadContext PROJECT = Reports.project(
            unit -> true, path -> Optional.of(NOTES), List.of(Reports.FIXTURES.resolve("expected.txt")));

    private ReportFuzzer() {}

    public static void fuzzerTestOneInput(byte[] bytes) {
        ReportInput input = ReportInput.of(bytes, "fuzzed");
        Optional<ReportFormat> format = Formats.recognise(input);
        if (format.isEmpty()) {
            requireName(Formats.whyUnreadable(input));
            return;
        }
        ParsedReport report;
        try {
            report = Formats.read(format.get(), List.of(input), PROJECT);
        } catch (CanopyException refusal) {
            requireName(refusal);
            return;
        }
        for (ReportedFile file : report.files()) {
            FileCoverage coverage = file.coverage();
            if (!coverage.merge(coverage).counters().equals(coverage.counters())) {
                throw new AssertionError("merging " + coverage.path() + " with itself changes its figures");
            }
        }
    }

    private static void requireName(CanopyException refusal) {
        if (!String.valueOf(refusal.getMessage()).contains("fuzzed")) {
            throw new AssertionError("the refusal does not name the report", refusal);
        }
    }
}
