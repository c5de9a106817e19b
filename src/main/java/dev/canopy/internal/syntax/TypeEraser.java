package dev.canopy.internal.syntax;

import java.util.BitSet;
import java.util.Set;

/** Turns TypeScript into JavaScript by dropping its types, whose arrows and question marks decide nothing. */
final class TypeEraser {
    private static final WordSet AFTER_OPTIONAL = WordSet.of(": , ) = ;");
    private static final WordSet DECLARES = WordSet.of("let const var");
    private static final WordSet TYPE_PREFIXES = WordSet.of("typeof keyof new | &");
    private static final WordSet TYPE_JOINS = WordSet.of("| & . is");
    private static final WordSet AFTER_TYPE_ARGUMENTS = WordSet.of("( { extends implements");
    private static final WordSet BODY = WordSet.of("{ ;");
    private static final WordSet VALUE = WordSet.of("= ;");
    private static final Set<String> PREFIX_NAMES = Set.of("readonly", "infer", "unique", "asserts", "abstract");

    private final Code code;
    private final BitSet erased = new BitSet();
    private final BitSet classBodies = new BitSet();

    /** For each bracket level, shifted by one: the question marks and case labels that wait for their colon. */
    private final int[] colonsDue;

    private TypeEraser(Code code) {
        this.code = code;
        this.colonsDue = new int[code.size() + 1];
    }

    static void erase(Code code) {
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
        return switch (code.word(i)) {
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
        return code.parent(i) != Code.NONE && classBodies.get(code.parent(i));
    }

    private int question(int i) {
        boolean optionalMethod = inClass(i) && !code.spaceBefore(i) && code.is(code.pastAngles(i + 1), Word.OPEN_PAREN);
        if (AFTER_OPTIONAL.has(code.word(i + 1)) || optionalMethod) {
            return code.is(i, Word.QUESTION) ? i + 1 : i;
        }
        colonsDue[code.parent(i) + 1]++;
        return i;
    }

    private boolean annotates(int colon) {
        int level = code.parent(colon) + 1;
        boolean afterParameters = code.is(colon - 1, Word.CLOSE_PAREN);
        if (colonsDue[level] > 0 && !(afterParameters && !code.spaceBefore(colon) && returnsInCondition(colon))) {
            colonsDue[level]--;
            return false;
        }
        int declared = code.is(colon - 1, Word.BANG) ? colon - 2 : colon - 1;
        return afterParameters
                || inClass(colon)
                || code.is(level - 1, Word.OPEN_PAREN)
                || code.is(level - 1, Word.OPEN_SQUARE)
                || DECLARES.has(code.word(code.previous(declared)));
    }

    private boolean returnsInCondition(int colon) {
        int owner = code.previous(colon - 1);
        return code.is(owner, Word.FUNCTION) || (!code.isName(owner) && code.is(typeEnd(colon + 1), Word.FAT_ARROW));
    }

    private boolean isCast(int i) {
        boolean afterValue = code.isName(i - 1)
                || code.word(i - 1).closes()
                || code.is(i - 1, Word.LITERAL)
                || code.is(i - 1, Word.THIS)
                || code.is(i - 1, Word.NULL)
                || code.is(i - 1, Word.BANG)
                || erased.get(Math.max(0, i - 1));
        return afterValue && !code.startsLine(i) && code.spaceBefore(i + 1) && !code.is(i + 1, Word.ASSIGN);
    }

    private int typeArguments(int less) {
        int past = code.pastAngles(less);
        boolean operand = code.isName(less - 1)
                || code.word(less - 1).closes()
                || code.is(less - 1, Word.LITERAL)
                || code.is(less - 1, Word.INCREMENT);
        boolean tight = !code.spaceBefore(less)
                && (AFTER_TYPE_ARGUMENTS.has(code.word(past))
                        || code.is(past, Word.SEMICOLON)
                        || code.is(past, Word.COMMA));
        return !operand || tight ? past : less;
    }

    private int alias(int keyword) {
        if (!code.isName(keyword + 1) || code.startsLine(keyword + 1)) {
            return keyword;
        }
        int sign = code.pastAngles(keyword + 2);
        sign = code.is(sign, Word.LESS) ? code.find(sign, VALUE) : sign;
        return code.is(sign, Word.ASSIGN) ? typeEnd(sign + 1) : keyword;
    }

    private int markClass(int keyword) {
        int i = keyword + 1;
        while (i < code.size() && !BODY.has(code.word(i)) && !code.word(i).closes() && !code.is(i, Word.COLON)) {
            i = Math.max(code.pastAngles(i), code.next(i));
        }
        classBodies.set(i, code.is(i, Word.OPEN_BRACE));
        return keyword;
    }

    private int typeEnd(int first) {
        int conditions = 0;
        int i = first;
        while (true) {
            int start = pastPrefixes(i);
            i = pastOperand(start);
            Word word = code.word(i);
            if (word == Word.EXTENDS || (conditions > 0 && word == Word.COLON)) {
                conditions += word == Word.EXTENDS ? 1 : -1;
            } else if (!TYPE_JOINS.has(word)
                    && !(conditions > 0 && word == Word.QUESTION)
                    && !(word == Word.FAT_ARROW && isParameterList(start))) {
                return i;
            }
            i++;
        }
    }

    private int pastPrefixes(int first) {
        int i = first;
        while (TYPE_PREFIXES.has(code.word(i))
                || code.spells(i, "-")
                || (PREFIX_NAMES.contains(code.text(i)) && !code.startsLine(i + 1) && startsType(i + 1))) {
            i = code.next(i);
        }
        return code.pastAngles(i);
    }

    private boolean startsType(int i) {
        return code.spaceBefore(i)
                && (code.isName(i) || code.isKeyword(i) || code.is(i, Word.OPEN_SQUARE) || code.is(i, Word.OPEN_PAREN));
    }

    private int pastOperand(int first) {
        if (code.word(first).closes() || first >= code.size()) {
            return first;
        }
        int i = code.next(first);
        while (!code.startsLine(i)) {
            boolean template = !code.spaceBefore(i)
                    && (code.isString(i)
                            || (code.is(i, Word.OPEN_PAREN) && (code.spells(i, "${") || code.is(i - 1, Word.IMPORT))));
            int past = template || code.is(i, Word.OPEN_SQUARE) ? code.next(i) : code.pastAngles(i);
            if (past == i) {
                break;
            }
            i = past;
        }
        return i;
    }

    /** Tells {@code (a: A) => B} from the return type in {@code (): (A | B) => value}. */
    private boolean isParameterList(int paren) {
        if (!code.is(paren, Word.OPEN_PAREN)) {
            return false;
        }
        Word first = code.word(paren + 1);
        return first == Word.CLOSE_PAREN
                || first == Word.ELLIPSIS
                || (AFTER_OPTIONAL.has(code.word(code.next(paren + 1))) && first != Word.OPEN_PAREN)
                || code.is(paren + 2, Word.QUESTION);
    }
}
