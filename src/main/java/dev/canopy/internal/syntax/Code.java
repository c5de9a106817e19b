package dev.canopy.internal.syntax;

import dev.canopy.internal.io.SourceText;
import java.util.BitSet;

/** A text's tokens without its comments and directives, with their lines and paired brackets. */
final class Code {
    /** No token. */
    static final int NONE = -1;

    /** Steps allowed for each token. Real code needs a few; the limit keeps any text linear. */
    private static final int STEPS_PER_TOKEN = 200;

    private static final int LONGEST_TYPE_ARGUMENTS = 300;
    private static final WordSet NOT_IN_TYPE_ARGUMENTS = WordSet.of("; ) ] } || ?? if return", Word.EDGE);

    private final SourceText text;
    private final Tokens tokens;
    private final Word[] words;
    private final int[] origins;
    private final int[] lines;
    private final int[] endLines;
    private final int[] partners;
    private final int[] parents;
    private int size;
    private long steps;

    Code(SourceText text, Tokens tokens, Vocabulary vocabulary, LineCounter counter) {
        this.text = text;
        this.tokens = tokens;
        int capacity = tokens.size();
        words = new Word[capacity];
        origins = new int[capacity];
        lines = new int[capacity];
        endLines = new int[capacity];
        partners = new int[capacity];
        parents = new int[capacity];
        steps = (long) STEPS_PER_TOKEN * (capacity + 100);
        read(vocabulary, counter);
    }

    private void read(Vocabulary vocabulary, LineCounter counter) {
        Conditionals conditionals = new Conditionals();
        int depth = 0;
        for (int token = 0; token < tokens.size(); token++) {
            TokenKind kind = tokens.kind(token);
            if (kind == TokenKind.DIRECTIVE) {
                conditionals.read(text.substring(tokens.start(token), tokens.end(token)), depth);
            } else if (kind != TokenKind.COMMENT && kind != TokenKind.TEXT && !conditionals.skipping()) {
                Word word = vocabulary.word(tokens.term(token));
                if (word.opens()) {
                    depth++;
                } else if (word.closes()) {
                    depth--;
                }
                words[size] = word;
                origins[size] = token;
                lines[size] = counter.lineAt(tokens.start(token));
                endLines[size++] = counter.lineAt(tokens.end(token) - 1);
            }
        }
    }

    /** Finds each bracket's partner, and says whether all have one. Must come before any other use of brackets. */
    boolean pairBrackets() {
        int open = NONE;
        for (int i = 0; i < size; i++) {
            Word word = words[i];
            if (word.closes()) {
                if (open == NONE || !word.closes(words[open])) {
                    return false;
                }
                partners[i] = open;
                partners[open] = i;
                open = parents[open];
            }
            parents[i] = open;
            if (word.opens()) {
                open = i;
            }
        }
        return open == NONE;
    }

    /** Drops tokens. Each one's lines go to the token before it, so that no line break appears in its place. */
    void remove(BitSet unwanted) {
        int kept = 0;
        boolean continues = false;
        int typeParametersLine = 0;
        for (int i = 0; i < size; i++) {
            if (i > 0 && !unwanted.get(i - 1)) {
                continues = kept > 0 && lines[i] <= endLines[kept - 1];
                typeParametersLine = unwanted.get(i) && words[i] == Word.LESS ? lines[i] : 0;
            }

            if (!unwanted.get(i)) {
                words[kept] = words[i];
                origins[kept] = origins[i];
                // An arrow function starts with its type parameters.
                lines[kept] = typeParametersLine > 0 && words[i] == Word.OPEN_PAREN ? typeParametersLine : lines[i];
                endLines[kept++] = endLines[i];
            } else if (continues) {
                endLines[kept - 1] = endLines[i];
            }
        }
        size = kept;
        if (!pairBrackets()) {
            throw new Unparsable();
        }
    }

    int size() {
        return size;
    }

