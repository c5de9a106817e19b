package dev.canopy.internal.format.js;

import dev.canopy.api.Metric;
import dev.canopy.internal.format.cursor.JsonCursor;
import dev.canopy.internal.format.input.Numbers;
import dev.canopy.internal.format.input.ReportFaults;
import dev.canopy.internal.format.reader.DistinctIds;
import dev.canopy.internal.format.reader.DistinctKeys;
import dev.canopy.internal.format.reader.ReportBuilder;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.model.FileCoverageBuilder;
import dev.canopy.internal.model.FunctionCoverage;
import dev.canopy.internal.model.Numbering;
import dev.canopy.internal.model.Probe;
import dev.canopy.internal.model.Span;
import dev.canopy.internal.model.WarningCode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.io.SerializedString;

/** One file's entry in Istanbul's JSON: maps of where things are, and counts under the same keys. */
final class IstanbulFile {

    private static final Numbering NUMBERING = Numbering.ISTANBUL;

    private static final Span NOWHERE = new Span(0, 0, 0, 0);

    /** Most of a report is these four keys, in this order. */
    private static final SerializedString START = new SerializedString("start");

    private static final SerializedString END = new SerializedString("end");
    private static final SerializedString LINE = new SerializedString("line");
    private static final SerializedString COLUMN = new SerializedString("column");

    /** Stands for counts that were damaged, so that what they count is left out without a second complaint. */
    private static final long[] DAMAGED = {};

    private record IstanbulFunction(String name, Span declaration, int endLine) {}

    private record Decision(String type, Span span, List<Span> arms) {}

    private final JsonCursor json;
    private final ReportBuilder report;
    private String path;
    private final Map<String, Span> statements = new LinkedHashMap<>();
    private final Map<String, IstanbulFunction> functions = new LinkedHashMap<>();
    private final Map<String, Decision> decisions = new LinkedHashMap<>();
    private final Map<String, long[]> statementHits = new HashMap<>();
    private final Map<String, long[]> functionHits = new HashMap<>();
    private final Map<String, long[]> armHits = new HashMap<>();

    /** The position that was read last. */
    private int line;

    private int column;

    IstanbulFile(String key, JsonCursor json, ReportBuilder report) {
        this.path = key;
        this.json = json;
        this.report = report;
    }

    void read() {
        readFields();
        warnOfUnplaced(statementHits, statements, "statementMap");
        warnOfUnplaced(functionHits, functions, "fnMap");
        warnOfUnplaced(armHits, decisions, "branchMap");
        FileCoverageBuilder file = report.file(path);
        addStatements(file);
        addBranches(file);
        addFunctions(file);
    }

    private void warnOfUnplaced(Map<String, long[]> counts, Map<String, ?> places, String field) {
        if (places.isEmpty() && !counts.isEmpty()) {
            report.leaveOut(path, new Refusal(ErrorCode.BAD_RECORD, "\"" + field + "\" has no place for the counts"));
        }
    }

    private void addFunctions(FileCoverageBuilder file) {
        DistinctKeys keys = new DistinctKeys();
        functions.forEach((index, function) -> {
            Span at = function.declaration();
            String key = keys.next(at.startLine() + ":" + at.startColumn());
            long[] hits = hits(functionHits, index, "f");
            if (hits.length > 0) {
                file.function(
                        NUMBERING,
                        new FunctionCoverage(key, function.name(), at.startLine(), function.endLine(), hits[0]));
            }
        });
    }

    private void readFields() {
        for (String field : json.fields()) {
            switch (field) {
                case "path" -> path = json.isNull() ? path : json.text();
                case "data" -> readFields();
                case "inputSourceMap" -> warnIfUnmapped();
                case "statementMap" -> readMap(statements, this::readSpan);
                case "fnMap" -> readMap(functions, this::readFunction);
                case "branchMap" -> readMap(decisions, this::readDecision);
                case "s" -> readCounts(statementHits, this::readHit);
                case "f" -> readCounts(functionHits, this::readHit);
                case "b" -> readCounts(armHits, this::readHits);
                default -> {}
            }
        }
    }

    /** Raw data, as in .nyc_output, still has the map that its reporters would apply. */
    private void warnIfUnmapped() {
        if (json.isObject()) {
            report.warn(
                    WarningCode.SOURCE_MAP,
                    "has positions in compiled JavaScript, first for " + path
                            + ", so its lines may not be the source's.\n"
                            + "  To map them, run: nyc report --reporter=json");
        }
    }

    private <T> void readMap(Map<String, T> map, Supplier<T> value) {
        report.readRecords(path, json.fields(), key -> map.put(key, value.get()));
    }

    private void readCounts(Map<String, long[]> counts, Supplier<long[]> value) {
        report.readRecords(path, json.fields(), key -> {
            counts.put(key, DAMAGED);
            counts.put(key, value.get());
        });
    }

    private long[] readHit() {
        return new long[] {report.hits(json.count(), path)};
    }

    private long[] readHits() {
        long[] hits = json.counts();
        for (int i = 0; i < hits.length; i++) {
            hits[i] = report.hits(hits[i], path);
        }
        return hits;
    }

