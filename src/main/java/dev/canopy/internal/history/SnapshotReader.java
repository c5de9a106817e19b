package dev.canopy.internal.history;

import dev.canopy.api.Counter;
import dev.canopy.internal.git.Ref;
import dev.canopy.internal.git.Revision;
import dev.canopy.internal.io.Json;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.model.Counters;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** Reads a snapshot, whole or only as far as its files. Fields that it does not know are passed over. */
public final class SnapshotReader {
    /** A file that is no snapshot that this version can read. */
    public static final class UnreadableSnapshot extends IOException {
        private final boolean newer;

        UnreadableSnapshot(String why, boolean newer) {
            super(why);
            this.newer = newer;
        }

        public boolean isNewer() {
            return newer;
        }
    }

    private final JsonParser json;
    private final Map<String, String> scalars = new HashMap<>();
    private final Map<String, List<Counter>> pairsByPath = new HashMap<>();
    private final Map<UnitKey, List<Counter>> pairsByUnit = new HashMap<>();
    private final List<Snapshot.FunctionRisk> risks = new ArrayList<>();
    private final Map<String, List<String>> lists = new HashMap<>();
    private final List<Ref> refs = new ArrayList<>();
    private @Nullable Counters totals;
    private Map<String, Counters> components = Map.of();
    private Map<String, Counters> labels = Map.of();

    private SnapshotReader(JsonParser json) {
        this.json = json;
    }

