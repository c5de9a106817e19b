package dev.canopy.internal.cli;

import dev.canopy.internal.app.ExportCoverage;
import dev.canopy.internal.config.HistoryKeys;
import dev.canopy.internal.config.Key;
import dev.canopy.internal.config.RankingKeys;
import dev.canopy.internal.config.Settings;
import dev.canopy.internal.export.Export;
import dev.canopy.internal.export.Exports;
import dev.canopy.internal.io.ConfigValue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** {@code canopy export}. */
final class ExportCommand implements Command {
    private static final Key<Export> FORMAT = Key.single(
                    "format",
                    "FORMAT",
                    "One of " + String.join(", ", Exports.names()) + ".",
                    given -> Exports.named(given.choice(Exports.names())))
            .orElse(Exports.names().getFirst());
    private static final Key<Optional<Path>> OUT = Key.single(
                    "out",
                    "FILE",
                    "Where to write; gzipped if the name ends in .gz, and - is standard output.",
                    ConfigValue::pathUnlessDash)
            .orElse("-");

    @Override
    public String summary() {
        return "Write the merged coverage in another format.";
    }

    @Override
    public List<String> details() {
        return List.of(
                "The canopy format loses nothing and is read back as a report, so merges can be merged.",
                "",
                "  canopy export 'shards/**/lcov.info' --out linux.canopy.json.gz",
                "  canopy export --format cobertura --out cobertura.xml",
                "  canopy export --format sarif --base main --out canopy.sarif");
    }

    @Override
    public List<Key<?>> flags() {
        return Key.join(List.of(
                FORMAT,
                OUT,
                TestRunner.RUN,
                Converter.CONVERT,
                HistoryKeys.COMMIT,
                HistoryKeys.BRANCH,
                HistoryKeys.DATE,
                HistoryKeys.BASE,
                HistoryKeys.PATCH,
                HistoryKeys.STAGED,
                HistoryKeys.IGNORE_WHITESPACE,
                RankingKeys.CRAP_THRESHOLD,
                RankingKeys.RANK_GENERATED));
    }

    @Override
    public int run(Settings settings, Terminal terminal) throws IOException {
        Export export = settings.get(FORMAT);
        ExportCoverage prepared = ExportCoverage.prepare(TestRunner.thenAssess(settings, terminal), export);
        Optional<Path> out = settings.get(OUT);
        if (out.isEmpty()) {
            prepared.writeText(terminal.out());
            return DONE;
        }
        Path file = Files.isDirectory(out.get()) ? out.get().resolve(export.fileName()) : out.get();
        prepared.writeFile(file);
        terminal.note("Wrote " + settings.shown(file));
        return DONE;
    }
}
