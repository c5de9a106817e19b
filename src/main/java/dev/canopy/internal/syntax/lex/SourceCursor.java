package dev.canopy.internal.syntax.lex;

import dev.canopy.internal.io.SourceText;
import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;

/** A lexer's place in its text, the tokens so far, and the strings and tags that it is inside of. */
public final class SourceCursor {

    private static final SymbolSet OPERAND_ENDS =
            SymbolSet.of(") ] } ++ -- this self super true false null nil end _ of", Symbol.NAME, Symbol.LITERAL);

    public enum Mode {
        /** Code inside a string or a tag. */
        HOLE,
        STRING,
        TAG,
        CHILDREN
    }

    /** Something that is open, and how many brackets are open within it. */
    public static final class Enclosure {
        final Mode mode;
        final @Nullable Quote quote;
        public int depth;

        Enclosure(Mode mode, @Nullable Quote quote, int depth) {
            this.mode = mode;
            this.quote = quote;
            this.depth = depth;
        }
    }

    public final SourceText text;
    final byte[] bytes;
    public final int length;
    final Vocabulary vocabulary;
    final Tokens tokens;
    public final ArrayDeque<Enclosure> enclosures = new ArrayDeque<>();

    /** The closing words of the heredocs whose bodies start on the next line. */
    final ArrayDeque<String> heredocs = new ArrayDeque<>();

    public int at;

    /** No regular expression starts before this offset: a search for its end has already failed. */
    public int noRegexBefore;

    /** The last token that was not a comment. */
    public Symbol last = Symbol.EDGE;

    TokenKind lastKind = TokenKind.PUNCTUATION;

    SourceCursor(SourceText text, Vocabulary vocabulary) {
        this.text = text;
        this.length = text.length();
        this.bytes = text.bytes();
        this.vocabulary = vocabulary;
        this.tokens = new Tokens(length / 5 + 16);
    }

    /** A character beyond ASCII comes as a stand-in, and a zero follows the text. */
    public char charAt(int offset) {
        return (char) (bytes[offset] & 0xFF);
    }

    public char peek(int ahead) {
        return charAt(at + ahead);
    }

    public char previous() {
        return at == 0 ? '\n' : charAt(at - 1);
    }

    public boolean sees(String mark) {
        return text.startsWith(mark, at);
    }

    /** Makes a token of the text from here to {@code end}, and moves past it. */
    public void emit(int end, TokenKind kind, int term) {
        int stop = Math.min(end, length);
        if (stop > at) {
            tokens.add(at, stop, kind, term);
            at = stop;
            if (kind != TokenKind.COMMENT) {
                last = vocabulary.symbol(term);
                lastKind = kind;
            }
        }
    }

    public void emit(int end, TokenKind kind) {
        emit(end, kind, kind == TokenKind.IDENTIFIER ? Vocabulary.NAME : Vocabulary.LITERAL);
    }

    /** Goes into a tag, its children, or code among them. */
    public void enter(Mode mode) {
        enclosures.push(new Enclosure(mode, null, 0));
    }

    /** Whether an operator is due, so that {@code /} divides and {@code <} compares. */
    public boolean afterOperand() {
        return OPERAND_ENDS.has(last) || lastKind == TokenKind.IDENTIFIER;
    }

    /** Whether only white space stands before the cursor on its line. */
    public boolean atLineStart() {
        int i = at - 1;
        while (i >= 0 && (bytes[i] == ' ' || bytes[i] == '\t')) {
            i--;
        }
        return i < 0 || bytes[i] == '\n';
    }

    public int lineEnd(int from) {
        return text.next('\n', from);
    }

    /** The offset just past the next {@code mark}, or the end of the text. */
    public int past(String mark, int from) {
        int found = text.indexOf(mark, from);
        return found < 0 ? length : found + mark.length();
    }

    public int skip(char repeated, int from) {
        byte[] letters = bytes;
        int i = from;
        while (letters[i] == repeated) {
            i++;
        }
        return i;
    }

    public int nameEnd(int from) {
        byte[] letters = bytes;
        boolean[] nameParts = NAME_PARTS;
        int i = from;
        while (nameParts[letters[i] & 0xFF]) {
            i++;
        }
        return i;
    }

    public static boolean isNamePart(char c) {
        return c < NAME_PARTS.length ? NAME_PARTS[c] : !Character.isSpaceChar(c);
    }

    public static boolean isNameStart(char c) {
        return isNamePart(c) && !isDigit(c);
    }

    static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    private static final boolean[] NAME_PARTS = new boolean[256];

    static {
        for (char c = 0; c < NAME_PARTS.length; c++) {
            NAME_PARTS[c] = c < 128 ? Character.isLetterOrDigit(c) || c == '_' || c == '$' : !Character.isSpaceChar(c);
        }
    }
}
