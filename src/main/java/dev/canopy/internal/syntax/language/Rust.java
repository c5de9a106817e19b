package dev.canopy.internal.syntax.language;

import dev.canopy.internal.model.LineRange;
import dev.canopy.internal.syntax.coupling.OutsideCalls;
import dev.canopy.internal.syntax.lex.Lexicon;
import dev.canopy.internal.syntax.lex.LiteralScanner;
import dev.canopy.internal.syntax.lex.Quote;
import dev.canopy.internal.syntax.lex.SourceCursor;
import dev.canopy.internal.syntax.lex.StringScanner;
import dev.canopy.internal.syntax.lex.Symbol;
import dev.canopy.internal.syntax.lex.SymbolSet;
import dev.canopy.internal.syntax.lex.TokenKind;
import dev.canopy.internal.syntax.lex.TokenStream;
import dev.canopy.internal.syntax.measure.ConstructKind;
import dev.canopy.internal.syntax.measure.Grammar;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Rust: match arms, closures and the {@code ?} operator. */
final class Rust extends Language {
    private static final OutsideCalls CALLS = new OutsideCalls(
            "Instant::now|SystemTime::now|Utc::now|Local::now|thread::sleep",
            "TcpStream::|TcpListener::|UdpSocket::|reqwest::|ureq::",
            "fs::|File::|OpenOptions::",
            "sqlx::|diesel::|rusqlite::|postgres::|redis::",
            "env::var|env::var_os|env::args|env::current_dir|process::exit|process::Command");

    private static final Pattern TEST_ATTRIBUTE =
            Pattern.compile("cfg\\((test|all\\((.*,\\s*)?test\\b.*)\\)|(\\w+::)?test(\\(.*)?|bench");
    private static final SymbolSet ITEM_ENDS = SymbolSet.of("{ ;");

    Rust() {
        super("Rust", ".rs", "", CALLS);
    }

    @Override
    Lexicon describeTokens() {
        return new Lexicon("as async await break const continue crate dyn else enum extern false fn for if impl in let"
                        + " loop match mod move mut pub ref return self static struct super trait true type unsafe"
                        + " use where while")
                .withSlashComments()
                .nestingComments()
                .with(Quote.block("\""))
                .with(new RustLiterals());
    }

    @Override
    public Grammar grammar(TokenStream code) {
        return new RustGrammar(code);
    }

    /** Each item under {@code #[cfg(test)]} or {@code #[test]}; with {@code #![cfg(test)]}, the rest of the file. */
    @Override
    public List<LineRange> inlineTests(TokenStream code) {
        List<LineRange> tests = new ArrayList<>();
        int i = 0;
        while (i < code.size()) {
            int last = code.spells(i, "#") ? endOfTestItem(code, i) : TokenStream.NONE;
            if (last != TokenStream.NONE) {
                tests.add(new LineRange(code.line(i), code.endLine(last)));
            }
            i = Math.max(i, last) + 1;
        }
        return tests;
    }

    private static int endOfTestItem(TokenStream code, int hash) {
        boolean inner = code.is(hash + 1, Symbol.BANG);
        int open = inner ? hash + 2 : hash + 1;
        if (!code.is(open, Symbol.OPEN_SQUARE)
                || !TEST_ATTRIBUTE
                        .matcher(code.text(open + 1, code.partner(open) - 1))
                        .matches()) {
            return TokenStream.NONE;
        }
        int end = code.partner(open) + 1;
        // A field, a variant or a match arm ends at the comma that ends its line.
        while (end < code.size() - 1
                && !code.symbol(end).closes()
                && (inner || !(ITEM_ENDS.has(code.symbol(end)) || endsEntry(code, hash, end)))) {
            end = code.next(end);
        }
        return Math.min(code.is(end, Symbol.OPEN_BRACE) ? code.partner(end) : end, code.size() - 1);
    }

    private static boolean endsEntry(TokenStream code, int hash, int i) {
        return code.is(i, Symbol.COMMA)
                && code.startsLine(i + 1)
                && IntStream.range(hash, i)
                        .noneMatch(before -> code.is(before, Symbol.FN) || code.is(before, Symbol.IMPL));
    }

    /** Rust's raw strings and raw names, and the apostrophe that starts either a character or a lifetime. */
    private static final class RustLiterals extends LiteralScanner {

        RustLiterals() {
            super("'rbc");
        }

        @Override
        protected boolean scan(SourceCursor cursor) {
            if (cursor.peek(0) == '\'') {
                apostrophe(cursor);
                return true;
            }
            int r = cursor.peek(0) == 'r' ? cursor.at : cursor.at + 1;
            if (cursor.charAt(r) != 'r') {
                return false;
            }
            int quote = cursor.skip('#', r + 1);
            if (cursor.charAt(quote) == '"') {
                cursor.emit(cursor.past("\"" + cursor.text.substring(r + 1, quote), quote + 1), TokenKind.STRING);
                return true;
            }
            if (quote == cursor.at + 2 && r == cursor.at) {
                cursor.emit(cursor.nameEnd(quote), TokenKind.IDENTIFIER);
                return true;
            }
            return false;
        }

