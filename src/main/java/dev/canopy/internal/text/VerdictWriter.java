package dev.canopy.internal.text;

import dev.canopy.internal.gate.Debt;
import dev.canopy.internal.gate.Verdict;
import dev.canopy.internal.gate.Verdict.Outcome;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.text.Paint.Tone;
import dev.canopy.internal.text.Table.Cell;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;

/** Writes the gates' verdicts and the components' debt. */
public record VerdictWriter(List<Verdict> verdicts, List<Debt> debts) {
    private static final int PLACES_IN_MARKDOWN = 3;
    private static final int INDENT = 9;

    /** Such as "1 of 5 gates failed". */
    public String headline() {
        long failed = count(Outcome.FAILED);
        if (failed > 0) {
            return failed + " of " + Text.plural(verdicts.size(), "gate") + " failed";
        }
        StringBuilder text = new StringBuilder(Text.plural(count(Outcome.PASSED), "gate") + " passed");
        for (Outcome outcome : List.of(Outcome.WARNED, Outcome.WAIVED, Outcome.SKIPPED)) {
            text.append(count(outcome) == 0 ? "" : ", " + count(outcome) + " " + Text.keyword(outcome));
        }
        return text.toString();
    }

    /** An emoji for the worst outcome. Only gates that were all applied, and all met, get the green tick. */
    public String symbol() {
        if (count(Outcome.FAILED) > 0) {
            return "\u274C";
        }
        return count(Outcome.PASSED) == verdicts.size() ? "\u2705" : "\u26A0\uFE0F";
    }

    /** The verdicts, worst first, and then the headline. */
    public String text(Paint paint) {
        return verdicts.isEmpty() ? "" : details(paint) + "\n" + headline() + "\n";
    }

    /** The verdicts and debts without the headline. */
    public String details(Paint paint) {
        StringBuilder text = new StringBuilder();
        for (Verdict verdict : worstFirst()) {
            VerdictWording words = new VerdictWording(verdict);
            String outcome = Text.keyword(verdict.outcome());
            text.append(paint.in(tone(verdict.outcome()), outcome)).append(" ".repeat(INDENT - outcome.length()));
            text.append(Escape.terminal(words.rule() + ": " + words.figure())).append('\n');
            for (String line : advice(words, VerdictWording.Offender::line)) {
                text.append(" ".repeat(INDENT)).append(Escape.terminal(line)).append('\n');
            }
        }
        return text + (debts.isEmpty() ? "" : "\n" + debtTable().text(paint));
    }

    public String markdown() {
        return (verdicts.isEmpty() ? "" : gateTable().markdown())
                + (debts.isEmpty() ? "" : "\n" + debtTable().markdown());
    }

    public Table gateTable() {
        return gateTable(VerdictWording.Offender::line);
    }

    /** Takes the number to show for a place's line. */
    Table gateTable(ToIntFunction<VerdictWording.Offender> lineOf) {
        Table table =
                new Table().column("Verdict").column("Gate").column("Figure").column("To pass");
        for (Verdict verdict : worstFirst()) {
            VerdictWording words = new VerdictWording(verdict);
            String toPass = advice(words, lineOf).stream()
                    .limit(PLACES_IN_MARKDOWN + 2)
                    .map(line -> Escape.markdown(line.strip()))
                    .collect(Collectors.joining("<br>"));
            String word = Text.keyword(verdict.outcome());
            table.row(List.of(
                    verdict.outcome() == Outcome.FAILED ? Cell.bold(word) : Cell.of(word),
                    Cell.of(words.rule()),
                    Cell.of(words.figure()),
                    Cell.of("").inMarkdown(toPass)));
        }
        return table;
    }

    private List<Verdict> worstFirst() {
        return verdicts.stream()
                .sorted(Comparator.comparing(Verdict::outcome).reversed())
                .toList();
    }

    private static List<String> advice(VerdictWording words, ToIntFunction<VerdictWording.Offender> lineOf) {
        List<String> lines = new ArrayList<>();
        if (!words.waiver().isEmpty()) {
            lines.add(words.waiver());
        }
        if (!words.verdict().broken().isEmpty()) {
            lines.add(words.remedy() + ":");
        }
        words.offenders()
                .forEach(each ->
                        lines.add("  " + Wording.place(each.path(), lineOf.applyAsInt(each)) + "  " + each.detail()));
        return lines;
    }

    private Table debtTable() {
        Table table = new Table()
                .column("Component")
                .numberColumn("Lines")
                .numberColumn("Target")
                .numberColumn("Lines to go");
        debts.forEach(debt -> table.row(List.of(
                Cell.of(debt.component()),
                Cell.of(debt.lines()),
                Cell.of(debt.target().toPlainString() + "%"),
                Cell.of(Text.grouped(debt.missing())))));
        return table;
    }

    private long count(Outcome outcome) {
        return verdicts.stream().filter(verdict -> verdict.outcome() == outcome).count();
    }

    private static Tone tone(Outcome outcome) {
        return switch (outcome) {
            case PASSED -> Tone.GREEN;
            case FAILED -> Tone.RED;
            case SKIPPED -> Tone.DIM;
            case WARNED, WAIVED -> Tone.YELLOW;
        };
    }
}
