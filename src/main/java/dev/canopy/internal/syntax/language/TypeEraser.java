package dev.canopy.internal.syntax.language;

import dev.canopy.internal.syntax.lex.Symbol;
import dev.canopy.internal.syntax.lex.SymbolSet;
import dev.canopy.internal.syntax.lex.TokenStream;
import java.util.BitSet;
import java.util.Set;

/** Turns TypeScript into JavaScript by dropping its types, whose arrows and question marks decide nothing. */
final class TypeEraser {
    private static final SymbolSet AFTER_OPTIONAL = SymbolSet.of(": , ) = ;");
    private static final SymbolSet DECLARES = SymbolSet.of("let const var");
    private static final SymbolSet TYPE_PREFIXES = SymbolSet.of("typeof keyof new | &");
    private static final SymbolSet TYPE_JOINS = SymbolSet.of("| & . is");
    private static final SymbolSet AFTER_TYPE_ARGUMENTS = SymbolSet.of("( { extends implements");
    private static final SymbolSet VALUE_ENDS = SymbolSet.of(") ] } this null true false ! ++ --", Symbol.LITERAL);
    private static final SymbolSet BODY = SymbolSet.of("{ ;");
    private static final SymbolSet VALUE = SymbolSet.of("= ;");
    private static final Set<String> PREFIX_NAMES = Set.of("readonly", "infer", "unique", "asserts", "abstract");

    private final TokenStream code;
    private final BitSet erased = new BitSet();
    private final BitSet classBodies = new BitSet();

    /** For each bracket level, shifted by one: the question marks and case labels that wait for their colon. */
    private final int[] colonsDue;

    private TypeEraser(TokenStream code) {
        this.code = code;
        this.colonsDue = new int[code.size() + 1];
    }

    static void erase(TokenStream code) {
        TypeEraser eraser = new TypeEraser(code);
        int i = 0;
        while (i < code.size()) {
            int end = Math.min(eraser.typeFrom(i), code.size());
            eraser.erased.set(i, Math.max(i, end));
            i = Math.max(i + 1, end);
        }
        code.remove(eraser.erased);
    }

    /** The token after the type syntax that starts here; or this token, if none does. */
    private int typeFrom(int i) {
        return switch (code.symbol(i)) {
            case QUESTION, CASE -> question(i);
            case COLON -> annotates(i) ? typeEnd(i + 1) : i;
            case AS, SATISFIES -> isCast(i) ? typeEnd(i + 1) : i;
            case LESS -> typeArguments(i);
            case TYPE -> alias(i);
            case INTERFACE, ENUM -> code.isName(i + 1) ? code.next(code.find(code.pastAngles(i + 2), BODY)) : i;
            case CLASS -> markClass(i);
            default -> i;
        };
    }

    private boolean inClass(int i) {
        return code.parent(i) != TokenStream.NONE && classBodies.get(code.parent(i));
    }

    private int question(int i) {
        boolean optionalMember = inClass(i)
                && !code.spaceBefore(i)
                && (code.startsLine(i + 1) || code.is(code.pastAngles(i + 1), Symbol.OPEN_PAREN));
        if (AFTER_OPTIONAL.has(code.symbol(i + 1)) || optionalMember) {
            return code.is(i, Symbol.QUESTION) ? i + 1 : i;
        }
        colonsDue[code.parent(i) + 1]++;
        return i;
    }

    private boolean annotates(int colon) {
        int level = code.parent(colon) + 1;
        boolean afterParameters = code.is(colon - 1, Symbol.CLOSE_PAREN);
        if (colonsDue[level] > 0 && !(afterParameters && !code.spaceBefore(colon) && returnsInCondition(colon))) {
            colonsDue[level]--;
            return false;
        }
        int declared = code.is(colon - 1, Symbol.BANG) ? colon - 2 : colon - 1;
        return afterParameters
                || inClass(colon)
                || code.is(level - 1, Symbol.OPEN_PAREN)
                || code.is(level - 1, Symbol.OPEN_SQUARE)
                || DECLARES.has(code.symbol(code.previous(declared)));
    }

    private boolean returnsInCondition(int colon) {
        int owner = code.previous(colon - 1);
        return code.is(owner, Symbol.FUNCTION)
                || (!code.isName(owner) && code.is(typeEnd(colon + 1), Symbol.FAT_ARROW));
    }

