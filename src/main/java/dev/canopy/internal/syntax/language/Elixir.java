package dev.canopy.internal.syntax.language;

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
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;

/** Elixir. Its {@code do} or {@code fn} and {@code end} are read as braces, and its own braces as square brackets. */
final class Elixir extends Language {
    private static final OutsideCalls CALLS = new OutsideCalls(
            "DateTime.utc_now|NaiveDateTime.utc_now|NaiveDateTime.local_now|Date.utc_today|Time.utc_now|System.monotonic_time|"
                    + "System.system_time|System.os_time|Process.sleep|Process.send_after",
            "HTTPoison.|Req.|Finch.|Tesla.|Mint.HTTP",
            "File.|Path.wildcard",
            "Repo.|Postgrex.|MyXQL.|Redix.|Mongo.",
            "System.get_env|System.fetch_env|System.cmd|System.argv|System.halt|Application.get_env|Application.fetch_env");

    Elixir() {
        super("Elixir", ".ex .exs", "", CALLS);
    }

    @Override
    Lexicon describeTokens() {
        return new Lexicon("alias and catch defdelegate defguard defguardp defstruct else false for if import in"
                        + " nil not or quote raise require rescue true try unless use")
                .withKeyword("do fn", Symbol.OPEN_BRACE)
                .withKeyword("end", Symbol.CLOSE_BRACE)
                .withKeyword("def defp defmacro defmacrop", Symbol.DEF)
                .withKeyword("defmodule defprotocol defimpl", Symbol.MODULE)
                .withKeyword("case cond receive with", Symbol.SWITCH)
                .withKeyword("when", Symbol.DECISION)
                .withKeyword("after", Symbol.FINALLY)
                .withOperator("{ <<", Symbol.OPEN_SQUARE)
                .withOperator("} >>", Symbol.CLOSE_SQUARE)
                .withOperator("|> <> ++ -- <<< >>> <<~ ~>> <~ ~> <~> &&& |||", Symbol.OPERATOR)
                .with(
                        Quote.HASH_COMMENT,
                        Quote.TRIPLE.interpolating("#{"),
                        Quote.block("'''").interpolating("#{"))
                .with(Quote.block("\"").interpolating("#{"), Quote.block("'").interpolating("#{"))
                .with(new ElixirLiterals());
    }

    @Override
    public Grammar grammar(TokenStream code) {
        return new ElixirGrammar(code);
    }

    /** Atoms, characters such as {@code ?(}, and sigils. */
    private static final class ElixirLiterals extends LiteralScanner {
        private static final String OPENERS = "([{</|\"'";
        private static final String CLOSERS = ")]}>/|\"'";
        private static final String OPERATOR_MARKS = "+-*/<>=!~^&|";

        ElixirLiterals() {
            super(":?~");
        }

        @Override
        protected boolean scan(SourceCursor cursor) {
            if (cursor.peek(0) == '?') {
                cursor.emit(cursor.at + (cursor.peek(1) == '\\' ? 3 : 2), TokenKind.NUMBER);
                return true;
            }
            return cursor.peek(0) == ':' ? atom(cursor) : sigil(cursor);
        }

        private boolean atom(SourceCursor cursor) {
            int end = cursor.at + 1;
            if (SourceCursor.isNameStart(cursor.peek(1))) {
                end = wordEnd(cursor, cursor.nameEnd(end));
            } else if (cursor.sees(":<<>>")) {
                end = cursor.at + ":<<>>".length();
            } else {
                while (OPERATOR_MARKS.indexOf(cursor.charAt(end)) >= 0) {
                    end++;
                }
            }
            boolean found = end > cursor.at + 1;
            if (found) {
                cursor.emit(end, TokenKind.STRING);
            }
            return found;
        }

        /** Only a sigil in lower case holds code. Its brackets do not nest. */
        private static boolean sigil(SourceCursor cursor) {
            int opener = cursor.nameEnd(cursor.at + 1);
            int kind = OPENERS.indexOf(cursor.charAt(opener));
            if (opener == cursor.at + 1 || kind < 0) {
                return false;
            }
            String mark = CLOSERS.substring(kind, kind + 1);
            boolean heredoc = "\"'".contains(mark) && cursor.text.startsWith(mark.repeat(3), opener);
            Quote quote = Quote.block(heredoc ? mark.repeat(3) : mark);
            StringScanner.open(
                    cursor,
                    Character.isLowerCase(cursor.peek(1)) ? quote.interpolating("#{") : quote,
                    opener + quote.open().length());
            return true;
        }

        @Override
        protected int wordEnd(SourceCursor cursor, int end) {
            char c = cursor.charAt(end);
            return c == '?' || (c == '!' && cursor.charAt(end + 1) != '=') ? end + 1 : end;
        }

        /** A keyword may be a key, as in {@code do: 1}. */
        @Override
        protected boolean isPlainName(SourceCursor cursor, int end) {
            return (cursor.charAt(end) == ':' && cursor.charAt(end + 1) != ':') || super.isPlainName(cursor, end);
        }
    }

