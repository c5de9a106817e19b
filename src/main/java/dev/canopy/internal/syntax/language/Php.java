package dev.canopy.internal.syntax.language;

import dev.canopy.internal.syntax.coupling.OutsideCalls;
import dev.canopy.internal.syntax.lex.Lexicon;
import dev.canopy.internal.syntax.lex.LiteralScanner;
import dev.canopy.internal.syntax.lex.Quote;
import dev.canopy.internal.syntax.lex.SourceCursor;
import dev.canopy.internal.syntax.lex.StringScanner;
import dev.canopy.internal.syntax.lex.Symbol;
import dev.canopy.internal.syntax.lex.SymbolSet;
import dev.canopy.internal.syntax.lex.TokenKind;
import dev.canopy.internal.syntax.lex.TokenStream;
import dev.canopy.internal.syntax.measure.AnonymousNames;
import dev.canopy.internal.syntax.measure.ConstructKind;
import dev.canopy.internal.syntax.measure.Grammar;

/** PHP, counted as PHPMD does, with {@code ??} and match arms besides. */
final class Php extends Language {
    private static final OutsideCalls CALLS = new OutsideCalls(
            "time(|microtime(|date(|sleep(|DateTime()|DateTimeImmutable()|Carbon::now",
            "curl_init(|curl_exec(|fsockopen(|mail(|Http::",
            "fopen(|file_get_contents(|file_put_contents(|unlink(|mkdir(|scandir(|file_exists(",
            "PDO|mysqli|mysqli_connect(|mysqli_query(|pg_connect(|DB::",
            "getenv(|$_ENV|$_SERVER|$_GET|$_POST|$_SESSION|exec(|shell_exec(");

    Php() {
        super("PHP", ".php .phtml", "", CALLS);
    }

    @Override
    Lexicon describeTokens() {
        return new Lexicon("abstract and as break case catch class clone const continue declare default do echo else"
                        + " elseif endfor endforeach endif endswitch endwhile extends false final finally fn for"
                        + " foreach function global goto if implements include instanceof interface match"
                        + " namespace new null or private protected public readonly require require_once return"
                        + " static switch throw trait true try use var while xor yield ~enum")
                .ignoringCase()
                .with(
                        Quote.comment("/*", "*/"),
                        Quote.block("\"").interpolating("{$"),
                        Quote.block("'"),
                        Quote.block("`"))
                .withOperator("?->", Symbol.SAFE_DOT)
                .with(new PhpLiterals());
    }

    @Override
    public Grammar grammar(TokenStream code) {
        return new PhpGrammar(code);
    }

    /** The markup around PHP code, its heredocs and its {@code #} comments. */
    private static final class PhpLiterals extends LiteralScanner {
        PhpLiterals() {
            super("?<#/");
        }

        @Override
        protected void begin(SourceCursor cursor) {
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
        protected boolean scan(SourceCursor cursor) {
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
            return cursor.sees("<<<") && StringScanner.heredoc(cursor, cursor.skip(' ', cursor.at + 3));
        }

        @Override
        protected boolean isPlainName(SourceCursor cursor, int end) {
            return switch (cursor.last) {
                case ARROW, SAFE_DOT, SCOPE, FUNCTION, CONST -> true;
                default -> false;
            };
        }
    }

    private static final class PhpGrammar extends Grammar {
        private static final SymbolSet DECISIONS =
                SymbolSet.of("if elseif for foreach while case catch ? && || and or ?? ??=", Symbol.DECISION);
        private static final SymbolSet HEAD_ENDS = SymbolSet.of("{ ;");
        private static final SymbolSet ARROW = SymbolSet.of("=> ;");

        PhpGrammar(TokenStream code) {
            super(code, DECISIONS, Trait.TOP_LEVEL_RUNS, Trait.COLONS_JOIN_NAMES);
        }

        @Override
        protected void parse() {
            for (int i = 0; i < code.size(); i++) {
                switch (code.symbol(i)) {
                    case FUNCTION -> function(i);
                    case FN -> arrowFunction(i);
                    case CLASS, TRAIT, INTERFACE, ENUM -> type(i);
                    case MATCH -> arms(code.next(i + 1));
                    case QUESTION -> code.reread(i, endsOperand(i - 1) ? Symbol.QUESTION : Symbol.OPERATOR);
                    default -> {}
                }
            }
        }

        private void function(int keyword) {
            int name = code.is(keyword + 1, Symbol.AMPERSAND) ? keyword + 2 : keyword + 1;
            int body = code.find(keyword, HEAD_ENDS);
            if (!code.is(body, Symbol.OPEN_BRACE) || code.is(keyword - 1, Symbol.USE)) {
                return;
            }
            if (code.is(name, Symbol.OPEN_PAREN)) {
                addLambda(keyword, body);
            } else {
                add(
                        ConstructKind.FUNCTION,
                        code.text(name),
                        declarationStart(keyword),
                        keyword,
                        body,
                        code.partner(body));
            }
        }

        private void arrowFunction(int keyword) {
            int arrow = code.find(keyword, ARROW);
            if (code.is(arrow, Symbol.FAT_ARROW) && expressionEnd(arrow + 1) > arrow) {
                code.reread(arrow, Symbol.OPERATOR);
                addLambda(keyword, arrow + 1);
            }
        }

        private void type(int keyword) {
            boolean anonymous = code.is(keyword - 1, Symbol.NEW);
            int body = anonymous || code.isName(keyword + 1) ? code.find(keyword, HEAD_ENDS) : TokenStream.NONE;
            if (code.is(body, Symbol.OPEN_BRACE)) {
                addScope(anonymous ? AnonymousNames.binding(code, keyword - 1) : code.text(keyword + 1), body);
            }
        }

        private void arms(int brace) {
            boolean inPattern = true;
            for (int i = brace + 1; code.is(brace, Symbol.OPEN_BRACE) && i < code.partner(brace); i = code.next(i)) {
                if (inPattern && code.is(i, Symbol.FAT_ARROW) && !code.is(i - 1, Symbol.DEFAULT)) {
                    code.reread(i, Symbol.DECISION);
                    inPattern = false;
                }
                inPattern |= code.is(i, Symbol.COMMA);
            }
        }
    }
}
