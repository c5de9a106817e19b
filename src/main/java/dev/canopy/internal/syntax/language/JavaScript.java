package dev.canopy.internal.syntax.language;

import dev.canopy.internal.syntax.coupling.OutsideCalls;
import dev.canopy.internal.syntax.lex.Lexicon;
import dev.canopy.internal.syntax.lex.LiteralScanner;
import dev.canopy.internal.syntax.lex.Quote;
import dev.canopy.internal.syntax.lex.SourceCursor;
import dev.canopy.internal.syntax.lex.Symbol;
import dev.canopy.internal.syntax.lex.SymbolSet;
import dev.canopy.internal.syntax.lex.TokenKind;
import dev.canopy.internal.syntax.lex.TokenStream;
import dev.canopy.internal.syntax.measure.AnonymousNames;
import dev.canopy.internal.syntax.measure.ConstructKind;
import dev.canopy.internal.syntax.measure.Grammar;
import dev.canopy.internal.syntax.measure.WrappingCalls;
import java.util.BitSet;

/** JavaScript, counted as ESLint does: every function stands alone. */
final class JavaScript extends Language {
    static final OutsideCalls CALLS = new OutsideCalls(
            "Date.now|Date()|performance.now|setTimeout(|setInterval(|process.hrtime",
            "fetch(|window.fetch|globalThis.fetch|axios|XMLHttpRequest|WebSocket(|http.request|http.get|https.|net.connect|createServer(",
            "fs.|readFileSync(|writeFileSync(|readFile(|writeFile(|existsSync(|readdirSync(|createReadStream(|createWriteStream(",
            "PrismaClient(|MongoClient|mongoose.|knex(|Sequelize(|mysql.|pg.|sqlite3.|indexedDB|localStorage.|sessionStorage.",
            "process.env|process.argv|process.exit|process.cwd|import.meta.env|execSync(|spawn(|spawnSync(|Deno.env");
    private static final String KEYWORDS =
            "async await break case catch class const continue debugger default delete do else export extends false"
                    + " finally for function if import in instanceof let new null return static super switch this throw"
                    + " true try typeof var void while with yield ~of ~from ~get ~set ~constructor ~as";

    JavaScript() {
        super("JavaScript", ".js .mjs .cjs .jsx", "_pb.js .min.js", CALLS);
    }

    @Override
    Lexicon describeTokens() {
        return lexiconWith("", ScriptLiterals.Embedding.JSX);
    }

    @Override
    public Grammar grammar(TokenStream code) {
        return new ScriptGrammar(code);
    }

    static Lexicon lexiconWith(String moreKeywords, ScriptLiterals.Embedding embedding) {
        return new Lexicon(KEYWORDS + moreKeywords)
                .withSlashComments()
                .with(Quote.DOUBLE, Quote.SINGLE, Quote.block("`").interpolating("${"))
                .with(new ScriptLiterals(embedding));
    }

    /** Regular expressions, private names and JSX of JavaScript and TypeScript, and the markup of a component file. */
    static final class ScriptLiterals extends LiteralScanner {
        enum Embedding {
            NONE,
            JSX,
            /** A Vue, Svelte or Astro file: only what stands in {@code <script>} is code. */
            AROUND_SCRIPTS
        }

        private final Embedding embedding;

        ScriptLiterals(Embedding embedding) {
            super("/<#");
            this.embedding = embedding;
        }

        @Override
        protected void continueMarkup(SourceCursor cursor, SourceCursor.Mode mode) {
            if (mode == SourceCursor.Mode.TAG) {
                Jsx.inTag(cursor);
            } else {
                Jsx.inChildren(cursor);
            }
        }

        @Override
        protected void begin(SourceCursor cursor) {
            if (embedding == Embedding.AROUND_SCRIPTS) {
                skipToScript(cursor);
            } else {
                super.begin(cursor);
            }
        }

        private static void skipToScript(SourceCursor cursor) {
            cursor.emit(cursor.past(">", cursor.past("<script", cursor.at)), TokenKind.TEXT);
            cursor.last = Symbol.SEMICOLON;
        }

        @Override
        protected boolean scan(SourceCursor cursor) {
            if (cursor.peek(0) == '/') {
                return regex(cursor);
            }
            if (cursor.peek(0) == '#') {
                cursor.emit(cursor.nameEnd(cursor.at + 1), TokenKind.IDENTIFIER);
                return true;
            }
            if (embedding == Embedding.AROUND_SCRIPTS && cursor.sees("</script")) {
                skipToScript(cursor);
                return true;
            }
            return embedding == Embedding.JSX && Jsx.open(cursor);
        }

        private static boolean regex(SourceCursor cursor) {
            if (cursor.peek(1) == '/' || cursor.peek(1) == '*' || cursor.at < cursor.noRegexBefore || divides(cursor)) {
                return false;
            }
            boolean inClass = false;
            int i = cursor.at + 1;
            for (; i < cursor.length && cursor.charAt(i) != '\n'; i++) {
                char c = cursor.charAt(i);
                if (c == '\\') {
                    i++;
                } else if (c == '[' || c == ']') {
                    inClass = c == '[';
                } else if (c == '/' && !inClass) {
                    cursor.emit(cursor.nameEnd(i + 1), TokenKind.STRING);
                    return true;
                }
            }
            cursor.noRegexBefore = i;
            return false;
        }

