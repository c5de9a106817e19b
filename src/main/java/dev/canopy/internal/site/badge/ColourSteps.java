package dev.canopy.internal.site.badge;

import dev.canopy.api.Counter;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Refusal;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Which colour a percentage earns. Below the last step it is red.
 *
 * @param steps highest first
 */
public record ColourSteps(List<ColourStep> steps) {

    public static final ColourSteps DEFAULT = parse(List.of("95", "90", "80", "70", "60"));

    /** The colour from a percentage up. */
    public record ColourStep(BigDecimal from, Colour colour) {}

    /** Reads steps such as {@code 90} or {@code 90=blue}, in any order. Bare ones are spread from green to orange. */
    public static ColourSteps parse(List<String> texts) {
        List<String> sorted = new ArrayList<>(texts);
        sorted.sort(Comparator.comparing(ColourSteps::boundOf).reversed());
        List<ColourStep> steps = new ArrayList<>();
        int shades = Colour.SCALE.size() - 1;
        for (String text : sorted) {
            int shade = sorted.size() == 2
                    ? steps.size() * 3
                    : steps.size() * (shades - 1) / Math.max(1, sorted.size() - 1);
            int equals = text.indexOf('=');
            Colour colour = equals < 0
                    ? Colour.SCALE.get(shade)
                    : Colour.parse(text.substring(equals + 1).strip());
            steps.add(new ColourStep(boundOf(text), colour));
        }
        return new ColourSteps(List.copyOf(steps));
    }

    private static BigDecimal boundOf(String step) {
        String number = step.split("=", -1)[0].replace("%", "").strip();
        if (!number.matches("100(\\.0+)?|\\d{1,2}(\\.\\d+)?")) {
            throw new Refusal(
                    ErrorCode.BAD_SETTING,
                    "'" + step + "' is not a colour step",
                    "write a percentage, as in 90 or 90=green");
        }
        return new BigDecimal(number);
    }

    /** Compares the exact ratio, as gates do. */
    Colour of(Counter counter) {
        if (counter.isEmpty()) {
            return Colour.GREY;
        }
        BigDecimal covered = BigDecimal.valueOf(counter.covered()).movePointRight(2);
        for (ColourStep step : steps) {
            if (covered.compareTo(step.from().multiply(BigDecimal.valueOf(counter.total()))) >= 0) {
                return step.colour();
            }
        }
        return Colour.SCALE.getLast();
    }
}
