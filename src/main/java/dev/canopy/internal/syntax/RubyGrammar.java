package dev.canopy.internal.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;

/** Ruby, whose blocks close with {@code end}; counted as RuboCop does. */
final class RubyGrammar extends Grammar {
    private static final WordSet DECISIONS = WordSet.of(
            "if unless elsif while until for rescue when ? && || and or &&= ||= ?.", Word.INLINE_IF, Word.DECISION);
    private static final WordSet LOOPS = WordSet.of("while until for");
    private static final WordSet BEFORE_MODIFIER = WordSet.of("end yield", Word.OTHER_KEYWORD);
    private static final Set<String> ITERATORS =
            Set.of(("all? any? collect count cycle detect downto drop_while filter filter_map find find_all find_index"
                            + " flat_map grep group_by inject map map! max_by min_by none? one? partition reduce reject reject!"
                            + " reverse_each select select! sort sort_by step sum take_while times to_h transform_keys"
                            + " transform_values uniq upto with_index with_object zip")
                    .split(" ", -1));

    /** For a keyword that opens a block, its {@code end}. */
    private final int[] ends;

    private final Deque<Integer> open = new ArrayDeque<>();

    RubyGrammar(Code code) {
        super(code);
        ends = new int[code.size()];
    }

    @Override
    WordSet decisions() {
        return DECISIONS;
    }

    @Override
    boolean runsTopLevel() {
        return true;
    }

    @Override
    boolean linesEndStatements() {
        return true;
    }

    @Override
    boolean chainsElseIf() {
        return false;
    }

    @Override
    boolean isStructure(int keyword) {
        return !code.is(keyword, Word.WHEN);
    }

    @Override
    int controlled(int keyword) {
        return keyword + 1;
    }

    /** The other branches of a condition lie inside the block that its first keyword opened. */
    @Override
    int controlledEnd(int keyword, int first) {
        return code.is(keyword, Word.QUESTION) ? expressionEnd(first) : ends[keyword];
    }

    @Override
    void parse() {
        for (int i = 0; i < code.size(); i++) {
            switch (code.word(i)) {
                case IF, UNLESS, WHILE, UNTIL -> conditional(i);
                case CLASS, MODULE, BEGIN, CASE, FOR -> open.push(i);
                case DEF -> definition(i);
                case DO -> doBlock(i);
                case OPEN_BRACE -> braceBlock(i);
                case IN -> code.reread(i, code.startsLine(i) ? Word.WHEN : Word.IN);
                case END -> close(i);
                default -> {}
            }
        }
        if (!open.isEmpty()) {
            throw new Unparsable();
        }
    }

    private void conditional(int i) {
        boolean follows = endsOperand(i - 1) || BEFORE_MODIFIER.has(code.word(i - 1));
        boolean continued = code.spells(i - 1, "\\") && endsOperand(i - 2);
        if (continued || (follows && !code.startsLine(i))) {
            code.reread(i, Word.INLINE_IF);
        } else {
            open.push(i);
        }
    }

    private void definition(int keyword) {
        int name = nameEnd(keyword);
        int sign = code.is(name + 1, Word.OPEN_PAREN) ? code.next(name + 1) : name + 1;
        if (code.is(sign, Word.ASSIGN) && !code.startsLine(sign)) {
            addMethod(keyword, expressionEnd(sign + 1));
        } else {
            open.push(keyword);
        }
    }

    /** A name may be several tokens: {@code self.name=}, {@code []=}, {@code -@}. */
    private int nameEnd(int keyword) {
        int i = keyword + 1;
        while (!code.spaceBefore(i + 1) && !code.is(i + 1, Word.OPEN_PAREN) && !code.is(i + 1, Word.SEMICOLON)) {
            i++;
        }
        return i;
    }

    private void addMethod(int keyword, int last) {
        int name = nameEnd(keyword);
        int body = code.is(name + 1, Word.OPEN_PAREN) ? code.partner(name + 1) : name;
        int first = code.is(keyword + 2, Word.DOT) ? keyword + 3 : keyword + 1;
        add(Region.Kind.FUNCTION, code.text(first, name), keyword, keyword, body, last);
    }

    /** The {@code do} of {@code while x do} opens nothing of its own. */
    private void doBlock(int i) {
        Integer outer = open.peek();
        if (outer != null
                && LOOPS.has(code.word(outer))
                && code.line(outer) == code.line(i)
                && code.parent(outer) == code.parent(i)) {
            code.reread(i, Word.THEN);
        } else {
            code.reread(i, Word.LAMBDA);
            iteration(i);
            open.push(i);
        }
    }

    private void braceBlock(int brace) {
        if (code.isName(brace - 1) || code.is(brace - 1, Word.CLOSE_PAREN) || code.is(brace - 1, Word.ARROW)) {
            iteration(brace);
            add(Region.Kind.BLOCK, "", brace, brace, brace, code.partner(brace));
        }
    }

    /** A block given to {@code each} and its kin is a loop. */
    private void iteration(int block) {
        int method = code.is(block - 1, Word.CLOSE_PAREN) ? code.previous(block - 1) : block - 1;
        String name = code.isName(method) ? code.text(method) : "";
        if (name.startsWith("each") || ITERATORS.contains(name)) {
            code.reread(method, Word.DECISION);
        }
    }

    private void close(int end) {
        if (open.isEmpty()) {
            throw new Unparsable();
        }
        int keyword = open.pop();
        ends[keyword] = end;
        switch (code.word(keyword)) {
            case DEF -> addMethod(keyword, end);
            case LAMBDA -> add(Region.Kind.BLOCK, "", keyword, keyword, keyword, end);
            case CLASS, MODULE -> add(Region.Kind.SCOPE, constant(keyword + 1), keyword, keyword, keyword, end);
            case CASE -> code.reread(keyword, Word.SWITCH);
            default -> {}
        }
    }

    private String constant(int first) {
        int last = first;
        while (code.is(last + 1, Word.SCOPE)) {
            last += 2;
        }
        return code.isName(first) ? code.text(first, last) : "";
    }
}