        private static void apostrophe(SourceCursor cursor) {
            int end = cursor.nameEnd(cursor.at + 1);
            if (end > cursor.at + 1 && cursor.charAt(end) != '\'') {
                cursor.emit(end, TokenKind.IDENTIFIER);
            } else {
                StringScanner.open(cursor, Quote.SINGLE, cursor.at + 1);
            }
        }
    }

    private static final class RustGrammar extends Grammar {
        private static final SymbolSet DECISIONS = SymbolSet.of("if for while loop && ||", Symbol.DECISION);
        private static final SymbolSet HEAD_ENDS = SymbolSet.of("{ ;");
        private static final SymbolSet LOOP_HEAD = SymbolSet.of("in { ;");
        private static final SymbolSet CONDITION_ENDS = SymbolSet.of("{ ; =>");
        private static final SymbolSet PIPE = SymbolSet.of("| ;");
        private static final SymbolSet BEFORE_CLOSURE =
                SymbolSet.of("( , = => { ; : return async", Symbol.OTHER_KEYWORD);

        /** By their shortest name. */
        private final Map<String, List<RustImpl>> impls = new HashMap<>();

        RustGrammar(TokenStream code) {
            super(code, DECISIONS, Trait.BARE_CONDITIONS, Trait.COLONS_JOIN_NAMES);
        }

        @Override
        protected void parse() {
            for (int i = 0; i < code.size(); i++) {
                switch (code.symbol(i)) {
                    case FN -> function(i);
                    case IMPL, TRAIT, MOD -> scope(i);
                    case FOR -> rereadUnless(code.is(code.find(i, LOOP_HEAD), Symbol.IN), i, Symbol.OTHER_KEYWORD);
                    case IF ->
                        rereadUnless(!code.is(code.find(i, CONDITION_ENDS), Symbol.FAT_ARROW), i, Symbol.INLINE_IF);
                    case QUESTION -> code.reread(i, isOperand(i - 1) ? Symbol.DECISION : Symbol.OPERATOR);
                    case FAT_ARROW -> arm(i);
                    case AND_AND -> rereadUnless(isOperand(i - 1), i, Symbol.AMPERSAND);
                    case OR_OR, PIPE -> closure(i);
                    default -> {}
                }
            }
            impls.values().forEach(this::addImpls);
        }

        private void addImpls(List<RustImpl> namesakes) {
            int detail = RustImpl.detailFor(namesakes);
            namesakes.forEach(impl -> addScope(impl.names().get(detail), impl.type(), impl.body()));
        }

        private void rereadUnless(boolean keep, int i, Symbol meaning) {
            if (!keep) {
                code.reread(i, meaning);
            }
        }

        private boolean isOperand(int i) {
            return code.spells(i, "?") || (endsOperand(i) && !code.is(i, Symbol.RETURN)) || code.is(i, Symbol.GREATER);
        }

        /** The arrows in a macro's arguments are not match arms. */
        private void arm(int arrow) {
            int parent = code.parent(arrow);
            boolean inMacro = code.is(parent - 1, Symbol.BANG)
                    || (code.is(parent - 2, Symbol.BANG) && code.spells(parent - 3, "macro_rules"));
            boolean wildcard = code.is(arrow - 1, Symbol.UNDERSCORE)
                    && (code.startsLine(arrow - 1) || !code.is(arrow - 2, Symbol.PIPE));
            if (code.is(parent, Symbol.OPEN_BRACE) && !inMacro && !wildcard) {
                code.reread(arrow, Symbol.DECISION);
            }
        }

        private void closure(int bar) {
            if (isOperand(bar - 1) || !(BEFORE_CLOSURE.has(code.symbol(bar - 1)) || code.is(bar, Symbol.OR_OR))) {
                return;
            }
            int end = code.is(bar, Symbol.OR_OR) ? bar : code.find(bar + 1, PIPE);
            code.reread(bar, Symbol.OPERATOR);
            int body = code.is(end + 1, Symbol.ARROW) ? code.find(end, HEAD_ENDS) : end + 1;
            if ((end == bar || code.is(end, Symbol.PIPE)) && body < code.size() && bodyEnd(body) >= body) {
                code.reread(end, Symbol.OPERATOR);
                addLambda(bar, body);
            }
        }

        private void function(int keyword) {
            int body = code.isName(keyword + 1) ? code.find(code.pastAngles(keyword + 2), HEAD_ENDS) : TokenStream.NONE;
            if (code.is(body, Symbol.OPEN_BRACE)) {
                add(
                        ConstructKind.FUNCTION,
                        code.text(keyword + 1),
                        declarationStart(keyword),
                        keyword,
                        body,
                        code.partner(body));
            }
        }

        private void scope(int keyword) {
            boolean item = code.startsLine(keyword)
                    || code.isKeyword(keyword - 1)
                    || code.symbol(keyword - 1).closes()
                    || code.is(keyword - 1, Symbol.OPEN_BRACE);
            int body = item ? code.find(keyword, HEAD_ENDS) : TokenStream.NONE;
            if (!code.is(body, Symbol.OPEN_BRACE)) {
                return;
            }
            if (code.is(keyword, Symbol.IMPL)) {
                RustImpl impl = RustImpl.read(code, keyword, body);
                impls.computeIfAbsent(impl.names().getFirst(), name -> new ArrayList<>())
                        .add(impl);
            } else {
                addScope(code.isName(keyword + 1) ? code.text(keyword + 1) : "", body);
            }
        }
    }
}
