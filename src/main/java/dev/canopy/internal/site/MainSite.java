package dev.canopy.internal.site;

import java.util.function.Predicate;

/**
 * The site that a pull request's preview lies below. It need not exist yet.
 *
 * @param address the way from the preview's folder to the main site's, such as {@code ../../}
 * @param holds whether it has the page at an address, such as {@code index.html}; asked from any thread
 */
public record MainSite(String address, Predicate<String> holds) {}
