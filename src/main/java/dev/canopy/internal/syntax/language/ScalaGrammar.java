package dev.canopy.internal.syntax.language;

import dev.canopy.internal.syntax.lex.Symbol;
import dev.canopy.internal.syntax.lex.SymbolSet;
import dev.canopy.internal.syntax.lex.TokenStream;
import dev.canopy.internal.syntax.lex.Unparsable;
import dev.canopy.internal.syntax.measure.AnonymousNames;
import dev.canopy.internal.syntax.measure.ConstructKind;
import dev.canopy.internal.syntax.measure.Grammar;
import java.util.BitSet;
import java.util.StringJoiner;

/** Finds Scala's definitions and lambdas, and tells its cases from those of an enum. */
final class ScalaGrammar extends Grammar {
    private static final SymbolSet DECISIONS = SymbolSet.of("if for while && ||", Symbol.DECISION);
    private static final SymbolSet PATTERN_ENDS =
            SymbolSet.of("=> ; = case class object extends def val var type impl");
    private static final SymbolSet TYPE_ENDS = SymbolSet.of("= , ; { then", Symbol.DECISION);
    private static final SymbolSet BEFORE_LAMBDA = SymbolSet.of("( , =");
    private static final SymbolSet BEFORE_BLOCK = SymbolSet.of("=> then do yield else try catch finally match for");

    private static final SymbolSet ARGUMENT_ENDS = SymbolSet.of(") ]");

    private final ScalaLayout layout;

    /** The tokens that declare something and run no code. */
    private final BitSet heads = new BitSet();

    /** The marks that open the body of a definition. */
    private final BitSet bodies = new BitSet();

    /** Up to this token an arrow belongs to a type. */
    private int typeEnd;

    private int functionEnd = TokenStream.NONE;

    ScalaGrammar(TokenStream code) {
        super(code, DECISIONS, Trait.LINES_END_STATEMENTS, Trait.BRACES_ARE_BLOCKS, Trait.TOP_LEVEL_RUNS);
        layout = new ScalaLayout(code);
    }

    @Override
    protected boolean continuesLine(int i) {
        return layout.continuesLine(i);
    }

    @Override
    protected boolean endsStatementBefore(int i) {
        return layout.endsStatementBefore(i);
    }

    @Override
    protected boolean startsBareBlock(int i) {
        return i > 0
                && (bodies.get(i - 1)
                        || BEFORE_BLOCK.has(code.symbol(i - 1))
                        || code.spells(i - 1, "=>")
                        || layout.opensBlock(i - 1));
    }

    @Override
    protected boolean startsStatement(int i) {
        boolean amongStatements = code.parent(i) == TokenStream.NONE || code.is(code.parent(i), Symbol.OPEN_BRACE);
        boolean starts = i == 0
                || code.is(i - 1, Symbol.OPEN_BRACE)
                || endsStatementBefore(i)
                || startsBareBlock(i)
                || layout.followsCondition(i);
        return amongStatements && starts && !heads.get(i) && !continuesLine(i);
    }

    @Override
    protected int statementEnd(int first) {
        try {
            return layout.definitionEnd(first, code.next(first) - 1);
        } catch (Unparsable tooIntricate) {
            return first;
        }
    }

    @Override
    protected int controlled(int keyword) {
        return keyword + 1;
    }

    /** What an {@code if} controls ends at its own {@code else}. */
    @Override
    protected int controlledEnd(int keyword, int first) {
        int last = layout.bodyEnd(keyword, keyword);
        int open = 1;
        for (int i = first; i <= last && code.is(keyword, Symbol.IF); i = code.next(i)) {
            open += code.is(i, Symbol.IF) ? 1 : 0;
            if (code.is(i, Symbol.ELSE) && --open == 0) {
                return i - 1;
            }
        }
        return last;
    }

    @Override
    protected void parse() {
        for (int i = 0; i < code.size(); i++) {
            if (layout.isEndMarker(i)) {
                heads.set(i);
                code.reread(i + 1, Symbol.NAME);
            }
        }
        for (int i = 0; i < code.size(); i++) {
            switch (code.symbol(i)) {
                case DEF -> method(i);
                case VAL, VAR -> value(i);
                case IMPL -> given(i);
                case CLASS, TRAIT, OBJECT, ENUM, PACKAGE -> type(i);
                case EXTENSION -> extension(i);
                case TYPE, EXPORT, IMPORT -> declaration(i);
                case NEW -> anonymousClass(i);
                case CASE -> label(i);
                case OPEN_SQUARE -> typeEnd = Math.max(typeEnd, code.partner(i));
                default -> expression(i);
            }
        }
    }

