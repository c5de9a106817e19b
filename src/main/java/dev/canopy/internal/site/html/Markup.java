package dev.canopy.internal.site.html;

/** HTML that Java writes and a template places, as in {@code <@page.listing/>}. */
@FunctionalInterface
public interface Markup {
    void writeTo(HtmlBuffer out);

    /** For HTML that is known to be safe. */
    static Markup trusted(String html) {
        return out -> out.raw(html);
    }
}
