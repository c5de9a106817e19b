package dev.canopy.internal.site.page;

/** Words that lead somewhere; {@code current} if that is where the reader is. */
record Link(String text, String href, boolean current) {
    Link(String text, String href) {
        this(text, href, false);
    }
}
