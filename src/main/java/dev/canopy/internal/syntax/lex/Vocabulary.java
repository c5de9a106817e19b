package dev.canopy.internal.syntax.lex;

import static java.util.Objects.requireNonNullElse;

import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Gives each spelling that a language knows a small number, its term, without making a string of it. */
public final class Vocabulary {
    // Terms for tokens whose spelling does not matter.
    public static final int NAME = 0;
    static final int LITERAL = 1;
    static final int ANNOTATION = 2;
    public static final int OPERATOR = 3;
    public static final int OPEN_HOLE = 4;
    public static final int CLOSE_HOLE = 5;

    private static final int SLOTS = 2048;
    private static final String PLAIN_OPERATORS =
            "== != === !== <= >= <=> << <<= += -= *= /= %= &= |= ^= ** .. ..= =~ <-";

    private final short[] slots = new short[SLOTS];
    private final byte[][] spellings = new byte[SLOTS / 2][];
    private final Symbol[] symbols = new Symbol[SLOTS / 2];
    private final boolean[] keywords = new boolean[SLOTS / 2];
    private final short[] singles = new short[128];
    private final boolean ignoresCase;
    private int size;

    /**
     * @param keywords the reserved words, separated by spaces
     * @param names identifiers that need a term of their own
     */
    Vocabulary(
            String keywords,
            Map<String, Symbol> keywordMeanings,
            Collection<String> names,
            Map<String, Symbol> operators,
            boolean ignoresCase) {
        this.ignoresCase = ignoresCase;
        for (Symbol symbol : List.of(
                Symbol.NAME,
                Symbol.LITERAL,
                Symbol.ANNOTATION,
                Symbol.OPERATOR,
                Symbol.OPEN_PAREN,
                Symbol.CLOSE_PAREN)) {
            symbols[size++] = symbol;
        }

        // Of two meanings for one spelling the first stays, so the language's own come before the usual ones.
        keywordMeanings.forEach((spelling, symbol) -> add(spelling, symbol, true));
        operators.forEach((spelling, symbol) -> add(spelling, symbol, false));
        for (Symbol symbol : Symbol.values()) {
            String spelling = symbol.spelling();

            if (!spelling.isEmpty() && !Character.isLetter(spelling.charAt(0))) {
                add(spelling, symbol, false);
            }
        }
        for (String operator : PLAIN_OPERATORS.split(" ", -1)) {
            add(operator, Symbol.OPERATOR, false);
        }

        for (String keyword : keywords.split(" ", -1)) {
            // A leading ~ marks a word that is reserved only in some places, and so is not highlighted.
            boolean soft = keyword.startsWith("~");
            String spelling = soft ? keyword.substring(1) : keyword;
            add(spelling, requireNonNullElse(Symbol.spelt(spelling), Symbol.OTHER_KEYWORD), !soft);
        }
        for (String name : names) {
            add(name, Symbol.NAME, false);
        }
    }

    private void add(String spelling, Symbol symbol, boolean keyword) {
        byte[] letters =
                (ignoresCase ? spelling.toLowerCase(Locale.ROOT) : spelling).getBytes(StandardCharsets.US_ASCII);
        if (letters.length == 0 || find(letters, 0, letters.length) != NAME) {
            return;
        }
        int slot = slot(letters, 0, letters.length);
        while (slots[slot] != 0) {
            slot = (slot + 1) & (SLOTS - 1);
        }
        slots[slot] = (short) size;
        if (letters.length == 1) {
            singles[letters[0]] = (short) size;
        }
        spellings[size] = letters;
        symbols[size] = symbol;
        keywords[size++] = keyword;
    }

    /** The term of one ASCII mark, or {@link #NAME} if it has none. */
    public int find(char mark) {
        return singles[mark];
    }

    /** The term of a spelling, or {@link #NAME} if it has none. */
    public int find(byte[] text, int start, int end) {
        for (int slot = slot(text, start, end); slots[slot] != 0; slot = (slot + 1) & (SLOTS - 1)) {
            byte[] spelling = spellings[slots[slot]];
            if (spelling.length == end - start && matches(spelling, text, start)) {
                return slots[slot];
            }
        }
        return NAME;
    }

    /** Looks at three letters only, so that a long identifier is not read twice. */
    private static int slot(byte[] text, int start, int end) {
        int hash = (text[start] | 32) * 961 + (text[(start + end) >>> 1] | 32) * 131 + (text[end - 1] | 32) * 17;
        return (hash + (end - start) * 257) & (SLOTS - 1);
    }

    private boolean matches(byte[] spelling, byte[] text, int start) {
        for (int i = 0; i < spelling.length; i++) {
            byte c = text[start + i];
            if (c != spelling[i] && !(ignoresCase && Character.toLowerCase(c) == spelling[i])) {
                return false;
            }
        }
        return true;
    }

    public int size() {
        return size;
    }

    Symbol symbol(int term) {
        return symbols[term];
    }

    boolean isKeyword(int term) {
        return keywords[term];
    }
}