    private static final class ElixirGrammar extends Grammar {
        private static final SymbolSet DECISIONS = SymbolSet.of("if unless for && || and or", Symbol.DECISION);
        private static final SymbolSet SECTIONS = SymbolSet.of("else rescue catch finally");
        private static final SymbolSet CONTINUATIONS =
                SymbolSet.of(". && || and or in = | :: * < > ->", Symbol.OPERATOR);
        private static final SymbolSet INFIXES = SymbolSet.of("&& || and or in * < >", Symbol.OPERATOR);
        private static final SymbolSet AFTER_CLAUSE = SymbolSet.of("def else");
        private static final Set<String> PREFIXES = Set.of("%", "^", "-", "+");

        /**
         * Neighbouring clauses of one name and arity.
         *
         * @param body the {@code do}, or the colon after it, of the first clause
         */
        private record Clauses(String name, int arity, int first, int body, int last, boolean several) {}

        private final List<Clauses> functions = new ArrayList<>();

        /** By the bracket around them, the index of the latest among {@link #functions}. */
        private final Map<Integer, Integer> latest = new HashMap<>();

        /** The first tokens of the lines that only lead to code: the head of a function or of a clause. */
        private final BitSet heads = new BitSet();

        ElixirGrammar(TokenStream code) {
            super(
                    code,
                    DECISIONS,
                    Trait.LINES_END_STATEMENTS,
                    Trait.BRACES_ARE_BLOCKS,
                    Trait.PARAMETERS_DECIDE,
                    Trait.ELSE_NESTS_IF);
        }

        @Override
        protected boolean continuesLine(int i) {
            return code.spells(i, "when") || (CONTINUATIONS.has(code.symbol(i)) && !PREFIXES.contains(code.text(i)));
        }

        @Override
        protected boolean endsStatementBefore(int i) {
            return code.startsLine(i) && !continuesLine(i) && (endsOperand(i - 1) || code.is(i - 1, Symbol.ANNOTATION));
        }

        @Override
        protected boolean startsBareBlock(int i) {
            return code.spells(i - 1, "->") || SECTIONS.has(code.symbol(i - 1));
        }

        @Override
        protected boolean startsStatement(int i) {
            boolean starts = code.is(i - 1, Symbol.OPEN_BRACE) || endsStatementBefore(i) || startsBareBlock(i);
            boolean frames = heads.get(i) || SECTIONS.has(code.symbol(i)) || code.is(i, Symbol.ANNOTATION);
            return isDoKey(i) || (starts && !frames && code.is(code.parent(i), Symbol.OPEN_BRACE));
        }

        @Override
        protected int statementEnd(int first) {
            int i = first;
            do {
                i = code.symbol(i).opens() ? code.partner(i) + 1 : i + 1;
            } while (!endsBefore(i));
            return i - 1;
        }

        private boolean endsBefore(int i) {
            return i >= code.size()
                    || code.symbol(i).closes()
                    || code.is(i, Symbol.SEMICOLON)
                    || endsStatementBefore(i);
        }

        @Override
        protected int controlled(int keyword) {
            return keyword + 1;
        }

        /** An {@code else} lies inside the block that its {@code if} already nests. */
        @Override
        protected int controlledEnd(int keyword, int first) {
            if (code.is(keyword, Symbol.ELSE) || code.is(keyword, Symbol.ELSIF)) {
                return keyword;
            }
            return SECTIONS.has(code.symbol(keyword)) ? code.find(first, SECTIONS) - 1 : callEnd(keyword);
        }

        /** The last token of a call such as {@code if}, with its block or its keys. */
        private int callEnd(int keyword) {
            int i = keyword + 1;
            while (!endsBefore(i) && !isDo(i)) {
                boolean bracketed = i == keyword + 1 && code.is(i, Symbol.OPEN_PAREN) && !code.spaceBefore(i);
                i = code.next(i);
                if (bracketed && !isDo(i)) {
                    break;
                }
            }
            return isDo(i) ? code.partner(i) : i - 1;
        }

        private int firstArgument(int keyword) {
            boolean bracketed = code.is(keyword + 1, Symbol.OPEN_PAREN) && !code.spaceBefore(keyword + 1);
            return bracketed ? keyword + 2 : keyword + 1;
        }

        private boolean isDo(int i) {
            return code.is(i, Symbol.OPEN_BRACE) && code.spells(i, "do");
        }

        private boolean isDoKey(int i) {
            return code.spells(i, "do") && code.is(i + 1, Symbol.COLON);
        }

        @Override
        protected void parse() {
            for (int i = 0; i < code.size(); i++) {
                switch (code.symbol(i)) {
                    case DEF -> clause(i);
                    case MODULE -> module(i);
                    case OPEN_BRACE -> block(i);
                    case SWITCH -> matches(i);
                    case COLON -> key(i - 1);
                    default -> {}
                }
            }
            Map<String, Set<Integer>> arities = new HashMap<>();
            functions.forEach(function -> arities.computeIfAbsent(placeOf(function), place -> new HashSet<>())
                    .add(function.arity()));
            for (Clauses function : functions) {
                boolean overloaded =
                        arities.getOrDefault(placeOf(function), Set.of()).size() > 1;
                String name = overloaded ? function.name() + "/" + function.arity() : function.name();
                add(ConstructKind.FUNCTION, name, function.first(), function.first(), function.body(), function.last());
            }
        }