    Word word(int i) {
        return i >= 0 && i < size ? words[i] : Word.EDGE;
    }

    boolean is(int i, Word word) {
        return word(i) == word;
    }

    /** Says what a token means here, where its spelling does not. */
    void reread(int i, Word meaning) {
        words[i] = meaning;
    }

    /** Whether the token is an identifier, even one that is a keyword elsewhere. */
    boolean isName(int i) {
        return i >= 0 && i < size && tokens.kind(origins[i]) == TokenKind.IDENTIFIER;
    }

    boolean isKeyword(int i) {
        return i >= 0 && i < size && tokens.kind(origins[i]) == TokenKind.KEYWORD;
    }

    boolean isString(int i) {
        return i >= 0 && i < size && tokens.kind(origins[i]) == TokenKind.STRING;
    }

    int term(int i) {
        return tokens.term(origins[i]);
    }

    int start(int i) {
        return tokens.start(origins[i]);
    }

    int end(int i) {
        return tokens.end(origins[i]);
    }

    SourceText source() {
        return text;
    }

    String text(int i) {
        return i >= 0 && i < size ? text.substring(start(i), end(i)) : "";
    }

    /** The tokens from first to last, with a space only between two words. */
    String text(int first, int last) {
        StringBuilder joined = new StringBuilder();
        for (int i = first; i <= last; i++) {
            spend();
            boolean spaced = i > first
                    && (isName(i) || isKeyword(i))
                    && (isName(i - 1) || isKeyword(i - 1) || is(i - 1, Word.COMMA));
            joined.append(spaced ? " " : "").append(text(i));
        }
        return joined.toString();
    }

    boolean spells(int i, String spelling) {
        return i >= 0 && i < size && end(i) - start(i) == spelling.length() && text.startsWith(spelling, start(i));
    }

    int line(int i) {
        return lines[i];
    }

    int endLine(int i) {
        return endLines[i];
    }

    boolean startsLine(int i) {
        return i <= 0 || i >= size || lines[i] > endLines[i - 1];
    }

    boolean spaceBefore(int i) {
        return i <= 0 || i >= size || start(i) > end(i - 1);
    }

    /** The other bracket of a pair. */
    int partner(int bracket) {
        return partners[bracket];
    }

    /** The opening bracket around a token, or {@link #NONE}. */
    int parent(int i) {
        return parents[i];
    }

    /** The token after this one, or after the group that it opens. */
    int next(int i) {
        spend();
        return word(i).opens() ? partners[i] + 1 : i + 1;
    }

    /** The token before this one, or before the group that it closes. */
    int previous(int i) {
        spend();
        return word(i).closes() ? partners[i] - 1 : i - 1;
    }

    /** The first of these words at this bracket level, or else the token that ends the level. */
    int find(int from, WordSet wanted) {
        int i = from;
        while (i < size && !wanted.has(word(i)) && !word(i).closes()) {
            i = next(i);
        }
        return i;
    }

    /** The {@code >} that closes the type arguments opened here, or {@link #NONE} if this {@code <} compares. */
    int closingAngle(int less) {
        int depth = 0;
        int i = less;
        for (int count = 0; count < LONGEST_TYPE_ARGUMENTS && !NOT_IN_TYPE_ARGUMENTS.has(word(i)); count++) {
            if (words[i] == Word.LESS) {
                depth++;
            } else if (words[i] == Word.GREATER && --depth == 0) {
                return i;
            } else if (words[i] == Word.AND_AND && spaceBefore(less) && spaceBefore(less + 1)) {
                break;
            }
            i = next(i);
        }
        return NONE;
    }

    /** The token after the type arguments that open here; or this token, if none do. */
    int pastAngles(int i) {
        int close = is(i, Word.LESS) ? closingAngle(i) : NONE;
        return close == NONE ? i : close + 1;
    }

    /** Accounts for one step of a scan. */
    void spend() {
        if (--steps < 0) {
            throw new Unparsable();
        }
    }
}
