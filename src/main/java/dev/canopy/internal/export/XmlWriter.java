package dev.canopy.internal.export;

import dev.canopy.internal.format.Formats;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.Deque;

/** Writes indented XML in which any text stays text. */
public final class XmlWriter {
    private final Writer out;
    private final Deque<String> open = new ArrayDeque<>();
    private boolean inTag;

    /** Takes the DOCTYPE's line, or nothing. */
    public XmlWriter(Writer out, String doctype) throws IOException {
        this.out = out;
        out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + (doctype.isEmpty() ? "" : doctype + "\n"));
        out.write("<!-- " + Formats.EXPORT_MARK + " -->\n");
    }

    public XmlWriter start(String element) throws IOException {
        startLine();
        out.write('<');
        out.write(element);
        open.push(element);
        inTag = true;
        return this;
    }

    public XmlWriter attribute(String name, long value) throws IOException {
        return attribute(name, Long.toString(value));
    }

    public XmlWriter attribute(String name, String value) throws IOException {
        out.write(" " + name + "=\"" + escape(value) + '"');
        return this;
    }

    /** Writes a whole element that holds only text. */
    public XmlWriter text(String element, String text) throws IOException {
        startLine();
        out.write("<" + element + ">" + escape(text) + "</" + element + ">\n");
        return this;
    }

    public XmlWriter end() throws IOException {
        String element = open.pop();
        if (inTag) {
            inTag = false;
            out.write("/>\n");
        } else {
            startLine();
            out.write("</" + element + ">\n");
        }
        return this;
    }

    /** Tabs keep a large report small: GitLab takes at most 10 MiB. */
    private void startLine() throws IOException {
        out.write(inTag ? ">\n" : "");
        inTag = false;
        out.write("\t".repeat(open.size()));
    }

    private static String escape(String text) {
        StringBuilder escaped = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                case '&' -> escaped.append("&amp;");
                case '"' -> escaped.append("&quot;");
                case '\t', '\n', '\r' -> escaped.append("&#").append((int) c).append(';');
                default -> escaped.append(c < ' ' || c > '\uFFFD' ? '\uFFFD' : c);
            }
        }
        return escaped.toString();
    }
}