    public static Snapshot read(Path file, boolean withFiles) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return Json.read(in, json -> new SnapshotReader(json).read(withFiles));
        } catch (Json.Malformed e) {
            throw new UnreadableSnapshot("it is cut short, or is not JSON", false);
        } catch (IllegalArgumentException | DateTimeException e) {
            throw new UnreadableSnapshot("it holds an impossible value (" + e.getMessage() + ")", false);
        }
    }

    /** Whether a file says that it is a snapshot, readable or not. */
    public static boolean isSnapshot(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return Text.decode(in.readNBytes(200)).contains(SnapshotWriter.KIND);
        } catch (IOException e) {
            return false;
        }
    }

    private Snapshot read(boolean withFiles) throws IOException {
        json.nextToken();
        expect(JsonToken.START_OBJECT);
        for (String field = nextField(); field != null; field = nextField()) {
            if (!field.equals("files")) {
                readField(field);
            } else if (!withFiles && hasReadTheHead()) {
                break;
            } else {
                readFiles("");
            }
        }
        if (totals == null
                || !SnapshotWriter.KIND.equals(text("kind"))
                || text("date").isEmpty()
                || text("schemaVersion").isEmpty()) {
            throw new UnreadableSnapshot("it is not a Canopy snapshot", false);
        }
        Revision revision =
                new Revision(text("commit"), text("branch"), Instant.parse(text("date")), text("subject"), text("tag"));
        int fileCount = Integer.parseInt(scalars.getOrDefault("fileCount", "0"));
        long sourceLines = Long.parseLong(scalars.getOrDefault("sourceLines", "0"));
        RunScope scope = new RunScope(
                scalars.get("project"),
                list("filters"),
                text("filteredByFlags").equals("true"),
                list("missing"),
                list("uncommitted"),
                Long.parseLong(scalars.getOrDefault("failedTests", "0")));
        return new Snapshot(
                revision,
                scope,
                refs.isEmpty() ? Snapshot.refsOf(revision, Ref.Kind.BRANCH) : List.copyOf(refs),
                totals,
                fileCount,
                sourceLines,
                components,
                labels,
                List.copyOf(risks),
                withFiles ? figures(pairsByPath) : Map.of(),
                withFiles ? figures(pairsByUnit) : Map.of());
    }

    private void readField(String field) throws IOException {
        switch (field) {
            case "totals" -> totals = readCounters();
            case "components" -> components = readNamed();
            case "labels" -> labels = readNamed();
            case "risks" -> readRisks();
            case "units" -> readUnits();
            case "refs" -> readRefs();
            case "metrics", "filters", "missing", "uncommitted" -> lists.put(field, readStrings());
            default -> readScalar(field, scalars);
        }
        if (field.equals("schemaVersion") && Integer.parseInt(text(field)) > SnapshotWriter.VERSION) {
            throw new UnreadableSnapshot("a newer Canopy wrote it (format version " + text(field) + ")", true);
        }
    }

    /** A tool that sorts keys moves some of the head behind the files. */
    private boolean hasReadTheHead() {
        return totals != null
                && scalars.containsKey("tag")
                && (text("schemaVersion").equals("1") || lists.containsKey("uncommitted"));
    }

    private List<String> readStrings() throws IOException {
        expect(JsonToken.START_ARRAY);
        List<String> strings = new ArrayList<>();
        while (json.nextToken() == JsonToken.VALUE_STRING) {
            strings.add(json.getString());
        }
        expect(JsonToken.END_ARRAY);
        return List.copyOf(strings);
    }

    private void readRefs() throws IOException {
        expect(JsonToken.START_ARRAY);
        while (json.nextToken() != JsonToken.END_ARRAY) {
            Map<String, String> ref = readScalars();
            String kind = ref.getOrDefault("kind", "").toUpperCase(Locale.ROOT).replace('-', '_');
            refs.add(new Ref(Ref.Kind.valueOf(kind), ref.getOrDefault("name", "")));
        }
    }

    private List<String> list(String field) {
        return lists.getOrDefault(field, List.of());
    }

    private void readScalar(String field, Map<String, String> into) throws IOException {
        into.put(field, json.getValueAsString(""));
        json.skipChildren();
    }

    private Map<String, String> readScalars() throws IOException {
        expect(JsonToken.START_OBJECT);
        Map<String, String> values = new HashMap<>();
        for (String field = nextField(); field != null; field = nextField()) {
            readScalar(field, values);
        }
        return values;
    }

    private Counters readCounters() throws IOException {
        expect(JsonToken.START_OBJECT);
        Map<String, Counter> counters = new HashMap<>();
        for (String field = nextField(); field != null; field = nextField()) {
            Map<String, String> values = readScalars();
            Counter counter = new Counter(
                    Long.parseLong(values.getOrDefault("covered", "")),
                    Long.parseLong(values.getOrDefault("total", "")));
            counters.put(field, counter);
        }
        return Counters.of(metric -> counters.getOrDefault(metric.key(), Counter.EMPTY));
    }

    private Map<String, Counters> readNamed() throws IOException {
        expect(JsonToken.START_OBJECT);
        Map<String, Counters> named = new TreeMap<>();
        for (String name = nextField(); name != null; name = nextField()) {
            named.put(name, readCounters());
        }
        return named;
    }

    private void readRisks() throws IOException {
        expect(JsonToken.START_ARRAY);
        while (json.nextToken() != JsonToken.END_ARRAY) {
            Map<String, String> risk = readScalars();
            risks.add(new Snapshot.FunctionRisk(
                    risk.getOrDefault("path", ""),
                    risk.getOrDefault("name", ""),
                    Integer.parseInt(risk.getOrDefault("line", "")),
                    Integer.parseInt(risk.getOrDefault("complexity", "")),
                    Double.parseDouble(risk.getOrDefault("coverage", "")),
                    Double.parseDouble(risk.getOrDefault("crap", ""))));
        }
    }

    private void readFiles(String folder) throws IOException {
        expect(JsonToken.START_OBJECT);
        for (String name = nextField(); name != null; name = nextField()) {
            if (json.currentToken() == JsonToken.START_OBJECT) {
                readFiles(folder + name);
            } else {
                pairsByPath.put(folder + name, readPairs());
            }
        }
    }

    private void readUnits() throws IOException {
        expect(JsonToken.START_OBJECT);
        for (String level = nextField(); level != null; level = nextField()) {
            expect(JsonToken.START_OBJECT);
            for (String module = nextField(); module != null; module = nextField()) {
                expect(JsonToken.START_OBJECT);
                for (String name = nextField(); name != null; name = nextField()) {
                    pairsByUnit.put(new UnitKey(level, module, name), readPairs());
                }
            }
        }
    }

    private List<Counter> readPairs() throws IOException {
        expect(JsonToken.START_ARRAY);
        List<Counter> pairs = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            pairs.add(new Counter(json.getLongValue(), json.nextLongValue(-1)));
        }
        return pairs;
    }

    /** Pairs get their metrics last, because a tool that sorts keys puts "metrics" after "files". */
    private <K> Map<K, Counters> figures(Map<K, List<Counter>> pairsByKey) throws UnreadableSnapshot {
        List<String> metrics = list("metrics");
        Map<K, Counters> files = new HashMap<>();
        for (Map.Entry<K, List<Counter>> file : pairsByKey.entrySet()) {
            List<Counter> pairs = file.getValue();
            if (pairs.size() > metrics.size()) {
                throw new UnreadableSnapshot("a file has more figures than \"metrics\" names", false);
            }
            files.put(file.getKey(), Counters.of(metric -> {
                int index = metrics.indexOf(metric.key());
                return index >= 0 && index < pairs.size() ? pairs.get(index) : Counter.EMPTY;
            }));
        }
        return files;
    }

    /** Moves to the value of the next field and returns its name; null at the object's end. */
    private @Nullable String nextField() throws IOException {
        String name = json.nextName();
        if (name != null) {
            json.nextToken();
        }
        return name;
    }

    private void expect(JsonToken token) throws UnreadableSnapshot {
        if (json.currentToken() != token) {
            throw new UnreadableSnapshot("it is not a Canopy snapshot", false);
        }
    }

    private String text(String field) {
        return scalars.getOrDefault(field, "");
    }
}
