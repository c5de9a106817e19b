package dev.canopy.internal.site.page;

import dev.canopy.api.Counter;
import dev.canopy.api.Metric;
import dev.canopy.internal.analysis.AnalysedFile;
import dev.canopy.internal.analysis.AnalysedFunction;
import dev.canopy.internal.analysis.Folder;
import dev.canopy.internal.io.Json;
import dev.canopy.internal.model.Counters;
import dev.canopy.internal.model.FileCoverage;
import dev.canopy.internal.model.Percent;
import dev.canopy.internal.model.Watermarks;
import dev.canopy.internal.site.chart.Sparkline;
import dev.canopy.internal.site.html.Addresses;
import dev.canopy.internal.site.html.Links;
import dev.canopy.internal.site.html.Templates;
import java.io.IOException;
import java.io.Writer;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;

/** The JSON from which scripts search the project and redraw its tables; assets/scripts/data.js reads it. */
public final class ScriptData {
    private static final int ALL_TENTHS = 1000;

    private final Site site;
    private final Links links;
    private final Layout layout;
    private final Templates templates;

    public ScriptData(Site site, Layout layout, Templates templates, boolean singleFile) {
        this.site = site;
        this.layout = layout;
        this.templates = templates;
        this.links = Links.from(Addresses.OVERVIEW, singleFile);
    }

    /** Every file and folder, with the figures of the tables' columns. */
    public void writeFiles(Writer out) throws IOException {
        Json.writeCompact(out, json -> {
            json.writeStartObject();
            Json.writeStrings(
                    json, "metrics", site.columns().stream().map(Metric::key).toList());
            json.writeNumberProperty("missedColumn", site.columns().indexOf(site.size()));
            // A script that the user copied from an earlier release reads these two.
            json.writeNumberProperty("low", site.appearance().watermarks().low());
            json.writeNumberProperty("high", site.appearance().watermarks().high());
            writeLevels(json);
            json.writeStringProperty("sampleTable", sampleTable());
            json.writeArrayPropertyStart("files");
            for (AnalysedFile file : site.project().files()) {
                writeFile(json, file);
            }
            json.writeEndArray();
            json.writeArrayPropertyStart("folders");
            writeFolder(json, site.project().root());
            json.writeEndArray();
            json.writeEndObject();
        });
    }

    /** The least percentage that has each level, in tenths, so that a script looks a level up and needs no rule. */
    private void writeLevels(JsonGenerator json) {
        Set<Watermarks.Level> written = EnumSet.noneOf(Watermarks.Level.class);
        json.writeArrayPropertyStart("levels");
        for (int tenths = 0; tenths <= ALL_TENTHS; tenths++) {
            Watermarks.Level level = site.appearance().watermarks().level(new Counter(tenths, ALL_TENTHS));
            if (written.add(level)) {
                json.writeStartObject();
                json.writeStringProperty("name", level.key());
                json.writeNumberProperty("from", tenths);
                json.writeEndObject();
            }
        }
        json.writeEndArray();
    }

    /** It has the variables of the top folder's page, since the user's macros may read any of them. */
    private String sampleTable() {
        List<Figure> figures = site.figures(TreeNode.of(site.project().root()));
        FolderPage view = new FolderPage(List.of(), "", List.of(), figures, null, null, FileTable.sample(site), null);
        Page page = new Page(Addresses.FILES, "folder", "Files", _ -> view);
        return templates.render("sample-table.ftlh", layout.modelOf(page)).toString();
    }

    private void writeFile(JsonGenerator json, AnalysedFile file) {
        TreeNode node = TreeNode.of(file);
        startEntry(json, node);
        writeCounts(json, site, file.counters());
        if (!file.components().isEmpty()) {
            Json.writeStrings(json, "components", file.components());
        }
        if (!file.coverage().labels().isEmpty()) {
            json.writeArrayPropertyStart("labels");
            for (Map.Entry<String, FileCoverage> label :
                    file.coverage().labels().entrySet()) {
                json.writeStartObject();
                json.writeStringProperty("name", label.getKey());
                writeCounts(json, site, label.getValue().counters());
                json.writeEndObject();
            }
            json.writeEndArray();
        }
        if (!node.tag().isEmpty()) {
            json.writeStringProperty("tag", node.tag());
        }
        json.writeEndObject();
    }

    private void writeFolder(JsonGenerator json, Folder folder) {
        startEntry(json, TreeNode.of(folder));
        json.writeEndObject();
        for (Folder child : folder.folders()) {
            writeFolder(json, child);
        }
    }

    private void startEntry(JsonGenerator json, TreeNode node) {
        json.writeStartObject();
        json.writeStringProperty("path", node.path());
        json.writeStringProperty("href", links.to(node.address()));
        writeMovement(json, site.changeOf(node, site.headline()), site.sparkline(node));
    }

    static void writeMovement(JsonGenerator json, @Nullable Movement change, @Nullable Sparkline trend) {
        if (change != null) {
            json.writeStringProperty("change", change.text());
        }

        if (trend != null) {
            Json.writeStrings(json, "trend", List.of(trend.points(), trend.summary()));
        }
    }

    static void writeCounts(JsonGenerator json, Site site, Counters counters) {
        json.writeArrayPropertyStart("counts");
        for (Metric metric : site.columns()) {
            json.writeNumber(counters.get(metric).covered());
            json.writeNumber(counters.get(metric).total());
        }
        json.writeEndArray();
    }

    /** For each file in order, a flat list of its functions: name, line, and coverage in tenths of a per cent or -1. */
    public void writeFunctions(Writer out) throws IOException {
        Json.writeCompact(out, json -> {
            json.writeStartArray();
            for (AnalysedFile file : site.project().files()) {
                json.writeStartArray();
                for (AnalysedFunction function : file.functions()) {
                    Counter coverage = FunctionRow.coverageOf(function);
                    json.writeString(function.name());
                    json.writeNumber(function.line());
                    json.writeNumber(coverage.isEmpty() ? -1 : Percent.tenths(coverage));
                }
                json.writeEndArray();
            }
            json.writeEndArray();
        });
    }

    /**
     * For each file in order, six numbers for each of its functions: lines covered and in all, branches likewise,
     * complexity, and CRAP in tenths, which is negative if it is over the threshold. What is unknown is 0. A text among
     * them is the class of the functions that follow.
     */
    public void writeFigures(Writer out) throws IOException {
        Json.writeCompact(out, json -> {
            json.writeStartArray();
            for (AnalysedFile file : site.project().files()) {
                json.writeStartArray();
                String owner = "";
                for (AnalysedFunction function : file.functions()) {
                    if (!function.owner().equals(owner)) {
                        owner = function.owner();
                        json.writeString(owner);
                    }
                    writeFiguresOf(json, file, function);
                }
                json.writeEndArray();
            }
            json.writeEndArray();
        });
    }

    private void writeFiguresOf(JsonGenerator json, AnalysedFile file, AnalysedFunction function) {
        long crap = function.hasCrap() ? Math.round(function.crap() * 10) : 0;
        json.writeNumber(function.lines().covered());
        json.writeNumber(function.lines().total());
        json.writeNumber(function.branches().covered());
        json.writeNumber(function.branches().total());
        json.writeNumber(function.complexity());
        json.writeNumber(site.isRisky(file, function) ? -crap : crap);
    }

    public void writeUnits(Writer out) throws IOException {
        new UnitData(site, links).writeTo(out);
    }
}
