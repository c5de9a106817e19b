package dev.canopy.internal.site.portfolio;

import dev.canopy.api.Counter;
import dev.canopy.api.Warning;
import dev.canopy.internal.git.Revision;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.FileFaults;
import dev.canopy.internal.io.Json;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.model.Counters;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Reads a site's summary.json. The files' entries, which are most of it, are held one at a time. */
public final class SummaryReader {
    public static final String NAME = "summary.json";

    private static final int VERSION = 1;

    /** Far beyond any project, and small enough that no sum or percentage overflows. */
    private static final long MOST_COUNTED = 100_000_000_000L;

    /** It reads one value at a time from the middle of the document. */
    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .disable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    private final ObjectNode summary = MAPPER.createObjectNode();
    private final Set<String> productFiles = new HashSet<>();

    private SummaryReader(JsonParser json) {
        json.nextToken();
        for (String field = json.nextName(); field != null; field = json.nextName()) {
            if (json.nextToken() == JsonToken.START_ARRAY && field.equals("files")) {
                readFiles(json);
            } else {
                summary.set(field, MAPPER.readTree(json));
            }
        }
    }

    /** @throws Refusal if the folder is no site, with the reason as its problem */
    public static Standing read(Path folder, Consumer<Warning> warn) {
        if (!Files.isRegularFile(folder.resolve(NAME))) {
            throw unreadable(Files.isDirectory(folder) ? "it has no " + NAME : "there is no such folder");
        }
        SummaryReader reader;
        try (InputStream in = Files.newInputStream(folder.resolve(NAME))) {
            reader = Json.read(in, SummaryReader::new);
        } catch (Json.Malformed e) {
            throw unreadable("its " + NAME + " is cut short, or is not JSON").causedBy(e);
        } catch (IOException e) {
            throw unreadable("its " + NAME + " cannot be read: " + FileFaults.reason(e))
                    .causedBy(e);
        }
        return reader.standing(folder, warn);
    }

    private void readFiles(JsonParser json) {
        while (json.nextToken() != JsonToken.END_ARRAY) {
            JsonNode file = MAPPER.readTree(json);
            if (file.path("role").asString("product").equals("product")) {
                productFiles.add(file.path("path").asString(""));
            }
        }
    }

    private Standing standing(Path folder, Consumer<Warning> warn) {
        JsonNode version = summary.path("schemaVersion");
        if (version.asLong(0) > VERSION) {
            throw unreadable("a newer Canopy wrote its " + NAME);
        }
        if (!version.isInt() || !summary.path("totals").isObject()) {
            throw unreadable("its " + NAME + " is not Canopy's");
        }
        Counters totals = countersOf(summary.path("totals"));
        JsonNode site = summary.path("site");
        return new Standing(
                site.path("title").asString(""),
                totals,
                Set.copyOf(listOf(summary.path("lowerBounds"), item -> item.asString(""))),
                site.isObject() ? listOf(summary.path("gates"), SummaryReader::outcomeOf) : null,
                summary.path("warnings").size(),
                summary.path("tests").path("failed").asLong(0),
                site.isObject()
                        ? runOf(site)
                        : ArchivedRun.find(folder.resolve("history"), totals, productFiles, warn));
    }

    /** An earlier release does not say what a skipped gate lacked, so there its scope tells. */
    private static String outcomeOf(JsonNode gate) {
        String outcome = gate.path("outcome").asString("");
        boolean waits = gate.has("lacks")
                ? gate.path("lacks").asString("").equals("change")
                : gate.path("scope").asString("").startsWith("changed-");
        return outcome.equals("skipped") && waits ? Standing.WAITING : outcome;
    }

    private static Standing.Run runOf(JsonNode site) {
        return new Standing.Run(
                new Revision(
                        site.path("commit").asString(""), site.path("branch").asString(""), dateOf(site), "", ""),
                site.path("whole").asBoolean(false),
                listOf(site.path("trend"), SummaryReader::countersOf),
                riskOf(site.path("topRisk")));
    }

    private static Instant dateOf(JsonNode site) {
        try {
            Instant date = Instant.parse(site.path("date").asString(""));
            if (ArchivedRun.isPossible(date)) {
                return date;
            }
        } catch (DateTimeException _) {
            // It is refused below, like a date that is out of range.
        }
        throw unreadable("its " + NAME + " has an impossible date");
    }

    private static Standing.@Nullable Risk riskOf(JsonNode risk) {
        return risk.path("crap").isNumber()
                ? new Standing.Risk(
                        risk.path("path").asString(""),
                        risk.path("name").asString(""),
                        risk.path("line").asInt(0),
                        risk.path("crap").asDouble(0),
                        risk.path("overThreshold").asBoolean(false))
                : null;
    }

    private static Counters countersOf(JsonNode counters) {
        return Counters.of(
                metric -> counters.has(metric.key()) ? counterOf(counters.get(metric.key())) : Counter.EMPTY);
    }

    private static Counter counterOf(JsonNode counter) {
        long covered = countOf(counter.path("covered"));
        long total = countOf(counter.path("total"));
        if (covered < 0 || covered > total || total > MOST_COUNTED) {
            throw unreadable("its " + NAME + " has an impossible figure");
        }
        return new Counter(covered, total);
    }

    /** Negative for anything but a count. */
    private static long countOf(JsonNode number) {
        return number.isInt() || number.isLong() ? number.asLong(0) : -1;
    }

    private static <T> List<T> listOf(JsonNode array, Function<JsonNode, T> read) {
        List<T> items = new ArrayList<>();
        array.forEach(item -> items.add(read.apply(item)));
        return items;
    }

    private static Refusal unreadable(String why) {
        return new Refusal(ErrorCode.BAD_STORED_FILE, why);
    }
}
