package dev.canopy.internal.syntax.language;

import dev.canopy.internal.syntax.lex.Lexicon;
import dev.canopy.internal.syntax.lex.Quote;
import dev.canopy.internal.syntax.lex.Symbol;
import dev.canopy.internal.syntax.lex.SymbolSet;
import dev.canopy.internal.syntax.lex.TokenStream;
import dev.canopy.internal.syntax.measure.AnonymousNames;
import dev.canopy.internal.syntax.measure.ConstructKind;
import dev.canopy.internal.syntax.measure.Grammar;
import java.util.BitSet;
import java.util.Set;

/** Kotlin, counted as detekt does. */
final class Kotlin extends Language {

    Kotlin() {
        super("Kotlin", ".kt .kts", "", Java.CALLS);
    }

    @Override
    Lexicon describeTokens() {
        return new Lexicon(
                        "abstract as break catch class companion const constructor continue do else enum false finally"
                                + " for fun if import in inline interface internal is lateinit null object override"
                                + " package private protected public return sealed super suspend this throw true try"
                                + " typealias val var when while ~init ~get ~set ~where")
                .withSlashComments()
                .nestingComments()
                .with(
                        Quote.RAW_TRIPLE.interpolating("${"),
                        Quote.DOUBLE.interpolating("${"),
                        Quote.SINGLE,
                        Quote.name("`"))
                .withOperator("?:", Symbol.COALESCE);
    }

    @Override
    public Grammar grammar(TokenStream code) {
        return new KotlinGrammar(code);
    }

    private static final class KotlinGrammar extends Grammar {
        private static final SymbolSet DECISIONS =
                SymbolSet.of("if for while catch break continue && || ??", Symbol.DECISION);
        private static final SymbolSet PARAMETERS = SymbolSet.of("( { =");
        private static final SymbolSet BEFORE_BLOCK = SymbolSet.of("else try finally do when init", Symbol.DECISION);
        private static final SymbolSet HEAD_CONTINUATIONS = SymbolSet.of("{ = : , where constructor");
        private static final SymbolSet NOT_CONTINUATIONS = SymbolSet.of("* < >", Symbol.OPERATOR);
        private static final Set<String> SCOPE_FUNCTIONS =
                Set.of("run", "let", "apply", "with", "also", "use", "forEach", "isNotNull", "ifNull");

        private final BitSet claimed = new BitSet();

        KotlinGrammar(TokenStream code) {
            super(code, DECISIONS, Trait.LINES_END_STATEMENTS);
        }

        @Override
        protected boolean continuesLine(int i) {
            boolean whenEntry = code.is(i, Symbol.ELSE) && code.is(i + 1, Symbol.ARROW);
            return super.continuesLine(i) && !NOT_CONTINUATIONS.has(code.symbol(i)) && !whenEntry;
        }

        @Override
        protected void parse() {
            for (int i = 0; i < code.size(); i++) {
                if (code.is(i, Symbol.QUESTION)) {
                    code.reread(i, Symbol.NAME);
                } else if (code.is(i, Symbol.COLON) && code.is(i - 1, Symbol.OBJECT)) {
                    // This colon does not end the expression that the object stands in.
                    code.reread(i, Symbol.EXTENDS);
                }
            }
            for (int i = 0; i < code.size(); i++) {
                switch (code.symbol(i)) {
                    case FUN -> function(i);
                    case CONSTRUCTOR -> constructor(i);
                    case GET, SET -> accessor(i);
                    case INIT -> initializer(i);
                    case CLASS, INTERFACE, OBJECT -> type(i);
                    case OPEN_BRACE -> block(i);
                    default -> {}
                }
            }
        }

        private void function(int keyword) {
            int parameters = keyword + 1;
            while (parameters < code.size() && !code.symbol(parameters).closes()) {
                parameters = code.find(code.pastAngles(parameters), PARAMETERS);
                if (!code.is(code.next(parameters), Symbol.DOT)) {
                    break;
                }
                parameters = code.next(parameters);
            }
            if (code.is(parameters, Symbol.OPEN_PAREN) && !code.is(keyword + 1, Symbol.INTERFACE)) {
                boolean named = code.isName(parameters - 1);
                declare(named ? code.text(parameters - 1).replace("`", "") : "", keyword, code.next(parameters));
            }
        }

        /** A primary constructor follows its class's name, and the brace after it is the class's. */
        private void constructor(int keyword) {
            int body = code.is(keyword + 1, Symbol.OPEN_PAREN) ? headEnd(code.next(keyword + 1)) : TokenStream.NONE;
            if (body != TokenStream.NONE && !claimed.get(body)) {
                declare("constructor", keyword, body);
            }
        }

