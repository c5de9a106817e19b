package dev.canopy.internal.syntax;

import dev.canopy.internal.io.SourceText;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one source text says about itself. It holds the text and its tokens, so keep its answers and not it. */
public final class SourceAnalysis {
    private static final WordSet NOT_EXECUTABLE =
            WordSet.of("{ } ) ] ; else try finally do end begin ensure default import package using namespace");

    private final CouplingSigns coupling;
    private final SourceText text;
    private final Tokens tokens;
    private final Highlights highlights;
    private final Code code;
    private final boolean bracketsPair;

    /** Null if the language has none, or the text does not parse. */
    private final @Nullable Grammar grammar;

    private final List<SourceFunction> functions = new ArrayList<>();

    private SourceAnalysis(Language language, SourceText text) {

        this.text = text;
        this.tokens = Lexer.lex(language, text);
        // The comments of an unknown language are guessed at, which is not good enough to colour them by.
        this.highlights = new Highlights(language.equals(Language.UNKNOWN) ? new Tokens(0) : tokens, text);
        this.code = new Code(text, tokens, language.lexicon().vocabulary(), new LineCounter(highlights));
        this.bracketsPair = code.pairBrackets();
        // Before the grammar, which drops TypeScript's types.
        this.coupling = bracketsPair && language.isMeasured()
                ? CouplingFinder.find(code, language.lexicon())
                : CouplingSigns.NONE;
        this.grammar = bracketsPair ? parse(language.grammar(code)) : null;
    }

    /** Never fails: a text that does not parse has no functions. */
    public static SourceAnalysis of(Language language, SourceText text) {
        return new SourceAnalysis(language, text);
    }

    /** As {@link #of}; in a file of an unknown language, only the comments are understood. */
    public static SourceAnalysis ofFile(String path, SourceText text) {
        return of(Language.of(path).orElse(Language.UNKNOWN), text);
    }

    private @Nullable Grammar parse(@Nullable Grammar candidate) {
        try {
            if (candidate != null) {
                candidate.parse();
                functions.addAll(Measurer.functions(candidate));
            }
            return candidate;
        } catch (Unparsable e) {
            return null;
        }
    }

    /** Whether the functions are known: the language is one that Canopy measures, and the text parses. */
    public boolean parsed() {
        return grammar != null;
    }

    /** In the order in which they start, each before those inside it. */
    public List<SourceFunction> functions() {
        return Collections.unmodifiableList(functions);
    }

    /** @param otherTools whether the markers of lcov, Istanbul, coverage.py and the like count too */
    public Directives directives(boolean otherTools) {
        return otherTools || text.indexOf("canopy:", 0) >= 0
                ? DirectiveReader.read(this, text, tokens, otherTools)
                : Directives.NONE;
    }

    public Highlights highlights() {
        return highlights;
    }

    public CouplingSigns coupling() {
        return coupling;
    }

    public boolean hasGeneratedHeader() {
        return Generated.byHeader(text, tokens);
    }

    /** Estimates the lines that a coverage tool would count: those on which a statement starts. Ascending. */
    public int[] executableLines() {
        BitSet inBodies = new BitSet();
        BitSet lines = new BitSet();
        for (SourceFunction function : functions) {
            inBodies.set(function.bodyLine(), function.lastLine() + 1);
        }
        for (int i = 0; i < code.size(); i++) {
            int line = code.line(i);
            boolean afterBrace =
                    code.is(i - 1, Word.OPEN_BRACE) || code.is(i - 1, Word.ELSE) || code.is(i - 1, Word.FAT_ARROW);
            if ((code.startsLine(i) || afterBrace) && isExecutable(i, inBodies.get(line))) {
                lines.set(line);
            }
        }
        for (SourceFunction function : functions) {
            int first = lines.nextSetBit(function.bodyLine());
            if (first < 0 || first > function.lastLine()) {
                lines.set(function.bodyLine());
            }
        }
        return lines.stream().toArray();
    }

    private boolean isExecutable(int i, boolean inFunction) {
        boolean structural =
                NOT_EXECUTABLE.has(code.word(i)) && !(code.is(i, Word.IMPORT) && grammar instanceof PythonGrammar);
        return !structural
                && (grammar == null || ((inFunction || grammar.runsTopLevel()) && grammar.startsStatement(i)));
    }

    /** The first token on or after a line. */
    private int tokenFrom(int line) {
        int low = 0;
        int high = code.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (code.line(middle) < line) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The first line with code, from this one on. */
    int codeLineFrom(int line) {
        int token = tokenFrom(line);
        return token < code.size() ? code.line(token) : line;
    }

    /** The line on which the Python statement that holds this line starts. */
    int statementStart(int line) {
        int token = tokenFrom(line);
        if (!(grammar instanceof PythonGrammar) || token == code.size() || code.line(token) != line) {
            return line;
        }
        while (code.parent(token) != Code.NONE || code.word(token).closes()) {
            token = code.word(token).closes() ? code.partner(token) : code.parent(token);
        }
        return code.line(token);
    }

    /** The last line of the statement that starts on this line, its blocks included. */
    int statementEnd(int line) {
        int token = tokenFrom(line);
        if (grammar == null || token == code.size() || code.line(token) != line) {
            return line;
        }
        return code.endLine(grammar.statementEnd(token));
    }

    /** The line of the brace that closes the block opened on this line. */
    int blockEnd(int line) {
        for (int i = tokenFrom(line); bracketsPair && i < code.size() && code.line(i) == line; i++) {
            if (code.is(i, Word.OPEN_BRACE) && code.line(code.partner(i)) > line) {
                return code.line(code.partner(i));
            }
        }
        return line;
    }
}
