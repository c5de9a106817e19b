package dev.canopy.internal.format.js;

import dev.canopy.internal.format.cursor.JsonValue;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Refusal;
import java.util.ArrayList;
import java.util.List;

/** Decodes a source map's {@code mappings}: base-64 numbers, each the difference from the one before of its kind. */
final class MappingDecoder {
    private static final String DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    private static final int BITS_PER_DIGIT = 5;
    private static final int CONTINUES = 1 << BITS_PER_DIGIT;

    private final String text;
    private final List<JsonValue> names;
    private final int sourceCount;
    private final int firstSource;
    private int next;
    private int line;
    private int column;
    private int source;
    private int originalLine;
    private int originalColumn;
    private int name;

    /** A section of an index map starts at its own place in the script, and its sources follow the earlier ones'. */
    MappingDecoder(JsonValue map, Position start, int firstSource) {
        this.text = map.required("mappings").text();
        this.names = map.get("names").items();
        this.sourceCount = map.get("sources").items().size();
        this.firstSource = firstSource;
        this.line = start.line();
        this.column = start.column();
    }

    List<Mapping> decode() {
        List<Mapping> mappings = new ArrayList<>();
        while (next < text.length()) {
            if (hasNumber()) {
                mappings.add(mapping());
            } else if (text.charAt(next++) == ';') {
                line = advanced(line, 1);
                column = 0;
            }
        }
        return mappings;
    }

    private Mapping mapping() {
        column = advanced(column, number());
        Position generated = new Position(line, column);
        if (!hasNumber()) {
            return new Mapping(generated, Mapping.NO_SOURCE, generated, "");
        }
        source = advanced(source, number());
        originalLine = advanced(originalLine, number());
        originalColumn = advanced(originalColumn, number());
        String identifier = hasNumber() ? identifier() : "";
        if (source >= sourceCount || hasNumber()) {
            throw damaged();
        }
        return new Mapping(generated, firstSource + source, new Position(originalLine, originalColumn), identifier);
    }

    private String identifier() {
        name = advanced(name, number());
        return name < names.size() ? names.get(name).text() : "";
    }

    private boolean hasNumber() {
        return next < text.length() && text.charAt(next) != ',' && text.charAt(next) != ';';
    }

    /** The lowest digits come first, and the lowest bit is the sign. */
    private long number() {
        long bits = 0;
        for (int shift = 0; shift < Integer.SIZE && hasNumber(); shift += BITS_PER_DIGIT) {
            int digit = DIGITS.indexOf(text.charAt(next++));
            if (digit < 0) {
                break;
            }
            bits |= (long) (digit % CONTINUES) << shift;
            if (digit < CONTINUES) {
                return bits % 2 == 0 ? bits / 2 : -(bits / 2);
            }
        }
        throw damaged();
    }

    private static int advanced(int value, long difference) {
        long sum = value + difference;
        if (sum < 0 || sum >= Integer.MAX_VALUE) {
            throw damaged();
        }
        return (int) sum;
    }

    private static Refusal damaged() {
        return new Refusal(ErrorCode.BAD_REPORT, "its mappings are damaged");
    }
}
