package dev.canopy.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;

/** The hits of the functions of every account, in order. */
final class FunctionHits implements Rehit.Kind<Functions.Account> {
    static final FunctionHits KIND = new FunctionHits();

    @Override
    public long[] hitsOf(List<Functions.Account> accounts) {
        LongStream.Builder hits = LongStream.builder();
        accounts.forEach(account -> account.functions().forEach(function -> hits.add(function.hits())));
        return hits.build().toArray();
    }

    @Override
    public List<Functions.Account> withHits(List<Functions.Account> accounts, long[] hits) {
        List<Functions.Account> changed = new ArrayList<>();
        int next = 0;
        for (Functions.Account account : accounts) {
            List<FunctionCoverage> functions = new ArrayList<>();
            for (FunctionCoverage old : account.functions()) {
                functions.add(new FunctionCoverage(
                        old.key(),
                        old.name(),
                        old.line(),
                        old.endLine(),
                        hits[next++],
                        old.lines(),
                        old.complexity(),
                        old.npath()));
            }
            changed.add(new Functions.Account(account.numbering(), List.copyOf(functions)));
        }
        return List.copyOf(changed);
    }
}
