package dev.canopy.internal.format.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.canopy.internal.io.Text;
import java.nio.charset.Charset;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The start of a file, with the outline of its XML or JSON: all that a format is recognised by. */
public final class ReportPreview {
    static final int SIZE = 1 << 16;

    private final String name;
    private final byte[] bytes;
    private final String text;
    private @Nullable XmlOutline xml;
    private @Nullable JsonOutline json;

    ReportPreview(String name, byte[] bytes) {
        this.name = name;
        this.bytes = bytes;
        Charset wide = Text.wideCharset(bytes);
        String decoded = new String(bytes, wide == null ? UTF_8 : wide);
        this.text = decoded.substring(decoded.startsWith("\uFEFF") ? 1 : 0).stripLeading();
    }

    /** What messages call the file. */
    public String name() {
        return name;
    }

    public byte[] bytes() {
        return bytes;
    }

    public boolean startsWith(byte[] magic) {
        return bytes.length >= magic.length && Arrays.equals(bytes, 0, magic.length, magic, 0, magic.length);
    }

    /** The text from its first visible character on. */
    public String text() {
        return text;
    }

    /** Empty unless the file is XML. */
    public XmlOutline xml() {
        if (xml == null) {
            xml = new XmlOutline(text);
        }
        return xml;
    }

    /** The preview of the first element inside the root of an XML file. */
    public ReportPreview unwrapped() {
        ReportPreview inner = new ReportPreview(name, bytes);
        inner.xml = xml().ofFirstChild();
        return inner;
    }

    /** Empty unless the file is a JSON object. */
    public JsonOutline json() {
        if (json == null) {
            json = new JsonOutline(text);
        }
        return json;
    }
}
