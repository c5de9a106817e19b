package dev.canopy.internal.format.reader;

import static java.util.Objects.requireNonNull;

import dev.canopy.api.Warning;
import dev.canopy.internal.format.cursor.ReportCursor;
import dev.canopy.internal.format.input.Limits;
import dev.canopy.internal.format.input.Numbers;
import dev.canopy.internal.format.input.ReportFaults;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.model.FileCoverage;
import dev.canopy.internal.model.FileCoverageBuilder;
import dev.canopy.internal.model.PathHint;
import dev.canopy.internal.model.Unit;
import dev.canopy.internal.model.WarningCode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/** One report as it is being read: its files so far, its warnings, and what it may ask of the project. */
public final class ReportBuilder {
    private record FileKey(String path, PathHint hint) {
        // Written out, because a record's own methods take tens of milliseconds to link.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof FileKey key
                    && path.equals(key.path)
                    && hint.kind() == key.hint.kind()
                    && hint.group().equals(key.hint.group())
                    && hint.roots().equals(key.hint.roots());
        }

        @Override
        public int hashCode() {
            return path.hashCode();
        }
    }

    private final String name;
    private final ReadContext context;
    private final Map<FileKey, FileCoverageBuilder> open = new LinkedHashMap<>();
    private final Map<FileKey, CoverageSum> finished = new LinkedHashMap<>();
    private final Map<FileCoverageBuilder, LineRanges> ranges = new HashMap<>();
    private final Map<WarningCode, Warning> warnings = new LinkedHashMap<>();
    private long spannedLinesLeft = Limits.SPANNED_LINES;
    private @Nullable ReportCursor cursor;
    private @Nullable Damage damage;
    private int entries;

    public ReportBuilder(String name, ReadContext context) {
        this.name = name;
        this.context = context;
    }

    public ReadContext context() {
        return context;
    }

    /** Whether the user's module, package and class filters let this code in. */
    public boolean includes(Unit unit) {
        boolean included = context.includes(unit);
        entries += included ? 0 : 1;
        return included;
    }

    public void noteAlias(Unit unit, String alias) {
        context.noteAlias(unit, alias);
    }

    /** Names the cursor that gives the place of a damaged record. */
    public void follow(ReportCursor reportCursor) {
        cursor = reportCursor;
    }

    /**
     * Reads one record, such as a line or a method. If it is damaged it is left out, with a warning, so it must add nothing
     * before all its values have been read.
     *
     * @param subject the source file or method that it describes; empty if that is not known
     */
    public void readRecord(String subject, Runnable read) {
        int depth = requireNonNull(cursor).depth();
        try {
            read.run();
        } catch (Refusal fault) {
            leaveOut(subject, fault);
            cursor.passRecord(depth);
        }
    }

    /** Reads each of these as a record of its own. */
    public <T> void readRecords(String subject, Iterable<T> records, Consumer<T> read) {
        for (T record : records) {
            readRecord(subject, () -> read.accept(record));
        }
    }

    /** Reads each of these as a record of its own, with its position from 0. */
    public <T> void readIndexed(String subject, List<T> records, ObjIntConsumer<T> read) {
        for (int i = 0; i < records.size(); i++) {
            int position = i;
            readRecord(subject, () -> read.accept(records.get(position), position));
        }
    }

    /** Reads and finishes the entry of one file. Damage outside its own records costs the whole entry, never a half. */
    public void readFile(String path, Runnable read) {
        readRecord(path, () -> {
            read.run();
            finishFiles();
        });
        open.clear();
        ranges.clear();
    }

    /** Notes that a damaged record is left out. Any other fault is thrown on, because nothing after it can be trusted. */
    public void leaveOut(String subject, Refusal fault) {
        if (fault.code() != ErrorCode.BAD_RECORD) {
            throw fault;
        }
        noteDamage(subject, fault.problem(), "That record is left out.");
    }

    private void noteDamage(String subject, String problem, String outcome) {
        damage = damage == null
                ? new Damage(requireNonNull(cursor).place(), subject, problem, outcome, 1)
                : damage.andAnother();
    }

    /** Reads a count. One that its producer lost is 0, as it is in the producer's own totals. */
    public long count(String text, String path) {
        if (!Numbers.isLostCount(text)) {
            return Numbers.count(text);
        }
        noteDamage(path, "its count is " + text, "It is read as not run.");
        return 0;
    }

    /** How many finished files had anything to cover, with the code that the filters refused. */
    int entries() {
        return entries;
    }

    /** The damage to a report of which nothing else is left. */
    Optional<Damage> totalLoss() {
        if (damage == null) {
            return Optional.empty();
        }
        finishFiles();
        return entries == 0 ? Optional.of(damage) : Optional.empty();
    }

    /** Gives the same builder for a path until {@link #finishFiles}. */
    public FileCoverageBuilder file(String path, PathHint hint) {

        return open.computeIfAbsent(new FileKey(path, hint), key -> newFile(path));
    }

    /** A builder for a reader that hands the file to {@link #add} itself. */
    public static FileCoverageBuilder newFile(String path) {
        if (path.isBlank()) {
            throw ReportFaults.nameless();
        }
        return new FileCoverageBuilder(path);
    }

    public FileCoverageBuilder file(String path) {
        return file(path, PathHint.PLAIN);
    }

    /** Marks every line of a statement or block. A line ran if any range on it did, and partly if another did not. */
    public void range(FileCoverageBuilder file, int first, int last, long hits) {
        int length = Math.max(first, last) - first;
        Limits.checkRange(first, last);
        spannedLinesLeft += Limits.SPANNED_LINES_PER_RANGE - length;
        if (spannedLinesLeft < 0) {
            throw Limits.exceeded("lines " + first + " to " + last + " are one range among many long ones");
        }
        if (isLine(first)) {
            ranges.computeIfAbsent(file, _ -> new LineRanges()).add(first, first + length, hits);
        }
    }

    /** Closes the open files. What the report says about them later is merged as if it came from another run. */
    public void finishFiles() {
        ranges.forEach((file, marks) -> marks.addTo(file));
        ranges.clear();
        open.forEach((key, file) -> add(file.build(), key.hint()));
        open.clear();
    }

    /** Adds a file that is already whole. */
    public void add(FileCoverage file, PathHint hint) {

        add(DeferredCoverage.of(file), hint);
    }

    public void add(DeferredCoverage file, PathHint hint) {
        entries += file.outline().hasAnythingToCover() ? 1 : 0;
        finished.computeIfAbsent(new FileKey(file.outline().path(), hint), _ -> new CoverageSum())
                .add(file);
    }

    /** False, with a warning, for line 0: compilers put code there that no one wrote. */
    public boolean isLine(int line) {
        if (line == 0) {
            warn(WarningCode.LINE_ZERO, "has coverage for a line 0, which no file has. It is left out of the lines.");
        }
        return line != 0;
    }

    /** A hit count, where a negative one is a counter that overflowed. */
    public long hits(long count, String path) {
        if (count >= 0) {
            return count;
        }
        warnOfNegative(path, "Its counter overflowed, so the code counts as run.");
        return Integer.MAX_VALUE;
    }

    /** A hit count that gcov worked out, where a negative one comes from threads racing on the counters. */
    public long gcovHits(long count, String path) {
        if (count < 0) {
            warnOfNegative(
                    path, "It is read as 0. If threads raced on the counters, compile with -fprofile-update=atomic.");
        }
        return Math.max(count, 0);
    }

    private void warnOfNegative(String path, String consequence) {
        warn(WarningCode.NEGATIVE_COUNT, "has a negative hit count, first in " + path + ".\n  " + consequence);
    }

    /** Gives each code once for a report. The message follows the report's name. */
    public void warn(WarningCode code, String message) {
        warnings.putIfAbsent(code, code.warning(name + " " + message));
    }

    public boolean hasWarnings() {
        return !warnings.isEmpty() || damage != null;
    }

    public ParsedReport result() {
        finishFiles();
        List<ReportedFile> files = new ArrayList<>();
        finished.forEach((key, sum) -> files.add(new ReportedFile(sum.total(), key.hint())));
        if (damage != null) {
            warnings.put(WarningCode.RECORD_DAMAGED, damage.warning(name));
        }
        return new ParsedReport(files, List.copyOf(warnings.values()));
    }
}
