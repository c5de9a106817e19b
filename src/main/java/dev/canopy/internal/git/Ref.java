package dev.canopy.internal.git;

import java.util.List;

/** The name under which a commit was built. A pull request goes by the name of the branch that is to be merged. */
public record Ref(Kind kind, String name) {
    /** The usual names of the branch that others start from, the likeliest first. */
    public static final List<String> TRUNKS = List.of("main", "master", "trunk", "develop");

    public enum Kind {
        BRANCH,
        PULL_REQUEST,
        TAG
    }

    /** The line of history that it is filed under. A request from a fork's main is no part of our main. */
    public String branch() {
        return kind == Kind.PULL_REQUEST && TRUNKS.contains(name) ? name + " (pull request)" : name;
    }
}
