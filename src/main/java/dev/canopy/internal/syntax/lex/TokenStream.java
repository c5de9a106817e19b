package dev.canopy.internal.syntax.lex;

import dev.canopy.internal.io.SourceText;
import java.util.BitSet;

/** A text's tokens without its comments and directives, with their lines and paired brackets. */
public final class TokenStream {
    /** No token. */
    public static final int NONE = -1;

    /** Steps allowed for each token. Real code needs a few; the limit keeps any text linear. */
    private static final int STEPS_PER_TOKEN = 200;

    private static final int LONGEST_TYPE_ARGUMENTS = 300;
    private static final SymbolSet NOT_IN_TYPE_ARGUMENTS = SymbolSet.of("; ) ] } || ?? if return", Symbol.EDGE);

    private final SourceText text;
    private final Tokens tokens;
    private final Symbol[] symbols;
    private final int[] origins;
    private final int[] lines;
    private final int[] endLines;
    private final int[] partners;
    private final int[] parents;
    private final boolean bracketsPair;
    private int size;
    private long steps;

    public TokenStream(SourceText text, Tokens tokens, Vocabulary vocabulary, Highlights lineStarts) {
        this.text = text;
        this.tokens = tokens;
        int capacity = tokens.size();
        symbols = new Symbol[capacity];
        origins = new int[capacity];
        lines = new int[capacity];
        endLines = new int[capacity];
        partners = new int[capacity];
        parents = new int[capacity];
        steps = (long) STEPS_PER_TOKEN * (capacity + 100);
        read(vocabulary, new LineCounter(lineStarts));
        bracketsPair = pairBrackets();
    }

    private void read(Vocabulary vocabulary, LineCounter counter) {
        PreprocessorBranches conditionals = new PreprocessorBranches();
        int depth = 0;
        for (int token = 0; token < tokens.size(); token++) {
            TokenKind kind = tokens.kind(token);
            if (kind == TokenKind.DIRECTIVE) {
                conditionals.read(text.substring(tokens.start(token), tokens.end(token)), depth);
            } else if (kind != TokenKind.COMMENT && kind != TokenKind.TEXT && !conditionals.skipping()) {
                Symbol symbol = vocabulary.symbol(tokens.term(token));
                if (symbol.opens()) {
                    depth++;
                } else if (symbol.closes()) {
                    depth--;
                }
                symbols[size] = symbol;
                origins[size] = token;
                lines[size] = counter.lineAt(tokens.start(token));
                endLines[size++] = counter.lineAt(tokens.end(token) - 1);
            }
        }
    }

    /** Whether every bracket has a partner. If not, nothing that steps over brackets may be used. */
    public boolean bracketsPair() {
        return bracketsPair;
    }

    private boolean pairBrackets() {
        int open = NONE;
        for (int i = 0; i < size; i++) {
            Symbol symbol = symbols[i];
            if (symbol.closes()) {
                if (open == NONE || !symbol.closes(symbols[open])) {
                    return false;
                }
                partners[i] = open;
                partners[open] = i;
                open = parents[open];
            }
            parents[i] = open;
            if (symbol.opens()) {
                open = i;
            }
        }
        return open == NONE;
    }

