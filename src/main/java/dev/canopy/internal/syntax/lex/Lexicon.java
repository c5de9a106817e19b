package dev.canopy.internal.syntax.lex;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** How a language spells its tokens. Built with the chained methods, then only read. */
public final class Lexicon {
    private final String keywords;

    private final Map<String, Symbol> operators = new TreeMap<>();
    private final Map<String, Symbol> keywordMeanings = new TreeMap<>();
    private final List<Quote> quotes = new ArrayList<>();
    private List<String> names = List.of();
    private LiteralScanner literals = new LiteralScanner("");

    private boolean commentsNest;
    private boolean ignoresCase;
    private @Nullable Vocabulary vocabulary;

    /** @param keywords separated by spaces; {@code ~word} is reserved only in some places */
    public Lexicon(String keywords) {
        this.keywords = keywords;
    }

    /** Adds strings and comments. Of two that start alike, the longer must come first. */
    public Lexicon with(Quote... more) {
        Collections.addAll(quotes, more);
        return this;
    }

    public Lexicon with(LiteralScanner special) {
        literals = special;
        return this;
    }

    /** Gives these identifiers a term of their own, by which they are found without a comparison of texts. */
    public Lexicon withNames(List<String> identifiers) {
        names = identifiers;
        return this;
    }

    public Lexicon withSlashComments() {
        return with(Quote.lineComment("//"), Quote.comment("/*", "*/"));
    }

    /** @param spellings separated by spaces */
    public Lexicon withOperator(String spellings, Symbol meaning) {
        List.of(spellings.split(" ", -1)).forEach(spelling -> operators.put(spelling, meaning));
        return this;
    }

    /** Adds keywords, separated by spaces, that do what another word or a bracket does in most languages. */
    public Lexicon withKeyword(String spellings, Symbol meaning) {
        List.of(spellings.split(" ", -1)).forEach(spelling -> keywordMeanings.put(spelling, meaning));
        return this;
    }

    public Lexicon nestingComments() {
        commentsNest = true;
        return this;
    }

    public Lexicon ignoringCase() {
        ignoresCase = true;
        return this;
    }

    /** Built on first use, because a run meets few of the languages. */
    public synchronized Vocabulary vocabulary() {
        if (vocabulary == null) {
            vocabulary = new Vocabulary(keywords, keywordMeanings, names, operators, ignoresCase);
        }
        return vocabulary;
    }

    List<Quote> quotes() {
        return quotes;
    }

    LiteralScanner literals() {
        return literals;
    }

    boolean commentsNest() {
        return commentsNest;
    }
}
