package dev.canopy.internal.format.js;

import dev.canopy.internal.format.cursor.JsonValue;
import dev.canopy.internal.format.reader.ReportBuilder;
import dev.canopy.internal.io.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What V8 measured in one script.
 *
 * @param url as the data gives it, with any query
 * @param text the script itself, which Playwright includes
 * @param length of the text that ran; {@link #UNKNOWN} if the data leaves out the script's top level
 * @param ranges outermost first
 */
record V8Script(String url, @Nullable String text, long length, List<Range> ranges) {
    private static final long UNKNOWN = -1;

    /** @param function the name of the function that the range is the whole of; else empty */
    record Range(int start, int end, long count, String function) {}

    static V8Script of(JsonValue script, ReportBuilder report) {
        String url = script.get("url").text();
        List<Range> ranges = new ArrayList<>();
        for (JsonValue function : script.get("functions").items()) {
            String name = function.get("functionName").text();
            for (JsonValue range : function.get("ranges").items()) {
                int start = range.required("startOffset").index();
                int end = Math.max(start, range.required("endOffset").index());
                ranges.add(new Range(
                        start, end, report.hits(range.required("count").count(), url), name));
                name = "";
            }
        }
        boolean hasTopLevel = !ranges.isEmpty()
                && ranges.getFirst().start() == 0
                && ranges.getFirst().function().isEmpty();
        String text = script.has("source") ? script.get("source").text() : null;
        return new V8Script(url, text, hasTopLevel ? ranges.getFirst().end() : UNKNOWN, ranges);
    }

    String path() {
        return ScriptUrls.withoutQuery(url);
    }

    boolean mayHaveLength(long other) {
        return length == UNKNOWN || length == other;
    }

    /** A source as V8 saw it, if it is this script's. A checkout may have other line ends. */
    Optional<String> asMeasured(String source) {
        String bare = source.startsWith("\uFEFF") ? source.substring(1) : source;
        String unix = Text.normalise(source);
        return Stream.of(source, bare, unix, unix.replace("\n", "\r\n"))
                .filter(form -> mayHaveLength(form.length()) || mayHaveLength(form.length() + strippedTypesNote()))
                .findFirst();
    }

    /** Node runs TypeScript by blanking out the types, and appends a comment with the script's address. */
    private long strippedTypesNote() {
        return path().endsWith("ts") ? "\n\n//# sourceURL=".length() + (long) url.length() : 0;
    }
}