    /** Drops tokens. Each one's lines go to the token before it, so that no line break appears in its place. */
    public void remove(BitSet unwanted) {
        int kept = 0;
        boolean continues = false;
        int typeParametersLine = 0;
        for (int i = 0; i < size; i++) {
            if (i > 0 && !unwanted.get(i - 1)) {
                continues = kept > 0 && lines[i] <= endLines[kept - 1];
                typeParametersLine = unwanted.get(i) && symbols[i] == Symbol.LESS ? lines[i] : 0;
            }

            if (!unwanted.get(i)) {
                symbols[kept] = symbols[i];
                origins[kept] = origins[i];
                // An arrow function starts with its type parameters.
                lines[kept] = typeParametersLine > 0 && symbols[i] == Symbol.OPEN_PAREN ? typeParametersLine : lines[i];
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

    public int size() {
        return size;
    }

    public Symbol symbol(int i) {
        return i >= 0 && i < size ? symbols[i] : Symbol.EDGE;
    }

    public boolean is(int i, Symbol symbol) {
        return symbol(i) == symbol;
    }

    /** Says what a token means here, where its spelling does not. */
    public void reread(int i, Symbol meaning) {
        symbols[i] = meaning;
    }

    /** Whether the token is an identifier, even one that is a keyword elsewhere. */
    public boolean isName(int i) {
        return i >= 0 && i < size && tokens.kind(origins[i]) == TokenKind.IDENTIFIER;
    }

    public boolean isKeyword(int i) {
        return i >= 0 && i < size && tokens.kind(origins[i]) == TokenKind.KEYWORD;
    }

    public boolean isString(int i) {
        return i >= 0 && i < size && tokens.kind(origins[i]) == TokenKind.STRING;
    }

    public int term(int i) {
        return tokens.term(origins[i]);
    }

    public int start(int i) {
        return tokens.start(origins[i]);
    }

    public int end(int i) {
        return tokens.end(origins[i]);
    }

    public SourceText source() {
        return text;
    }

    public String text(int i) {
        return i >= 0 && i < size ? text.substring(start(i), end(i)) : "";
    }

    /** The tokens from first to last, with a space only between two words. */
    public String text(int first, int last) {
        StringBuilder joined = new StringBuilder();
        for (int i = first; i <= last; i++) {
            spend();
            boolean spaced = i > first
                    && (isName(i) || isKeyword(i))
                    && (isName(i - 1) || isKeyword(i - 1) || is(i - 1, Symbol.COMMA));
            joined.append(spaced ? " " : "").append(text(i));
        }
        return joined.toString();
    }

    public boolean spells(int i, String spelling) {
        return i >= 0 && i < size && end(i) - start(i) == spelling.length() && text.startsWith(spelling, start(i));
    }

    public int line(int i) {
        return lines[i];
    }

    public int endLine(int i) {
        return endLines[i];
    }

    public boolean startsLine(int i) {
        return i <= 0 || i >= size || lines[i] > endLines[i - 1];
    }

    public boolean spaceBefore(int i) {
        return i <= 0 || i >= size || start(i) > end(i - 1);
    }

    /** The other bracket of a pair. */
    public int partner(int bracket) {
        return partners[bracket];
    }

    /** The opening bracket around a token, or {@link #NONE}. */
    public int parent(int i) {
        return parents[i];
    }

    /** The token after this one, or after the group that it opens. */
    public int next(int i) {
        spend();
        return symbol(i).opens() ? partners[i] + 1 : i + 1;
    }

    /** The token before this one, or before the group that it closes. */
    public int previous(int i) {
        spend();
        return symbol(i).closes() ? partners[i] - 1 : i - 1;
    }

    /** The first of these symbols at this bracket level, or else the token that ends the level. */
    public int find(int from, SymbolSet wanted) {
        int i = from;
        while (i < size && !wanted.has(symbol(i)) && !symbol(i).closes()) {
            i = next(i);
        }
        return i;
    }

    /** The {@code >} that closes the type arguments opened here, or {@link #NONE} if this {@code <} compares. */
    int closingAngle(int less) {
        int depth = 0;
        int i = less;
        for (int count = 0; count < LONGEST_TYPE_ARGUMENTS && !NOT_IN_TYPE_ARGUMENTS.has(symbol(i)); count++) {
            if (symbols[i] == Symbol.LESS) {
                depth++;
            } else if (symbols[i] == Symbol.GREATER && --depth == 0) {
                return i;
            } else if (symbols[i] == Symbol.AND_AND && spaceBefore(less) && spaceBefore(less + 1)) {
                break;
            }
            i = next(i);
        }
        return NONE;
    }

    /** The token after the type arguments that open here; or this token, if none do. */
    public int pastAngles(int i) {
        int close = is(i, Symbol.LESS) ? closingAngle(i) : NONE;
        return close == NONE ? i : close + 1;
    }

    /** Accounts for one step of a scan. */
    public void spend() {
        if (--steps < 0) {
            throw new Unparsable();
        }
    }
}
