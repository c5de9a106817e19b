package dev.canopy.internal.format.cursor;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import dev.canopy.api.CanopyException;
import dev.canopy.internal.format.input.Limits;
import dev.canopy.internal.format.input.MeteredStream;
import dev.canopy.internal.format.input.Numbers;
import dev.canopy.internal.format.input.ReportFaults;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Refusal;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Walks the elements of a document. What a reader does not ask for is skipped; a DTD is never read. */
public final class XmlCursor implements ReportCursor {
    private static final int PROLOG_BYTES = 1024;
    private static final XMLInputFactory FACTORY = newFactory();

    private final MeteredStream in;
    private final XMLStreamReader reader;
    private int depth;
    private boolean atStartTag;

    /** Takes UTF-8, whatever it declares, and moves to the root element. */
    public XmlCursor(InputStream utf8) throws IOException {
        String excess = "a tag or text is longer than " + (Limits.TOKEN_BYTES >> 20) + " MiB";
        in = new MeteredStream(withoutDeclaration(utf8), () -> Limits.TOKEN_BYTES, excess);
        try {
            reader = FACTORY.createXMLStreamReader(in, "UTF-8");
            while (depth == 0) {
                advance();
            }
        } catch (XMLStreamException e) {
            in.close();
            throw fault(e);
        } catch (CanopyException e) {
            in.close();
            throw e;
        }
    }

    private static XMLInputFactory newFactory() {
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Lazy parsing would throw a fault from whichever accessor met it, unchecked.
        factory.setProperty("com.ctc.wstx.lazyParsing", false);
        return factory;
    }

    /** Blanks the declaration: it may name the wrong encoding, or follow a blank line. */
    private static InputStream withoutDeclaration(InputStream in) throws IOException {
        byte[] start = in.readNBytes(PROLOG_BYTES);
        String text = new String(start, StandardCharsets.ISO_8859_1);
        int open = text.indexOf('<');
        if (text.startsWith("<?xml", open)) {
            for (int i = text.indexOf("?>", open) + 1; i >= open; i--) {
                start[i] = start[i] == '\n' ? start[i] : (byte) ' ';
            }
        }
        return new SequenceInputStream(new ByteArrayInputStream(start), in);
    }

    /** Visits each child of the current element, by name. */
    public Iterable<String> children() {
        int parent = depth;
        return ReportCursor.steps(() -> nextBelow(parent, parent + 1));
    }

    /** Visits each element inside the current one, by name, except those that the loop's body has itself read. */
    public Iterable<String> descendants() {
        int parent = depth;
        return ReportCursor.steps(() -> nextBelow(parent, Integer.MAX_VALUE));
    }

    private @Nullable String nextBelow(int parent, int deepest) {
        while (depth >= parent) {
            if (advance() == XMLStreamConstants.START_ELEMENT && depth <= deepest) {
                return reader.getLocalName();
            }
        }
        return null;
    }

    /** Passes all that is inside the current element. */
    public void skip() {
        nextBelow(depth, 0);
    }

    /** Reads the text inside the current element, trimmed. */
    public String text() {
        StringBuilder text = new StringBuilder();
        for (int element = depth; depth >= element; ) {
            int event = advance();
            boolean isText = event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA;
            if (isText && text.length() < Limits.TOKEN_BYTES) {
                text.append(reader.getText());
            }
        }
        return text.toString().strip();
    }

    /** Reads the children of the current element as names and their texts. */
    public Map<String, String> childTexts() {
        Map<String, String> texts = new HashMap<>();
        for (String child : children()) {
            texts.put(child, text());
        }
        return texts;
    }

    private int advance() {
        try {
            in.restart();
            int event = reader.next();
            atStartTag = event == XMLStreamConstants.START_ELEMENT;
            if (atStartTag && ++depth > Limits.NESTING) {
                throw Limits.tooDeep("elements");
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
            } else if (event == XMLStreamConstants.ENTITY_REFERENCE) {
                throw entityRefused();
            } else if (event == XMLStreamConstants.END_DOCUMENT && depth > 0) {
                throw ReportFaults.truncated();
            }
            return event;
        } catch (XMLStreamException e) {
            throw fault(e);
        }
    }

    private static Refusal entityRefused() {
        return new Refusal(ErrorCode.BAD_REPORT, "it uses an XML entity of its own, and Canopy never expands those");
    }

    private static RuntimeException fault(XMLStreamException e) {
        if (e.getCause() instanceof IOException io) {
            return new UncheckedIOException(io);
        }
        String reason = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
        String lower = reason.toLowerCase(Locale.ROOT);
        if (lower.contains("end-of-input") || lower.contains("eof")) {
            return ReportFaults.truncated();
        }
        if (lower.contains("entity_reference") || lower.contains("entity expanding")) {
            return entityRefused();
        }
        return new Refusal(
                        ErrorCode.BAD_REPORT, "it is not well-formed XML (" + reason.replaceAll("\\p{Cc}", "?") + ")")
                .causedBy(e);
    }

    public String name() {
        return reader.getLocalName();
    }

    /** An attribute of the element that was just reached; empty if it is absent. */
    public String attribute(String name) {
        String value = reader.getAttributeValue(null, name);
        return value == null ? "" : value;
    }

    public boolean has(String name) {
        return !attribute(name).isEmpty();
    }

    public String required(String name) {
        String value = attribute(name);
        if (value.isEmpty()) {
            throw new Refusal(ErrorCode.BAD_RECORD, "<" + name() + "> has no " + name + " attribute");
        }
        return value;
    }

    public long count(String name) {
        return Numbers.count(required(name));
    }

    public long count(String name, long absent) {
        String value = attribute(name);
        return value.isEmpty() ? absent : Numbers.count(value);
    }

    public int line(String name) {
        return Numbers.line(count(name));
    }

    /** False if the attribute is absent. */
    public boolean flag(String name) {
        return has(name) && Numbers.flag(attribute(name));
    }

    @Override
    public String place() {
        return "line " + reader.getLocation().getLineNumber();
    }

    @Override
    public int depth() {
        return atStartTag ? depth - 1 : depth;
    }

    @Override
    public void passRecord(int enclosing) {
        nextBelow(enclosing + 1, 0);
    }

    @Override
    public void expectEnd() {
        int event;
        do {
            event = advance();
        } while (event != XMLStreamConstants.END_DOCUMENT);
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
