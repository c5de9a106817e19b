package dev.canopy.internal.text;

import dev.canopy.internal.analysis.risk.HotspotBaseline;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.io.Text;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectMapper;

/** Reads back what {@link HotspotsJson} wrote. */
public final class SavedHotspots {
    private static final int HEAD_BYTES = 200;
    private static final Pattern HEAD =
            Pattern.compile("\\s*\\{\\s*\"schemaVersion\"\\s*:\\s*\\d+\\s*,\\s*\"functions\"\\s*:\\s*\\[");

    private SavedHotspots() {}

    /** Empty if the file is something else, or missing. */
    public static Optional<HotspotBaseline> read(Path file, String name) {
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        try (InputStream in = Files.newInputStream(file)) {
            if (!HEAD.matcher(Text.normalise(Text.decode(in.readNBytes(HEAD_BYTES))))
                    .lookingAt()) {
                return Optional.empty();
            }
            JsonNode saved = new ObjectMapper().readTree(Text.read(file));
            Map<String, Double> coverage = new HashMap<>();
            Map<HotspotBaseline.FunctionId, Double> crap = new HashMap<>();
            saved.path("files").forEach(row -> coverage.put(row.path("path").asString(""), coverageOf(row)));
            saved.path("functions")
                    .forEach(row -> crap.put(
                            new HotspotBaseline.FunctionId(
                                    row.path("path").asString(""),
                                    row.path("name").asString("")),
                            row.path("crap").asDouble(0)));
            Map<String, Double> risk = new HashMap<>();
            saved.path("files")
                    .forEach(row -> risk.put(
                            row.path("path").asString(""), row.path("risk").asDouble(0)));
            return Optional.of(new HotspotBaseline(name, coverage, crap, risk));
        } catch (IOException | JacksonException | IllegalArgumentException e) {
            throw new Refusal(
                            ErrorCode.BAD_STORED_FILE,
                            "the baseline " + name + " is damaged or cannot be read",
                            "write it again with `canopy hotspots --format json --top 0`")
                    .causedBy(e);
        }
    }

    private static double coverageOf(JsonNode row) {
        double coverage = row.path("coverage").asDouble(-1);
        if (coverage < 0 || coverage > 1) {
            throw new IllegalArgumentException("a file's coverage is not from 0 to 1");
        }
        return coverage;
    }
}
