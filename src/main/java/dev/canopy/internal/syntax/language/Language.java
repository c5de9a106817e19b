package dev.canopy.internal.syntax.language;

import dev.canopy.internal.model.LineRange;
import dev.canopy.internal.syntax.coupling.CouplingFinder;
import dev.canopy.internal.syntax.coupling.OutsideCalls;
import dev.canopy.internal.syntax.lex.Lexicon;
import dev.canopy.internal.syntax.lex.TokenStream;
import dev.canopy.internal.syntax.measure.Grammar;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** All that Canopy knows about a programming language. Its tables are built on first use, as a run meets few languages. */
public abstract class Language {
    final List<String> fileNames;
    private final String name;
    private final List<String> generatedEndings;
    private final OutsideCalls outsideCalls;
    private @Nullable Lexicon lexicon;
    private CouplingFinder.@Nullable CallIndex callIndex;

    /**
     * @param fileNames extensions with their dots, and whole names without one; in lower case and separated by spaces
     * @param generatedEndings how the names of generated files end, written in the same way
     */
    Language(String name, String fileNames, String generatedEndings, OutsideCalls outsideCalls) {
        this.name = name;
        this.fileNames = List.of(fileNames.split(" ", -1));
        this.generatedEndings = generatedEndings.isEmpty() ? List.of() : List.of(generatedEndings.split(" ", -1));
        this.outsideCalls = outsideCalls;
    }

    /** The language of a file, by its name in any letter case. */
    public static Optional<Language> of(String path) {
        int folderEnd = Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\'));
        String name = path.substring(folderEnd + 1).toLowerCase(Locale.ROOT);
        return Optional.ofNullable(Languages.BY_FILE_NAME.get(name.substring(Math.max(0, name.lastIndexOf('.')))));
    }

    /** Stands in for any other language, with the usual ways to write a comment. */
    public static Language unknown() {
        return HighlightedLanguage.UNKNOWN;
    }

    /** Its keywords, comments and strings. This is asked for once. */
    abstract Lexicon describeTokens();

    /** What finds the functions among these tokens; null if the language is not measured. */
    public abstract @Nullable Grammar grammar(TokenStream code);

    /** The lines of the tests that stand in a file of product code. */
    public List<LineRange> inlineTests(TokenStream code) {
        return List.of();
    }

    /** Whether Canopy finds this language's functions, and does not only highlight it. */
    public boolean isMeasured() {
        return !(this instanceof HighlightedLanguage);
    }

    /** The name to show, such as "C#". */
    public String name() {
        return name;
    }

    public boolean isGeneratedName(String lowerCasePath) {
        for (String ending : generatedEndings) {
            if (lowerCasePath.endsWith(ending)) {
                return true;
            }
        }
        return false;
    }

    public synchronized Lexicon lexicon() {
        if (lexicon == null) {
            lexicon = describeTokens().withNames(outsideCalls.names());
        }
        return lexicon;
    }

    public synchronized CouplingFinder.CallIndex callIndex() {
        if (callIndex == null) {
            callIndex = new CouplingFinder.CallIndex(outsideCalls, lexicon().vocabulary());
        }
        return callIndex;
    }

    @Override
    public String toString() {
        return name;
    }
}
