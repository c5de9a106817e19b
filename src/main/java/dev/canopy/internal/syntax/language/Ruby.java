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
import dev.canopy.internal.syntax.lex.Unparsable;
import dev.canopy.internal.syntax.measure.ConstructKind;
import dev.canopy.internal.syntax.measure.Grammar;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;

/** Ruby, whose blocks close with {@code end}; counted as RuboCop does. */
final class Ruby extends Language {
    private static final OutsideCalls CALLS = new OutsideCalls(
            "Time.now|Time.current|Time.zone.now|Date.today|DateTime.now|sleep|Process.clock_gettime",
            "Net::|TCPSocket.|TCPServer.|Faraday.|HTTParty.|RestClient.|URI.open",
            "File.|Dir.|FileUtils.|IO.read|Tempfile.",
            "ActiveRecord::|ApplicationRecord|Sequel.|PG.|SQLite3::|Redis.",
            "ENV|ARGV|Open3.|system(");

    Ruby() {
        super("Ruby", ".rb .rake .gemspec .ru rakefile gemfile", "_pb.rb", CALLS);
    }

    @Override
    Lexicon describeTokens() {
        return new Lexicon(
                        "alias and begin break case class def do else elsif end ensure false for if in module next nil"
                                + " not or redo rescue retry return self super then true undef unless until when while"
                                + " yield")
                .with(
                        Quote.HASH_COMMENT,
                        Quote.block("\"").interpolating("#{"),
                        Quote.block("'"),
                        Quote.block("`").interpolating("#{"))
                .withOperator("&.", Symbol.SAFE_DOT)
                .with(new RubyLiterals());
    }

    @Override
    public Grammar grammar(TokenStream code) {
        return new RubyGrammar(code);
    }

    /** Ruby's symbols, heredocs, regular expressions and percent literals, which only context tells from operators. */
    private static final class RubyLiterals extends LiteralScanner {
        private static final Quote REGEX = Quote.block("/").interpolating("#{");
        private static final String OPENERS = "([{<";
        private static final String CLOSERS = ")]}>";

        RubyLiterals() {
            super(":/%<?=_@$`");
        }

        @Override
        protected boolean scan(SourceCursor cursor) {
            return switch (cursor.peek(0)) {
                case ':' -> symbol(cursor);
                case '/' -> regex(cursor);
                case '%' -> percent(cursor);
                case '<' -> heredoc(cursor);
                case '?' -> character(cursor);
                case '=', '_' -> document(cursor);
                case '`' -> namesMethod(cursor) && name(cursor, cursor.at + 1);
                default -> variable(cursor);
            };
        }

        private static boolean name(SourceCursor cursor, int end) {
            cursor.emit(end, TokenKind.IDENTIFIER);
            return true;
        }

        /** Globals include {@code $'} and {@code $"}. */
        private static boolean variable(SourceCursor cursor) {
            int end = cursor.nameEnd(cursor.skip('@', cursor.at));
            boolean punctuated = cursor.peek(0) == '$' && end == cursor.at + 1 && cursor.peek(1) > ' ';
            return name(cursor, punctuated ? end + 1 : end);
        }

        private static boolean namesMethod(SourceCursor cursor) {
            return cursor.last == Symbol.DEF || cursor.last == Symbol.DOT;
        }

        /** Whether a value is due: after an operator, on a new line, or as in {@code puts /x/} but not {@code a / x}. */
        private static boolean valueIsDue(SourceCursor cursor, char next) {
            if (namesMethod(cursor)) {
                return false;
            }
            boolean argument = cursor.last == Symbol.NAME && cursor.previous() == ' ' && next > ' ' && next != '=';
            return !cursor.afterOperand() || argument || cursor.atLineStart();
        }

        private boolean symbol(SourceCursor cursor) {
            char next = cursor.peek(1);
            if (SourceCursor.isNamePart(cursor.previous()) || cursor.previous() == '"' || cursor.previous() == '\'') {
                return false;
            }
            int end = cursor.at + 1;
            if (SourceCursor.isNameStart(next)) {
                end = wordEnd(cursor, cursor.nameEnd(end));
            } else {
                while ("+-*/%<>=!~^&|`".indexOf(cursor.charAt(end)) >= 0) {
                    end++;
                }
            }
            if (end == cursor.at + 1) {
                return false;
            }
            cursor.emit(end, TokenKind.STRING);
            return true;
        }

        private static boolean regex(SourceCursor cursor) {
            if (!valueIsDue(cursor, cursor.peek(1))) {
                return false;
            }
            StringScanner.open(cursor, REGEX, cursor.at + 1);
            return true;
        }

