package dev.canopy.internal.syntax;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** How a language spells its tokens. Built with the chained methods, then only read. */
final class Lexicon {
    private final String keywords;
    private final boolean[] literalStarts = new boolean[128];
    private final boolean[] triggers = new boolean[128];
    private final Map<String, Word> operators = new TreeMap<>();
    private final List<List<Signals.Signal>> signalsByTerm = new ArrayList<>();
    private Quote[] quotes = {};
    private Literals literals = new Literals();
    private Signals signals = Signals.NONE;
    private boolean commentsNest;
    private boolean ignoresCase;
    private @Nullable Vocabulary vocabulary;

    /** @param keywords separated by spaces; {@code ~word} is reserved only in some places */
    Lexicon(String keywords) {
        this.keywords = keywords;
    }

    /** Adds strings and comments. Of two that start alike, the longer must come first. */
    Lexicon with(Quote... more) {
        int count = quotes.length;
        quotes = Arrays.copyOf(quotes, count + more.length);
        for (Quote quote : more) {
            quotes[count++] = quote;
            literalStarts[quote.open().charAt(0)] = true;
        }
        return this;
    }

    Lexicon with(Literals special) {
        literals = special;
        for (int i = 0; i < special.triggers().length(); i++) {
            literalStarts[special.triggers().charAt(i)] = true;
            triggers[special.triggers().charAt(i)] = true;
        }
        return this;
    }

    Lexicon with(Signals outsideWorld) {
        signals = outsideWorld;
        return this;
    }

    Lexicon withSlashComments() {
        return with(Quote.lineComment("//"), Quote.comment("/*", "*/"));
    }

    Lexicon withOperator(String spelling, Word meaning) {
        operators.put(spelling, meaning);
        return this;
    }

    Lexicon nestingComments() {
        commentsNest = true;
        return this;
    }

    Lexicon ignoringCase() {
        ignoresCase = true;
        return this;
    }

    synchronized Vocabulary vocabulary() {
        if (vocabulary == null) {
            vocabulary = new Vocabulary(keywords, signals.firstWords(), operators, ignoresCase);
        }
        return vocabulary;
    }

    boolean mayStartLiteral(char c) {
        return literalStarts[c];
    }

    boolean triggers(char c) {
        return triggers[c];
    }

    Quote[] quotes() {
        return quotes;
    }

    Literals literals() {
        return literals;
    }

    /** For each term of the vocabulary, the signals that start with it. */
    synchronized List<List<Signals.Signal>> signalsByTerm() {
        if (signalsByTerm.isEmpty()) {
            Vocabulary terms = vocabulary();
            for (int term = 0; term < terms.size(); term++) {
                signalsByTerm.add(new ArrayList<>());
            }
            for (Signals.Signal signal : signals.all()) {
                signalsByTerm
                        .get(terms.find(
                                signal.word().getBytes(StandardCharsets.US_ASCII),
                                0,
                                signal.word().length()))
                        .add(signal);
            }
        }
        return signalsByTerm;
    }

    boolean commentsNest() {
        return commentsNest;
    }
}
