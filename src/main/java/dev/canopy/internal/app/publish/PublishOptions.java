package dev.canopy.internal.app.publish;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;

/**
 * Where a run is published, and how.
 *
 * @param remote a remote's name or address
 * @param folder the site's place on the branch, ending in {@code /}; empty at its top
 * @param siteUrl where the branch is served, if the user says
 * @param content empty to let the repository's visibility decide
 * @param squash whether the branch is to keep only one commit
 * @param previewLife how long a preview outlasts its last update
 * @param localHistory an archive whose snapshots are added to the branch's
 * @param writesSite whether the whole site is also written to the disk
 */
public record PublishOptions(
        String remote,
        String branch,
        String folder,
        Optional<String> siteUrl,
        Optional<Content> content,
        boolean squash,
        boolean dryRun,
        Duration previewLife,
        Optional<Path> localHistory,
        boolean writesSite,
        Optional<Path> commentFile,
        Posting posting) {

    /** When a pull request gets its comment. */
    public enum Posting {
        NEVER,
        WITH_A_TOKEN,
        /** The lack of a token then draws a warning. */
        ASKED_FOR
    }
}
