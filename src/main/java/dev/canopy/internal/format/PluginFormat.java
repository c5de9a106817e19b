package dev.canopy.internal.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.canopy.api.CanopyException;
import dev.canopy.api.FormatPlugin;
import dev.canopy.api.Metric;
import dev.canopy.internal.format.input.ReportInput;
import dev.canopy.internal.format.input.ReportPreview;
import dev.canopy.internal.format.reader.ReportBuilder;
import dev.canopy.internal.format.reader.ReportFormat;
import dev.canopy.internal.io.Plugins;
import dev.canopy.internal.model.FunctionCoverage;
import dev.canopy.internal.model.Numbering;
import dev.canopy.internal.model.Probe;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.List;
import java.util.Optional;

/** A format that a user's plug-in reads. */
record PluginFormat(FormatPlugin plugin) implements ReportFormat {
    static Optional<ReportFormat> recognising(ReportPreview preview) {
        return Plugins.of(FormatPlugin.class).stream()
                .<ReportFormat>map(PluginFormat::new)
                .filter(format -> format.recognises(preview))
                .findFirst();
    }

    @Override
    public String name() {
        return plugin.name();
    }

    @Override
    public int richness() {
        return 0;
    }

    @Override
    public boolean recognises(ReportPreview preview) {
        return plugin.recognises(preview.text());
    }

    @Override
    public void read(List<ReportInput> inputs, ReportBuilder report) {
        for (ReportInput input : inputs) {
            try (BufferedReader text = new BufferedReader(new InputStreamReader(input.utf8(), UTF_8))) {
                plugin.read(text, new PluginSink(report, Numbering.stable("plugin " + name())));
            } catch (IOException e) {
                throw input.fault(e);
            } catch (CanopyException e) {
                throw input.fault("", e);
            }
        }
    }

    private record PluginSink(ReportBuilder report, Numbering numbering) implements FormatPlugin.Sink {
        @Override
        public void line(String path, int line, long hits) {
            report.file(path).line(line, report.hits(hits, path));
        }

        @Override
        public void branch(String path, int line, String id, long hits) {
            report.file(path)
                    .probe(
                            Metric.BRANCHES,
                            line,
                            numbering,
                            new Probe(Probe.id(id), report.hits(hits, path), 1, null, id));
        }

        @Override
        public void function(String path, int line, String name, long hits) {
            report.file(path).function(numbering, new FunctionCoverage(name, name, line, 0, report.hits(hits, path)));
        }
    }
}