        /** After a bracket only spacing tells {@code (a) / b} from {@code if (a) /b/.test(c)}. */
        private static boolean divides(SourceCursor cursor) {
            if (cursor.last == Symbol.CLOSE_PAREN || cursor.last == Symbol.CLOSE_BRACE) {
                return cursor.previous() > ' ' || cursor.peek(1) == ' ' || cursor.peek(1) == '=';
            }
            // TypeScript's value! / 2
            return cursor.afterOperand() || (cursor.last == Symbol.BANG && cursor.peek(1) == ' ');
        }
    }

    static class ScriptGrammar extends Grammar {
        private static final SymbolSet DECISIONS =
                SymbolSet.of("if for while case catch ? && || ?? &&= ||= ??= ?.", Symbol.DECISION);
        private static final SymbolSet DECLARES = SymbolSet.of("let const var");
        private static final SymbolSet STATEMENTS = SymbolSet.of("if for while switch function");
        private static final SymbolSet BODY = SymbolSet.of("{ ; :");
        private static final SymbolSet BEFORE_OBJECT = SymbolSet.of("( [ , = ? || && ?? return ... default");
        private static final SymbolSet MODIFIERS = SymbolSet.of("async static get set * public private protected");
        private static final SymbolSet BEFORE_PATTERN = SymbolSet.of("( [ , : ...");

        private final BitSet classBodies = new BitSet();

        /** The equals signs of the class fields whose value is neither a function nor a class. */
        private final BitSet fieldValues = new BitSet();

        ScriptGrammar(TokenStream code) {
            super(code, DECISIONS, Trait.LINES_END_STATEMENTS, Trait.TOP_LEVEL_RUNS, Trait.PARAMETERS_DECIDE);
        }

        @Override
        protected boolean continuesLine(int i) {
            return super.continuesLine(i) && !(code.is(i, Symbol.STAR) && inClass(i));
        }

        @Override
        protected boolean startsStatement(int i) {
            boolean member = inClass(i) || holdsProperties(code.parent(i));
            return !member && !code.is(i, Symbol.IMPORT) && super.startsStatement(i);
        }

        /** Imports, lists of exports, ambient declarations, and the {@code export} that is left of an erased type. */
        @Override
        protected int pastDeclaration(int i) {
            if (code.parent(i) != TokenStream.NONE || !(code.startsLine(i) || code.is(i - 1, Symbol.SEMICOLON))) {
                return i;
            }
            boolean exports = code.spells(i, "export");
            int word = exports ? i + 1 : i;
            if (exports && (code.startsLine(word) || code.is(word, Symbol.SEMICOLON))) {
                return word;
            }
            if (!isAmbient(word) && !(exports && startsList(word)) && !code.is(i, Symbol.IMPORT)) {
                return i;
            }
            int end = code.next(word);
            while (!code.startsLine(end) && !code.is(end, Symbol.SEMICOLON)) {
                end = code.next(end);
            }
            return end;
        }

        private boolean startsList(int word) {
            return code.is(word, Symbol.OPEN_BRACE) || code.spells(word, "*") || code.is(word, Symbol.TYPE);
        }

        private boolean isAmbient(int word) {
            return code.spells(word, "declare")
                    && !code.startsLine(word + 1)
                    && (code.isName(word + 1) || code.isKeyword(word + 1));
        }

        @Override
        protected void parse() {

            for (int i = 0; i < code.size(); i++) {
                if (code.isKeyword(i) && namesMember(i)) {
                    code.reread(i, Symbol.NAME);
                }
                switch (code.symbol(i)) {
                    case FUNCTION -> function(i);
                    case FAT_ARROW -> arrow(i);
                    case CLASS -> type(i);
                    case OPEN_PAREN -> method(i);
                    case ASSIGN -> assignment(i);
                    case OF, IN -> pattern(i - 1);
                    case STATIC -> staticBlock(i);
                    default -> {}
                }
            }
            fieldValues.stream().forEach(this::fieldValue);
        }

        private boolean inClass(int i) {
            return code.parent(i) != TokenStream.NONE && classBodies.get(code.parent(i));
        }

        private boolean holdsProperties(int brace) {
            return code.is(brace, Symbol.OPEN_BRACE) && BEFORE_OBJECT.has(code.symbol(brace - 1));
        }

        /** A keyword may name a property or a method, as in {@code {if: 1, catch() {}}}. */
        private boolean namesMember(int i) {
            boolean listed = code.is(i - 1, Symbol.COMMA) || code.is(i - 1, Symbol.OPEN_BRACE);
            if (code.is(i + 1, Symbol.COLON)) {
                return listed && !code.is(i, Symbol.DEFAULT);
            }
            if (!code.is(i + 1, Symbol.OPEN_PAREN) || !code.is(code.next(i + 1), Symbol.OPEN_BRACE)) {
                return false;
            }
            if (inClass(i)) {
                return !code.is(i - 1, Symbol.ASSIGN) && !code.is(i, Symbol.FUNCTION);
            }
            boolean mayBeStatement = STATEMENTS.has(code.symbol(i)) || code.spells(i, "with");
            return listed && (holdsProperties(code.parent(i)) || !mayBeStatement);
        }

