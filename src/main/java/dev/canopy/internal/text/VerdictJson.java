package dev.canopy.internal.text;

import dev.canopy.api.Counter;
import dev.canopy.api.Metric;
import dev.canopy.internal.gate.Debt;
import dev.canopy.internal.gate.Rule;
import dev.canopy.internal.gate.Scope;
import dev.canopy.internal.gate.Verdict;
import dev.canopy.internal.history.CountersJson;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.model.Counters;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import tools.jackson.core.JsonGenerator;

/** The verdicts as JSON: in words for people, and in numbers for scripts. */
public final class VerdictJson {
    private static final int DECIMALS = 4;

    private VerdictJson() {}

    /** Adds the fields "passed", "gates" and "debt" to the object that is open. */
    public static void write(JsonGenerator json, List<Verdict> verdicts, List<Debt> debts) {
        json.writeBooleanProperty("passed", !Verdict.anyFailed(verdicts));
        json.writeArrayPropertyStart("gates");
        for (Verdict verdict : verdicts) {
            json.writeStartObject();
            writeWords(json, new VerdictWording(verdict));
            writeNumbers(json, verdict);
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeArrayPropertyStart("debt");
        for (Debt debt : debts) {
            json.writeStartObject();
            json.writeStringProperty("component", debt.component());
            CountersJson.writeFields(json, Counters.EMPTY.with(Metric.LINES, debt.lines()));
            json.writeNumberProperty("target", debt.target());
            json.writeNumberProperty("missingLines", debt.missing());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void writeWords(JsonGenerator json, VerdictWording words) {
        json.writeStringProperty("rule", words.rule());
        json.writeStringProperty("outcome", Text.keyword(words.verdict().outcome()));
        json.writeStringProperty("figure", words.figure());
        json.writeStringProperty("remedy", words.remedy());
        json.writeStringProperty("waiver", words.waiver());
        json.writeArrayPropertyStart("places");
        for (VerdictWording.Offender offender : words.offenders()) {
            json.writeStartObject();
            json.writeStringProperty("path", offender.path());
            json.writeNumberProperty("line", offender.line());
            json.writeStringProperty("detail", offender.detail());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void writeNumbers(JsonGenerator json, Verdict verdict) {
        Rule rule = verdict.gate().rule();
        Scope.Target target = verdict.gate().scope().target();
        json.writeStringProperty("metric", rule.measureKey());
        json.writeStringProperty("scope", Text.keyword(target));
        json.writeStringProperty("type", Text.keyword(rule.boundType()));
        if (!verdict.gate().needsBaseline() || rule instanceof Rule.MaximumDrop) {
            json.writeNumberProperty("bound", rule.bound());
        }
        Verdict.Skip skip = verdict.skip();
        if (skip != null) {
            json.writeStringProperty("lacks", Text.keyword(skip.lack()));
        }
        if (verdict.reach().isPartial()) {
            json.writeNumberProperty("filesMeasured", verdict.reach().measured());
            json.writeNumberProperty("files", verdict.reach().files());
        }
        Optional<BigDecimal> worst = verdict.worstValue();
        if (worst.isPresent()) {
            json.writeNumberProperty("measured", roundedTowardsFailing(worst.get(), rule));
        }
        if (worst.isPresent() && target.isWhole()) {
            writeCounter(json, "coverage", verdict.scores().getFirst().coverage());
            writeCounter(json, "before", verdict.scores().getFirst().before());
        }
        json.writeNumberProperty("checked", verdict.scores().size());
        json.writeNumberProperty("broken", verdict.broken().size());
        json.writeNumberProperty("missing", verdict.missing());
    }

    /** A script that compares the rounded value with the bound must come to the same verdict. */
    private static BigDecimal roundedTowardsFailing(BigDecimal value, Rule rule) {
        RoundingMode mode = rule instanceof Rule.Minimum ? RoundingMode.FLOOR : RoundingMode.CEILING;
        return value.setScale(Math.max(DECIMALS, rule.bound().scale()), mode).stripTrailingZeros();
    }

    private static void writeCounter(JsonGenerator json, String field, Counter counter) {
        if (!counter.isEmpty()) {
            json.writeObjectPropertyStart(field);
            json.writeNumberProperty("covered", counter.covered());
            json.writeNumberProperty("total", counter.total());
            json.writeEndObject();
        }
    }
}
