package dev.canopy.internal.syntax.lex;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The tokens that analysis tells apart. A constant without a spelling of its own is spelt as its name. */
public enum Symbol {
    // Whole classes of tokens.
    NAME(""),
    OTHER_KEYWORD(""),
    LITERAL(""),
    ANNOTATION(""),
    OPERATOR(""),
    /** Stands before the first token and after the last. */
    EDGE(""),

    // Given by a grammar, where the spelling does not tell.
    /** Adds a path, but nothing for the reader to keep in mind: a default value, a match arm. */
    DECISION(""),
    /** The condition in {@code a if b else c} or {@code a unless b}, which opens no block. */
    INLINE_IF(""),

    OPEN_PAREN("("),
    CLOSE_PAREN(")"),
    OPEN_SQUARE("["),
    CLOSE_SQUARE("]"),
    OPEN_BRACE("{"),
    CLOSE_BRACE("}"),
    SEMICOLON(";"),
    COMMA(","),
    DOT("."),
    ELLIPSIS("..."),
    COLON(":"),
    SCOPE("::"),
    QUESTION("?"),
    SAFE_DOT("?."),
    COALESCE("??"),
    COALESCE_ASSIGN("??="),
    AND_AND("&&"),
    OR_OR("||"),
    AND_ASSIGN("&&="),
    OR_ASSIGN("||="),
    ARROW("->"),
    FAT_ARROW("=>"),
    ASSIGN("="),
    DECLARE_ASSIGN(":="),
    LESS("<"),
    GREATER(">"),
    AMPERSAND("&"),
    PIPE("|"),
    STAR("*"),
    BANG("!"),
    TILDE("~"),
    HASH("#"),
    INCREMENT("++"),
    DECREMENT("--"),

    IF,
    ELSE,
    ELIF,
    ELSIF,
    ELSEIF,
    UNLESS,
    GUARD,
    FOR,
    FOREACH,
    WHILE,
    UNTIL,
    DO,
    LOOP,
    REPEAT,
    SWITCH,
    MATCH,
    SELECT,
    WHEN,
    CASE,
    DEFAULT,
    TRY,
    CATCH,
    EXCEPT,
    RESCUE,
    FINALLY,
    ENSURE,
    BEGIN,
    END,
    THEN,
    ASSERT,
    AND,
    OR,
    NOT,
    BREAK,
    CONTINUE,
    GOTO,
    RETURN,
    THROW,
    YIELD,
    AWAIT,
    IN,
    OF,
    IS,
    AS,
    SATISFIES,
    INSTANCEOF,
    TYPEOF,
    KEYOF,
    NEW,
    CLASS,
    STRUCT,
    UNION,
    INTERFACE,
    ENUM,
    RECORD,
    TRAIT,
    IMPL,
    OBJECT,
    EXTENSION,
    PROTOCOL,
    ACTOR,
    NAMESPACE,
    MODULE,
    MOD,
    PACKAGE,
    IMPORT,
    FROM,
    EXPORT,
    USING,
    USE,
    EXTERN,
    TEMPLATE,
    TYPE,
    DECLARE,
    EXTENDS,
    IMPLEMENTS,
    THROWS,
    WHERE,
    FUNCTION,
    FUNC,
    FUN,
    FN,
    DEF,
    LAMBDA,
    INIT,
    DEINIT,
    SUBSCRIPT,
    CONSTRUCTOR,
    DELEGATE,
    OPERATOR_KEYWORD("operator"),
    GET,
    SET,
    VAR,
    VAL,
    LET,
    CONST,
    STATIC,
    ASYNC,
    PUBLIC,
    PROTECTED,
    PRIVATE,
    THIS,
    SELF,
    SUPER,
    TRUE,
    FALSE,
    NULL,
    NIL,
    VOID,
    UNDERSCORE("_");

    private static final Map<String, Symbol> BY_SPELLING = new HashMap<>();

    static {
        for (Symbol symbol : values()) {
            BY_SPELLING.put(symbol.spelling, symbol);
        }
    }

    private final String spelling;

    Symbol() {
        this.spelling = name().toLowerCase(Locale.ROOT);
    }

    Symbol(String spelling) {
        this.spelling = spelling;
    }

    static @Nullable Symbol spelt(String spelling) {
        return BY_SPELLING.get(spelling);
    }

    String spelling() {
        return spelling;
    }

    public boolean opens() {
        return this == OPEN_PAREN || this == OPEN_BRACE || this == OPEN_SQUARE;
    }

    public boolean closes(Symbol opener) {
        return opener
                == switch (this) {
                    case CLOSE_PAREN -> OPEN_PAREN;
                    case CLOSE_BRACE -> OPEN_BRACE;
                    default -> OPEN_SQUARE;
                };
    }

    public boolean closes() {
        return this == CLOSE_PAREN || this == CLOSE_BRACE || this == CLOSE_SQUARE;
    }
}
