package dev.canopy.internal.format.input;

import java.util.regex.Pattern;

/** The first tags of an XML file. It is found without a parser, so a file that is cut off or damaged still has one. */
public final class XmlOutline {
    private final String text;
    private final String rootTag;
    private final String childTag;
    private final int rootEnd;
    private int at;

    XmlOutline(String text) {
        this(text.startsWith("<") ? text : "", 0);
    }

    private XmlOutline(String text, int start) {
        this.text = text;
        at = start;
        rootTag = nextTag();
        rootEnd = at;
        childTag = nextTag();
    }

    /** The outline in which the root's first child is the root. */
    XmlOutline ofFirstChild() {
        return new XmlOutline(text, rootEnd);
    }

    public String root() {
        return nameOf(rootTag);
    }

    /** The name of the root's first child; empty if it has none. */
    public String firstChild() {
        return nameOf(childTag);
    }

    public boolean rootHas(String attribute) {
        return Pattern.compile("\\s" + attribute + "\\s*=").matcher(rootTag).find();
    }

    /** Whether an element of this name occurs in the preview. */
    public boolean has(String element) {
        return Pattern.compile("<" + element + "[\\s/>]").matcher(text).find();
    }

    private static String nameOf(String tag) {
        int end = 0;
        while (end < tag.length() && tag.charAt(end) > ' ' && tag.charAt(end) != '/') {
            end++;
        }
        return tag.substring(0, end);
    }

    /** What stands between the brackets of the next start tag. A DOCTYPE's declarations are passed one by one. */
    private String nextTag() {
        for (int open; (open = text.indexOf('<', at)) >= 0; ) {
            if (text.startsWith("<!--", open)) {
                int close = text.indexOf("-->", open);
                at = close < 0 ? text.length() : close;
            } else {
                at = endOfTag(open + 1);
                if (at > open + 1 && Character.isLetter(text.charAt(open + 1))) {
                    return text.substring(open + 1, at);
                }
            }
        }
        return "";
    }

    private int endOfTag(int start) {
        int end = start;
        while (end < text.length() && text.charAt(end) != '>' && text.charAt(end) != '[') {
            char c = text.charAt(end);
            end = c == '"' || c == '\'' ? Math.max(end, text.indexOf(c, end + 1)) + 1 : end + 1;
        }
        return end;
    }
}
