package dev.canopy.internal.format.js;

import dev.canopy.internal.format.cursor.JsonValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A source map of version 3, whole or made of sections. */
record SourceMap(List<Source> sources, Mappings mappings) {
    /**
     * @param text null unless the map includes it
     * @param ofProject false for dependencies and the bundler's own code
     */
    record Source(String path, @Nullable String text, boolean ofProject) {}

    /** @param url where the map lies, which its relative paths start from */
    static SourceMap of(JsonValue map, String url) {
        List<Source> sources = new ArrayList<>();
        List<Mapping> mappings = new ArrayList<>();
        for (JsonValue section : map.has("sections") ? map.get("sections").items() : List.of(JsonValue.NULL)) {
            JsonValue part = section.isNull() ? map : section.required("map");
            JsonValue offset = section.get("offset");
            Position start = new Position(
                    offset.get("line").index(), offset.get("column").index());
            mappings.addAll(new MappingDecoder(part, start, sources.size()).decode());
            sources.addAll(sourcesOf(part, url));
        }
        return new SourceMap(sources, new Mappings(mappings));
    }

    private static List<Source> sourcesOf(JsonValue map, String url) {
        String root = map.get("sourceRoot").text();
        String folder = root.isEmpty() ? url : ScriptUrls.resolve(url, root.endsWith("/") ? root : root + "/");
        Set<Integer> ignored = map.get(map.has("ignoreList") ? "ignoreList" : "x_google_ignoreList").items().stream()
                .map(JsonValue::index)
                .collect(Collectors.toSet());
        return IntStream.range(0, map.get("sources").items().size())
                .mapToObj(i -> {
                    String path =
                            ScriptUrls.resolve(folder, map.get("sources").at(i).text());
                    JsonValue text = map.get("sourcesContent").at(i);
                    boolean ofProject = !ignored.contains(i) && ScriptUrls.isProjectSource(path);
                    return new Source(path, text.isNull() ? null : text.text(), ofProject);
                })
                .toList();
    }
}
