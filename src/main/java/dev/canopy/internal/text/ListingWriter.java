package dev.canopy.internal.text;

import dev.canopy.api.Counter;
import dev.canopy.internal.analysis.AnalysedFile;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.load.LeftOut;
import dev.canopy.internal.model.FileCoverage;
import dev.canopy.internal.model.LineRange;
import dev.canopy.internal.model.LineStatus;
import dev.canopy.internal.model.Mutant;
import dev.canopy.internal.project.SourceFile;
import dev.canopy.internal.text.Paint.Tone;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One file's source for the terminal, each line with its mark and how often it ran. */
public final class ListingWriter {
    private static final int TAB = 4;
    private static final int HITS_WIDTH = 6;

    private final AnalysedFile file;
    private final FileCoverage coverage;
    private final List<String> lines;
    private final BitSet ignored = new BitSet();
    private final Paint paint;
    private final Map<Integer, Long> survivorsByLine;

    public ListingWriter(AnalysedFile file, List<LeftOut> exclusions, Paint paint) {
        this.file = file;
        this.coverage = file.coverage();
        this.lines = Optional.ofNullable(file.source())
                .flatMap(SourceFile::text)
                .orElse("")
                .lines()
                .toList();
        this.paint = paint;
        this.survivorsByLine = survivors(coverage).collect(Collectors.groupingBy(Mutant::line, Collectors.counting()));
        for (LeftOut exclusion : exclusions) {
            LineRange range = exclusion.lines();
            if (range != null && exclusion.path().equals(file.path())) {
                ignored.set(range.first(), range.last() + 1);
            }
        }
    }

    public String whole() {
        BitSet shown = new BitSet();
        shown.set(1, lines.size() + 1);
        for (int index = 0; index < coverage.lines().size(); index++) {
            shown.set(coverage.lines().number(index));
        }
        return title() + "\n" + note() + rows(shown);
    }

    /** Only the lines that were missed, wholly or in part, with so many lines around them. */
    public String gaps(int context) {
        return title() + "\n" + gapsBelowTitle(context);
    }

    /** The file's path and figures. */
    public String title() {
        return paint.in(Tone.BOLD, Escape.terminal(file.path())) + "  " + Wording.figures(file.counters());
    }

    public String gapsBelowTitle(int context) {
        BitSet shown = withContext(gapLines(coverage), context);
        return note()
                + (shown.isEmpty() && !coverage.lines().isEmpty() ? "No line or branch is missed.\n" : rows(shown));
    }

    /** Some lines with so many around them, under no heading. */
    String excerpt(BitSet wanted, int context) {
        return rows(withContext(wanted, context));
    }

    private static Stream<Mutant> survivors(FileCoverage coverage) {
        return coverage.mutants().stream().filter(mutant -> mutant.outcome() != Mutant.Fate.DETECTED);
    }

    /** The lines that were missed, wholly or in part, or on which no test noticed a mutant. */
    static BitSet gapLines(FileCoverage coverage) {
        BitSet gaps = new BitSet();
        IntStream.concat(
                        IntStream.range(0, coverage.lines().size()).map(coverage.lines()::number),
                        Arrays.stream(coverage.branches().lines()))
                .filter(line -> line > 0
                        && (coverage.status(line) == LineStatus.MISSED || coverage.status(line) == LineStatus.PARTIAL))
                .forEach(gaps::set);
        survivors(coverage).mapToInt(Mutant::line).filter(line -> line > 0).forEach(gaps::set);
        return gaps;
    }

    private BitSet withContext(BitSet wanted, int context) {
        BitSet shown = (BitSet) wanted.clone();
        wanted.stream()
                .filter(line -> line <= lines.size())
                .forEach(line -> shown.set(Math.max(1, line - context), Math.min(lines.size(), line + context) + 1));
        return shown;
    }

    private String note() {
        if (file.facts().unreported()) {
            return "No report mentions this file, so its coverable lines are estimated.\n";
        }
        if (coverage.lines().isEmpty() && coverage.mutants().isEmpty()) {
            return "The report does not say which lines ran.\n";
        }
        return lines.isEmpty() ? "Its source was not found; pass --source or --path-map to see the code.\n" : "";
    }

    private String rows(BitSet shown) {
        StringBuilder text = new StringBuilder();
        int width = Integer.toString(shown.length() - 1).length();
        int previous = 0;
        for (int line = shown.nextSetBit(1); line >= 0; line = shown.nextSetBit(line + 1)) {
            if (previous > 0 && line > previous + 1 && line <= lines.size()) {
                text.append(paint.in(Tone.DIM, padded("...", width))).append('\n');
            }
            text.append(row(line, width)).append('\n').append(missedConditions(line, width));
            previous = line;
        }
        return text.toString();
    }

    private String row(int line, int width) {
        LineStatus status = coverage.status(line);
        Tone tone = switch (status) {
            case COVERED -> Tone.GREEN;
            case PARTIAL -> Tone.YELLOW;
            case MISSED -> Tone.RED;
            case NOT_COVERABLE -> Tone.DIM;
        };
        String mark = switch (status) {
            case COVERED -> "+";
            case PARTIAL -> "~";
            case MISSED -> "!";
            case NOT_COVERABLE -> ignored.get(line) ? "x" : " ";
        };
        String code = line <= lines.size()
                ? Escape.terminal(lines.get(line - 1).replace("\t", " ".repeat(TAB)))
                        .stripTrailing()
                : "";
        Counter branches = coverage.branches().at(line);
        String note = status == LineStatus.PARTIAL && branches.missed() > 0
                ? "  [" + branches.covered() + " of " + branches.total() + " branches" + missedExceptions(line) + "]"
                : "";
        return paint.in(tone, padded(Integer.toString(line), width) + " " + padded(hits(line), HITS_WIDTH) + " " + mark)
                + " |" + (code.isEmpty() ? "" : " " + paint.in(status == LineStatus.MISSED ? tone : Tone.PLAIN, code))
                + (note.isEmpty() ? "" : paint.in(tone, note)) + survivorsOn(line);
    }

    /** A row for each condition, below its line. */
    private String missedConditions(int line, int width) {
        if (coverage.status(line) != LineStatus.PARTIAL) {
            return "";
        }
        String margin = " ".repeat(width + HITS_WIDTH + 3) + " | ";
        return new MissedConditions(coverage, lines, true)
                .at(line).stream()
                        .map(missed ->
                                margin + paint.in(Tone.YELLOW, "[" + Escape.terminal(missed.advice()) + "]") + "\n")
                        .collect(Collectors.joining());
    }

    private String survivorsOn(int line) {
        long count = survivorsByLine.getOrDefault(line, 0L);
        return count == 0 ? "" : paint.in(Tone.RED, "  [" + Text.plural(count, "mutant") + " not detected]");
    }

    private String missedExceptions(int line) {
        long missed = coverage.branches().detailAt(line).stream()
                .filter(arm -> arm.isException() && arm.hits() == 0)
                .count();
        return missed == 0 ? "" : ", " + Text.plural(missed, "exception branch") + " missed";
    }

    private String hits(int line) {
        int index = coverage.lines().indexOf(line);
        if (index < 0 || !coverage.lines().hitsAreCounts()) {
            return "";
        }
        long hits = coverage.lines().hits(index);
        if (hits < 1_000_000) {
            return Long.toString(hits);
        }
        return hits < 100_000_000_000L ? hits / 1_000_000 + "M" : "many";
    }

    private static String padded(String text, int width) {
        return " ".repeat(Math.max(0, width - text.length())) + text;
    }
}
