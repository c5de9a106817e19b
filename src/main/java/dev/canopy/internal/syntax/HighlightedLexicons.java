package dev.canopy.internal.syntax;

/** The tokens of the languages that Canopy highlights and reads ignore comments in, but does not measure. */
final class HighlightedLexicons {
    private static final String TRIPLE = "\"\"\"";
    private static final Quote DOUBLE = Quote.line("\"");
    private static final Quote SINGLE = Quote.line("'");
    private static final Quote HASH_COMMENT = Quote.lineComment("#");

    private HighlightedLexicons() {}

    static Lexicon scala() {
        return new Lexicon(
                        "abstract case catch class def do else enum extends false final finally for given if implicit"
                                + " import lazy match new null object override package private protected return sealed"
                                + " super then this throw trait true try type using val var while with yield")
                .withSlashComments()
                .nestingComments()
                .with(Quote.raw(TRIPLE, TRIPLE), DOUBLE, SINGLE, Quote.name("`"));
    }

    static Lexicon groovy() {
        return new Lexicon("abstract as assert boolean break case catch class continue def default do else enum extends"
                        + " false final finally for if implements import in instanceof int interface new null"
                        + " package private protected public return static super switch this throw throws trait"
                        + " true try void while")
                .withSlashComments()
                .with(Quote.block(TRIPLE), Quote.block("'''"), DOUBLE.interpolating("${"), SINGLE);
    }

    static Lexicon dart() {
        return new Lexicon("abstract as assert async await break case catch class const continue default do else enum"
                        + " export extends extension factory false final finally for if implements import in is"
                        + " late mixin new null required rethrow return sealed static super switch this throw true"
                        + " try typedef var void while with yield")
                .withSlashComments()
                .nestingComments()
                .with(Quote.block(TRIPLE), Quote.block("'''"), DOUBLE.interpolating("${"), SINGLE.interpolating("${"))
                .with(
                        Quote.raw("r'''", "'''"),
                        Quote.raw("r" + TRIPLE, TRIPLE),
                        Quote.raw("r'", "'"),
                        Quote.raw("r\"", "\""));
    }

    static Lexicon fsharp() {
        return new Lexicon("abstract and as do done elif else exception false finally for fun function if in inherit"
                        + " inline interface let match member module mutable namespace new not null of open"
                        + " override private rec return static then to true try type use val when while with"
                        + " yield")
                .with(Quote.lineComment("//"), Quote.name("``"), Quote.raw("'\"", "'"))
                .with(
                        Quote.comment("(*", "*)"),
                        Quote.raw(TRIPLE, TRIPLE),
                        Quote.raw("@\"", "\"").escaping(Quote.Escape.DOUBLING),
                        Quote.block("\""))
                .nestingComments();
    }

    static Lexicon visualBasic() {
        return new Lexicon("and andalso as boolean byref byval case catch class const dim do each else elseif end enum"
                        + " exit false finally for friend function get if implements imports in inherits integer"
                        + " interface is loop me module namespace new next not nothing of or orelse overrides"
                        + " private property protected public readonly return select set shared string structure"
                        + " sub then throw to true try using while with")
                .ignoringCase()
                .with(Quote.lineComment("'"), DOUBLE.escaping(Quote.Escape.DOUBLING));
    }

    static Lexicon elixir() {
        return new Lexicon("after alias and case catch cond def defdelegate defguard defimpl defmacro defmodule defp"
                        + " defprotocol defstruct do else end false fn for if import in nil not or quote raise"
                        + " receive require rescue true try unless use when with")
                .with(
                        HASH_COMMENT,
                        Quote.block(TRIPLE),
                        Quote.block("'''"),
                        Quote.block("\"").interpolating("#{"),
                        SINGLE);
    }

    static Lexicon erlang() {
        return new Lexicon("after and andalso begin case catch div end fun if not of or orelse receive rem try when")
                .with(Quote.lineComment("%"), Quote.block("\""), Quote.name("'"));
    }

    static Lexicon lua() {
        return new Lexicon("and break do else elseif end false for function goto if in local nil not or repeat return"
                        + " then true until while")
                .with(Quote.comment("--[[", "]]"), Quote.comment("--[=[", "]=]"), Quote.lineComment("--"))
                .with(Quote.raw("[[", "]]"), Quote.raw("[=[", "]=]"), DOUBLE, SINGLE);
    }

    static Lexicon shell() {
        return new Lexicon("break case continue declare do done elif else esac exit export fi for function if in local"
                        + " readonly return select then until while")
                .with(HASH_COMMENT, Quote.block("\"").interpolating("$("), Quote.raw("'", "'"))
                .with(new ShellLiterals());
    }

    static Lexicon powerShell() {
        return new Lexicon("begin break catch class continue do else elseif end enum exit filter finally for foreach"
                        + " function if in param process return switch throw trap try until using while")
                .ignoringCase()
                .with(Quote.comment("<#", "#>"), HASH_COMMENT, Quote.raw("@\"", "\n\"@"), Quote.raw("@'", "\n'@"))
                .with(DOUBLE.escaping(Quote.Escape.DOUBLING), SINGLE.escaping(Quote.Escape.DOUBLING));
    }

    static Lexicon objectiveC() {
        return AnalysedLexicons.cFamily(" BOOL NO YES id instancetype nil self super");
    }

    static Lexicon perl() {
        return new Lexicon(
                        "and die do else elsif eq eval for foreach if last local my ne next not or our package require"
                                + " return sub undef unless until use while")
                .with(HASH_COMMENT, Quote.comment("=pod", "\n=cut"), Quote.comment("=head1", "\n=cut"), DOUBLE, SINGLE)
                .with(new ShellLiterals());
    }

    static Lexicon r() {
        return new Lexicon("FALSE NA NULL TRUE break else for function if in next repeat return while")
                .with(HASH_COMMENT, Quote.block("\""), Quote.block("'"), Quote.name("`"));
    }

    static Lexicon julia() {
        return new Lexicon("begin break catch const continue do else elseif end export false finally for function if"
                        + " import in let macro module mutable return struct true try using where while")
                .with(Quote.comment("#=", "=#"), HASH_COMMENT, Quote.block(TRIPLE), DOUBLE)
                .nestingComments();
    }

    static Lexicon haskell() {
        return new Lexicon(
                        "case class data deriving do else if import in instance let module newtype of then type where")
                .with(Quote.comment("{-", "-}"), Quote.lineComment("--"), DOUBLE)
                .nestingComments();
    }

    static Lexicon solidity() {
        return new Lexicon("address bool break constructor continue contract else emit enum event external false for"
                        + " function if import interface internal is library mapping memory modifier new payable"
                        + " pragma private public pure require return returns revert storage struct true uint256"
                        + " view while")
                .withSlashComments()
                .with(DOUBLE, SINGLE);
    }

    static Lexicon other() {
        return new Lexicon("")
                .withSlashComments()
                .with(HASH_COMMENT, Quote.comment("<!--", "-->"), Quote.comment("(*", "*)"), DOUBLE, SINGLE)
                .with(
                        Quote.lineComment("--"),
                        Quote.lineComment(";;"),
                        Quote.lineComment("% "),
                        Quote.lineComment("! "));
    }

    static Lexicon zig() {
        return new Lexicon(
                        "and break catch comptime const continue defer else enum errdefer error false fn for if inline"
                                + " null or orelse pub return struct switch test true try undefined union unreachable var"
                                + " while")
                .with(Quote.lineComment("//"), DOUBLE, SINGLE);
    }
}
