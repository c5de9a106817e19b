package dev.canopy.internal.syntax.language;

import dev.canopy.internal.syntax.coupling.OutsideCalls;
import dev.canopy.internal.syntax.lex.Lexicon;
import dev.canopy.internal.syntax.lex.LiteralScanner;
import dev.canopy.internal.syntax.lex.Quote;
import dev.canopy.internal.syntax.lex.SourceCursor;
import dev.canopy.internal.syntax.lex.StringScanner;
import dev.canopy.internal.syntax.lex.TokenKind;
import dev.canopy.internal.syntax.lex.TokenStream;
import dev.canopy.internal.syntax.lex.Vocabulary;
import dev.canopy.internal.syntax.measure.Grammar;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A language that Canopy highlights and reads ignore comments in, but does not measure. */
final class HighlightedLanguage extends Language {
    static final List<Language> ALL = List.of(
            new HighlightedLanguage(
                    "Groovy",
                    ".groovy .gradle jenkinsfile",
                    "",
                    new Lexicon("abstract as assert boolean break case catch class continue def default do"
                                    + " else enum extends false final finally for if implements import in instanceof"
                                    + " int interface new null package private protected public return static super"
                                    + " switch this throw throws trait true try void while")
                            .withSlashComments()
                            .with(Quote.TRIPLE, Quote.block("'''"), Quote.DOUBLE.interpolating("${"), Quote.SINGLE)),
            new HighlightedLanguage(
                    "F#",
                    ".fs .fsx .fsi",
                    "",
                    new Lexicon("abstract and as do done elif else exception false finally for fun function"
                                    + " if in inherit inline interface let match member module mutable namespace new"
                                    + " not null of open override private rec return static then to true try type"
                                    + " use val when while with yield")
                            .with(Quote.lineComment("//"), Quote.name("``"), Quote.raw("'\"", "'"))
                            .with(
                                    Quote.comment("(*", "*)"),
                                    Quote.RAW_TRIPLE,
                                    Quote.raw("@\"", "\"").escaping(Quote.EscapeRule.DOUBLING),
                                    Quote.block("\""))
                            .nestingComments()),
            new HighlightedLanguage(
                    "Visual Basic",
                    ".vb",
                    ".designer.vb",
                    new Lexicon("and andalso as boolean byref byval case catch class const dim do each else"
                                    + " elseif end enum exit false finally for friend function get if implements"
                                    + " imports in inherits integer interface is loop me module namespace new next"
                                    + " not nothing of or orelse overrides private property protected public"
                                    + " readonly return select set shared string structure sub then throw to true"
                                    + " try using while with")
                            .ignoringCase()
                            .with(Quote.lineComment("'"), Quote.DOUBLE.escaping(Quote.EscapeRule.DOUBLING))),
            new HighlightedLanguage(
                    "Erlang",
                    ".erl .hrl",
                    "",
                    new Lexicon("after and andalso begin case catch div end fun if not of or orelse receive"
                                    + " rem try when")
                            .with(Quote.lineComment("%"), Quote.block("\""), Quote.name("'"))),
            new HighlightedLanguage(
                    "Lua",
                    ".lua",
                    "",
                    new Lexicon("and break do else elseif end false for function goto if in local nil not or"
                                    + " repeat return then true until while")
                            .with(Quote.comment("--[[", "]]"), Quote.comment("--[=[", "]=]"), Quote.lineComment("--"))
                            .with(Quote.raw("[[", "]]"), Quote.raw("[=[", "]=]"), Quote.DOUBLE, Quote.SINGLE)),
            new HighlightedLanguage(
                    "Shell",
                    ".sh .bash .zsh .bats",
                    "",
                    new Lexicon("break case continue declare do done elif else esac exit export fi for"
                                    + " function if in local readonly return select then until while")
                            .with(Quote.HASH_COMMENT, Quote.block("\"").interpolating("$("), Quote.raw("'", "'"))
                            .with(new ShellLiterals())),
            new HighlightedLanguage(
                    "PowerShell",
                    ".ps1 .psm1",
                    "",
                    new Lexicon("begin break catch class continue do else elseif end enum exit filter finally"
                                    + " for foreach function if in param process return switch throw trap try until"
                                    + " using while")
                            .ignoringCase()
                            .with(
                                    Quote.comment("<#", "#>"),
                                    Quote.HASH_COMMENT,
                                    Quote.raw("@\"", "\n\"@"),
                                    Quote.raw("@'", "\n'@"))
                            .with(
                                    Quote.DOUBLE.escaping(Quote.EscapeRule.DOUBLING),
                                    Quote.SINGLE.escaping(Quote.EscapeRule.DOUBLING))),
            new HighlightedLanguage(
                    "Objective-C", ".m .mm", "", C.lexiconWith(" BOOL NO YES id instancetype nil self super")),
            new HighlightedLanguage(
                    "Perl",
                    ".pl .pm",
                    "",
                    new Lexicon("and die do else elsif eq eval for foreach if last local my ne next not or"
                                    + " our package require return sub undef unless until use while")
                            .with(
                                    Quote.HASH_COMMENT,
                                    Quote.comment("=pod", "\n=cut"),
                                    Quote.comment("=head1", "\n=cut"),
                                    Quote.DOUBLE,
                                    Quote.SINGLE)
                            .with(new ShellLiterals())),
            new HighlightedLanguage(
                    "R",
                    ".r",
                    "",
                    new Lexicon("FALSE NA NULL TRUE break else for function if in next repeat return while")
                            .with(Quote.HASH_COMMENT, Quote.block("\""), Quote.block("'"), Quote.name("`"))),
            new HighlightedLanguage(
                    "Julia",
                    ".jl",
                    "",
                    new Lexicon("begin break catch const continue do else elseif end export false finally for"
                                    + " function if import in let macro module mutable return struct true try using"
                                    + " where while")
                            .with(Quote.comment("#=", "=#"), Quote.HASH_COMMENT, Quote.TRIPLE, Quote.DOUBLE)
                            .nestingComments()),
            new HighlightedLanguage(
                    "Haskell",
                    ".hs",
                    "",
                    new Lexicon("case class data deriving do else if import in instance let module newtype of"
                                    + " then type where")
                            .with(Quote.comment("{-", "-}"), Quote.lineComment("--"), Quote.DOUBLE)
                            .nestingComments()),
            new HighlightedLanguage(
                    "Solidity",
                    ".sol",
                    "",
                    new Lexicon("address bool break constructor continue contract else emit enum event"
                                    + " external false for function if import interface internal is library mapping"
                                    + " memory modifier new payable pragma private public pure require return"
                                    + " returns revert storage struct true uint256 view while")
                            .withSlashComments()
                            .with(Quote.DOUBLE, Quote.SINGLE)),
            new HighlightedLanguage(
                    "Zig",
                    ".zig",
                    "",
                    new Lexicon("and break catch comptime const continue defer else enum errdefer error false"
                                    + " fn for if inline null or orelse pub return struct switch test true try"
                                    + " undefined union unreachable var while")
                            .with(Quote.lineComment("//"), Quote.DOUBLE, Quote.SINGLE)));

