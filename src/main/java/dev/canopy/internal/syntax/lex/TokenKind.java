package dev.canopy.internal.syntax.lex;

/** What a token is, as far as highlighting needs to know. */
public enum TokenKind {
    KEYWORD,
    /** A string, character, regular expression or heredoc; or the literal part of an interpolated one. */
    STRING,
    COMMENT,
    NUMBER,
    IDENTIFIER,
    PUNCTUATION,
    /** An annotation or decorator, with its {@code @}. */
    ANNOTATION,
    /** A preprocessor line. */
    DIRECTIVE,
    /** A JSX tag's name and angle brackets. */
    TAG,
    /** Markup around the code: the text in a JSX element, or the HTML of a PHP, Vue or Svelte file. */
    TEXT;

    boolean isColoured() {
        return this != IDENTIFIER && this != PUNCTUATION && this != TEXT;
    }
}
