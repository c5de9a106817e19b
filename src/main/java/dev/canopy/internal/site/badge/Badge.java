package dev.canopy.internal.site.badge;

import dev.canopy.api.Counter;
import dev.canopy.api.Metric;
import dev.canopy.internal.io.Json;
import dev.canopy.internal.model.Percent;
import dev.canopy.internal.site.chart.Sparkline;
import dev.canopy.internal.site.html.Templates;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What a badge says.
 *
 * @param trend the figure over time, oldest first, for a sparkline; fewer than two draw none
 */
public record Badge(String label, Counter counter, List<Counter> trend) {
    public static final String HEADLINE_LABEL = "coverage";
    public static final String PATCH_LABEL = "patch coverage";

    private static final int SPARKLINE_WIDTH = 44;
    private static final int SOCIAL_GAP = 6;

    /** One half of the badge: its box, and its text with the middle and length that the text must have. */
    record Part(String text, int x, int width, double middle, int length) {}

    record BadgeView(
            String style,
            String title,
            int width,
            int height,
            int radius,
            Part label,
            Part value,
            String colour,
            String ink,
            @Nullable Sparkline sparkline,
            int sparklineX) {}

    /** Drops the characters that XML cannot hold. */
    public Badge {
        label = label.replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]+", " ").strip();
    }

    public Badge(String label, Counter counter) {
        this(label, counter, List.of());
    }

    /** The usual words for a metric's badge. */
    public static String labelOf(Metric metric) {
        return switch (metric) {
            case BRANCHES -> "branch coverage";
            case MUTANTS -> "mutation score";
            case COMBINED -> "combined coverage";
            default -> metric.key().substring(0, metric.key().length() - 1) + " coverage";
        };
    }

    public String message() {
        return counter.isEmpty() ? "n/a" : Percent.text(counter);
    }

    public String svg(BadgeOptions options, Templates templates) {
        BadgeStyle style = options.style();
        Sparkline sparkline = Sparkline.of(trend);
        Part left = part(label, 0, style);
        Part right = part(message(), left.width() + (style == BadgeStyle.SOCIAL ? SOCIAL_GAP : 0), style);
        int textEnd = right.x() + right.width();
        Colour colour = options.steps().of(counter);
        BadgeView view = new BadgeView(
                style.key(),
                label.isEmpty() ? message() : label + ": " + message(),
                textEnd + (sparkline == null ? 0 : SPARKLINE_WIDTH + style.padding),
                style.height,
                style.radius,
                left,
                right,
                colour.hex(),
                colour.isLight() ? "#111" : "#fff",
                sparkline,
                textEnd);
        return templates.render("badge.ftlx", view).toString();
    }

    private static Part part(String words, int x, BadgeStyle style) {
        boolean loud = style == BadgeStyle.FOR_THE_BADGE;
        String text = loud ? words.toUpperCase(Locale.ROOT) : words;
        // That style is set in bold 10 px with spaced letters, which takes the room of plain 12.5 px.
        int length = (int) Math.round(TextWidth.of(text, loud ? 12.5 : 11));
        int width = text.isEmpty() ? 0 : length + 2 * style.padding;
        return new Part(text, x, width, x + width / 2.0, length);
    }

    /** The JSON from which shields.io draws the same badge. */
    public String endpoint(BadgeOptions options) {
        String text = Json.toText(Json.indented(), json -> {
            json.writeStartObject();
            json.writeNumberProperty("schemaVersion", 1);
            json.writeStringProperty("label", label);
            json.writeStringProperty("message", message());
            json.writeStringProperty("color", options.steps().of(counter).name());
            json.writeStringProperty("style", options.style().key());
            json.writeEndObject();
        });
        return text + "\n";
    }
}
