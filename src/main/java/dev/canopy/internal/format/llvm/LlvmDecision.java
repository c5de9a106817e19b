package dev.canopy.internal.format.llvm;

import dev.canopy.internal.format.cursor.JsonValue;
import dev.canopy.internal.format.reader.DistinctIds;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.model.Evaluations;
import dev.canopy.internal.model.Probe;
import dev.canopy.internal.model.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** An MC/DC record: some numbers, which conditions were shown to matter, and from version 3.1.0 the test vectors. */
final class LlvmDecision {
    /** From version 3.0.1, so many numbers come first, and they include the file. */
    private static final int NUMBERS_WITH_FILE = 9;

    private static final int SPAN_NUMBERS = 4;
    private static final int FILE = 6;

    private final JsonValue record;
    private final int numbers;

    LlvmDecision(JsonValue record) {
        if (record.items().size() <= SPAN_NUMBERS) {
            throw new Refusal(ErrorCode.BAD_RECORD, "an MC/DC record lists no conditions");
        }
        this.record = record;
        this.numbers =
                (int) record.items().stream().takeWhile(item -> !item.isArray()).count();
    }

    Span span() {
        return LlvmFunction.span(record.items().stream()
                .limit(SPAN_NUMBERS)
                .mapToLong(JsonValue::count)
                .toArray());
    }

    /** The function's number for the file or macro use in which the decision is written. */
    OptionalLong file() {
        return numbers < NUMBERS_WITH_FILE
                ? OptionalLong.empty()
                : OptionalLong.of(record.at(FILE).count());
    }

    List<Probe> conditions(Span place, DistinctIds ids, boolean functionRan) {
        List<JsonValue> shown = record.at(numbers).items();
        List<String> vectors = vectors(shown.size());
        Evaluations unlisted = functionRan ? Evaluations.UNLISTED : null;
        List<Probe> conditions = new ArrayList<>();
        for (int i = 0; i < shown.size(); i++) {
            long id = ids.next(place.startLine(), Probe.id(place.startColumn(), i));
            Evaluations evaluations = vectors == null ? unlisted : Evaluations.ofCondition(i, vectors);
            conditions.add(new Probe(id, shown.get(i).flag() ? 1 : 0, 1, place, "condition " + (i + 1), evaluations));
        }
        return conditions;
    }

    /** Those that ran, each as its result and then its conditions; null if the export lists none. */
    private @Nullable List<String> vectors(int conditions) {
        JsonValue listed = record.at(numbers + 1);
        if (!listed.isArray()) {
            return null;
        }
        List<String> vectors = new ArrayList<>();
        for (JsonValue entry : listed.items()) {
            if (entry.get("executed").flag() && entry.has("result")) {
                StringBuilder vector = new StringBuilder().append(letter(entry.get("result")));
                for (int i = 0; i < conditions; i++) {
                    vector.append(letter(entry.get("conditions").at(i)));
                }
                vectors.add(vector.toString());
            }
        }
        return vectors;
    }

    private static char letter(JsonValue value) {
        if (value.isNull()) {
            return Evaluations.SKIPPED;
        }
        return value.flag() ? 'T' : 'F';
    }
}