    static final Language UNKNOWN = new HighlightedLanguage(
            "Text",
            "",
            "",
            new Lexicon("")
                    .withSlashComments()
                    .with(
                            Quote.HASH_COMMENT,
                            Quote.comment("<!--", "-->"),
                            Quote.comment("(*", "*)"),
                            Quote.DOUBLE,
                            Quote.SINGLE)
                    .with(
                            Quote.lineComment("--"),
                            Quote.lineComment(";;"),
                            Quote.lineComment("% "),
                            Quote.lineComment("! ")));

    private final Lexicon description;

    private HighlightedLanguage(String name, String fileNames, String generatedEndings, Lexicon description) {
        super(name, fileNames, generatedEndings, OutsideCalls.NONE);
        this.description = description;
    }

    @Override
    Lexicon describeTokens() {
        return description;
    }

    @Override
    public @Nullable Grammar grammar(TokenStream code) {
        return null;
    }

    /** Keeps {@code $#} and {@code a#b} from starting a comment in shell and Perl, and scans their heredocs. */
    private static final class ShellLiterals extends LiteralScanner {
        ShellLiterals() {
            super("#<\\");
        }

        @Override
        protected boolean scan(SourceCursor cursor) {
            char c = cursor.peek(0);
            if (c == '<') {
                int name = cursor.at + (cursor.peek(2) == '-' || cursor.peek(2) == '~' ? 3 : 2);
                boolean opens = cursor.peek(1) == '<' && cursor.previous() != '<';
                return opens && !Character.isLowerCase(cursor.charAt(name)) && StringScanner.heredoc(cursor, name);
            }
            if (c == '#' && (cursor.previous() <= ' ' || cursor.previous() == ';')) {
                return false;
            }
            boolean escapesQuote = c == '\\' && (cursor.peek(1) == '"' || cursor.peek(1) == '\'');
            cursor.emit(cursor.at + (escapesQuote ? 2 : 1), TokenKind.PUNCTUATION, Vocabulary.OPERATOR);
            return true;
        }
    }
}