    private void expression(int i) {
        if (i < typeEnd || bodies.get(i)) {
            return;
        }
        if (code.is(i, Symbol.COLON)) {
            colon(i);
        } else if (code.is(i, Symbol.OPEN_BRACE)) {
            block(i);
        } else if (code.is(i, Symbol.FAT_ARROW)) {
            lambda(i);
        }
    }

    private void markHead(int keyword, int end) {
        heads.set(declarationStart(keyword), end);
        typeEnd = Math.max(typeEnd, end);
    }

    /** Scala 2 lets a procedure go without its equals sign; but the braces before one refine a type. */
    private void method(int keyword) {
        int mark = layout.headEnd(keyword, i -> isSign(i) || (isBrace(i) && !isSign(code.next(i))));
        markHead(keyword, mark);
        addFunction(code.spells(keyword + 1, "this") ? "constructor" : nameAt(keyword + 1), keyword, mark);
    }

    private boolean isSign(int i) {
        return code.is(i, Symbol.ASSIGN);
    }

    private boolean isBrace(int i) {
        return code.is(i, Symbol.OPEN_BRACE);
    }

    private String nameAt(int i) {
        return code.text(i).replace("`", "");
    }

    private void addFunction(String name, int keyword, int mark) {
        if (isSign(mark) || isBrace(mark)) {
            int last = isSign(mark) ? layout.definitionEnd(keyword, mark) : code.partner(mark);
            int body = isSign(mark) && isBrace(mark + 1) ? mark + 1 : mark;
            bodies.set(mark, body + 1);
            heads.set(body);
            functionEnd = Math.max(functionEnd, last);
            add(ConstructKind.FUNCTION, name, declarationStart(keyword), keyword, body, last);
        }
    }

    /** A lazy member runs when it is asked for, as a method does. */
    private void value(int keyword) {
        if (keyword < typeEnd) {
            return;
        }
        int sign = layout.headEnd(keyword, this::isSign);
        typeEnd = sign;
        if (!isSign(sign)) {
            markHead(keyword, sign);
        } else if (keyword > functionEnd && code.spells(keyword - 1, "lazy") && code.isName(keyword + 1)) {
            markHead(keyword, sign);
            addFunction(nameAt(keyword + 1), keyword, sign);
        }
    }

    private void given(int keyword) {
        if (keyword < typeEnd) {
            return;
        }
        int mark = layout.headEnd(
                keyword, i -> isSign(i) || opensMembers(i) || (code.spells(i, "with") && code.startsLine(i + 1)));
        if (isSign(mark) && keyword < functionEnd) {
            typeEnd = mark;
            return;
        }
        markHead(keyword, mark);
        if (isSign(mark)) {
            addFunction(givenName(keyword, mark), keyword, mark);
        } else {
            addMembers(givenName(keyword, mark), keyword, mark);
        }
    }

    /** One without a name is called as the compiler calls it, such as {@code given_Ordering_Int}. */
    private String givenName(int keyword, int mark) {
        int type = keyword + 1;
        for (int i = type; i < mark; i = code.next(i)) {
            if (code.is(i, Symbol.COLON) && code.isName(keyword + 1)) {
                return nameAt(keyword + 1);
            }
            type = code.is(i, Symbol.COLON) || code.is(i, Symbol.FAT_ARROW) ? i + 1 : type;
        }
        StringJoiner name = new StringJoiner("_").add("given");
        for (int i = type; i < mark; i++) {
            code.spend();
            if (code.isName(i) && !code.is(i + 1, Symbol.DOT)) {
                name.add(nameAt(i));
            }
        }
        return name.toString();
    }

    private boolean opensMembers(int i) {
        return isBrace(i) || layout.opensBlock(i);
    }

    private void type(int keyword) {
        if (!code.is(keyword + 1, Symbol.OBJECT)) {
            int mark = layout.headEnd(keyword, this::opensMembers);
            markHead(keyword, mark);
            addMembers(code.is(keyword, Symbol.PACKAGE) ? "" : nameAt(keyword + 1), keyword, mark);
        }
    }

