package dev.canopy.internal.syntax.language;

import dev.canopy.internal.syntax.coupling.OutsideCalls;
import dev.canopy.internal.syntax.lex.Lexicon;
import dev.canopy.internal.syntax.lex.Quote;
import dev.canopy.internal.syntax.lex.Symbol;
import dev.canopy.internal.syntax.lex.SymbolSet;
import dev.canopy.internal.syntax.lex.TokenStream;
import dev.canopy.internal.syntax.measure.ConstructKind;
import dev.canopy.internal.syntax.measure.Grammar;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** Dart: a function is a list of parameters with a body, or a getter. */
final class Dart extends Language {
    private static final OutsideCalls CALLS = new OutsideCalls(
            "DateTime.now|DateTime.timestamp|Stopwatch(|Timer(|Timer.periodic|Future.delayed|sleep(",
            "HttpClient(|HttpServer.bind|Socket.connect|ServerSocket.bind|WebSocket.connect|http.get|http.post|http.put|http.delete|http.Client(|Dio(",
            "File(|Directory(|rootBundle.|getApplicationDocumentsDirectory(|getTemporaryDirectory(",
            "openDatabase(|sqlite3.|Hive.|SharedPreferences.getInstance|FirebaseFirestore.instance",
            "Platform.environment|Process.run|Process.runSync|Process.start|exit(|String.fromEnvironment");

    Dart() {
        super("Dart", ".dart", ".g.dart .freezed.dart", CALLS);
    }

    @Override
    Lexicon describeTokens() {
        return new Lexicon(
                        "abstract as assert async await break case catch class const continue default"
                                + " do else enum export extends extension factory false final finally for if"
                                + " implements import in is late new null required rethrow return sealed"
                                + " static super switch this throw true try typedef var void while with yield ~get ~set ~operator ~when")
                .withKeyword("mixin", Symbol.TRAIT)
                .withSlashComments()
                .nestingComments()
                .with(Quote.TRIPLE.interpolating("${"), Quote.block("'''").interpolating("${"))
                .with(Quote.DOUBLE.interpolating("${"), Quote.SINGLE.interpolating("${"))
                .with(
                        Quote.raw("r'''", "'''"),
                        Quote.raw("r\"\"\"", "\"\"\""),
                        Quote.raw("r'", "'"),
                        Quote.raw("r\"", "\""));
    }

    @Override
    public Grammar grammar(TokenStream code) {
        return new DartGrammar(code);
    }

    private static final class DartGrammar extends Grammar {
        private static final SymbolSet DECISIONS =
                SymbolSet.of("if for while case catch ? && || ?? ??= ?.", Symbol.DECISION);
        private static final SymbolSet HEADS = SymbolSet.of("if for while switch catch");
        private static final SymbolSet BODIES = SymbolSet.of("{ =>");
        private static final SymbolSet HEAD_ENDS = SymbolSet.of("{ ;");
        private static final SymbolSet HANDLER_HEAD_ENDS = SymbolSet.of("{ ; catch");
        private static final SymbolSet SEMICOLON = SymbolSet.of(";");
        private static final SymbolSet PARAMETERS = SymbolSet.of("( ;");
        private static final SymbolSet LABELS = SymbolSet.of("case default");
        private static final SymbolSet BEFORE_DECLARATION = SymbolSet.of("; { } ( [ :", Symbol.EDGE);
        private static final SymbolSet BEFORE_CONSTRUCTOR = SymbolSet.of("; { } ) const", Symbol.ANNOTATION);
        private static final SymbolSet BEFORE_ELEMENT = SymbolSet.of("( [ { , : ...");
        private static final Set<String> LOWER_CASE_TYPES = Set.of("int", "double", "num", "bool", "dynamic");

        /** The braces and arrows that are known to open a body. */
        private final BitSet claimed = new BitSet();

        /** By the brace that opens the type's body. */
        private final Map<Integer, String> typeNames = new HashMap<>();

        DartGrammar(TokenStream code) {
            super(code, DECISIONS);
        }

