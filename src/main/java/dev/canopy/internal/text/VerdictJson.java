package dev.canopy.internal.text;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.canopy.api.Counter;
import dev.canopy.api.Metric;
import dev.canopy.internal.gate.Debt;
import dev.canopy.internal.gate.Rule;
import dev.canopy.internal.gate.Scope;
import dev.canopy.internal.gate.Verdict;
import dev.canopy.internal.history.CountersJson;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.model.Counters;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;

/** The verdicts as JSON: in words for people, and in numbers for scripts. */
public final class VerdictJson {
    private static final int DECIMALS = 4;

    private VerdictJson() {}

    /** Adds the fields "passed", "gates" and "debt" to the object that is open. */
    public static void write(JsonGenerator json, List<Verdict> verdicts, List<Debt> debts) throws IOException {
        json.writeBooleanField("passed", !Verdict.anyFailed(verdicts));
        json.writeArrayFieldStart("gates");
        for (Verdict verdict : verdicts) {
            json.writeStartObject();
            writeWords(json, new VerdictWording(verdict));
            writeNumbers(json, verdict);
            json.writeEndObject();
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

    private static void writeWords(JsonGenerator json, VerdictWording words) throws IOException {
        json.writeStringField("rule", words.rule());
        json.writeStringField("outcome", Text.keyword(words.verdict().outcome()));
        json.writeStringField("figure", words.figure());
        json.writeStringField("remedy", words.remedy());
        json.writeStringField("waiver", words.waiver());
        json.writeArrayFieldStart("places");
        for (VerdictWording.Offender offender : words.offenders()) {
            json.writeStartObject();
            json.writeStringField("path", offender.path());
            json.writeNumberField("line", offender.line());
            json.writeStringField("detail", offender.detail());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void writeNumbers(JsonGenerator json, Verdict verdict) throws IOException {
        Rule rule = verdict.gate().rule();
        Scope.Target target = verdict.gate().scope().target();
        json.writeStringField("metric", rule.measureKey());
        json.writeStringField("scope", Text.keyword(target));
        json.writeStringField("type", Text.keyword(rule.boundType()));
        if (!verdict.gate().needsBaseline() || rule instanceof Rule.MaximumDrop) {
            json.writeNumberField("bound", rule.bound());
        }
        if (verdict.reach().isPartial()) {
            json.writeNumberField("filesMeasured", verdict.reach().measured());
            json.writeNumberField("files", verdict.reach().files());
        }
        Optional<BigDecimal> worst = verdict.worstValue();
        if (worst.isPresent()) {
            json.writeNumberField("measured", roundedTowardsFailing(worst.get(), rule));
        }
        if (worst.isPresent() && target.isWhole()) {
            writeCounter(json, "coverage", verdict.scores().getFirst().coverage());
            writeCounter(json, "before", verdict.scores().getFirst().before());
        }
        json.writeNumberField("checked", verdict.scores().size());
        json.writeNumberField("broken", verdict.broken().size());
        json.writeNumberField("missing", verdict.missing());
    }

    /** A script that compares the rounded value with the bound must come to the same verdict. */
    private static BigDecimal roundedTowardsFailing(BigDecimal value, Rule rule) {
        RoundingMode mode = rule instanceof Rule.Minimum ? RoundingMode.FLOOR : RoundingMode.CEILING;
        return value.setScale(Math.max(DECIMALS, rule.bound().scale()), mode).stripTrailingZeros();
    }

    private static void writeCounter(JsonGenerator json, String field, Counter counter) throws IOException {
        if (!counter.isEmpty()) {
            json.writeObjectFieldStart(field);
            json.writeNumberField("covered", counter.covered());
            json.writeNumberField("total", counter.total());
            json.writeEndObject();
        }
    }
}
