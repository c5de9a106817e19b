package dev.canopy.internal.syntax.language;

import dev.canopy.internal.syntax.language.JavaScript.ScriptLiterals.Embedding;
import dev.canopy.internal.syntax.lex.Lexicon;
import dev.canopy.internal.syntax.lex.TokenStream;
import dev.canopy.internal.syntax.measure.Grammar;

/** TypeScript, alone or in a component file. Once its types are dropped, it is measured as JavaScript. */
final class TypeScript extends Language {
    static final TypeScript PLAIN = new TypeScript("TypeScript", ".ts .mts .cts", Embedding.NONE);
    static final TypeScript TSX = new TypeScript("TypeScript", ".tsx", Embedding.JSX);
    static final TypeScript VUE = new TypeScript("Vue", ".vue", Embedding.AROUND_SCRIPTS);
    static final TypeScript SVELTE = new TypeScript("Svelte", ".svelte", Embedding.AROUND_SCRIPTS);

    private final Embedding embedding;

    private TypeScript(String name, String fileNames, Embedding embedding) {
        super(name, fileNames, "", JavaScript.CALLS);
        this.embedding = embedding;
    }

    @Override
    Lexicon describeTokens() {
        return JavaScript.lexiconWith(
                " enum implements interface private protected public ~type ~declare ~namespace ~satisfies ~keyof ~is",
                embedding);
    }

    @Override
    public Grammar grammar(TokenStream code) {
        return new JavaScript.ScriptGrammar(code) {
            @Override
            protected void parse() {
                TypeEraser.erase(code);
                super.parse();
            }
        };
    }
}