    private void addMembers(String name, int keyword, int mark) {
        if (opensMembers(mark) || code.spells(mark, "with")) {
            bodies.set(mark);
            add(
                    ConstructKind.SCOPE,
                    name,
                    mark,
                    mark,
                    mark,
                    isBrace(mark) ? code.partner(mark) : layout.bodyEnd(keyword, mark));
            // A name for this, as in "self =>", is no statement.
            heads.set(mark + 1, code.is(mark + 2, Symbol.FAT_ARROW) || code.is(mark + 2, Symbol.COLON));
        }
    }

    /** Its methods belong to the object or file around it. */
    private void extension(int keyword) {
        int end = keyword + 1;
        while (code.is(end, Symbol.OPEN_PAREN) || code.is(end, Symbol.OPEN_SQUARE)) {
            end = code.next(end);
        }
        if (end > keyword + 1 && code.startsLine(keyword)) {
            markHead(keyword, end);
            bodies.set(end, isBrace(end));
        }
    }

    private void declaration(int keyword) {
        if (keyword >= typeEnd) {
            markHead(keyword, layout.headEnd(keyword, i -> false));
        }
    }

    private void anonymousClass(int keyword) {
        int mark = keyword + 1;
        while (!code.startsLine(mark)
                && (code.isName(mark)
                        || code.is(mark, Symbol.DOT)
                        || code.spells(mark, "with")
                        || (code.symbol(mark).opens() && !isBrace(mark)))) {
            mark = code.next(mark);
        }
        if (opensMembers(mark)) {
            addMembers(
                    AnonymousNames.bindingOr(code, keyword, code.isName(keyword + 1) ? nameAt(keyword + 1) : ""),
                    keyword,
                    mark);
        }
    }

    /** A case with an arrow is a decision, unless it takes whatever is left; and so is its guard. */
    private void label(int keyword) {
        int arrow = layout.headEnd(keyword, i -> PATTERN_ENDS.has(code.symbol(i)) || code.spells(i, "<-"));
        if (!code.is(arrow, Symbol.FAT_ARROW)) {
            heads.set(keyword, !code.spells(arrow, "<-"));
            return;
        }
        for (int i = keyword; i < arrow; i = code.next(i)) {
            if (code.is(i, Symbol.IF)) {
                code.reread(i, Symbol.DECISION);
            }
        }
        boolean wildcard = arrow == keyword + 2 && code.is(keyword + 1, Symbol.UNDERSCORE);
        code.reread(arrow, wildcard ? Symbol.THEN : Symbol.DECISION);
        heads.set(keyword, code.startsLine(arrow + 1));
        typeEnd = Math.max(typeEnd, arrow);
    }

    /** A colon opens an argument, as in {@code rows.map: row =>}, or else a type. */
    private void colon(int colon) {
        int arrow = code.next(colon + 1);
        boolean takesLambda = code.is(arrow, Symbol.FAT_ARROW) && arrow + 1 < code.size() && code.startsLine(arrow + 1);
        if (isCall(colon - 1) && (layout.opensBlock(colon) || takesLambda)) {
            int mark = layout.opensBlock(colon) ? colon : arrow;
            addBareLambda(colon, mark);
            typeEnd = mark + 1;
        } else {
            typeEnd = layout.headEnd(colon, i -> TYPE_ENDS.has(code.symbol(i)));
        }
    }

    private boolean isCall(int last) {
        int i = last;
        while (ARGUMENT_ENDS.has(code.symbol(i))) {
            i = code.previous(i);
        }
        return code.isName(i);
    }

    private void block(int brace) {
        boolean takesArguments = code.is(brace + 1, Symbol.CASE) || code.is(code.next(brace + 1), Symbol.FAT_ARROW);
        if (isCall(brace - 1) || (takesArguments && BEFORE_LAMBDA.has(code.symbol(brace - 1)))) {
            addLambda(brace, brace);
        }
    }

    private void lambda(int arrow) {
        int first = code.previous(arrow - 1) + 1;
        if (BEFORE_LAMBDA.has(code.symbol(first - 1))) {
            addBareLambda(first, arrow);
        }
    }

    private void addBareLambda(int first, int mark) {
        int last = layout.bodyEnd(first, mark);
        if (last > mark) {
            add(ConstructKind.LAMBDA, "", first, first, mark + 1, last);
        }
    }
}