        private static boolean percent(SourceCursor cursor) {
            boolean typed = "qQwWiIrsx".indexOf(cursor.peek(1)) >= 0;
            int length = typed ? 2 : 1;
            char open = cursor.peek(length);
            if (open <= ' ' || Character.isLetterOrDigit(open) || !valueIsDue(cursor, cursor.peek(1))) {
                return false;
            }
            char close = OPENERS.indexOf(open) < 0 ? open : CLOSERS.charAt(OPENERS.indexOf(open));
            String hole = "qwis".indexOf(cursor.peek(1)) < 0 && open != '#' ? "#{" : "";
            Quote quote = new Quote(
                    String.valueOf(open),
                    String.valueOf(close),
                    Quote.EscapeRule.BACKSLASH,
                    true,
                    hole,
                    TokenKind.STRING);
            StringScanner.open(cursor, quote, cursor.at + length + 1);
            return true;
        }

        private static boolean heredoc(SourceCursor cursor) {
            if (cursor.peek(1) != '<' || cursor.last == Symbol.CLASS) {
                return false;
            }
            char next = cursor.peek(2);
            boolean indented = next == '~' || next == '-';
            boolean likely = indented || (!Character.isLowerCase(next) && valueIsDue(cursor, next));
            return likely && StringScanner.heredoc(cursor, cursor.at + (indented ? 3 : 2));
        }

        private static boolean character(SourceCursor cursor) {
            int length = cursor.peek(1) == '\\' ? 3 : 2;
            if (cursor.peek(1) <= ' '
                    || SourceCursor.isNamePart(cursor.peek(length))
                    || !valueIsDue(cursor, cursor.peek(1))) {
                return false;
            }
            cursor.emit(cursor.at + length, TokenKind.STRING);
            return true;
        }

        private static boolean document(SourceCursor cursor) {
            if (cursor.previous() != '\n') {
                return false;
            }
            if (cursor.sees("=begin")) {
                cursor.emit(cursor.lineEnd(cursor.past("\n=end", cursor.at)), TokenKind.COMMENT);
                return true;
            }
            if (cursor.sees("__END__\n")) {
                cursor.emit(cursor.length, TokenKind.COMMENT);
                return true;
            }
            return false;
        }

        @Override
        protected int wordEnd(SourceCursor cursor, int end) {
            char c = cursor.charAt(end);
            boolean compares = cursor.charAt(end + 1) == '=' && cursor.charAt(end + 2) != '>';
            return (c == '?' || c == '!') && !compares ? end + 1 : end;
        }

        /** A keyword may name a method or label an argument. */
        @Override
        protected boolean isPlainName(SourceCursor cursor, int end) {
            boolean label = cursor.charAt(end) == ':' && cursor.charAt(end + 1) != ':';
            return label || namesMethod(cursor) || cursor.last == Symbol.SAFE_DOT || cursor.last == Symbol.SCOPE;
        }
    }

    private static final class RubyGrammar extends Grammar {
        private static final SymbolSet DECISIONS = SymbolSet.of(
                "if unless elsif while until for rescue when ? && || and or &&= ||= ?.",
                Symbol.INLINE_IF,
                Symbol.DECISION);
        private static final SymbolSet LOOPS = SymbolSet.of("while until for");
        private static final SymbolSet BEFORE_MODIFIER = SymbolSet.of("end yield", Symbol.OTHER_KEYWORD);
        private static final Set<String> ITERATORS = Set.of(
                ("all? any? collect count cycle detect downto drop_while filter filter_map find find_all find_index"
                                + " flat_map grep group_by inject map map! max_by min_by none? one? partition reduce reject reject!"
                                + " reverse_each select select! sort sort_by step sum take_while times to_h transform_keys"
                                + " transform_values uniq upto with_index with_object zip")
                        .split(" ", -1));

        /** For a keyword that opens a block, its {@code end}. */
        private final int[] ends;

        private final Deque<Integer> open = new ArrayDeque<>();

        RubyGrammar(TokenStream code) {
            super(code, DECISIONS, Trait.LINES_END_STATEMENTS, Trait.TOP_LEVEL_RUNS, Trait.ELSE_NESTS_IF);
            ends = new int[code.size()];
        }

        @Override
        protected boolean isStructure(int keyword) {
            return !code.is(keyword, Symbol.WHEN);
        }

        @Override
        protected int controlled(int keyword) {
            return keyword + 1;
        }

