package dev.canopy.internal.syntax.measure;

import dev.canopy.internal.syntax.lex.Symbol;
import dev.canopy.internal.syntax.lex.SymbolSet;
import dev.canopy.internal.syntax.lex.TokenStream;
import dev.canopy.internal.syntax.lex.Unparsable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The functions and statements of a text, by line. */
public final class SourceStructure {
    private static final SymbolSet NOT_EXECUTABLE =
            SymbolSet.of("{ } ) ] ; else try finally do end begin ensure default import package using namespace");

    private final TokenStream code;
    private final List<SourceFunction> functions = new ArrayList<>();

    /** Null if the language has none, or the text does not parse. */
    private final @Nullable Grammar grammar;

    public SourceStructure(TokenStream code, @Nullable Grammar grammar) {
        this.code = code;
        this.grammar = grammar != null && parses(grammar) ? grammar : null;
    }

    private boolean parses(Grammar candidate) {
        try {
            candidate.parse();
            functions.addAll(Measurer.functions(candidate));
            return true;
        } catch (Unparsable e) {
            return false;
        }
    }

    public boolean parsed() {
        return grammar != null;
    }

    public List<SourceFunction> functions() {
        return Collections.unmodifiableList(functions);
    }

    /** Estimates the lines that a coverage tool would count: those on which a statement starts. Ascending. */
    public int[] executableLines() {
        BitSet inBodies = new BitSet();
        BitSet lines = new BitSet();
        for (SourceFunction function : functions) {
            inBodies.set(function.bodyLine(), function.lastLine() + 1);
        }
        for (int i = pastDeclarations(0); i < code.size(); i = pastDeclarations(i + 1)) {
            int line = code.line(i);
            boolean afterBrace = code.is(i - 1, Symbol.OPEN_BRACE)
                    || code.is(i - 1, Symbol.ELSE)
                    || code.is(i - 1, Symbol.FAT_ARROW);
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

    public Statements statements() {
        return new Statements(code, grammar);
    }

    private int pastDeclarations(int from) {
        int i = from;
        while (grammar != null && i < code.size() && grammar.pastDeclaration(i) > i) {
            i = grammar.pastDeclaration(i);
        }
        return i;
    }

    private boolean isExecutable(int i, boolean inFunction) {
        boolean structural = NOT_EXECUTABLE.has(code.symbol(i));
        if (grammar == null) {
            return !structural;
        }
        boolean counts = !structural || (code.is(i, Symbol.IMPORT) && grammar.has(Grammar.Trait.IMPORTS_RUN));
        return counts && (inFunction || grammar.has(Grammar.Trait.TOP_LEVEL_RUNS)) && grammar.startsStatement(i);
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
    public int codeLineFrom(int line) {
        int token = tokenFrom(line);
        return token < code.size() ? code.line(token) : line;
    }

    /** The line on which the clause that holds this line starts. */
    public int clauseStart(int line) {
        int token = tokenFrom(line);
        if (grammar == null || token == code.size() || code.line(token) != line) {
            return line;
        }
        return code.line(grammar.clauseStart(token));
    }

    /** The last line of the statement that starts on this line, its blocks included. */
    public int statementEnd(int line) {
        int token = tokenFrom(line);
        if (grammar == null || token == code.size() || code.line(token) != line) {
            return line;
        }
        return code.endLine(grammar.statementEnd(token));
    }

    /** The line of the brace that closes the block opened on this line. */
    public int blockEnd(int line) {
        for (int i = tokenFrom(line); code.bracketsPair() && i < code.size() && code.line(i) == line; i++) {
            if (code.is(i, Symbol.OPEN_BRACE) && code.line(code.partner(i)) > line) {
                return code.line(code.partner(i));
            }
        }
        return line;
    }
}