    private Span readSpan() {
        int startLine = 0;
        int startColumn = 0;
        int endLine = 0;
        int endColumn = Span.END_OF_LINE;
        json.enterObject();
        for (String key = json.nextField(START); key != null; key = json.nextField(END)) {
            if (key.equals("start")) {
                readPosition(0);
                startLine = line;
                startColumn = column;
            } else if (key.equals("end")) {
                readPosition(Span.END_OF_LINE);
                endLine = line;
                endColumn = column;
            }
        }
        return startLine == 0 ? NOWHERE : new Span(startLine, startColumn, Math.max(startLine, endLine), endColumn);
    }

    private void readPosition(int unknownColumn) {
        line = 0;
        column = unknownColumn;
        json.enterObject();
        for (String key = json.nextField(LINE); key != null; key = json.nextField(COLUMN)) {
            if (key.equals("line")) {
                line = json.line();
            } else if (key.equals("column") && !json.isNull()) {
                column = Numbers.index(json.count());
            }
        }
    }

    private IstanbulFunction readFunction() {
        String name = "";
        Span declaration = NOWHERE;
        Span body = NOWHERE;
        for (String field : json.fields()) {
            switch (field) {
                case "name" -> name = json.text();
                case "decl" -> declaration = readSpan();
                case "loc" -> body = readSpan();
                default -> {}
            }
        }
        return new IstanbulFunction(name, declaration.startLine() > 0 ? declaration : body, body.endLine());
    }

    private Decision readDecision() {
        String type = "";
        Span span = NOWHERE;
        int givenLine = 0;
        List<Span> arms = new ArrayList<>(2);
        for (String field : json.fields()) {
            switch (field) {
                case "type" -> type = json.text();
                case "loc" -> span = readSpan();
                case "line" -> givenLine = json.line();
                case "locations" -> {
                    for (json.enterArray(); json.nextItem(); ) {
                        arms.add(readSpan());
                    }
                }
                default -> {}
            }
        }
        if (span.startLine() == 0) {
            span = givenLine > 0 || arms.isEmpty() ? new Span(givenLine, 0, givenLine, 0) : arms.getFirst();
        }
        return new Decision(type, span, arms);
    }

    /** As in Istanbul, a line counts if a statement starts on it, with the highest count of those. */
    private void addStatements(FileCoverageBuilder file) {
        boolean areLines = statementsAreLines();
        DistinctIds ids = new DistinctIds();
        statements.forEach((index, span) -> {
            long[] counts = hits(statementHits, index, "s");
            if (counts.length == 0) {
                return;
            }
            long hits = counts[0];
            int start = span.startLine();
            long id = ids.next(start, DistinctIds.of(span));
            file.probe(
                    Metric.STATEMENTS,
                    start,
                    NUMBERING,
                    new Probe(id, hits, 1, start > 0 && !areLines ? span : null, ""));
            report.range(file, start, start, hits);
        });
    }

    /** c8 calls every line a statement, blank ones too, so its spans say nothing about the code. */
    private boolean statementsAreLines() {
        return statements.entrySet().stream().allMatch(statement -> {
            Span span = statement.getValue();
            return span.startColumn() == 0
                    && span.endLine() == span.startLine()
                    && statement.getKey().equals(Integer.toString(span.startLine() - 1));
        });
    }

    private void addBranches(FileCoverageBuilder file) {
        DistinctIds ids = new DistinctIds();
        decisions.forEach((index, decision) -> {
            long[] hits = hits(armHits, index, "b");
            int start = decision.span().startLine();
            for (int arm = 0; arm < hits.length; arm++) {
                long id = ids.next(start, Probe.id(decision.span().startColumn(), arm));
                Probe probe = new Probe(id, hits[arm], 1, armSpan(decision, arm), label(decision.type(), arm));
                file.probe(Metric.BRANCHES, start, NUMBERING, probe);
            }
        });
    }

    private static @Nullable Span armSpan(Decision decision, int arm) {
        Span span = arm < decision.arms().size() ? decision.arms().get(arm) : NOWHERE;
        // An if's arms are given the place of the whole statement, which ran even when they did not.
        boolean whole = decision.type().equals("if") && span.compareTo(decision.span()) == 0;
        return span.startLine() == 0 || whole ? null : span;
    }

    private static String label(String type, int arm) {
        return switch (type) {
            case "if" -> arm == 0 ? "if" : "else";
            case "cond-expr" -> arm == 0 ? "true" : "false";
            case "switch" -> "case " + (arm + 1);
            case "binary-expr" -> "operand " + (arm + 1);
            case "default-arg" -> "default value";
            default -> "";
        };
    }

    private long[] hits(Map<String, long[]> counts, String index, String field) {
        long[] hits = counts.get(index);
        if (hits == null) {
            String problem = "\"" + field + "\" has no count for " + ReportFaults.quote(index);
            report.leaveOut(path, new Refusal(ErrorCode.BAD_RECORD, problem));
            return DAMAGED;
        }
        return hits;
    }
}
