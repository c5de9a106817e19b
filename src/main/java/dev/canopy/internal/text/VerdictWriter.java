package dev.canopy.internal.text;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.canopy.api.Metric;
import dev.canopy.internal.gate.Debt;
import dev.canopy.internal.gate.Verdict;
import dev.canopy.internal.gate.Verdict.Outcome;
import dev.canopy.internal.history.CountersJson;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.model.Counters;
import dev.canopy.internal.text.Paint.Tone;
import dev.canopy.internal.text.Table.Cell;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Writes the gates' verdicts and the components' debt. */
public record VerdictWriter(List<Verdict> verdicts, List<Debt> debts) {
    private static final int PLACES_IN_MARKDOWN = 3;

    /** Such as "1 of 5 gates failed". */
    public String headline() {
        long failed = count(Outcome.FAILED);
        if (failed > 0) {
            return failed + " of " + Text.plural(verdicts.size(), "gate") + " failed";
        }
        StringBuilder text = new StringBuilder(Text.plural(count(Outcome.PASSED), "gate") + " passed");
        for (Outcome outcome : List.of(Outcome.WARNED, Outcome.WAIVED, Outcome.SKIPPED)) {
            text.append(count(outcome) == 0 ? "" : ", " + count(outcome) + " " + word(outcome));
        }
        return text.toString();
    }

    public String text(Paint paint) {
        if (verdicts.isEmpty()) {
            return "";
        }
        StringBuilder text = new StringBuilder();
        for (Verdict verdict : worstFirst()) {
            String word = word(verdict.outcome());
            text.append(paint.in(tone(verdict.outcome()), word)).append(" ".repeat(9 - word.length()));
            text.append(Escape.terminal(verdict.rule() + ": " + verdict.figure()))
                    .append('\n');
            for (String line : details(verdict)) {
                text.append(" ".repeat(9)).append(Escape.terminal(line)).append('\n');
            }
        }
        return text + (debts.isEmpty() ? "" : "\n" + debtTable().text(paint)) + "\n" + headline() + "\n";
    }

    public String markdown() {
        return (verdicts.isEmpty() ? "" : gateTable().markdown())
                + (debts.isEmpty() ? "" : "\n" + debtTable().markdown());
    }

    public Table gateTable() {
        Table table =
                new Table().column("Verdict").column("Gate").column("Figure").column("To pass");
        for (Verdict verdict : worstFirst()) {
            String toPass = details(verdict).stream()
                    .limit(PLACES_IN_MARKDOWN + 2)
                    .map(line -> Escape.markdown(line.strip()))
                    .collect(Collectors.joining("<br>"));
            String word = word(verdict.outcome());
            table.row(List.of(
                    new Cell(word, Tone.PLAIN, verdict.outcome() == Outcome.FAILED ? "**failed**" : null),
                    Cell.of(verdict.rule()),
                    Cell.of(verdict.figure()),
                    new Cell("", Tone.PLAIN, toPass)));
        }
        return table;
    }

    /** Adds {@code passed}, {@code gates} and {@code debt} to the object that is open. */
    public void writeJson(JsonGenerator json) throws IOException {
        json.writeBooleanField("passed", !Verdict.anyFailed(verdicts));
        json.writeArrayFieldStart("gates");
        for (Verdict verdict : verdicts) {
            writeVerdict(json, verdict);
        }
        json.writeEndArray();
        json.writeArrayFieldStart("debt");
        for (Debt debt : debts) {
            json.writeStartObject();
            json.writeStringField("component", debt.component());
            CountersJson.writeFields(json, Counters.EMPTY.with(Metric.LINES, debt.lines()));
            json.writeNumberField("target", debt.target());
            json.writeNumberField("missingLines", debt.missing());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void writeVerdict(JsonGenerator json, Verdict verdict) throws IOException {
        json.writeStartObject();
        json.writeStringField("rule", verdict.rule());
        json.writeStringField("outcome", word(verdict.outcome()));
        json.writeStringField("figure", verdict.figure());
        json.writeStringField("remedy", verdict.remedy());
        json.writeStringField("waiver", verdict.waiver());
        json.writeArrayFieldStart("places");
        for (Verdict.Place place : verdict.places()) {
            json.writeStartObject();
            json.writeStringField("path", place.path());
            json.writeNumberField("line", place.line());
            json.writeStringField("detail", place.detail());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private List<Verdict> worstFirst() {
        return verdicts.stream()
                .sorted(Comparator.comparing(Verdict::outcome).reversed())
                .toList();
    }

    private static List<String> details(Verdict verdict) {
        List<String> lines = new ArrayList<>();
        if (!verdict.waiver().isEmpty()) {
            lines.add(verdict.waiver());
        }
        if (!verdict.remedy().isEmpty()) {
            lines.add(verdict.remedy() + ":");
        }
        verdict.places()
                .forEach(place -> lines.add("  " + Wording.place(place.path(), place.line()) + "  " + place.detail()));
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

    private static String word(Outcome outcome) {
        return outcome.name().toLowerCase(Locale.ROOT);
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
