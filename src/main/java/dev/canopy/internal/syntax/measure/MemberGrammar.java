package dev.canopy.internal.syntax.measure;

import dev.canopy.internal.syntax.lex.Symbol;
import dev.canopy.internal.syntax.lex.SymbolSet;
import dev.canopy.internal.syntax.lex.TokenStream;

/** The languages in which no keyword marks a function: it is a member with brackets and a body. */
public abstract class MemberGrammar extends Grammar {
    private static final SymbolSet STATEMENT_BOUNDS = SymbolSet.of("; { } ( [ ,", Symbol.EDGE);
    protected static final SymbolSet SEMICOLON = SymbolSet.of(";");

    /** The braces that hold members, as opposed to statements. */
    private final boolean[] holdsMembers;

    /** The braces and arrows that are already understood. */
    private final boolean[] claimed;

    protected MemberGrammar(TokenStream code, SymbolSet decisions, Trait... traits) {
        super(code, decisions, traits);
        holdsMembers = new boolean[code.size()];
        claimed = new boolean[code.size()];
    }

    @Override
    protected final void parse() {
        members(0);
        for (int i = 0; i < code.size(); i++) {
            Symbol symbol = code.symbol(i);
            if (symbol == Symbol.OPEN_BRACE && !claimed[i]) {
                localBlock(i);
            } else if (symbol != Symbol.NAME && !claimed[i]) {
                inspect(i, symbol);
            }
            if (symbol == Symbol.OPEN_BRACE && holdsMembers[i]) {
                members(firstMember(i));
            }
        }
    }

    /** Looks at a token that is not a name or an opening brace. */
    protected abstract void inspect(int i, Symbol symbol);

    /** Looks at a brace that is not the body of a member. */
    protected abstract void localBlock(int brace);

    /** Looks at a member with a body but neither parameters nor a type's keyword. */
    protected abstract void bareMember(DeclarationHead head, int body);

    protected int firstMember(int brace) {
        return brace + 1;
    }

    /** Whether a colon or brace among members ends what stands before it. */
    protected boolean endsMember(int start, int i) {
        return code.is(i, Symbol.OPEN_BRACE);
    }

    private void members(int from) {
        int start = from;
        int i = from;
        while (i < code.size() && !code.symbol(i).closes()) {
            Symbol symbol = code.symbol(i);
            boolean ends = symbol == Symbol.SEMICOLON;
            if (symbol == Symbol.TEMPLATE) {
                i = code.pastAngles(i + 1) - 1;
            } else if ((symbol == Symbol.ASSIGN || symbol == Symbol.FAT_ARROW)
                    && !code.is(i - 1, Symbol.OPERATOR_KEYWORD)) {
                i = valueMember(start, i);
                ends = true;
            } else if ((symbol == Symbol.OPEN_BRACE || symbol == Symbol.COLON) && endsMember(start, i)) {
                member(start, i);
                ends = true;
            }
            i = code.next(i);
            start = ends ? i : start;
        }
    }

    /** Returns the member's last token. */
    private int valueMember(int start, int sign) {
        int end = code.find(sign, SEMICOLON);
        if (code.is(sign, Symbol.FAT_ARROW)) {
            member(start, sign);
        }
        return code.is(end, Symbol.SEMICOLON) ? end : Math.max(sign, code.previous(end - 1) + 1);
    }

    private void member(int start, int body) {
        if (code.is(body, Symbol.COLON)) {
            return;
        }
        DeclarationHead head = head(start, body);
        if (head.isType() && code.is(body, Symbol.OPEN_BRACE)) {
            addType(head.typeName(), body);
        } else if (head.statement) {
            return;
        } else if (head.name != TokenStream.NONE) {
            addFunction(
                    functionName(head),
                    head.first,
                    head.name,
                    head.colon == TokenStream.NONE ? body : head.colon,
                    body);
        } else {
            bareMember(head, body);
        }
    }

    protected DeclarationHead head(int start, int body) {
        return new DeclarationHead(code, start, body);
    }

    protected String functionName(DeclarationHead head) {
        String name = code.text(head.name, head.nameEnd);
        return code.is(head.name - 1, Symbol.TILDE) ? "~" + name : name;
    }

    protected final void addType(String name, int brace) {
        claimed[brace] = true;
        holdsMembers[brace] = true;
        addScope(name, brace);
    }

    /** @param body a brace, or the arrow before an expression */
    protected final void addFunction(String name, int first, int anchor, int countFrom, int body) {
        claimed[body] = true;
        int last = code.is(body, Symbol.OPEN_BRACE)
                ? code.partner(body)
                : Math.min(code.find(body, SEMICOLON), code.size() - 1);
        // In C++ a whole body may be a try block.
        while (code.is(last + 1, Symbol.CATCH) && code.is(code.next(last + 2), Symbol.OPEN_BRACE)) {
            last = code.partner(code.next(last + 2));
        }
        add(ConstructKind.FUNCTION, name, first, anchor, countFrom, last);
    }

    /** The first token of the statement or argument that ends before this token. */
    protected final int statementStart(int end) {
        int i = end - 1;
        int angles = 0;
        while (!STATEMENT_BOUNDS.has(code.symbol(i)) || (angles > 0 && code.is(i, Symbol.COMMA))) {
            angles += code.is(i, Symbol.GREATER) ? 1 : 0;
            angles -= code.is(i, Symbol.LESS) ? 1 : 0;
            i = code.previous(i);
        }
        return i + 1;
    }

    /** Records the type that this brace opens inside a function, if it opens one. */
    protected final boolean localType(int brace) {
        int start = statementStart(brace);
        if (code.isKeyword(start) && DeclarationHead.startsStatement(code.symbol(start))) {
            return false;
        }
        DeclarationHead head = new DeclarationHead(code, start, brace);
        boolean found = head.isType() && !head.statement;
        if (found) {
            addType(head.typeName(), brace);
        }
        return found;
    }

    /** Records the lambda whose arrow this is. */
    protected final void arrowLambda(int arrow) {
        addLambda(Math.max(0, code.previous(arrow - 1) + 1), Math.min(arrow + 1, code.size() - 1));
    }
}
