package dev.canopy.internal.syntax;

import java.util.List;

/** A set of words with the cheapest possible look-up, for loops over every token. */
@SuppressWarnings("EnumOrdinal") // An index that is never stored.
final class WordSet {
    private static final Word[] WORDS = Word.values();

    private final boolean[] members = new boolean[WORDS.length];

    private WordSet() {}

    /** The words with these spellings, separated by spaces. */
    static WordSet of(String spellings, Word... others) {
        WordSet set = new WordSet();
        List<String> wanted = spellings.isEmpty() ? List.of() : List.of(spellings.split(" ", -1));
        int found = 0;
        for (Word word : WORDS) {
            if (wanted.contains(word.spelling())) {
                set.members[word.ordinal()] = true;
                found++;
            }
        }
        if (found != wanted.size()) {
            throw new IllegalArgumentException("unknown or repeated word in: " + spellings);
        }
        for (Word word : others) {
            set.members[word.ordinal()] = true;
        }
        return set;
    }

    WordSet plus(WordSet other) {
        WordSet union = new WordSet();
        for (int i = 0; i < members.length; i++) {
            union.members[i] = members[i] || other.members[i];
        }
        return union;
    }

    boolean has(Word word) {
        return members[word.ordinal()];
    }
}