        /** The other branches of a condition lie inside the block that its first keyword opened. */
        @Override
        protected int controlledEnd(int keyword, int first) {
            return code.is(keyword, Symbol.QUESTION) ? expressionEnd(first) : ends[keyword];
        }

        @Override
        protected void parse() {
            for (int i = 0; i < code.size(); i++) {
                switch (code.symbol(i)) {
                    case IF, UNLESS, WHILE, UNTIL -> conditional(i);
                    case CLASS, MODULE, BEGIN, CASE, FOR -> open.push(i);
                    case DEF -> definition(i);
                    case DO -> doBlock(i);
                    case OPEN_BRACE -> braceBlock(i);
                    case IN -> code.reread(i, code.startsLine(i) ? Symbol.WHEN : Symbol.IN);
                    case END -> close(i);
                    default -> {}
                }
            }
            if (!open.isEmpty()) {
                throw new Unparsable();
            }
        }

        private void conditional(int i) {
            boolean follows = endsOperand(i - 1) || BEFORE_MODIFIER.has(code.symbol(i - 1));
            boolean continued = code.spells(i - 1, "\\") && endsOperand(i - 2);
            if (continued || (follows && !code.startsLine(i))) {
                code.reread(i, Symbol.INLINE_IF);
            } else {
                open.push(i);
            }
        }

        private void definition(int keyword) {
            int name = nameEnd(keyword);
            int sign = code.is(name + 1, Symbol.OPEN_PAREN) ? code.next(name + 1) : name + 1;
            if (code.is(sign, Symbol.ASSIGN) && !code.startsLine(sign)) {
                addMethod(keyword, expressionEnd(sign + 1));
            } else {
                open.push(keyword);
            }
        }

        /** A name may be several tokens: {@code self.name=}, {@code []=}, {@code -@}. */
        private int nameEnd(int keyword) {
            int i = keyword + 1;
            while (!code.spaceBefore(i + 1)
                    && !code.is(i + 1, Symbol.OPEN_PAREN)
                    && !code.is(i + 1, Symbol.SEMICOLON)) {
                i++;
            }
            return i;
        }

        private void addMethod(int keyword, int last) {
            int name = nameEnd(keyword);
            int body = code.is(name + 1, Symbol.OPEN_PAREN) ? code.partner(name + 1) : name;
            int first = code.is(keyword + 2, Symbol.DOT) ? keyword + 3 : keyword + 1;
            add(ConstructKind.FUNCTION, code.text(first, name), keyword, keyword, body, last);
        }

        /** The {@code do} of {@code while x do} opens nothing of its own. */
        private void doBlock(int i) {
            Integer outer = open.peek();
            if (outer != null
                    && LOOPS.has(code.symbol(outer))
                    && code.line(outer) == code.line(i)
                    && code.parent(outer) == code.parent(i)) {
                code.reread(i, Symbol.THEN);
            } else {
                code.reread(i, Symbol.LAMBDA);
                iteration(i);
                open.push(i);
            }
        }

        private void braceBlock(int brace) {
            if (code.isName(brace - 1) || code.is(brace - 1, Symbol.CLOSE_PAREN) || code.is(brace - 1, Symbol.ARROW)) {
                iteration(brace);
                add(ConstructKind.BLOCK, "", brace, brace, brace, code.partner(brace));
            }
        }

        /** A block given to {@code each} and its kin is a loop. */
        private void iteration(int block) {
            int method = code.is(block - 1, Symbol.CLOSE_PAREN) ? code.previous(block - 1) : block - 1;
            String name = code.isName(method) ? code.text(method) : "";
            if (name.startsWith("each") || ITERATORS.contains(name)) {
                code.reread(method, Symbol.DECISION);
            }
        }

        private void close(int end) {
            if (open.isEmpty()) {
                throw new Unparsable();
            }
            int keyword = open.pop();
            ends[keyword] = end;
            switch (code.symbol(keyword)) {
                case DEF -> addMethod(keyword, end);
                case LAMBDA -> add(ConstructKind.BLOCK, "", keyword, keyword, keyword, end);
                case CLASS, MODULE -> add(ConstructKind.SCOPE, constant(keyword + 1), keyword, keyword, keyword, end);
                case CASE -> code.reread(keyword, Symbol.SWITCH);
                default -> {}
            }
        }

        private String constant(int first) {
            int last = first;
            while (code.is(last + 1, Symbol.SCOPE)) {
                last += 2;
            }
            return code.isName(first) ? code.text(first, last) : "";
        }
    }
}