        private void accessor(int keyword) {
            int after = code.is(keyword + 1, Symbol.OPEN_PAREN) ? code.next(keyword + 1) : TokenStream.NONE;
            int parent = code.parent(keyword);
            boolean amongMembers = parent == TokenStream.NONE || isTypeBody(parent);
            if (!amongMembers
                    || code.is(keyword - 1, Symbol.FUN)
                    || code.is(keyword - 1, Symbol.ASSIGN)
                    || !HEAD_CONTINUATIONS.has(code.symbol(after))) {
                return;
            }
            int property = keyword;
            while (property > parent && !code.is(property, Symbol.VAL) && !code.is(property, Symbol.VAR)) {
                property = code.previous(property);
            }
            int name = code.pastAngles(property + 1);
            while (code.is(code.pastAngles(name + 1), Symbol.DOT)) {
                name = code.pastAngles(name + 1) + 1;
            }
            declare(code.text(name) + "." + code.text(keyword), keyword, after);
        }

        private void initializer(int keyword) {
            if (code.is(keyword + 1, Symbol.OPEN_BRACE)) {
                declare("init", keyword, keyword + 1);
            }
        }

        private void declare(String name, int keyword, int afterParameters) {
            int body = headEnd(afterParameters);
            boolean block = code.is(body, Symbol.OPEN_BRACE);
            if (block || code.is(body, Symbol.ASSIGN)) {
                claimed.set(body);
                int last = block ? code.partner(body) : expressionEnd(body + 1);
                add(
                        name.isEmpty() ? ConstructKind.LAMBDA : ConstructKind.FUNCTION,
                        name,
                        name.isEmpty() ? keyword : declarationStart(keyword),
                        keyword,
                        body,
                        last);
            }
        }

        /** The brace or equals sign after a head, or whatever follows a head that has no body. */
        private int headEnd(int from) {
            int i = from;
            while (i < code.size()
                    && !code.symbol(i).closes()
                    && !code.is(i, Symbol.OPEN_BRACE)
                    && !code.is(i, Symbol.ASSIGN)
                    && !code.is(i, Symbol.SEMICOLON)) {
                if (endsStatementBefore(i)
                        && !HEAD_CONTINUATIONS.has(code.symbol(i))
                        && !code.is(i + 1, Symbol.CONSTRUCTOR)) {
                    break;
                }
                i = code.next(i);
            }
            return i;
        }

        /** Marks both braces of a type's body, which tells it from a function's. */
        private void type(int keyword) {
            int body = code.is(keyword - 1, Symbol.SCOPE) ? TokenStream.NONE : headEnd(keyword + 1);
            if (code.is(body, Symbol.OPEN_BRACE)) {
                claimed.set(body);
                claimed.set(code.partner(body));
                int name = code.is(keyword + 1, Symbol.EXTENDS) ? keyword + 2 : keyword + 1;
                addScope(AnonymousNames.bindingOr(code, keyword, code.isName(name) ? code.text(name) : ""), body);
            }
        }

        private void block(int brace) {
            int owner = code.is(brace - 1, Symbol.CLOSE_PAREN) ? code.previous(brace - 1) : brace - 1;
            if (code.is(owner, Symbol.WHEN)) {
                entries(brace);
            } else if (isEnumEntry(owner)) {
                addScope(code.text(owner), brace);
            } else if (!claimed.get(brace)
                    && !BEFORE_BLOCK.has(code.symbol(owner))
                    && !DECISIONS.has(code.symbol(owner))) {
                if (code.isName(owner) && SCOPE_FUNCTIONS.contains(code.text(owner))) {
                    code.reread(owner, Symbol.DECISION);
                }
                addLambda(brace, brace);
            }
        }

        private boolean isEnumEntry(int name) {
            return code.isName(name)
                    && isTypeBody(code.parent(name))
                    && (code.is(name - 1, Symbol.OPEN_BRACE) || code.is(name - 1, Symbol.COMMA));
        }

        private boolean isTypeBody(int brace) {
            return brace != TokenStream.NONE && claimed.get(brace) && claimed.get(code.partner(brace));
        }

        private void entries(int brace) {
            for (int i = brace + 1; i < code.partner(brace); i = code.next(i)) {
                if (code.is(i, Symbol.ARROW)) {
                    code.reread(i, Symbol.DECISION);
                    if (code.is(i - 1, Symbol.ELSE)) {
                        code.reread(i - 1, Symbol.DEFAULT);
                    }
                }
            }
        }
    }
}
