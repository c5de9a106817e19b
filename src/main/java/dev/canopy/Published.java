package dev.canopy;

import java.util.List;
import java.util.Optional;

/** What {@link Coverage#publish} did. */
public final class Published {
    private final String message;
    private final Optional<String> link;
    private final List<Verdict> verdicts;

    Published(String message, Optional<String> link, List<Verdict> verdicts) {
        this.message = message;
        this.link = link;
        this.verdicts = verdicts;
    }

    /** Returns what became of the branch, in words. */
    public String message() {
        return message;
    }

    /** Returns the address of the page that shows this run; empty if there is none, or it is not known. */
    public Optional<String> link() {
        return link;
    }

    /** Returns what the gates found, with the branch's history as their baseline. */
    public List<Verdict> verdicts() {
        return verdicts;
    }
}
