package dev.canopy.internal.syntax.lex;

import java.util.Arrays;

/** The tokens of a text, in order. They never overlap and may span lines; white space is no token. */
public final class Tokens {
    private static final TokenKind[] KINDS = TokenKind.values();

    private int[] starts;
    private int[] ends;
    private byte[] kinds;
    private short[] terms;
    private int size;
    private int colouredCount;

    Tokens(int capacity) {
        starts = new int[capacity];
        ends = new int[capacity];
        kinds = new byte[capacity];
        terms = new short[capacity];
    }

    public int size() {
        return size;
    }

    /** The offset of the token's first character. */
    public int start(int token) {
        return starts[token];
    }

    /** The offset just past the token's last character. */
    public int end(int token) {
        return ends[token];
    }

    public TokenKind kind(int token) {
        return KINDS[kinds[token]];
    }

    int colouredCount() {
        return colouredCount;
    }

    int term(int token) {
        return terms[token];
    }

    @SuppressWarnings("EnumOrdinal") // A byte a token, and never stored.
    void add(int start, int end, TokenKind kind, int term) {
        if (size == starts.length) {
            grow();
        }
        starts[size] = start;
        ends[size] = end;
        kinds[size] = (byte) kind.ordinal();
        terms[size++] = (short) term;
        colouredCount += kind.isColoured() ? 1 : 0;
    }

    private void grow() {
        int capacity = size * 2;
        starts = Arrays.copyOf(starts, capacity);
        ends = Arrays.copyOf(ends, capacity);
        kinds = Arrays.copyOf(kinds, capacity);
        terms = Arrays.copyOf(terms, capacity);
    }
}
