package dev.canopy.internal.model;

import dev.canopy.api.Counter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A file's functions. Two producers name and number the same functions differently, so each one's account is kept
 * apart, and {@link #list} shows the fullest with what the others add to it. Nothing is ever counted twice.
 */
public final class Functions {
    public static final Functions EMPTY = new Functions(List.of());

    private static final Comparator<FunctionCoverage> BY_KEY =
            (first, second) -> first.key().compareTo(second.key());
    private static final Comparator<FunctionCoverage> BY_LINE =
            (first, second) -> Integer.compare(first.line(), second.line());

    /**
     * One producer's functions.
     *
     * @param functions sorted by key, each once
     */
    public record Account(Numbering numbering, List<FunctionCoverage> functions) {
        /** Takes functions in any order, and merges those with one key. */
        public static Account of(Numbering numbering, Collection<FunctionCoverage> functions) {
            return new Account(numbering, SortedLists.fold(functions, BY_KEY, FunctionCoverage::merge));
        }
    }

    private final List<Account> accounts;

    private Functions(List<Account> accounts) {
        this.accounts = accounts;
    }

    /** Takes accounts in any order, and merges those that match. */
    public static Functions of(Collection<Account> accounts) {
        List<Account> filled = new ArrayList<>(accounts);
        filled.removeIf(account -> account.functions().isEmpty());
        return new Functions(SortedLists.fold(filled, Functions::compare, Functions::combine));
    }

    public List<Account> accounts() {
        return accounts;
    }

    public boolean isEmpty() {
        return accounts.isEmpty();
    }

    /** Each function once, in line order. */
    public List<FunctionCoverage> list() {
        List<FunctionCoverage> list = new ArrayList<>(resolved());
        list.sort(BY_LINE);
        return list;
    }

    public Counter counter() {
        return count(resolved());
    }

    /** Whether a function that looks missed may have run under another producer's name for it. */
    public boolean isLowerBound() {
        return accounts.size() > 1 && counter().missed() > 0;
    }

    Functions merge(Functions other) {

        return new Functions(SortedLists.union(accounts, other.accounts, Functions::compare, Functions::combine));
    }

    Functions renumber(IntUnaryOperator newNumber, boolean keepUnplaced) {
        List<Account> moved = new ArrayList<>();
        for (Account account : accounts) {
            List<FunctionCoverage> kept = new ArrayList<>();
            for (FunctionCoverage function : account.functions()) {
                int line = function.line() == 0 ? 0 : newNumber.applyAsInt(function.line());
                if (line > 0 || (function.line() == 0 && keepUnplaced)) {
                    int shift = line - function.line();
                    kept.add(function.movedTo(line, function.endLine() == 0 ? 0 : function.endLine() + shift));
                }
            }
            moved.add(new Account(account.numbering(), List.copyOf(kept)));
        }
        return of(moved);
    }

    private List<FunctionCoverage> resolved() {
        if (accounts.size() < 2) {
            return accounts.isEmpty() ? List.of() : accounts.get(0).functions();
        }
        Account fullest = Collections.max(
                accounts,
                Comparator.comparingInt((Account account) -> account.functions().size())
                        .thenComparingLong(account -> count(account.functions()).covered()));
        List<FunctionCoverage> functions = fullest.functions();
        for (Account account : accounts) {
            if (!account.equals(fullest)) {
                functions = addByLine(functions, account.functions());
            }
        }
        return functions;
    }

    /** Two accounts are known to mean the same function only where each has it alone on its line. */
    private static List<FunctionCoverage> addByLine(List<FunctionCoverage> functions, List<FunctionCoverage> others) {
        Map<Integer, List<FunctionCoverage>> own = byLine(functions);
        Map<Integer, List<FunctionCoverage>> other = byLine(others);
        List<FunctionCoverage> result = new ArrayList<>();
        for (FunctionCoverage function : functions) {
            List<FunctionCoverage> twins = other.getOrDefault(function.line(), List.of());
            boolean alone = own.getOrDefault(function.line(), List.of()).size() == 1 && twins.size() == 1;
            result.add(alone && function.line() > 0 ? function.merge(named(twins.get(0), function.name())) : function);
        }
        return result;
    }

    private static FunctionCoverage named(FunctionCoverage twin, String name) {
        return new FunctionCoverage(
                twin.key(),
                name,
                twin.line(),
                twin.endLine(),
                twin.hits(),
                twin.lines(),
                twin.complexity(),
                twin.npath());
    }

    private static Map<Integer, List<FunctionCoverage>> byLine(List<FunctionCoverage> functions) {
        return functions.stream().collect(Collectors.groupingBy(FunctionCoverage::line));
    }

    private static Counter count(List<FunctionCoverage> functions) {
        int covered = 0;
        for (FunctionCoverage function : functions) {
            covered += function.hits() > 0 ? 1 : 0;
        }
        return new Counter(covered, functions.size());
    }

    /** Calls two accounts equal exactly when their keys can be trusted to mean the same functions. */
    private static int compare(Account first, Account second) {
        int order = first.numbering().compareTo(second.numbering());
        if (order != 0 || first.numbering().stable()) {
            return order;
        }
        order = Integer.compare(first.functions().size(), second.functions().size());
        for (int i = 0; order == 0 && i < first.functions().size(); i++) {
            FunctionCoverage one = first.functions().get(i);
            FunctionCoverage other = second.functions().get(i);
            order = one.line() != other.line() ? BY_LINE.compare(one, other) : BY_KEY.compare(one, other);
        }
        return order;
    }

    private static Account combine(Account first, Account second) {
        return new Account(
                first.numbering(),
                SortedLists.union(first.functions(), second.functions(), BY_KEY, FunctionCoverage::merge));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Functions functions && accounts.equals(functions.accounts);
    }

    @Override
    public int hashCode() {
        return accounts.hashCode();
    }

    @Override
    public String toString() {
        return accounts.toString();
    }
}
