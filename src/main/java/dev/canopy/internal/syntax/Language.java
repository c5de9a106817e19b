package dev.canopy.internal.syntax;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A programming language, known by its file names. */
public final class Language {
    private static final Map<String, Language> BY_EXTENSION = new HashMap<>();
    private static final Map<String, String> EXTENSION_OF_NAME =
            Map.of("rakefile", "rb", "gemfile", "rb", "jenkinsfile", "groovy");

    /** The measured languages come first, up to Swift. */
    enum Id {
        JAVA("Java", "java"),
        KOTLIN("Kotlin", "kt kts"),
        CSHARP("C#", "cs csx"),
        JAVASCRIPT("JavaScript", "js mjs cjs jsx"),
        TYPESCRIPT("TypeScript", "ts mts cts"),
        TSX("TypeScript", "tsx"),
        VUE("Vue", "vue"),
        SVELTE("Svelte", "svelte"),
        PYTHON("Python", "py pyw pyi"),
        GO("Go", "go"),
        RUST("Rust", "rs"),
        C("C", "c"),
        CPP("C++", "cpp cc cxx c++ h hpp hh hxx h++ ipp tpp tcc inl ino cu cuh cppm ixx"),
        PHP("PHP", "php phtml"),
        RUBY("Ruby", "rb rake gemspec ru"),
        SWIFT("Swift", "swift"),
        SCALA("Scala", "scala sc"),
        GROOVY("Groovy", "groovy gradle"),
        DART("Dart", "dart"),
        FSHARP("F#", "fs fsx fsi"),
        VISUAL_BASIC("Visual Basic", "vb"),
        ELIXIR("Elixir", "ex exs"),
        ERLANG("Erlang", "erl hrl"),
        LUA("Lua", "lua"),
        SHELL("Shell", "sh bash zsh bats"),
        POWERSHELL("PowerShell", "ps1 psm1"),
        OBJECTIVE_C("Objective-C", "m mm"),
        PERL("Perl", "pl pm"),
        R("R", "r"),
        JULIA("Julia", "jl"),
        HASKELL("Haskell", "hs"),
        SOLIDITY("Solidity", "sol"),
        ZIG("Zig", "zig"),
        OTHER("Text", "");

        private final String title;
        private final String extensions;

        Id(String title, String extensions) {
            this.title = title;
            this.extensions = extensions;
        }
    }

    /** Stands in for any other language, with the usual ways to write a comment. */
    static final Language UNKNOWN = new Language(Id.OTHER);

    static {
        for (Id id : EnumSet.complementOf(EnumSet.of(Id.OTHER))) {
            Language language = new Language(id);
            for (String extension : id.extensions.split(" ", -1)) {
                BY_EXTENSION.put(extension, language);
            }
        }
    }

    private final Id id;

    /** Built on first use: a run meets few of the languages. */
    private @Nullable Lexicon lexicon;

    private Language(Id id) {
        this.id = id;
    }

    /** The language of a file, by its name in any letter case. */
    public static Optional<Language> of(String path) {
        int folderEnd = Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\'));
        String name = path.substring(folderEnd + 1).toLowerCase(Locale.ROOT);
        int dot = name.lastIndexOf('.');
        String extension = dot < 0 ? EXTENSION_OF_NAME.getOrDefault(name, "") : name.substring(dot + 1);
        return Optional.ofNullable(BY_EXTENSION.get(extension));
    }

    /** The name to show, such as "C#". */
    public String name() {
        return id.title;
    }

    @Override
    public String toString() {
        return name();
    }

    synchronized Lexicon lexicon() {
        if (lexicon == null) {
            lexicon = describe();
        }
        return lexicon;
    }

    /** Whether Canopy finds this language's functions, and does not only highlight it. */
    public boolean isMeasured() {
        return id.compareTo(Id.SWIFT) <= 0;
    }

    @Nullable
    Grammar grammar(Code code) {
        return switch (id) {
            case JAVA -> new JavaGrammar(code);
            case KOTLIN -> new KotlinGrammar(code);
            case CSHARP -> new CSharpGrammar(code);
            case JAVASCRIPT -> new ScriptGrammar(code, false);
            case TYPESCRIPT, TSX, VUE, SVELTE -> new ScriptGrammar(code, true);
            case PYTHON -> new PythonGrammar(code);
            case GO -> new GoGrammar(code);
            case RUST -> new RustGrammar(code);
            case C, CPP -> new CGrammar(code);
            case PHP -> new PhpGrammar(code);
            case RUBY -> new RubyGrammar(code);
            case SWIFT -> new SwiftGrammar(code);
            default -> null;
        };
    }

    private Lexicon describe() {
        return switch (id) {
            case JAVA -> AnalysedLexicons.java();
            case KOTLIN -> AnalysedLexicons.kotlin();
            case CSHARP -> AnalysedLexicons.csharp();
            case JAVASCRIPT -> AnalysedLexicons.javaScript();
            case TYPESCRIPT -> AnalysedLexicons.typeScript(ScriptLiterals.Markup.NONE);
            case TSX -> AnalysedLexicons.typeScript(ScriptLiterals.Markup.JSX);
            case VUE, SVELTE -> AnalysedLexicons.typeScript(ScriptLiterals.Markup.AROUND_SCRIPTS);
            case PYTHON -> AnalysedLexicons.python();
            case GO -> AnalysedLexicons.go();
            case RUST -> AnalysedLexicons.rust();
            case C -> AnalysedLexicons.c();
            case CPP -> AnalysedLexicons.cpp();
            case PHP -> AnalysedLexicons.php();
            case RUBY -> AnalysedLexicons.ruby();
            case SWIFT -> AnalysedLexicons.swift();
            default -> describeHighlighted();
        };
    }

    private Lexicon describeHighlighted() {
        return switch (id) {
            case SCALA -> HighlightedLexicons.scala();
            case GROOVY -> HighlightedLexicons.groovy();
            case DART -> HighlightedLexicons.dart();
            case FSHARP -> HighlightedLexicons.fsharp();
            case VISUAL_BASIC -> HighlightedLexicons.visualBasic();
            case ELIXIR -> HighlightedLexicons.elixir();
            case ERLANG -> HighlightedLexicons.erlang();
            case LUA -> HighlightedLexicons.lua();
            case SHELL -> HighlightedLexicons.shell();
            case POWERSHELL -> HighlightedLexicons.powerShell();
            case OBJECTIVE_C -> HighlightedLexicons.objectiveC();
            case PERL -> HighlightedLexicons.perl();
            case R -> HighlightedLexicons.r();
            case JULIA -> HighlightedLexicons.julia();
            case HASKELL -> HighlightedLexicons.haskell();
            case SOLIDITY -> HighlightedLexicons.solidity();
            case ZIG -> HighlightedLexicons.zig();
            default -> HighlightedLexicons.other();
        };
    }
}
