package dev.canopy.internal.site.portfolio;

/**
 * One project of a portfolio.
 *
 * @param href the link to its site's folder, ending in {@code /}; empty if it has no pages
 * @param standing blank if its site cannot be read
 * @param fault why it cannot; else empty
 */
public record Listed(String name, String href, Standing standing, String fault) {
    /** The link to a page of its site; empty if it has none. */
    public String linkTo(String address) {
        return href.isEmpty() ? "" : href + address;
    }
}
