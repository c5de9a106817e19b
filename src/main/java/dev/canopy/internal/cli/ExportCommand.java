package dev.canopy.internal.cli;

import dev.canopy.api.CanopyException;
import dev.canopy.internal.app.Run;
import dev.canopy.internal.app.RunExportSource;
import dev.canopy.internal.config.AnalysisKeys;
import dev.canopy.internal.config.ConfigValue;
import dev.canopy.internal.config.HistoryKeys;
import dev.canopy.internal.config.InputKeys;
import dev.canopy.internal.config.Key;
import dev.canopy.internal.config.Settings;
import dev.canopy.internal.export.Export;
import dev.canopy.internal.export.Exports;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** {@code canopy export}. */
final class ExportCommand implements Command {
    private static final Key<String> FORMAT = Key.format(Exports.names().toArray(String[]::new));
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
                HistoryKeys.COMMIT,
                HistoryKeys.BRANCH,
                HistoryKeys.DATE,
                HistoryKeys.BASE,
                HistoryKeys.PATCH,
                AnalysisKeys.CRAP_THRESHOLD,
                AnalysisKeys.RANK_GENERATED));
    }

    @Override
    public int run(Settings settings, Terminal terminal) throws IOException {
        Export export = Exports.named(settings.get(FORMAT));
        Run run = new Run(settings, terminal);
        RunExportSource source = new RunExportSource(run);
        source.check(export);
        Optional<Path> out = settings.get(OUT);
        if (out.isEmpty()) {
            export.write(source, terminal.out());
            return DONE;
        }
        Path file = Files.isDirectory(out.get()) ? out.get().resolve(export.fileName()) : out.get();
        boolean lossless = export.name().equals("canopy")
                && InputKeys.loadOptions(settings).filters().isEmpty();
        if (!lossless) {
            refuseToReplaceAnInput(file, run);
        }
        export.write(source, file);
        terminal.note("Wrote " + settings.shown(file));
        return DONE;
    }

    /** Only an export that loses nothing can take the place of a report that it was made from. */
    private static void refuseToReplaceAnInput(Path file, Run run) throws IOException {
        for (Path report : run.loaded().reportFiles()) {
            if (Files.exists(file) && Files.isSameFile(file, report)) {
                throw new CanopyException(
                        run.settings().shown(file) + " is one of the reports that were read, and the export"
                                + " would replace it.\nChoose another --out, or name the reports to read.");
            }
        }
    }
}
