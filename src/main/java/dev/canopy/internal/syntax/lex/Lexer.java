package dev.canopy.internal.syntax.lex;

import dev.canopy.internal.io.SourceText;

/** Splits source text into tokens, in linear time and whatever the text holds. */
public final class Lexer {
    private static final int LONGEST_OPERATOR = 3;

    private final Lexicon lexicon;
    private final SourceCursor cursor;
    private final Vocabulary vocabulary;
    private final Quote[] quotes;

    // By ASCII character: whether any literal may start with it, and whether the language's own scanner knows one.
    private final boolean[] startsLiteral = new boolean[128];
    private final boolean[] triggersScanner = new boolean[128];

    private Lexer(Lexicon lexicon, SourceText text) {
        this.lexicon = lexicon;
        this.vocabulary = lexicon.vocabulary();
        this.cursor = new SourceCursor(text, vocabulary);
        this.quotes = lexicon.quotes().toArray(new Quote[0]);
        for (Quote quote : quotes) {
            startsLiteral[quote.open().charAt(0)] = true;
        }
        String triggers = lexicon.literals().triggers;
        for (int i = 0; i < triggers.length(); i++) {
            startsLiteral[triggers.charAt(i)] = true;
            triggersScanner[triggers.charAt(i)] = true;
        }
    }

    public static Tokens lex(Lexicon lexicon, SourceText text) {
        return new Lexer(lexicon, text).run();
    }

    private Tokens run() {
        lexicon.literals().begin(cursor);
        while (cursor.at < cursor.length) {
            if (cursor.enclosures.isEmpty()) {
                code();
            } else {
                SourceCursor.Enclosure enclosure = cursor.enclosures.element();
                switch (enclosure.mode) {
                    case HOLE -> hole(enclosure);
                    case STRING -> StringScanner.resume(cursor);
                    case TAG, CHILDREN -> lexicon.literals().continueMarkup(cursor, enclosure.mode);
                }
            }
        }
        return cursor.tokens;
    }

    private void hole(SourceCursor.Enclosure enclosure) {
        char c = cursor.peek(0);
        boolean closes = c == '}' || c == ')' || c == ']';
        if (closes && enclosure.depth == 0) {
            cursor.enclosures.pop();
            cursor.emit(cursor.at + 1, TokenKind.PUNCTUATION, Vocabulary.CLOSE_HOLE);
        } else if (c == ':' && enclosure.depth == 0 && StringScanner.hasFormats(enclosure.quote)) {
            StringScanner.format(cursor);
        } else {
            if (closes) {
                enclosure.depth--;
            } else if (c == '{' || c == '(' || c == '[') {
                enclosure.depth++;
            }
            code();
        }
    }

    private void code() {
        char c = cursor.peek(0);
        if (c <= ' ') {
            space(c);
        } else if (c < 128 && startsLiteral[c] && literal(c)) {
            return;
        } else if (SourceCursor.isDigit(c)) {
            number();
        } else if (SourceCursor.isNamePart(c)) {
            word();
        } else if (c == '@' && SourceCursor.isNameStart(cursor.peek(1))) {
            annotation();
        } else if (c < 128) {
            operator();
        } else {
            cursor.at++;
        }
    }

    private void space(char c) {
        cursor.at++;
        if (c == '\n' && !cursor.heredocs.isEmpty()) {
            StringScanner.heredocBodies(cursor);
        }
        cursor.at = cursor.skip(' ', cursor.at);
    }

    private boolean literal(char first) {
        if (triggersScanner[first] && lexicon.literals().scan(cursor)) {
            return true;
        }
        for (Quote quote : quotes) {
            if (quote.open().charAt(0) == first && cursor.sees(quote.open())) {
                if (quote.kind() == TokenKind.COMMENT) {
                    StringScanner.comment(cursor, quote, lexicon.commentsNest());
                } else {
                    StringScanner.open(cursor, quote, cursor.at + quote.open().length());
                }
                return true;
            }
        }
        return false;
    }

    private void number() {
        int end = cursor.nameEnd(cursor.at);
        while (continuesNumber(cursor.charAt(end - 1), cursor.charAt(end), cursor.charAt(end + 1))) {
            end = cursor.nameEnd(end + 1);
        }
        cursor.emit(end, TokenKind.NUMBER);
    }

    private boolean continuesNumber(char before, char c, char after) {
        return switch (c) {
            case '.' -> SourceCursor.isDigit(after);
            case '+', '-' -> (before == 'e' || before == 'E') && SourceCursor.isDigit(after);
            case '\'' -> lexicon.literals().separatesDigits() && Character.digit(after, 16) >= 0;
            default -> false;
        };
    }

    private void word() {
        int end = lexicon.literals().wordEnd(cursor, cursor.nameEnd(cursor.at));
        int term = vocabulary.find(cursor.bytes, cursor.at, end);
        if (term != Vocabulary.NAME
                && vocabulary.symbol(term) != Symbol.NAME
                && lexicon.literals().isPlainName(cursor, end)) {
            term = Vocabulary.NAME;
        }
        cursor.emit(end, vocabulary.isKeyword(term) ? TokenKind.KEYWORD : TokenKind.IDENTIFIER, term);
    }

    private void annotation() {
        int end = cursor.nameEnd(cursor.at + 1);
        int term = vocabulary.find(cursor.bytes, cursor.at + 1, end);
        if (vocabulary.symbol(term) == Symbol.INTERFACE) {
            cursor.emit(end, TokenKind.KEYWORD, term);
            return;
        }
        while (cursor.charAt(end) == '.' && SourceCursor.isNameStart(cursor.charAt(end + 1))) {
            end = cursor.nameEnd(end + 1);
        }
        cursor.emit(end, TokenKind.ANNOTATION, Vocabulary.ANNOTATION);
    }

    private void operator() {
        int at = cursor.at;
        int longest = mayContinueOperator(cursor.peek(1)) ? LONGEST_OPERATOR : 1;
        // In a?.5:1 the dot belongs to the number.
        if (cursor.peek(0) == '?' && SourceCursor.isDigit(cursor.peek(2)) && cursor.peek(1) == '.') {
            longest = 1;
        }
        for (int length = longest; length > 0; length--) {
            int term = length == 1 ? vocabulary.find(cursor.peek(0)) : vocabulary.find(cursor.bytes, at, at + length);
            if (term != Vocabulary.NAME) {
                cursor.emit(at + length, TokenKind.PUNCTUATION, term);
                return;
            }
        }
        cursor.emit(at + 1, TokenKind.PUNCTUATION, Vocabulary.OPERATOR);
    }

    private static boolean mayContinueOperator(char c) {
        return switch (c) {
            case '=', '.', ':', '?', '&', '|', '<', '>', '+', '-', '*', '~' -> true;
            default -> false;
        };
    }
}
