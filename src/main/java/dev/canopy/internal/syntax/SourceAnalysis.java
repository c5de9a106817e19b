package dev.canopy.internal.syntax;

import dev.canopy.internal.io.SourceText;
import dev.canopy.internal.model.LineRange;
import dev.canopy.internal.syntax.coupling.CouplingFinder;
import dev.canopy.internal.syntax.coupling.CouplingSigns;
import dev.canopy.internal.syntax.directive.DirectiveReader;
import dev.canopy.internal.syntax.directive.Directives;
import dev.canopy.internal.syntax.language.Language;
import dev.canopy.internal.syntax.lex.Highlights;
import dev.canopy.internal.syntax.lex.Lexer;
import dev.canopy.internal.syntax.lex.Lexicon;
import dev.canopy.internal.syntax.lex.LineCounter;
import dev.canopy.internal.syntax.lex.TokenKind;
import dev.canopy.internal.syntax.lex.TokenStream;
import dev.canopy.internal.syntax.lex.Tokens;
import dev.canopy.internal.syntax.lex.Unparsable;
import dev.canopy.internal.syntax.measure.Grammar;
import dev.canopy.internal.syntax.measure.SourceFunction;
import dev.canopy.internal.syntax.measure.SourceStructure;
import dev.canopy.internal.syntax.measure.Statements;
import java.util.BitSet;
import java.util.List;

/** What one source text says about itself. It holds the text and its tokens, so keep its answers and not it. */
public final class SourceAnalysis {

    private final CouplingSigns coupling;
    private final SourceText text;
    private final Tokens tokens;
    private final Highlights highlights;
    private final SourceStructure structure;
    private final List<LineRange> inlineTests;

    private SourceAnalysis(Language language, SourceText text) {
        Lexicon lexicon = language.lexicon();
        this.text = text;
        this.tokens = Lexer.lex(lexicon, text);
        // The comments of an unknown language are guessed at, which is not good enough to colour them by.
        this.highlights =
                language.equals(Language.unknown()) ? Highlights.uncoloured(text) : new Highlights(tokens, text);
        TokenStream code = new TokenStream(text, tokens, lexicon.vocabulary(), highlights);
        Grammar grammar = code.bracketsPair() ? language.grammar(code) : null;
        // Coupling is found before the grammar runs, because that may drop tokens, such as types.
        this.coupling = grammar == null ? CouplingSigns.NONE : CouplingFinder.find(code, language.callIndex());
        this.structure = new SourceStructure(code, grammar);
        this.inlineTests = structure.parsed() ? findInlineTests(language, code) : List.of();
    }

    private static List<LineRange> findInlineTests(Language language, TokenStream code) {
        try {
            return language.inlineTests(code);
        } catch (Unparsable tooIntricate) {
            return List.of();
        }
    }

    /** Never fails: a text that does not parse has no functions. */
    public static SourceAnalysis of(Language language, SourceText text) {
        return new SourceAnalysis(language, text);
    }

    /** As {@link #of}; in a file of an unknown language, only the comments are understood. */
    public static SourceAnalysis ofFile(String path, SourceText text) {
        return of(Language.of(path).orElse(Language.unknown()), text);
    }

    /** Whether the functions are known: the language is one that Canopy measures, and the text parses. */
    public boolean parsed() {
        return structure.parsed();
    }

    /** In the order in which they start, each before those inside it. */
    public List<SourceFunction> functions() {
        return structure.functions();
    }

    /** @param otherTools whether the markers of lcov, Istanbul, coverage.py and the like count too */
    public Directives directives(boolean otherTools) {
        return otherTools || text.indexOf("canopy:", 0) >= 0
                ? DirectiveReader.read(structure, text, tokens, new LineCounter(highlights), otherTools)
                : Directives.NONE;
    }

    /** The tests that stand among the product's code, as Rust's do. */
    public List<LineRange> inlineTests() {
        return inlineTests;
    }

    public Highlights highlights() {
        return highlights;
    }

    public CouplingSigns coupling() {
        return coupling;
    }

    public boolean hasGeneratedHeader() {
        return GeneratedCode.byHeader(text, tokens);
    }

    /** Estimates the lines that a coverage tool would count: those on which a statement starts. Ascending. */
    public int[] executableLines() {
        return structure.executableLines();
    }

    public Statements statements() {
        return structure.statements();
    }

    /** The lines that hold more than comments and white space. */
    public BitSet codeLines() {
        BitSet lines = new BitSet();
        LineCounter counter = new LineCounter(highlights);
        for (int token = 0; token < tokens.size(); token++) {
            for (int at = tokens.start(token);
                    tokens.kind(token) != TokenKind.COMMENT && at < tokens.end(token);
                    at++) {
                if (!Character.isWhitespace(text.charAt(at))) {
                    lines.set(counter.lineAt(at));
                }
            }
        }
        return lines;
    }
}