        @Override
        protected boolean isStructure(int keyword) {
            return code.is(keyword, Symbol.CATCH) || super.isStructure(keyword);
        }

        @Override
        protected int controlled(int keyword) {
            return code.is(keyword, Symbol.CATCH) ? code.find(keyword, HEAD_ENDS) : super.controlled(keyword);
        }

        @Override
        protected void parse() {
            for (int i = 0; i < code.size(); i++) {
                switch (code.symbol(i)) {
                    case QUESTION -> code.reread(i, meaningOfQuestion(i));
                    case SWITCH -> arms(code.next(i + 1));
                    case CASE -> code.reread(i, code.is(code.parent(i), Symbol.OPEN_BRACE) ? Symbol.CASE : Symbol.IS);
                    case WHEN -> code.reread(i, isGuard(i) ? Symbol.DECISION : Symbol.NAME);
                    case CLOSE_BRACE -> handler(i + 1);
                    default -> {}
                }
            }
            for (int i = 0; i < code.size(); i++) {
                switch (code.symbol(i)) {
                    case CLASS, TRAIT, ENUM, EXTENSION -> type(i);
                    case GET -> getter(i);
                    case OPERATOR_KEYWORD -> operator(i);
                    case OPEN_PAREN -> parameters(i);
                    default -> {}
                }
            }
        }

        /** A question mark makes a type nullable, guards an index or an element against null, or starts a ternary. */
        private Symbol meaningOfQuestion(int i) {
            boolean tight = !code.spaceBefore(i);
            if (BEFORE_ELEMENT.has(code.symbol(i - 1))
                    || (tight && code.is(i + 1, Symbol.OPEN_SQUARE) && !code.spaceBefore(i + 1))) {
                return Symbol.DECISION;
            }
            return tight && mayEndType(i - 1) ? Symbol.NAME : Symbol.QUESTION;
        }

        private boolean mayEndType(int i) {
            if (!code.isName(i)) {
                return !code.is(i, Symbol.LITERAL);
            }
            String name = code.text(i);
            return LOWER_CASE_TYPES.contains(name) || !Character.isLowerCase(name.charAt(0));
        }

        /** Mockito has a function of the same name. */
        private boolean isGuard(int when) {
            boolean called = code.is(when + 1, Symbol.OPEN_PAREN) && !code.spaceBefore(when + 1);
            return !called
                    && endsOperand(when - 1)
                    && (endsOperand(when + 1)
                            || code.is(when + 1, Symbol.BANG)
                            || code.is(when + 1, Symbol.OPEN_PAREN));
        }

        /** The first arrow in each arm of a switch expression belongs to no function. */
        private void arms(int brace) {
            if (!code.is(brace, Symbol.OPEN_BRACE) || LABELS.has(code.symbol(brace + 1))) {
                return;
            }
            boolean inPattern = true;
            for (int i = brace + 1; i < code.partner(brace); i = code.next(i)) {
                if (inPattern && code.is(i, Symbol.FAT_ARROW)) {
                    boolean wildcard = code.is(i - 1, Symbol.UNDERSCORE) && BEFORE_ELEMENT.has(code.symbol(i - 2));
                    code.reread(i, wildcard ? Symbol.THEN : Symbol.DECISION);
                    inPattern = false;
                }
                inPattern |= code.is(i, Symbol.COMMA);
            }
        }

        /** In {@code on FormatException { … }} no {@code catch} stands for the handler. */
        private void handler(int on) {
            if (code.spells(on, "on")
                    && code.isName(on + 1)
                    && code.is(code.find(on, HANDLER_HEAD_ENDS), Symbol.OPEN_BRACE)) {
                code.reread(on, Symbol.CATCH);
            }
        }

