package dev.canopy.internal.syntax;

/** The tokens of the languages whose functions Canopy finds. */
final class AnalysedLexicons {
    private static final String TRIPLE = "\"\"\"";
    private static final Quote DOUBLE = Quote.line("\"");
    private static final Quote SINGLE = Quote.line("'");

    private static final String C_KEYWORDS =
            "auto bool break case char const continue default do double else enum extern false float for goto if"
                    + " inline int long register restrict return short signed sizeof static struct switch true typedef"
                    + " union unsigned void volatile while";
    private static final String SCRIPT_KEYWORDS =
            "async await break case catch class const continue debugger default delete do else export extends false"
                    + " finally for function if import in instanceof let new null return static super switch this throw"
                    + " true try typeof var void while with yield ~of ~from ~get ~set ~constructor ~as";

    private AnalysedLexicons() {}

    static Lexicon java() {
        return new Lexicon("abstract assert boolean break byte case catch char class const continue default do double"
                        + " else enum extends false final finally float for if implements import instanceof int"
                        + " interface long native new null package private protected public return short static"
                        + " strictfp super switch synchronized this throw throws transient true try void volatile"
                        + " while var ~record ~when")
                .withSlashComments()
                .with(Quote.block(TRIPLE), DOUBLE, SINGLE)
                .with(OutsideWorld.jvm());
    }

    static Lexicon kotlin() {
        return new Lexicon(
                        "abstract as break catch class companion const constructor continue do else enum false finally"
                                + " for fun if import in inline interface internal is lateinit null object override"
                                + " package private protected public return sealed super suspend this throw true try"
                                + " typealias val var when while ~init ~get ~set ~where")
                .withSlashComments()
                .nestingComments()
                .with(
                        Quote.raw(TRIPLE, TRIPLE).interpolating("${"),
                        DOUBLE.interpolating("${"),
                        SINGLE,
                        Quote.name("`"))
                .withOperator("?:", Word.COALESCE)
                .with(OutsideWorld.jvm());
    }

    static Lexicon csharp() {
        return new Lexicon("abstract as async await base bool break byte case catch char checked class const continue"
                        + " decimal default delegate do double else enum event explicit extern false finally fixed"
                        + " float for foreach goto if implicit in int interface internal is lock long namespace"
                        + " new null object operator out override params private protected public readonly ref"
                        + " return sbyte sealed short sizeof stackalloc static string struct switch this throw"
                        + " true try typeof uint ulong unchecked unsafe ushort using var virtual void volatile"
                        + " while yield ~record ~get ~set ~init ~where ~when")
                .withSlashComments()
                .with(SINGLE)
                .with(new CSharpLiterals())
                .with(OutsideWorld.dotNet());
    }

    static Lexicon javaScript() {
        return script(SCRIPT_KEYWORDS, ScriptLiterals.Markup.JSX);
    }

    static Lexicon typeScript(ScriptLiterals.Markup markup) {
        return script(
                SCRIPT_KEYWORDS
                        + " enum implements interface private protected public ~type ~declare ~namespace ~satisfies"
                        + " ~keyof ~is",
                markup);
    }

    private static Lexicon script(String keywords, ScriptLiterals.Markup markup) {
        return new Lexicon(keywords)
                .withSlashComments()
                .with(DOUBLE, SINGLE, Quote.block("`").interpolating("${"))
                .with(new ScriptLiterals(markup))
                .with(OutsideWorld.script());
    }

    static Lexicon python() {
        return new Lexicon("False None True and as assert async await break class continue def del elif else except"
                        + " finally for from global if import in is lambda nonlocal not or pass raise return try"
                        + " while with yield ~match ~case")
                .with(Quote.lineComment("#"), Quote.block(TRIPLE), Quote.block("'''"), DOUBLE, SINGLE)
                .with(new PythonLiterals())
                .with(OutsideWorld.python());
    }

    static Lexicon go() {
        return new Lexicon("break case chan const continue default defer else fallthrough false for func go goto if"
                        + " import interface map nil package range return select struct switch true type var")
                .withSlashComments()
                .with(DOUBLE, SINGLE, Quote.raw("`", "`"))
                .with(OutsideWorld.go());
    }

    static Lexicon rust() {
        return new Lexicon("as async await break const continue crate dyn else enum extern false fn for if impl in let"
                        + " loop match mod move mut pub ref return self static struct super trait true type unsafe"
                        + " use where while")
                .withSlashComments()
                .nestingComments()
                .with(Quote.block("\""))
                .with(new RustLiterals())
                .with(OutsideWorld.rust());
    }

    static Lexicon c() {
        return cFamily("");
    }

    static Lexicon cpp() {
        return cFamily(
                " alignas alignof and catch class co_await co_return co_yield concept const_cast consteval constexpr"
                        + " decltype delete dynamic_cast explicit friend mutable namespace new noexcept not nullptr"
                        + " operator or override private protected public reinterpret_cast requires static_assert"
                        + " static_cast template this throw try typeid typename using virtual");
    }

    static Lexicon cFamily(String moreKeywords) {
        return new Lexicon(C_KEYWORDS + moreKeywords)
                .withSlashComments()
                .with(DOUBLE, SINGLE)
                .with(new CLiterals())
                .with(OutsideWorld.c());
    }

    static Lexicon php() {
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
                .withOperator("?->", Word.SAFE_DOT)
                .with(new PhpLiterals())
                .with(OutsideWorld.php());
    }

    static Lexicon ruby() {
        return new Lexicon(
                        "alias and begin break case class def do else elsif end ensure false for if in module next nil"
                                + " not or redo rescue retry return self super then true undef unless until when while"
                                + " yield")
                .with(
                        Quote.lineComment("#"),
                        Quote.block("\"").interpolating("#{"),
                        Quote.block("'"),
                        Quote.block("`").interpolating("#{"))
                .withOperator("&.", Word.SAFE_DOT)
                .with(new RubyLiterals())
                .with(OutsideWorld.ruby());
    }

    static Lexicon swift() {
        return new Lexicon("as associatedtype async await break case catch class continue default defer deinit do else"
                        + " enum extension fallthrough false fileprivate final for func guard if import in init"
                        + " inout internal is let mutating nil override private protocol public repeat rethrows"
                        + " return self static struct subscript super switch throw throws true try typealias var"
                        + " where while ~actor ~get ~set")
                .withSlashComments()
                .nestingComments()
                .with(Quote.block(TRIPLE).interpolating("\\("), DOUBLE.interpolating("\\("), Quote.name("`"))
                .with(new SwiftLiterals())
                .with(OutsideWorld.swift());
    }
}
