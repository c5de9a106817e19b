package dev.canopy.internal.app.run;

import dev.canopy.internal.io.Shell;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Runs Maven with JaCoCo's agent in the tests of every module. */
public final class MavenPlan {
    private static final String PLUGIN = "org.jacoco:jacoco-maven-plugin:";
    private static final String VERSION = "0.8.16:";

    /**
     * JaCoCo hands its agent over in the property argLine, which a POM with a fixed argLine ignores. Surefire and Failsafe add their
     * debug property to whatever the argLine is.
     */
    private static final String PAST_ARG_LINE = " -Djacoco.propertyName=maven.surefire.debug "
            + Shell.quote("-Dmaven.failsafe.debug=${maven.surefire.debug}");

    private static final Pattern INACTIVE = Pattern.compile("(?s)<(profiles|pluginManagement|reporting)>.*?</\\1>");
    private static final Pattern PLUGIN_ELEMENT = Pattern.compile("(?s)<plugin>.*?</plugin>");
    private static final Pattern PROPERTIES = Pattern.compile("(?s)<properties>.*?</properties>");
    private static final Pattern ARG_LINE = Pattern.compile("<argLine(?: [^>/]*)?>([^<]*)</argLine>");

    private final Workplace place;
    private final MavenReactor reactor;
    private final String all;
    private final String activeInRoot;
    private final boolean definesArgLine;

    private MavenPlan(Workplace place) {
        this.place = place;
        MavenReactor own = MavenReactor.in(place.folder());
        this.reactor = own.neededAbove().orElse(own);
        this.all = String.join("\n", reactor.poms().values());
        this.definesArgLine = PROPERTIES
                .matcher(all)
                .results()
                .anyMatch(properties -> properties.group().contains("<argLine"));
        this.activeInRoot =
                INACTIVE.matcher(reactor.poms().getOrDefault(reactor.top(), "")).replaceAll("");
    }

    public static TestPlan of(Workplace place) {
        return new MavenPlan(place).plan();
    }

    private TestPlan plan() {
        // Without a version, Maven takes the project's. Agents of two versions in one JVM would crash it.
        String jacoco =
                all.contains("jacoco-maven-plugin") || activeInRoot.contains("<parent>") ? PLUGIN : PLUGIN + VERSION;
        List<Step> steps = new ArrayList<>();
        steps.add(Step.tests(
                maven((attachesItsOwnAgent() ? "" : agentProperties() + " " + jacoco + "prepare-agent") + " verify")));
        if (!writesItsOwnReport()) {
            steps.add(Step.optionalConversion(maven(" " + jacoco + "report")));
        }
        return TestPlan.of(steps)
                .replacing(reactor.poms().keySet().stream()
                        .filter(module -> module.startsWith(place.folder()))
                        .flatMap(module -> place.at(module).files("target", "jacoco{,-it,-ut,-unit}.exec").stream())
                        .toList());
    }

    /** A module that needs another of its build can find that one only if Maven starts at the top. */
    private String maven(String arguments) {
        String maven = place.at(reactor.top()).wrapperOr("mvnw", "mvn");
        return reactor.top().equals(place.folder())
                ? maven + arguments
                : reactor.fromModule(place.folder(), maven + reactor.selecting(place.folder()) + arguments);
    }

    private boolean attachesItsOwnAgent() {
        return activeInRoot.contains("prepare-agent")
                && (all.contains("<propertyName>") || agentProperties().isEmpty());
    }

    private boolean writesItsOwnReport() {
        return pluginsCalled("jacoco-maven-plugin", activeInRoot).stream()
                .anyMatch(plugin -> plugin.contains("<goal>report</goal>"));
    }

    /** Empty where the property argLine reaches every test, or must be left to JaCoCo. */
    private String agentProperties() {
        if (!hasFixedArgLine(all) || all.contains("scalatest-maven-plugin") || all.contains("tycho-surefire-plugin")) {
            return "";
        }
        if (all.contains("@{argLine}") && !definesArgLine) {
            // Only JaCoCo can set that property, and a JVM that got the agent both ways would crash.
            List<String> failsafe = pluginsCalled("maven-failsafe-plugin", all);
            return !failsafe.isEmpty() && failsafe.stream().allMatch(this::hasFixedArgLine)
                    ? " " + Shell.quote("-Dmaven.failsafe.debug=${argLine}")
                    : "";
        }
        return all.contains("${argLine}") && !definesArgLine ? PAST_ARG_LINE + " -DargLine=" : PAST_ARG_LINE;
    }

    /** Maven replaces <code>${argLine}</code> by the POM's own value, if it has one, before JaCoCo can add to it. */
    private boolean hasFixedArgLine(String xml) {
        return ARG_LINE.matcher(PROPERTIES.matcher(xml).replaceAll(""))
                .results()
                .map(argLine -> argLine.group(1))
                .anyMatch(value -> !value.contains("@{argLine}") && (definesArgLine || !value.contains("${argLine}")));
    }

    private static List<String> pluginsCalled(String name, String xml) {
        return PLUGIN_ELEMENT
                .matcher(xml)
                .results()
                .map(MatchResult::group)
                .filter(plugin -> plugin.contains(name))
                .toList();
    }
}