        private String placeOf(Clauses function) {
            return code.parent(function.first()) + " " + function.name();
        }

        private void clause(int keyword) {
            int last = callEnd(keyword);
            int name = firstArgument(keyword);
            int body = bodyOf(name, last);
            heads.set(keyword, body == TokenStream.NONE || code.line(body + 1) > code.line(keyword));
            if (body == TokenStream.NONE) {
                return;
            }
            // A macro may compute the name, as in def unquote(name)(argument).
            int nameEnd = code.spells(name, "unquote") ? code.next(name + 1) - 1 : name;
            if (INFIXES.has(code.symbol(nameEnd + 1)) && code.spaceBefore(nameEnd + 2)) {
                code.reread(nameEnd + 1, Symbol.OPERATOR);
                join(new Clauses(code.text(nameEnd + 1), 2, keyword, body, last, false));
            } else {
                join(new Clauses(code.text(name, nameEnd), arity(nameEnd + 1), keyword, body, last, false));
            }
        }

        /** None for a head that only declares default values, or a function of a protocol. */
        private int bodyOf(int name, int last) {
            for (int i = name; i < last; i = code.next(i)) {
                if (isDo(i) || isDoKey(i)) {
                    return isDo(i) ? i : i + 1;
                }
            }
            return TokenStream.NONE;
        }

        private int arity(int paren) {
            if (!code.is(paren, Symbol.OPEN_PAREN) || code.is(paren + 1, Symbol.CLOSE_PAREN)) {
                return 0;
            }
            int count = 1;
            // The keys at the end are one list.
            for (int i = paren + 1; i < code.partner(paren) && !code.is(i, Symbol.COLON); i = code.next(i)) {
                count += code.is(i, Symbol.COMMA) ? 1 : 0;
            }
            return count;
        }

        /** Each further clause is a path, and together they are read as one {@code case}. */
        private void join(Clauses clause) {
            int index = latest.getOrDefault(code.parent(clause.first()), TokenStream.NONE);
            if (index == TokenStream.NONE || !continues(functions.get(index), clause)) {
                latest.put(code.parent(clause.first()), functions.size());
                functions.add(clause);
                return;
            }
            Clauses before = functions.get(index);
            code.reread(clause.first(), before.several() ? Symbol.DECISION : Symbol.INLINE_IF);
            functions.set(
                    index,
                    new Clauses(before.name(), before.arity(), before.first(), before.body(), clause.last(), true));
        }

        private boolean continues(Clauses before, Clauses clause) {
            boolean nothingBetween = functions.getLast().first() <= before.last()
                    && !code.is(code.find(before.last() + 1, AFTER_CLAUSE), Symbol.ELSE);
            return nothingBetween && before.name().equals(clause.name()) && before.arity() == clause.arity();
        }

        /** The module of {@code defimpl Size, for: Cart} is {@code Size.Cart}. */
        private void module(int keyword) {
            int last = callEnd(keyword);
            int body = bodyOf(keyword + 1, last);
            StringJoiner name = new StringJoiner(".");
            for (int i = keyword + 1; i < body; i = code.next(i)) {
                if (code.isName(i) && Character.isUpperCase(code.text(i).charAt(0))) {
                    name.add(code.text(i));
                }
            }
            if (body != TokenStream.NONE) {
                add(ConstructKind.SCOPE, name.toString(), body, body, body, last);
            }
        }

        /** One clause has to match, so the first is no decision; but nothing has to be rescued. */
        private void block(int open) {
            if (!isDo(open)) {
                addLambda(open, open);
            }
            boolean decides = false;
            int lineStart = open;
            for (int i = open + 1; i < code.partner(open); i = code.next(i)) {
                lineStart = endsStatementBefore(i) || startsBareBlock(i) || i == open + 1 ? i : lineStart;
                if (SECTIONS.has(code.symbol(i))) {
                    decides = !code.is(i, Symbol.ELSE);
                } else if (code.is(i, Symbol.ARROW)) {
                    code.reread(i, decides ? Symbol.DECISION : Symbol.ARROW);
                    heads.set(lineStart, code.startsLine(i + 1));
                    decides = true;
                }
            }
        }

        /** The key {@code else:} costs what the keyword does, but starts no section of the block around it. */
        private void key(int name) {
            if (code.spells(name, "else") && code.is(name - 1, Symbol.COMMA)) {
                code.reread(name, Symbol.ELSIF);
            }
        }

        /** Each {@code <-} of a {@code with} may fail to match. */
        private void matches(int keyword) {
            int last = code.spells(keyword, "with") ? callEnd(keyword) : keyword;
            for (int i = firstArgument(keyword); i < last; i = code.next(i)) {
                if (code.spells(i, "<-")) {
                    code.reread(i, Symbol.DECISION);
                }
            }
        }
    }
}
