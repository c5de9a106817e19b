package dev.canopy.internal.site.page;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.canopy.api.Metric;
import dev.canopy.internal.analysis.AnalysedFile;
import dev.canopy.internal.git.Revision;
import dev.canopy.internal.io.Json;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** The JSON of all that steady pages leave out because it differs in every run; assets/scripts/run.js reads it. */
public record RunData(Site site, Pages pages) {
    public void writeTo(Writer out) throws IOException {
        Revision revision = site.review().revision();
        try (JsonGenerator json = Json.compact(out)) {
            json.writeStartObject();
            json.writeStringField("date", RevisionView.dateOf(revision));
            json.writeStringField("commit", revision.commit());
            json.writeStringField("shortCommit", revision.shortCommit());
            writePassingLinks(json, "tabs", pages.tabs());
            writePassingLinks(json, "footer", pages.footer());
            json.writeArrayFieldStart("moved");
            for (AnalysedFile file : site.project().files()) {
                TreeNode node = TreeNode.of(file);
                if (site.moves().hasMoved(node)) {
                    writeMovement(json, node);
                }
            }
            json.writeEndArray();
            json.writeEndObject();
        }
    }

    private void writePassingLinks(JsonGenerator json, String name, List<Page> targets) throws IOException {
        json.writeArrayFieldStart(name);
        for (Page page : targets) {
            if (pages.comesAndGoes(page)) {
                json.writeStartObject();
                json.writeStringField("text", page.title());
                json.writeStringField("href", page.address());
                json.writeNumberField("place", targets.indexOf(page));
                json.writeEndObject();
            }
        }
        json.writeEndArray();
    }

    private void writeMovement(JsonGenerator json, TreeNode file) throws IOException {
        json.writeStartObject();
        json.writeStringField("path", file.path());
        json.writeObjectFieldStart("changes");
        for (Metric metric : file.counters().present()) {
            Movement change = site.changeOf(file, metric);
            if (change != null && !change.isLevel()) {
                json.writeStringField(metric.key(), change.text());
            }
        }
        json.writeEndObject();
        ScriptData.writeMovement(json, null, site.sparkline(file));
        json.writeEndObject();
    }
}
