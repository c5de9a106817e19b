package dev.canopy.internal.syntax;

import dev.canopy.internal.io.SourceText;

/** Splits source text into tokens, in linear time and whatever the text holds. */
public final class Lexer {
    private static final int LONGEST_OPERATOR = 3;

    private final Lexicon lexicon;
    private final Cursor cursor;
    private final Vocabulary vocabulary;

    private Lexer(Lexicon lexicon, SourceText text) {
        this.lexicon = lexicon;
        this.vocabulary = lexicon.vocabulary();
        this.cursor = new Cursor(text, vocabulary);
    }

    public static Tokens lex(Language language, SourceText text) {
        return new Lexer(language.lexicon(), text).run();
    }

    private Tokens run() {
        lexicon.literals().begin(cursor);
        while (cursor.at < cursor.length) {
            if (cursor.frames.isEmpty()) {
                code();
            } else {
                Cursor.Frame frame = cursor.frames.element();
                switch (frame.mode) {
                    case HOLE -> hole(frame);
                    case STRING -> Strings.resume(cursor);
                    case TAG -> Jsx.inTag(cursor);
                    case CHILDREN -> Jsx.inChildren(cursor);
                }
            }
        }
        return cursor.tokens;
    }

    private void hole(Cursor.Frame frame) {
        char c = cursor.peek(0);
        boolean closes = c == '}' || c == ')' || c == ']';
        if (closes && frame.depth == 0) {
            cursor.frames.pop();
            cursor.emit(cursor.at + 1, TokenKind.PUNCTUATION, Vocabulary.CLOSE_HOLE);
        } else if (c == ':' && frame.depth == 0 && Strings.hasFormats(frame.quote)) {
            Strings.format(cursor);
        } else {
            if (closes) {
                frame.depth--;
            } else if (c == '{' || c == '(' || c == '[') {
                frame.depth++;
            }
            code();
        }
    }

    private void code() {
        char c = cursor.peek(0);
        if (c <= ' ') {
            space(c);
        } else if (c < 128 && lexicon.mayStartLiteral(c) && literal(c)) {
            return;
        } else if (Cursor.isDigit(c)) {
            number();
        } else if (Cursor.isNamePart(c)) {
            word();
        } else if (c == '@' && Cursor.isNameStart(cursor.peek(1))) {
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
            Strings.heredocBodies(cursor);
        }
        cursor.at = cursor.skip(' ', cursor.at);
    }

    private boolean literal(char first) {
        if (lexicon.triggers(first) && lexicon.literals().scan(cursor)) {
            return true;
        }
        for (Quote quote : lexicon.quotes()) {
            if (quote.open().charAt(0) == first && cursor.sees(quote.open())) {
                if (quote.kind() == TokenKind.COMMENT) {
                    Strings.comment(cursor, quote, lexicon.commentsNest());
                } else {
                    Strings.open(cursor, quote, cursor.at + quote.open().length());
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
            case '.' -> Cursor.isDigit(after);
            case '+', '-' -> (before == 'e' || before == 'E') && Cursor.isDigit(after);
            case '\'' -> lexicon.literals().separatesDigits() && Character.digit(after, 16) >= 0;
            default -> false;
        };
    }

    private void word() {
        int end = lexicon.literals().wordEnd(cursor, cursor.nameEnd(cursor.at));
        int term = vocabulary.find(cursor.bytes, cursor.at, end);
        if (term != Vocabulary.NAME
                && vocabulary.word(term) != Word.NAME
                && lexicon.literals().isPlainName(cursor, end)) {
            term = Vocabulary.NAME;
        }
        cursor.emit(end, vocabulary.isKeyword(term) ? TokenKind.KEYWORD : TokenKind.IDENTIFIER, term);
    }

    private void annotation() {
        int end = cursor.nameEnd(cursor.at + 1);
        int term = vocabulary.find(cursor.bytes, cursor.at + 1, end);
        if (vocabulary.word(term) == Word.INTERFACE) {
            cursor.emit(end, TokenKind.KEYWORD, term);
            return;
        }
        while (cursor.charAt(end) == '.' && Cursor.isNameStart(cursor.charAt(end + 1))) {
            end = cursor.nameEnd(end + 1);
        }
        cursor.emit(end, TokenKind.ANNOTATION, Vocabulary.ANNOTATION);
    }

    private void operator() {
        int at = cursor.at;
        int longest = mayContinueOperator(cursor.peek(1)) ? LONGEST_OPERATOR : 1;
        // In a?.5:1 the dot belongs to the number.
        if (cursor.peek(0) == '?' && Cursor.isDigit(cursor.peek(2)) && cursor.peek(1) == '.') {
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
