package dev.canopy.internal.config;

import dev.canopy.api.Metric;
import dev.canopy.internal.analysis.Component;
import dev.canopy.internal.config.Key.Shape;
import dev.canopy.internal.gate.Gate;
import dev.canopy.internal.gate.GateOptions;
import dev.canopy.internal.gate.Ratchet;
import dev.canopy.internal.gate.Rule;
import dev.canopy.internal.gate.Scope;
import dev.canopy.internal.io.ConfigValue;
import dev.canopy.internal.io.Text;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The settings that make gates. */
public final class GateKeys {
    public static final KeyGroup GATING = new KeyGroup("Gates");

    /** Only canopy.yml can give this. */
    public static final Key<List<Gate>> GATES = GATING.add(
            Key.repeated("gates", "", "Rules that a run must meet.", given -> given.list(GateSyntax::ofMapping))
                    .inFile(Shape.GATES));

    public static final Key<List<Gate>> MIN = GATING.add(
            flag(
                    Rule.BoundType.MIN,
                    "METRIC=PERCENT",
                    "Fail below this coverage, as in lines=80, patch=90 or each-file,component=web:branches=50. With patch=auto, the baseline's total is the bound."));
    public static final Key<List<Gate>> MAX = GATING.add(flag(
            Rule.BoundType.MAX,
            "MEASURE=N",
            "Fail above this crap, complexity, cognitive, risk or missed-lines, as in crap=30 or"
                    + " changed-functions:crap=15."));
    public static final Key<List<Gate>> MAX_DROP = GATING.add(flag(
            Rule.BoundType.MAX_DROP,
            "METRIC=POINTS",
            "Fail if coverage fell further than this below the baseline's, as in lines=0.5."));
    public static final Key<Path> RATCHET = GATING.add(Key.single(
                    "ratchet",
                    "FILE",
                    "The file of figures that must not be fallen below. Default: " + Ratchet.NAME
                            + " in the root, if it is there.",
                    ConfigValue::path)
            .inFile(Shape.TEXT));
    public static final Key<BigDecimal> RATCHET_TOLERANCE = GATING.add(
            Key.single("ratchet-tolerance", "POINTS", "How far below the ratchet still passes.", ConfigValue::percent)
                    .orElse("0")
                    .inFile(Shape.PERCENT));

    public static final Key<Boolean> IGNORE_UNSTABLE = GATING.add(Key.toggle(
                    "ignore-unstable",
                    "Let gates on lines leave out those that go back and forth between covered and missed.")
            .inFile(Shape.SWITCH));
    public static final Key<Boolean> CHECK =
            Key.toggle("check", "Exit with 1 if a gate of canopy.yml fails. A gate flag implies it.");

    private GateKeys() {}

    /** A command other than {@code check} fails by the gates only if it was told to, or was given one as a flag. */
    static GateOptions options(Settings settings) {
        boolean enforced =
                settings.get(CHECK) || Stream.of(MIN, MAX, MAX_DROP, RATCHET).anyMatch(settings::hasFlag);
        Optional<Path> ratchet = settings.find(RATCHET);
        return new GateOptions(
                gates(settings),
                enforced,
                ratchet.orElse(settings.root().resolve(Ratchet.NAME)),
                ratchet.isPresent(),
                settings.get(RATCHET_TOLERANCE),
                settings.get(IGNORE_UNSTABLE));
    }

    /** The gates of canopy.yml and of the flags. A flag replaces a gate that bounds the same thing. */
    private static List<Gate> gates(Settings settings) {
        List<Gate> gates = new ArrayList<>(settings.get(GATES));
        Set<List<String>> bounded = gates.stream().map(Gate::bounded).collect(Collectors.toSet());
        String place =
                settings.given(InputKeys.COMPONENTS).map(ConfigValue::place).orElse("");
        for (Component component : settings.get(InputKeys.COMPONENTS)) {
            BigDecimal minimum = component.minimum();
            if (minimum != null) {
                Gate own =
                        new Gate(new Rule.Minimum(Metric.LINES, minimum), Scope.ofComponent(component.name()), place);
                // A gate that is written out may give the component's minimum a level or a waiver.
                if (!bounded.contains(own.bounded())) {
                    gates.add(own);
                }
            }
        }
        List<Gate> flags = Stream.of(MIN, MAX, MAX_DROP)
                .flatMap(key -> settings.get(key).stream())
                .toList();
        gates.removeIf(gate -> flags.stream().anyMatch(gate::competesWith));
        gates.addAll(flags);
        return gates;
    }

    private static Key<List<Gate>> flag(Rule.BoundType bound, String parameter, String help) {
        return Key.repeated(
                Text.keyword(bound), parameter, help, given -> given.list(item -> GateSyntax.ofFlag(bound, item)));
    }
}
