package dev.canopy.internal.syntax;

/** The markup around PHP code, its heredocs and its {@code #} comments. */
final class PhpLiterals extends Literals {
    @Override
    String triggers() {
        return "?<#/";
    }

    @Override
    void begin(Cursor cursor) {
        int open = cursor.text.indexOf("<?", cursor.at);
        while (open >= 0 && cursor.text.startsWith("<?xml", open)) {
            open = cursor.text.indexOf("<?", open + 2);
        }
        cursor.emit(open < 0 ? cursor.length : open, TokenKind.TEXT);
        boolean full = cursor.text
                .substring(cursor.at, Math.min(cursor.at + 5, cursor.length))
                .equalsIgnoreCase("<?php");
        cursor.emit(cursor.at + (full ? 5 : 2), TokenKind.DIRECTIVE);
    }

    @Override
    boolean scan(Cursor cursor) {
        if (cursor.sees("?>")) {
            cursor.emit(cursor.at + 2, TokenKind.DIRECTIVE);
            begin(cursor);
            return true;
        }
        if (cursor.sees("//") || (cursor.peek(0) == '#' && cursor.peek(1) != '[')) {
            int end = cursor.at;
            while (end < cursor.length
                    && cursor.charAt(end) != '\n'
                    && !(cursor.charAt(end) == '?' && cursor.charAt(end + 1) == '>')) {
                end++;
            }
            cursor.emit(end, TokenKind.COMMENT);
            return true;
        }
        return cursor.sees("<<<") && Strings.heredoc(cursor, cursor.skip(' ', cursor.at + 3));
    }

    @Override
    boolean isPlainName(Cursor cursor, int end) {
        return switch (cursor.last) {
            case ARROW, SAFE_DOT, SCOPE, FUNCTION, CONST -> true;
            default -> false;
        };
    }
}
