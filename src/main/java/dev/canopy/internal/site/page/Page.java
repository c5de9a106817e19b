package dev.canopy.internal.site.page;

import dev.canopy.internal.site.html.Links;
import java.util.function.Function;

/**
 * A page that is yet to be rendered.
 *
 * @param kind names its template
 * @param view builds its view record, given how it spells links
 */
public record Page(String address, String kind, String title, Function<Links, Record> view) {
    /** The only page of its kind, which lies at {@code KIND.html}. */
    static Page of(String kind, String title, Function<Links, Record> view) {
        return new Page(kind + ".html", kind, title, view);
    }
}
