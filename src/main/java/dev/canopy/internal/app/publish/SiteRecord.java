package dev.canopy.internal.app.publish;

import dev.canopy.internal.git.RunOrder;
import dev.canopy.internal.git.Tree;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.io.Text;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectMapper;

/**
 * The file that says which run made a published site or preview. docs/publish.md describes the format.
 *
 * @param commit the measured one; for a preview, the pull request's own last commit
 * @param seen the date from which a preview's age is counted
 * @param flaws none if the run measured all of the project, as it was committed, and no test failed
 * @param wasTip whether the commit was the tip of the remote's default branch
 */
record SiteRecord(
        String project,
        String commit,
        String branch,
        RunOrder order,
        Instant seen,
        List<Flaw> flaws,
        boolean wasTip,
        Provenance provenance) {
    static final String NAME = "published.json";

    private static final String KIND = "canopy-published";
    private static final int VERSION = 1;
    private static final ObjectMapper JSON = new ObjectMapper();

    /** Empty if the folder has no such file of Canopy's. */
    static Optional<SiteRecord> in(Tree tree, String folder) {
        String path = folder + NAME;
        return tree.text(path).filter(text -> text.contains(KIND)).map(text -> parse(text, path));
    }

    /** Those of every site and preview on the branch. */
    static Stream<SiteRecord> allIn(Tree tree) {
        return tree.below("").stream()
                .filter(path -> Text.lastName(path).equals(NAME))
                .flatMap(path -> in(tree, path.substring(0, path.length() - NAME.length())).stream());
    }

    /** Without the record, nothing would keep an old run from replacing the site, so a damaged one is refused. */
    private static SiteRecord parse(String text, String path) {
        try {
            JsonNode json = JSON.readTree(text.substring(Math.max(0, text.indexOf('{'))));
            if (json.path("schemaVersion").asInt(0) > VERSION) {
                throw new Refusal(
                        ErrorCode.BAD_STORED_FILE,
                        "a newer Canopy wrote " + path + " on the branch",
                        "Upgrade Canopy.");
            }
            return new SiteRecord(
                    json.path("project").asString(""),
                    json.path("commit").asString(""),
                    json.path("branch").asString(""),
                    new RunOrder(
                            json.path("run").asLong(0),
                            Instant.parse(json.path("date").asString(""))),
                    Instant.parse(json.path("seen").asString("")),
                    flawsIn(json),
                    json.path("tip").asBoolean(false),
                    new Provenance(
                            json.path("repository").asString(""),
                            json.path("ci").asBoolean(false),
                            json.path("private").asBoolean(false),
                            Content.valueOf(
                                    json.path("content").asString("source").toUpperCase(Locale.ROOT))));
        } catch (JacksonException | DateTimeParseException | IllegalArgumentException e) {
            throw new Refusal(
                            ErrorCode.BAD_STORED_FILE,
                            path + " on the branch is damaged",
                            "Restore or delete it there.")
                    .causedBy(e);
        }
    }

    /** An older record says only whether the run was whole. The flaw that a CI has in run after run is a filter. */
    private static List<Flaw> flawsIn(JsonNode json) {
        if (json.path("whole").asBoolean(false)) {
            return List.of();
        }
        if (!json.has("flaws")) {
            return json.path("ci").asBoolean(false) ? List.of(Flaw.FILTERED) : List.of(Flaw.values());
        }

        List<String> names =
                json.path("flaws").valueStream().map(name -> name.asString("")).toList();
        return Stream.of(Flaw.values())
                .filter(flaw -> names.contains(Text.keyword(flaw)))
                .toList();
    }

    String toJson() {
        return JSON.createObjectNode()
                        .put("kind", KIND)
                        .put("schemaVersion", VERSION)
                        .put("project", project)
                        .put("commit", commit)
                        .put("branch", branch)
                        .put("date", order.date().toString())
                        .put("run", order.run())
                        .put("seen", seen.toString())
                        .put("whole", flaws.isEmpty())
                        .putPOJO("flaws", flaws.stream().map(Text::keyword).toList())
                        .put("tip", wasTip)
                        .put("repository", provenance.repository())
                        .put("ci", provenance.byCi())
                        .put("private", provenance.isPrivate())
                        .put("content", Text.keyword(provenance.content()))
                + "\n";
    }
}
