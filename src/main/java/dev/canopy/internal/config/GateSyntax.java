package dev.canopy.internal.config;

import dev.canopy.api.Metric;
import dev.canopy.internal.gate.Gate;
import dev.canopy.internal.gate.Rule;
import dev.canopy.internal.gate.Rule.Measure;
import dev.canopy.internal.gate.Scope;
import dev.canopy.internal.gate.Scope.Target;
import dev.canopy.internal.io.ConfigValue;
import dev.canopy.internal.io.Glob;
import dev.canopy.internal.io.Text;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads gates, as canopy.yml and as flags write them. Both come down to the same named parts. */
final class GateSyntax {
    private static final List<String> BOUNDS =
            Stream.of(Rule.BoundType.values()).map(Text::keyword).toList();
    private static final List<String> NARROWING = List.of("component", "module", "label", "paths");
    private static final List<String> FIELDS = Stream.of(
                    List.of("metric", "scope", "level", "waiver"), BOUNDS, NARROWING)
            .flatMap(List::stream)
            .toList();

    /** A comma that does not stand between a glob's braces. */
    private static final Pattern BETWEEN_TERMS = Pattern.compile(",(?![^{}]*+})");

    private GateSyntax() {}

    static Gate ofMapping(ConfigValue given) {
        Map<String, ConfigValue> fields = given.fields(FIELDS);
        List<String> bounds = BOUNDS.stream().filter(fields::containsKey).toList();
        if (bounds.size() != 1) {
            throw given.fault("a gate needs exactly one of min, max and max-drop");
        }
        Rule rule = rule(
                given.part(bounds.getFirst()).choice(Rule.BoundType.class),
                given.required("metric"),
                given.required(bounds.getFirst()));
        boolean onlyWarns = given.field("level")
                .map(level -> level.choice(List.of("fail", "warn")))
                .orElse("")
                .equals("warn");
        return new Gate(
                rule,
                scope(fields),
                given.place(),
                onlyWarns,
                given.field("waiver").map(GateSyntax::waiver).orElse(null),
                false);
    }

    /** Reads {@code [SCOPE:]METRIC=BOUND}; {@code patch} is short for {@code changed-lines:lines}. */
    static Gate ofFlag(Rule.BoundType bound, ConfigValue given) {
        String text = given.text().replaceFirst("^patch=", "changed-lines:lines=");
        int equals = text.lastIndexOf('=');
        int colon = text.lastIndexOf(':');
        if (equals <= colon) {
            throw given.fault("expected [SCOPE:]METRIC=NUMBER, such as "
                    + (bound == Rule.BoundType.MAX ? "crap=30" : "lines=80") + ", but found \"" + text + "\"");
        }
        Map<String, ConfigValue> fields = new HashMap<>();
        for (String term : colon < 0 ? new String[0] : BETWEEN_TERMS.split(text.substring(0, colon), -1)) {
            String[] parts = term.split("=", 2);
            fields.put(
                    parts.length == 1 ? "scope" : given.part(parts[0]).choice(NARROWING),
                    given.part(parts[parts.length - 1]));
        }
        Rule rule = rule(bound, given.part(text.substring(colon + 1, equals)), given.part(text.substring(equals + 1)));
        return new Gate(rule, scope(fields), given.place() + " " + given.text(), false, null, true);
    }

    private static Rule rule(Rule.BoundType bound, ConfigValue metric, ConfigValue value) {
        return switch (bound) {
            case MIN -> minimum(metric.choice(Metric.class), value);
            case MAX -> new Rule.Maximum(metric.choice(Measure.class), value.number());
            case MAX_DROP -> new Rule.MaximumDrop(metric.choice(Metric.class), value.percent());
        };
    }

    private static Rule minimum(Metric metric, ConfigValue value) {
        if (value.text().strip().equalsIgnoreCase("auto")) {
            return new Rule.Minimum(metric, BigDecimal.ZERO, Rule.Basis.AUTO);
        }
        BigDecimal bound = value.percent();
        boolean likeARatio = bound.signum() > 0
                && bound.compareTo(BigDecimal.ONE) <= 0
                && !value.text().contains("%");
        return new Rule.Minimum(metric, bound, likeARatio ? Rule.Basis.LIKE_A_RATIO : Rule.Basis.STATED);
    }

    private static Scope scope(Map<String, ConfigValue> fields) {
        Function<String, Optional<ConfigValue>> field = name -> Optional.ofNullable(fields.get(name));
        return new Scope(
                field.apply("scope").map(target -> target.choice(Target.class)).orElse(Target.TOTAL),
                field.apply("component").map(ConfigValue::text).orElse(""),
                field.apply("module").map(ConfigValue::text).orElse(""),
                field.apply("label").map(ConfigValue::text).orElse(""),
                field.apply("paths")
                        .map(paths -> paths.list(glob -> Glob.paths(glob.text())))
                        .orElse(List.of()));
    }

    private static Gate.Waiver waiver(ConfigValue given) {
        given.fields(List.of("reason", "expires"));
        if (given.required("reason").text().isBlank()) {
            throw given.fault("a waiver needs a reason");
        }
        return new Gate.Waiver(
                given.required("reason").text(),
                LocalDate.ofInstant(given.required("expires").instant(), ZoneOffset.UTC));
    }
}
