package dev.canopy.internal.format.generic;

import dev.canopy.api.Metric;
import dev.canopy.internal.format.cursor.JsonCursor;
import dev.canopy.internal.format.cursor.JsonValue;
import dev.canopy.internal.format.input.JsonOutline;
import dev.canopy.internal.format.input.ReportPreview;
import dev.canopy.internal.format.reader.DistinctIds;
import dev.canopy.internal.format.reader.DistinctKeys;
import dev.canopy.internal.format.reader.JsonFormat;
import dev.canopy.internal.format.reader.ReportBuilder;
import dev.canopy.internal.format.symbol.Symbols;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.model.Checksum;
import dev.canopy.internal.model.FileCoverageBuilder;
import dev.canopy.internal.model.FunctionCoverage;
import dev.canopy.internal.model.Numbering;
import dev.canopy.internal.model.Probe;
import java.util.List;
import java.util.Locale;

/** The JSON that is uploaded to Coveralls. Only its files are read; its token never is. */
public final class CoverallsFormat extends JsonFormat {
    private static final Numbering NUMBERING = Numbering.positional("coveralls");
    private static final int NUMBERS_PER_BRANCH = 4;

    public CoverallsFormat() {
        super("coveralls", 32);
    }

    @Override
    public boolean recognises(ReportPreview preview) {
        JsonOutline json = preview.json();
        return json.has("source_files", "[]", "coverage")
                || json.has("source_files", "[]", "source")
                || json.has("source_files", "[]", "branches")
                || (json.has("source_files", "[]") && (json.has("service_name") || json.has("run_at")));
    }

    @Override
    protected void parse(JsonCursor json, ReportBuilder report) {
        json.readField(
                "source_files",
                () -> JsonValue.readEach(json, entry -> report.readFile("", () -> readFile(entry, report))));
    }

    private static void readFile(JsonValue entry, ReportBuilder report) {
        String path = entry.required("name").text();
        FileCoverageBuilder file = report.file(path);
        report.readIndexed(path, entry.get("coverage").items(), (hits, index) -> {
            if (!hits.isNull()) {
                file.line(index + 1, report.hits(hits.count(), path));
            }
        });
        report.readRecord(path, () -> readBranches(entry.get("branches").items(), path, report));
        DistinctKeys keys = new DistinctKeys();
        // grcov adds functions.
        report.readRecords(path, entry.get("functions").items(), function -> {
            String name = function.get("name").text();
            long hits = function.get("exec").flag() ? 1 : 0;
            int line = function.get("start").line();
            file.function(NUMBERING, new FunctionCoverage(keys.next(name), Symbols.readable(name), line, 0, hits));
        });
        String digest = entry.get("source_digest").text().toLowerCase(Locale.ROOT);
        if (digest.matches("[0-9a-f]{32}")) {
            file.checksum(new Checksum(0, "MD5", digest));
        }
    }

    private static void readBranches(List<JsonValue> numbers, String path, ReportBuilder report) {
        if (numbers.size() % NUMBERS_PER_BRANCH != 0) {
            throw new Refusal(
                    ErrorCode.BAD_RECORD, "the branches of " + path + " do not come as line, block, branch and hits");
        }
        DistinctIds ids = new DistinctIds();
        for (int i = 0; i < numbers.size(); i += NUMBERS_PER_BRANCH) {
            List<JsonValue> branch = numbers.subList(i, i + NUMBERS_PER_BRANCH);
            report.readRecord(path, () -> {
                int line = branch.get(0).line();
                long id = ids.next(
                        line, Probe.id(branch.get(1).index(), branch.get(2).index()));
                long hits = report.hits(branch.get(3).count(), path);
                report.file(path).probe(Metric.BRANCHES, line, NUMBERING, new Probe(id, hits));
            });
        }
    }
}
