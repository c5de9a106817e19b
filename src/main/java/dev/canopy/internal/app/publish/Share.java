package dev.canopy.internal.app.publish;

/**
 * What a run may put on the branch.
 *
 * @param why the reason that it is not the site or a preview, as the end of a sentence; otherwise empty
 */
record Share(Kind kind, String why) {
    static final Share SITE = new Share(Kind.SITE, "");
    static final Share PREVIEW = new Share(Kind.PREVIEW, "");

    enum Kind {
        SITE,
        SNAPSHOT,
        PREVIEW,
        NOTHING
    }

    static Share snapshot(String why) {
        return new Share(Kind.SNAPSHOT, why);
    }

    static Share nothing(String why) {
        return new Share(Kind.NOTHING, why);
    }
}
