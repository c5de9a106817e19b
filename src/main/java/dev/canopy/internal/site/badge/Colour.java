package dev.canopy.internal.site.badge;

import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Refusal;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The colour behind a badge's figure.
 *
 * @param name as shields.io takes it: a name, or hexadecimal digits
 */
public record Colour(String name, int rgb) {
    /** From best to worst. The shades are darker than those of shields.io, so that white text is legible on them. */
    static final List<Colour> SCALE = List.of(
            new Colour("brightgreen", 0x12853A),
            new Colour("green", 0x3F8416),
            new Colour("yellowgreen", 0x6C7D00),
            new Colour("yellow", 0x996F00),
            new Colour("orange", 0xC4540A),
            new Colour("red", 0xD12F35));

    static final Colour GREY = new Colour("lightgrey", 0x737373);

    private static final Colour BLUE = new Colour("blue", 0x0B6FC2);

    /** Reads a name, or three or six hexadecimal digits with or without {@code #}. */
    static Colour parse(String text) {
        String name = text.toLowerCase(Locale.ROOT);
        List<Colour> named =
                Stream.concat(SCALE.stream(), Stream.of(BLUE, GREY)).toList();
        if (name.matches("#?([0-9a-f]{3}){1,2}")) {
            String digits = name.replace("#", "");
            String six = digits.length() == 3 ? digits.replaceAll("[0-9a-f]", "$0$0") : digits;
            return new Colour(six, Integer.parseInt(six, 16));
        }
        return named.stream()
                .filter(colour -> colour.name.equals(name))
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        ErrorCode.BAD_SETTING,
                        "there is no badge colour '" + text + "'",
                        "give one such as #2a7f62, or choose from "
                                + named.stream().map(Colour::name).collect(Collectors.joining(", "))));
    }

    String hex() {
        return "#" + HexFormat.of().toHexDigits(rgb).substring(2);
    }

    /** Whether black text stands out better on it than white. */
    boolean isLight() {
        return 0.299 * (rgb >> 16) + 0.587 * (rgb >> 8 & 0xFF) + 0.114 * (rgb & 0xFF) > 130;
    }
}
