package dev.canopy.internal.analysis;

import dev.canopy.internal.io.Parallel;
import dev.canopy.internal.project.ProjectFiles;
import dev.canopy.internal.project.SourceFile;
import dev.canopy.internal.syntax.SourceAnalysis;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/**
 * Digests sources on the spare cores while a report is still being read, which only one core can do. It guesses at a
 * reported path's file, but a digest is used only for the very file that was read, so a wrong guess costs only time.
 */
public final class ReadAhead implements AutoCloseable {
    /** A source may yet be filtered out, so it must not be one that needs much memory. */
    private static final long LARGEST_SOURCE = 1 << 20;

    private final ProjectFiles project;
    private final AnalysisOptions options;
    private final Set<String> named = ConcurrentHashMap.newKeySet();
    private final Set<Path> begun = ConcurrentHashMap.newKeySet();
    private final Map<Path, SourceDigest> digests = new ConcurrentHashMap<>();
    private final int spareCores = Runtime.getRuntime().availableProcessors() - 1;
    private final ExecutorService readers = Executors.newFixedThreadPool(Math.max(1, spareCores), Parallel::ahead);

    public ReadAhead(ProjectFiles project, AnalysisOptions options) {
        this.project = project;
        this.options = options;
    }

    /** Takes a path as a report spells it. */
    public void expect(String reportedPath) {
        if (spareCores > 0 && named.add(reportedPath)) {
            readers.execute(() -> {
                if (!readers.isShutdown()) {
                    project.at(project.root(), reportedPath).ifPresent(this::digest);
                }
            });
        }
    }

    private void digest(SourceFile source) {
        if (begun.add(source.file()) && source.file().toFile().length() <= LARGEST_SOURCE) {
            source.read()
                    .ifPresent(text -> digests.put(
                            source.file(), SourceDigest.of(SourceAnalysis.ofFile(source.path(), text), options)));
        }
    }

    /** Hands over a source's digest; null if there is none yet. */
    @Nullable
    SourceDigest take(SourceFile source) {
        return digests.remove(source.file());
    }

    /** Drops what has not been started. The finished digests can still be taken. */
    @Override
    public void close() {
        readers.shutdown();
    }
}
