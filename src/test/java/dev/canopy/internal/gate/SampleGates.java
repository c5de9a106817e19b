package dev.canopy.internal.gate;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.canopy.api.Counter;
import dev.canopy.api.Metric;
import dev.canopy.internal.analysis.AnalysedFunction;
import dev.canopy.internal.analysis.Project;
import dev.canopy.internal.analysis.change.Baseline;
import dev.canopy.internal.analysis.change.Change;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Glob;
import dev.canopy.internal.io.Refusal;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.core.api.AbstractThrowableAssert;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.jspecify.annotations.Nullable;

/** Builds gates from short texts, judges them, and writes their scores as short texts. */
final class SampleGates {
    static final String PLACE = "canopy.yml:3";
    static final LocalDate TODAY = LocalDate.of(2025, 3, 10);

    private SampleGates() {}

    /** Such as {@code gate("each-file component=web", "min lines 80")}. */
    static Gate gate(String scope, String rule) {
        return new Gate(rule(rule), scope(scope), PLACE);
    }

    static Rule rule(String text) {
        String[] words = text.split(" ", -1);
        BigDecimal bound = new BigDecimal(words[2]);
        return switch (constant(Rule.BoundType.class, words[0])) {
            case MIN -> new Rule.Minimum(constant(Metric.class, words[1]), bound);
            case MAX -> new Rule.Maximum(constant(Rule.Measure.class, words[1]), bound);
            case MAX_DROP -> new Rule.MaximumDrop(constant(Metric.class, words[1]), bound);
        };
    }

    static Scope scope(String text) {
        String[] words = text.split("[ =]", -1);
        Map<String, String> parts = new HashMap<>();
        for (int i = 1; i < words.length; i += 2) {
            parts.put(words[i], words[i + 1]);
        }
        return new Scope(
                constant(Scope.Target.class, words[0]),
                parts.getOrDefault("component", ""),
                parts.getOrDefault("module", ""),
                parts.getOrDefault("label", ""),
                Stream.of(parts.getOrDefault("paths", "").split(",", -1))
                        .filter(path -> !path.isEmpty())
                        .map(Glob::paths)
                        .toList());
    }

    static Verdict judge(Gate gate, Project project) {
        return judge(gate, project, null, null);
    }

    /** A file's risk is a tenth of its missed lines, which binary fractions cannot hold exactly. */
    static Verdict judge(Gate gate, Project project, @Nullable Change change, @Nullable Baseline baseline) {
        return new GateEvaluator(
                        project,
                        change,
                        baseline,
                        file -> 0.1 * file.counters().lines().missed(),
                        TODAY,
                        false)
                .judge(gate);
    }

    /** Each score in order, as its subject's name and one of its figures. */
    static String scores(Verdict verdict, Function<Score, String> figure) {
        return verdict.scores().stream()
                .map(score -> name(score.subject()) + " " + figure.apply(score))
                .collect(Collectors.joining(", "));
    }

    static String fraction(Counter counter) {
        return counter.covered() + "/" + counter.total();
    }

    static AbstractThrowableAssert<?, ?> assertRefuses(ErrorCode code, ThrowingCallable action) {
        return assertThatThrownBy(action).isInstanceOf(Refusal.class).hasFieldOrPropertyWithValue("code", code);
    }

    private static String name(Subject subject) {
        AnalysedFunction function = subject.function();
        return function == null
                ? subject.slices().stream().map(slice -> slice.file().name()).collect(Collectors.joining("+"))
                : function.name();
    }

    private static <T extends Enum<T>> T constant(Class<T> type, String keyword) {
        return Enum.valueOf(type, keyword.toUpperCase(Locale.ROOT).replace('-', '_'));
    }
}
