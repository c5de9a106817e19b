package dev.canopy.internal.syntax;

import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Gives each spelling that a language knows a small number, its term, without making a string of it. */
final class Vocabulary {
    // Terms for tokens whose spelling does not matter.
    static final int NAME = 0;
    static final int LITERAL = 1;
    static final int ANNOTATION = 2;
    static final int OPERATOR = 3;
    static final int OPEN_HOLE = 4;
    static final int CLOSE_HOLE = 5;

    private static final int SLOTS = 2048;
    private static final String PLAIN_OPERATORS =
            "== != === !== <= >= <=> << <<= += -= *= /= %= &= |= ^= ** .. ..= =~ <-";

    private final short[] slots = new short[SLOTS];
    private final byte[][] spellings = new byte[SLOTS / 2][];
    private final Word[] words = new Word[SLOTS / 2];
    private final boolean[] keywords = new boolean[SLOTS / 2];
    private final short[] singles = new short[128];
    private final boolean ignoresCase;
    private int size;

    /**
     * @param keywords the reserved words, separated by spaces
     * @param names identifiers that need a term of their own
     */
    Vocabulary(String keywords, Collection<String> names, Map<String, Word> operators, boolean ignoresCase) {
        this.ignoresCase = ignoresCase;
        for (Word word :
                List.of(Word.NAME, Word.LITERAL, Word.ANNOTATION, Word.OPERATOR, Word.OPEN_PAREN, Word.CLOSE_PAREN)) {
            words[size++] = word;
        }
        Map<String, Word> known = new HashMap<>();
        for (Word word : Word.values()) {
            String spelling = word.spelling();
            known.put(spelling, word);
            if (!spelling.isEmpty() && !Character.isLetter(spelling.charAt(0))) {
                add(spelling, word, false);
            }
        }
        for (String operator : PLAIN_OPERATORS.split(" ", -1)) {
            add(operator, Word.OPERATOR, false);
        }
        operators.forEach((spelling, word) -> add(spelling, word, false));
        for (String keyword : keywords.split(" ", -1)) {
            // A leading ~ marks a word that is reserved only in some places, and so is not highlighted.
            boolean soft = keyword.startsWith("~");
            String spelling = soft ? keyword.substring(1) : keyword;
            add(spelling, known.getOrDefault(spelling, Word.OTHER_KEYWORD), !soft);
        }
        for (String name : names) {
            add(name, Word.NAME, false);
        }
    }

    private void add(String spelling, Word word, boolean keyword) {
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
        words[size] = word;
        keywords[size++] = keyword;
    }

    /** The term of one ASCII mark, or {@link #NAME} if it has none. */
    int find(char mark) {
        return singles[mark];
    }

    /** The term of a spelling, or {@link #NAME} if it has none. */
    int find(byte[] text, int start, int end) {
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

    int size() {
        return size;
    }

    Word word(int term) {
        return words[term];
    }

    boolean isKeyword(int term) {
        return keywords[term];
    }
}
