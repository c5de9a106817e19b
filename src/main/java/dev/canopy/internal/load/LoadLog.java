package dev.canopy.internal.load;

import dev.canopy.api.CanopyException;
import dev.canopy.api.Warning;
import dev.canopy.internal.model.TestCounts;
import dev.canopy.internal.model.WarningCode;
import dev.canopy.internal.project.ProjectFiles;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Keeps what became of each input and the warnings on the way, in an order that no thread's timing changes. */
final class LoadLog {
    private final boolean keepGoing;
    private final Set<ReportUse> uses = new TreeSet<>(Comparator.comparing(use -> String.join(
            "\0", use.name(), use.format(), use.label(), use.status().name(), use.note())));
    private final Set<Warning> warnings =
            new TreeSet<>(Comparator.comparing(Warning::code).thenComparing(Warning::message));

    private final Set<LeftOut> leftOut = new TreeSet<>(LeftOut.BY_PATH
            .thenComparing(LeftOut::kind)
            .thenComparing(LeftOut::by)
            .thenComparing(LeftOut::reason));
    private final Set<String> notes = new TreeSet<>();

    private final Map<Path, TestCounts> testsByFile = new TreeMap<>();

    LoadLog(boolean keepGoing) {
        this.keepGoing = keepGoing;
    }

    synchronized void record(ReportUse use) {
        uses.add(use);
        use.leftOut().ifPresent(leftOut::add);
    }

    void leaveOut(FoundReport report, String reason) {
        record(report.use(ReportUse.Status.LEFT_OUT, reason));
    }

    synchronized void leaveOut(LeftOut entry) {
        leftOut.add(entry);
    }

    synchronized void note(String note) {
        notes.add(note);
    }

    synchronized void warn(Warning warning) {
        warnings.add(warning);
    }

    /** Stops the run, unless the user asked to keep going. */
    void fail(String name, String format, CanopyException fault) {
        if (!keepGoing) {
            throw fault;
        }
        String cause = String.valueOf(fault.getMessage()).replaceFirst(",? or (pass|use) --keep-going[^\\n]*", "");
        record(new ReportUse(name, format, "", ReportUse.Status.FAILED, cause));
        warn(WarningCode.REPORT_LEFT_OUT.warning("left out " + name + ", so the figures lack its coverage: " + cause));
    }

    synchronized List<ReportUse> uses() {
        return List.copyOf(uses);
    }

    synchronized List<Warning> warnings() {
        return List.copyOf(warnings);
    }

    synchronized List<LeftOut> leftOut() {
        return List.copyOf(leftOut);
    }

    synchronized List<String> notes() {
        return List.copyOf(notes);
    }

    /** A file that is named twice counts once. */
    synchronized void count(Path file, TestCounts tests) {
        testsByFile.put(ProjectFiles.real(file), tests);
    }

    synchronized TestCounts tests() {
        return testsByFile.values().stream().reduce(TestCounts.NONE, TestCounts::plus);
    }

    synchronized Set<Path> testFiles() {
        return Set.copyOf(testsByFile.keySet());
    }
}
