package dev.canopy.internal.syntax.language;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Every language that Canopy knows. */
final class Languages {
    private static final List<Language> MEASURED = List.of(
            new Java(),
            new Kotlin(),
            new CSharp(),
            new JavaScript(),
            TypeScript.PLAIN,
            TypeScript.TSX,
            TypeScript.VUE,
            TypeScript.SVELTE,
            new Python(),
            new Go(),
            new Rust(),
            C.PLAIN,
            C.CPP,
            new Php(),
            new Ruby(),
            new Swift(),
            new Dart(),
            new Elixir(),
            new Scala());

    /** By extension, with its dot, or by the whole name of a file that has none. */
    static final Map<String, Language> BY_FILE_NAME = new HashMap<>();

    static {
        for (List<Language> group : List.of(MEASURED, HighlightedLanguage.ALL)) {
            for (Language language : group) {
                for (String fileName : language.fileNames) {
                    BY_FILE_NAME.put(fileName, language);
                }
            }
        }
    }

    private Languages() {}
}
