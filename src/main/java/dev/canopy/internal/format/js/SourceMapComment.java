package dev.canopy.internal.format.js;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.canopy.internal.format.cursor.JsonCursor;
import dev.canopy.internal.format.cursor.JsonValue;
import dev.canopy.internal.format.reader.ReadContext;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Refusal;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URLDecoder;
import java.util.Base64;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The comment at the end of a script that holds or names its source map. */
record SourceMapComment(String reference) {
    private static final String KEY = " sourceMappingURL=";

    /** Only comments may follow: a script that writes source maps has the same words in a string. */
    private static final Pattern COMMENT =
            Pattern.compile("/[/*][#@]" + KEY + "([^\\s\"`*]++)\\s*+(?:\\*/)?(?:\\s*+//.*+)*+\\s*+");

    static Optional<SourceMapComment> in(String script) {
        int start = script.lastIndexOf(KEY) - "//#".length();
        if (start < 0) {
            return Optional.empty();
        }
        Matcher comment = COMMENT.matcher(script).region(start, script.length());
        return comment.matches() ? Optional.of(new SourceMapComment(comment.group(1))) : Optional.empty();
    }

    /** Refuses a map that is damaged, or is not among the project's files. Nothing is fetched. */
    SourceMap read(String scriptUrl, ReadContext project) {
        if (reference.startsWith("data:")) {
            return SourceMap.of(parse(inlineText()), scriptUrl);
        }
        String url = ScriptUrls.resolve(scriptUrl, reference);
        String text = project.sourceText(url)
                .orElseThrow(() -> new Refusal(ErrorCode.BAD_REPORT, url + " is not in the project, or is too large"));
        return SourceMap.of(parse(text), url);
    }

    private String inlineText() {
        int start = reference.indexOf(',') + 1;
        String data = reference.substring(start);
        try {
            return reference.substring(0, start).endsWith(";base64,")
                    ? new String(Base64.getDecoder().decode(data), UTF_8)
                    : URLDecoder.decode(data.replace("+", "%2B"), UTF_8);
        } catch (IllegalArgumentException e) {
            throw new Refusal(ErrorCode.BAD_REPORT, "its data: URL is damaged").causedBy(e);
        }
    }

    /** A byte-order mark may come first, or the line with which servers keep a map from being run as a script. */
    private static JsonValue parse(String text) {
        byte[] bytes = text.replaceFirst("^\uFEFF?(\\)]}'.*)?", "").getBytes(UTF_8);
        try (JsonCursor json = new JsonCursor(new ByteArrayInputStream(bytes))) {
            return JsonValue.read(json);
        } catch (IOException e) {
            throw new Refusal(ErrorCode.BAD_REPORT, "it is not valid JSON").causedBy(e);
        }
    }
}
