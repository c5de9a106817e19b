package dev.canopy.internal.syntax.lex;

import static java.util.Objects.requireNonNull;

/** A set of symbols with the cheapest possible look-up, for loops over every token. */
@SuppressWarnings("EnumOrdinal") // An index that is never stored.
public final class SymbolSet {
    private static final int SYMBOL_COUNT = Symbol.values().length;

    private final boolean[] members = new boolean[SYMBOL_COUNT];

    private SymbolSet() {}

    /** The symbols with these spellings, separated by spaces. */
    public static SymbolSet of(String spellings, Symbol... others) {
        SymbolSet set = new SymbolSet();
        for (String spelling : spellings.split(" ", -1)) {
            set.members[requireNonNull(Symbol.spelt(spelling), spelling).ordinal()] = true;
        }
        for (Symbol symbol : others) {
            set.members[symbol.ordinal()] = true;
        }
        return set;
    }

    public SymbolSet plus(SymbolSet other) {
        SymbolSet union = new SymbolSet();
        for (int i = 0; i < members.length; i++) {
            union.members[i] = members[i] || other.members[i];
        }
        return union;
    }

    public boolean has(Symbol symbol) {
        return members[symbol.ordinal()];
    }
}