    private boolean isCast(int i) {
        boolean afterValue = code.isName(i - 1) || VALUE_ENDS.has(code.symbol(i - 1)) || erased.get(Math.max(0, i - 1));
        return afterValue && !code.startsLine(i) && code.spaceBefore(i + 1) && !code.is(i + 1, Symbol.ASSIGN);
    }

    private int typeArguments(int less) {
        int past = code.pastAngles(less);
        boolean operand = code.isName(less - 1)
                || code.symbol(less - 1).closes()
                || code.is(less - 1, Symbol.LITERAL)
                || code.is(less - 1, Symbol.INCREMENT);
        boolean tight = !code.spaceBefore(less)
                && (AFTER_TYPE_ARGUMENTS.has(code.symbol(past))
                        || code.is(past, Symbol.SEMICOLON)
                        || code.is(past, Symbol.COMMA)
                        || (code.startsLine(past) && !code.spaceBefore(past - 1)));
        return !operand || tight ? past : less;
    }

    private int alias(int keyword) {
        if (!code.isName(keyword + 1) || code.startsLine(keyword + 1)) {
            return keyword;
        }
        int sign = code.pastAngles(keyword + 2);
        sign = code.is(sign, Symbol.LESS) ? code.find(sign, VALUE) : sign;
        return code.is(sign, Symbol.ASSIGN) ? typeEnd(sign + 1) : keyword;
    }

    private int markClass(int keyword) {
        int i = keyword + 1;
        while (i < code.size() && !BODY.has(code.symbol(i)) && !code.symbol(i).closes() && !code.is(i, Symbol.COLON)) {
            i = Math.max(code.pastAngles(i), code.next(i));
        }
        classBodies.set(i, code.is(i, Symbol.OPEN_BRACE));
        return keyword;
    }

    private int typeEnd(int first) {
        int conditions = 0;
        int i = first;
        while (true) {
            int start = pastPrefixes(i);
            i = pastOperand(start);
            Symbol symbol = code.symbol(i);
            boolean inCondition = conditions > 0 && symbol == Symbol.QUESTION;
            if (symbol == Symbol.EXTENDS) {
                conditions++;
            } else if (conditions > 0 && symbol == Symbol.COLON) {
                conditions--;
            } else if (!TYPE_JOINS.has(symbol)
                    && !inCondition
                    && !(symbol == Symbol.FAT_ARROW && isParameterList(start))) {
                return i;
            }
            i++;
        }
    }

    private int pastPrefixes(int first) {
        int i = first;
        while (TYPE_PREFIXES.has(code.symbol(i))
                || code.spells(i, "-")
                || (PREFIX_NAMES.contains(code.text(i)) && !code.startsLine(i + 1) && startsType(i + 1))) {
            i = code.next(i);
        }
        return code.pastAngles(i);
    }

    private boolean startsType(int i) {
        return code.spaceBefore(i)
                && (code.isName(i)
                        || code.isKeyword(i)
                        || code.is(i, Symbol.OPEN_SQUARE)
                        || code.is(i, Symbol.OPEN_PAREN));
    }

    private int pastOperand(int first) {
        if (code.symbol(first).closes() || first >= code.size()) {
            return first;
        }
        int i = code.next(first);
        while (!code.startsLine(i)) {
            boolean template = !code.spaceBefore(i)
                    && (code.isString(i)
                            || (code.is(i, Symbol.OPEN_PAREN)
                                    && (code.spells(i, "${") || code.is(i - 1, Symbol.IMPORT))));
            int past = template || code.is(i, Symbol.OPEN_SQUARE) ? code.next(i) : code.pastAngles(i);
            if (past == i) {
                break;
            }
            i = past;
        }
        return i;
    }

    /** Tells {@code (a: A) => B} from the return type in {@code (): (A | B) => value}. */
    private boolean isParameterList(int paren) {
        if (!code.is(paren, Symbol.OPEN_PAREN)) {
            return false;
        }
        Symbol first = code.symbol(paren + 1);
        return first == Symbol.CLOSE_PAREN
                || first == Symbol.ELLIPSIS
                || (AFTER_OPTIONAL.has(code.symbol(code.next(paren + 1))) && first != Symbol.OPEN_PAREN)
                || code.is(paren + 2, Symbol.QUESTION);
    }
}