        private void type(int keyword) {
            boolean declares = code.parent(keyword) == TokenStream.NONE
                    && (code.isName(keyword + 1) || code.is(keyword + 1, Symbol.LESS));
            int body = declares ? code.find(keyword, HEAD_ENDS) : TokenStream.NONE;
            if (code.is(body, Symbol.OPEN_BRACE) && !claimed.get(body)) {
                int name = code.pastAngles(keyword + 1);
                // An extension without a name is known by the type that it is on.
                while (code.spells(name, "on") || code.spells(name, "type") || code.is(name, Symbol.CONST)) {
                    name++;
                }
                claimed.set(body);
                typeNames.put(body, code.text(name));
                addScope(code.text(name), body);
            }
        }

        private void getter(int keyword) {
            if (code.isName(keyword + 1) || code.isKeyword(keyword + 1)) {
                declare(code.text(keyword + 1), keyword + 1, pastAsync(keyword + 2));
            }
        }

        private void operator(int keyword) {
            boolean declares = typeNames.containsKey(code.parent(keyword)) && !code.is(keyword + 1, Symbol.ASSIGN);
            int parameters = declares ? code.find(keyword, PARAMETERS) : TokenStream.NONE;
            if (code.is(parameters, Symbol.OPEN_PAREN)) {
                declare(code.text(keyword, parameters - 1), keyword, pastAsync(code.next(parameters)));
            }
        }

        private void parameters(int paren) {
            int body = pastAsync(code.next(paren));
            if (code.is(body, Symbol.COLON)) {
                constructor(paren - 1, body);
            } else if (BODIES.has(code.symbol(body)) && !claimed.get(body) && !HEADS.has(code.symbol(paren - 1))) {
                int name = beforeTypeParameters(paren - 1);
                if (code.isName(name) || code.is(name, Symbol.EXTENSION)) {
                    declare(code.text(name) + (code.is(name - 1, Symbol.SET) ? "=" : ""), name, body);
                } else {
                    addLambda(name + 1, code.is(body, Symbol.FAT_ARROW) ? body + 1 : body);
                }
            }
        }

        private int pastAsync(int i) {
            if (!code.is(i, Symbol.ASYNC) && !code.spells(i, "sync")) {
                return i;
            }
            return code.is(i + 1, Symbol.STAR) ? i + 2 : i + 1;
        }

        private int beforeTypeParameters(int last) {
            int i = last;
            for (int depth = 0; i >= 0 && (depth > 0 || code.is(i, Symbol.GREATER)); i = code.previous(i)) {
                depth += code.is(i, Symbol.GREATER) ? 1 : 0;
                depth -= code.is(i, Symbol.LESS) ? 1 : 0;
            }
            return i;
        }

        /** A list of initializers is code of the constructor, with or without a body after it. */
        private void constructor(int name, int colon) {
            int type = code.is(name - 1, Symbol.DOT) ? name - 2 : name;
            if (!code.text(type).equals(typeNames.get(code.parent(colon)))
                    || !BEFORE_CONSTRUCTOR.has(code.symbol(type - 1))) {
                return;
            }
            int end = code.find(colon, HEAD_ENDS);
            while (code.is(end, Symbol.OPEN_BRACE) && opensValue(end)) {
                end = code.find(code.next(end), HEAD_ENDS);
            }
            claimed.set(end);
            add(ConstructKind.FUNCTION, code.text(name), startOf(name), name, colon, code.next(end) - 1);
        }

        private boolean opensValue(int brace) {
            return !(endsOperand(brace - 1) || code.is(brace - 1, Symbol.BANG))
                    || code.is(code.previous(brace - 1), Symbol.SWITCH);
        }

        private void declare(String name, int anchor, int body) {
            if (BODIES.has(code.symbol(body))) {
                claimed.set(body);
                int last = code.is(body, Symbol.OPEN_BRACE) ? code.partner(body) : code.find(body, SEMICOLON);
                add(ConstructKind.FUNCTION, name, startOf(anchor), anchor, body, Math.min(last, code.size() - 1));
            }
        }

        private int startOf(int name) {
            int i = name - 1;
            while (!BEFORE_DECLARATION.has(code.symbol(i))) {
                i = code.previous(i);
            }
            return i + 1;
        }
    }
}
