package dev.canopy.internal.syntax.language;

import dev.canopy.internal.syntax.lex.Symbol;
import dev.canopy.internal.syntax.lex.TokenStream;
import java.util.List;

/**
 * The head of an {@code impl} block.
 *
 * @param body its opening brace
 * @param names what it may be called, from the shortest to the fullest
 */
record RustImpl(int body, String type, List<String> names) {
    static RustImpl read(TokenStream code, int keyword, int body) {
        int first = code.pastAngles(keyword + 1);
        int traitEnd = pathEnd(code, first, body);
        if (!code.is(traitEnd, Symbol.FOR)) {
            String type = shortName(code, first, traitEnd);
            return new RustImpl(body, type, List.of(type, type, type));
        }
        int typeEnd = pathEnd(code, traitEnd + 1, body);
        String type = shortName(code, traitEnd + 1, typeEnd);
        return new RustImpl(
                body,
                type,
                List.of(
                        qualified(type, shortName(code, first, traitEnd)),
                        qualified(type, code.text(lastName(code, first, traitEnd), traitEnd - 1)),
                        qualified(code.text(traitEnd + 1, typeEnd - 1), code.text(first, traitEnd - 1))));
    }

    /** Which of the names is the first to tell these blocks of one type and trait apart. */
    static int detailFor(List<RustImpl> namesakes) {
        long most = distinct(namesakes, 2);
        int detail = 0;
        while (distinct(namesakes, detail) < most) {
            detail++;
        }
        return detail;
    }

    private static long distinct(List<RustImpl> blocks, int detail) {
        return blocks.stream()
                .map(block -> block.names().get(detail))
                .distinct()
                .count();
    }

    private static String qualified(String type, String trait) {
        return "<" + type + " as " + trait + ">";
    }

    private static int pathEnd(TokenStream code, int first, int body) {
        int i = first;
        while (i < body && !code.is(i, Symbol.FOR) && !code.is(i, Symbol.WHERE)) {
            i = Math.max(code.pastAngles(i), code.next(i));
        }
        return i;
    }

    /** A slice or a tuple has no name, and stands as it is written. */
    private static String shortName(TokenStream code, int first, int end) {
        int name = lastName(code, first, end);
        return isTypeName(code, name) ? code.text(name) : code.text(first, end - 1);
    }

    private static int lastName(TokenStream code, int first, int end) {
        int name = first;
        for (int i = first; i < end; i = Math.max(code.pastAngles(i), code.next(i))) {
            name = isTypeName(code, i) ? i : name;
        }
        return name;
    }

    private static boolean isTypeName(TokenStream code, int i) {
        return code.isName(i) && !code.text(i).startsWith("'");
    }
}