        private void function(int keyword) {
            int name = code.is(keyword + 1, Symbol.STAR) ? keyword + 2 : keyword + 1;
            int parameters = code.is(name, Symbol.OPEN_PAREN) ? name : name + 1;
            int body = code.is(parameters, Symbol.OPEN_PAREN) ? code.next(parameters) : TokenStream.NONE;
            if (code.is(body, Symbol.OPEN_BRACE)) {
                int first = code.is(keyword - 1, Symbol.ASYNC) ? keyword - 1 : keyword;
                defaults(parameters);
                addFunction(parameters == name ? "" : code.text(name), first, body, code.partner(body));
            }
        }

        private void arrow(int arrow) {
            int parameters = code.previous(arrow - 1) + 1;
            int first = code.is(parameters - 1, Symbol.ASYNC) ? parameters - 1 : parameters;
            defaults(parameters);
            addFunction("", first, code.is(arrow + 1, Symbol.OPEN_BRACE) ? arrow + 1 : arrow, bodyEnd(arrow + 1));
        }

        private void addFunction(String declaredName, int first, int body, int last) {
            int value = WrappingCalls.outermost(code, first, last);
            fieldValues.clear(Math.max(0, value - 1));
            String name = declaredName.isEmpty() ? AnonymousNames.binding(code, value) : declaredName;
            add(ConstructKind.FUNCTION, name, first, first, body, last);
        }

        private void method(int parameters) {
            int body = code.next(parameters);
            if (!code.is(body, Symbol.OPEN_BRACE) || !code.is(code.parent(parameters), Symbol.OPEN_BRACE)) {
                return;
            }
            int name = code.previous(parameters - 1) + 1;
            boolean named = code.isName(name)
                    || code.is(name, Symbol.NAME)
                    || code.is(name, Symbol.LITERAL)
                    || code.is(name, Symbol.OPEN_SQUARE);
            int first = name;
            while (MODIFIERS.has(code.symbol(first - 1)) && !code.startsLine(first)) {
                first--;
            }
            boolean listed = code.is(first - 1, Symbol.COMMA) || code.is(first - 1, Symbol.OPEN_BRACE);
            boolean declared =
                    inClass(name) && !code.is(first - 1, Symbol.FUNCTION) && !code.is(first - 1, Symbol.EXTENDS);
            if (named && (listed || declared)) {
                defaults(parameters);
                add(
                        ConstructKind.FUNCTION,
                        AnonymousNames.unquoted(code.text(name, parameters - 1)),
                        declarationStart(first),
                        name,
                        body,
                        code.partner(body));
            }
        }

        private void staticBlock(int keyword) {
            if (code.is(keyword + 1, Symbol.OPEN_BRACE) && inClass(keyword)) {
                add(
                        ConstructKind.FUNCTION,
                        "static initializer",
                        keyword,
                        keyword,
                        keyword + 1,
                        code.partner(keyword + 1));
            }
        }

        private void type(int keyword) {
            int body = code.find(keyword, BODY);
            if (code.is(body, Symbol.OPEN_BRACE)) {
                classBodies.set(body);
                fieldValues.clear(Math.max(0, keyword - 1));
                addScope(
                        code.isName(keyword + 1) ? code.text(keyword + 1) : AnonymousNames.binding(code, keyword),
                        body);
            }
        }

        private void assignment(int sign) {
            if (!inClass(sign)) {
                pattern(sign - 1);
            } else if (!code.is(sign - 2, Symbol.FAT_ARROW) && !code.is(sign - 2, Symbol.DOT)) {
                fieldValues.set(sign);
            }
        }

        private void fieldValue(int sign) {
            String name = AnonymousNames.unquoted(code.text(code.previous(sign - 1) + 1, sign - 1));
            add(ConstructKind.INITIALIZER, name, sign, sign, sign, expressionEnd(sign + 1));
        }

        /** Looks for default values in the destructuring pattern that ends here, if one does. */
        private void pattern(int last) {
            if (code.is(last, Symbol.CLOSE_BRACE) || code.is(last, Symbol.CLOSE_SQUARE)) {
                int before = code.previous(last);
                if (DECLARES.has(code.symbol(before)) || !endsOperand(before)) {
                    defaults(before + 1);
                }
            }
        }

        /** Marks the default values in a parameter list or pattern, and in the patterns within it. */
        private void defaults(int open) {
            int end = code.symbol(open).opens() ? code.partner(open) : open;
            int i = open + 1;
            while (i < end) {
                if (code.is(i, Symbol.ASSIGN)) {
                    code.reread(i, Symbol.DECISION);
                    i = Math.max(i, expressionEnd(i + 1)) + 1;
                } else {
                    i = code.symbol(i).opens() && BEFORE_PATTERN.has(code.symbol(i - 1)) ? i + 1 : code.next(i);
                }
            }
        }
    }
}
