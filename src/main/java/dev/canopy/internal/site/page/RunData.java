package dev.canopy.internal.site.page;

import dev.canopy.api.Metric;
import dev.canopy.internal.analysis.AnalysedFile;
import dev.canopy.internal.git.Revision;
import dev.canopy.internal.io.Json;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import tools.jackson.core.JsonGenerator;

/** The JSON of all that steady pages leave out because it differs in every run; assets/scripts/run.js reads it. */
public record RunData(Site site, Pages pages) {
    public void writeTo(Writer out) throws IOException {
        Revision revision = site.review().revision();
        Json.writeCompact(out, json -> {
            json.writeStartObject();
            json.writeStringProperty("date", RevisionView.dateOf(revision));
            json.writeStringProperty("commit", revision.commit());
            json.writeStringProperty("shortCommit", revision.shortCommit());
            writePassingLinks(json, "tabs", pages.tabs());
            writePassingLinks(json, "footer", pages.footer());
            json.writeArrayPropertyStart("moved");
            for (AnalysedFile file : site.project().files()) {
                TreeNode node = TreeNode.of(file);
                if (site.moves().hasMoved(node)) {
                    writeMovement(json, node);
                }
            }
            json.writeEndArray();
            json.writeEndObject();
        });
    }

    private void writePassingLinks(JsonGenerator json, String name, List<Page> targets) {
        json.writeArrayPropertyStart(name);
        for (Page page : targets) {
            if (pages.comesAndGoes(page)) {
                json.writeStartObject();
                json.writeStringProperty("text", page.title());
                json.writeStringProperty("href", page.address());
                json.writeNumberProperty("place", targets.indexOf(page));
                json.writeEndObject();
            }
        }
        json.writeEndArray();
    }

    private void writeMovement(JsonGenerator json, TreeNode file) {
        json.writeStartObject();
        json.writeStringProperty("path", file.path());
        json.writeObjectPropertyStart("changes");
        for (Metric metric : file.counters().present()) {
            Movement change = site.changeOf(file, metric);
            if (change != null && !change.isLevel()) {
                json.writeStringProperty(metric.key(), change.text());
            }
        }
        json.writeEndObject();
        ScriptData.writeMovement(json, null, site.sparkline(file));
        json.writeEndObject();
    }
}
