package dev.canopy.internal.syntax.measure;

import dev.canopy.internal.syntax.lex.Symbol;
import dev.canopy.internal.syntax.lex.SymbolSet;
import dev.canopy.internal.syntax.lex.TokenStream;
import java.util.regex.Pattern;

/**
 * Tells a call that stands for the function it is given, as {@code debounce(f)} does, from one that only uses it, as
 * {@code rows.map(f)} does. Without types, the callee's name and the function's place among the arguments decide.
 */
public final class WrappingCalls {
    /** These wrap even as methods, and whatever their other arguments are. */
    private static final Pattern WRAPS =
            Pattern.compile("(use|define|create|with)[A-Z].*|memo(ize)?|forwardRef|lazy|computed"
                    + "|observer|action|debounce|throttle|once|curry|promisify|callbackify|fn|by");

    /** These give data, or a handle by which to stop the callback. */
    private static final Pattern ONLY_CALLS = Pattern.compile("set(Timeout|Interval|Immediate)|request[A-Z].*|nextTick"
            + "|watch([A-Z].*)?|effect|autorun|reaction|subscribe|listen|on([A-Z].*)?|createServer|run([A-Z].*)?"
            + "|map|flatMap|filter|reduce|find|some|every|sort|times|[a-z]+By");

    private static final SymbolSet BEFORE_ARGUMENT = SymbolSet.of("( ,");
    private static final SymbolSet FUNCTION_MARKS = SymbolSet.of("=> function");
    private static final SymbolSet USES_RESULT = SymbolSet.of(". ?. ? && || ??", Symbol.OPERATOR);
    private static final SymbolSet DOTS = SymbolSet.of(". ?.");

    private WrappingCalls() {}

    /** The first token of the outermost call that wraps this function; the function's own, if none does. */
    public static int outermost(TokenStream code, int functionFirst, int functionLast) {
        int first = functionFirst;
        int last = functionLast;
        while (isLastFunctionArgument(code, first, last)) {
            int paren = code.parent(first);
            int callee = calleeOf(code, paren);
            last = code.partner(paren);
            if (!wraps(code, callee, first) || USES_RESULT.has(code.symbol(last + 1))) {
                break;
            }
            first = callee;
            while (DOTS.has(code.symbol(first - 1)) && code.isName(first - 2)) {
                code.spend();
                first -= 2;
            }
        }
        return first;
    }

    private static boolean isLastFunctionArgument(TokenStream code, int first, int last) {
        return BEFORE_ARGUMENT.has(code.symbol(first - 1))
                && code.is(code.parent(first), Symbol.OPEN_PAREN)
                && !FUNCTION_MARKS.has(code.symbol(code.find(last + 1, FUNCTION_MARKS)));
    }

    /** A wrapper may be made by a call of its own, as in {@code connect(options)(f)}. */
    private static int calleeOf(TokenStream code, int paren) {
        return code.is(paren - 1, Symbol.CLOSE_PAREN) ? code.previous(paren - 1) : paren - 1;
    }

    private static boolean wraps(TokenStream code, int callee, int argument) {
        String name = code.text(callee);
        if (!code.isName(callee) || ONLY_CALLS.matcher(name).matches()) {
            return false;
        }
        int paren = code.parent(argument);
        boolean leads = argument == paren + 1 || (argument == paren + 3 && code.isString(paren + 1));
        return WRAPS.matcher(name).matches() || (leads && !DOTS.has(code.symbol(callee - 1)));
    }
}
