package dev.canopy.internal.io;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;

/** Runs independent pieces of work on all cores. */
public final class Parallel {
    private Parallel() {}

    /** The results are in the order of the items. */
    public static <T, R> List<R> map(List<T> items, Function<T, R> work) {
        List<R> results = new ArrayList<>(Collections.nCopies(items.size(), null));
        run(items.size(), index -> results.set(index, work.apply(items.get(index))));
        return results;
    }

    public static <T> void forEach(List<T> items, Consumer<T> work) {
        run(items.size(), index -> work.accept(items.get(index)));
    }

    /**
     * An unstarted thread for work that is done ahead of its need. It keeps no process alive and says nothing of a failure:
     * whoever needs the result does the work again, and meets the failure where it can be told.
     */
    public static Thread ahead(Runnable work) {
        Thread thread = new Thread(work, "canopy-ahead");
        thread.setDaemon(true);
        thread.setUncaughtExceptionHandler((failed, failure) -> {});
        return thread;
    }

    /** Of several failures the earliest item's is thrown, so that the message does not depend on timing. */
    private static void run(int count, IntConsumer work) {
        AtomicInteger next = new AtomicInteger();
        SortedMap<Integer, Throwable> failures = Collections.synchronizedSortedMap(new TreeMap<>());
        Runnable worker = () -> {
            for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
                try {
                    work.accept(index);
                } catch (RuntimeException | Error e) {
                    next.set(count);
                    failures.put(index, e);
                }
            }
        };
        List<Thread> threads = new ArrayList<>();
        for (int i = 1; i < Math.min(count, Runtime.getRuntime().availableProcessors()); i++) {
            threads.add(new Thread(worker, "canopy-worker"));
        }
        threads.forEach(Thread::start);
        worker.run();
        threads.forEach(Parallel::await);
        for (Throwable failure : failures.values()) {
            if (failure instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) failure;
        }
    }

    private static void await(Thread thread) {
        try {
            thread.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Refusal(ErrorCode.INTERRUPTED, "interrupted").causedBy(e);
        }
    }
}
