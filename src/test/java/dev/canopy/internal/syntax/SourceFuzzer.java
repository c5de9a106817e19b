package dev.canopy.internal.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.canopy.internal.io.SourceText;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.syntax.directive.IgnoredRange;
import dev.canopy.internal.syntax.language.Language;
import dev.canopy.internal.syntax.lex.Lexer;
import dev.canopy.internal.syntax.lex.Tokens;
import dev.canopy.internal.syntax.measure.SourceFunction;

/**
 * The Jazzer target for the source analysis; .ci/fuzz runs it. An input's first line is a file's extension, and the
 * rest is its text. Every text has an analysis, and nothing in that may point outside the text.
 */
public final class SourceFuzzer {
    private SourceFuzzer() {}

    public static void fuzzerTestOneInput(byte[] bytes) {
        String input = Text.normalise(new String(bytes, UTF_8));
        int firstLineEnd = input.indexOf('\n');
        Language language = Language.of("fuzzed." + input.substring(0, Math.max(0, firstLineEnd)))
                .orElse(Language.unknown());
        String text = input.substring(firstLineEnd + 1);
        int lastLine = text.split("\n", -1).length;

        checkTokens(Lexer.lex(language.lexicon(), SourceText.of(text)), text);
        SourceAnalysis analysis = SourceAnalysis.of(language, SourceText.of(text));
        analysis.hasGeneratedHeader();
        for (SourceFunction function : analysis.functions()) {
            require(function.cyclomatic() >= 1 && function.cognitive() >= 0, function);
            require(inOrder(1, function.firstLine(), function.line(), function.lastLine(), lastLine), function);
            require(inOrder(function.firstLine(), function.bodyLine(), function.lastLine()), function);
        }
        for (IgnoredRange ignore : analysis.directives(true).ignores()) {
            require(
                    ignore.reach() == IgnoredRange.Reach.FILE
                            || inOrder(1, ignore.firstLine(), ignore.lastLine(), lastLine + 1),
                    ignore);
        }
        for (int line : analysis.executableLines()) {
            require(inOrder(1, line, lastLine), "executable line " + line);
        }
    }

    private static void checkTokens(Tokens tokens, String text) {
        int end = 0;
        for (int token = 0; token < tokens.size(); token++) {
            require(inOrder(end, tokens.start(token), tokens.end(token), text.length()), "a token");
            end = tokens.end(token);
        }
    }

    private static boolean inOrder(int... numbers) {
        for (int i = 1; i < numbers.length; i++) {
            if (numbers[i] < numbers[i - 1]) {
                return false;
            }
        }
        return true;
    }

    private static void require(boolean holds, Object subject) {
        if (!holds) {
            throw new AssertionError(subject + " does not fit the text");
        }
    }
}
