package dev.canopy.internal.app.publish;

import dev.canopy.internal.git.TreeChange;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.text.Escape;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Says what became of a branch.
 *
 * @param target such as "gh-pages of origin"
 */
record PublicationText(String target, PublishOptions options) {
    String of(Share share, Content content, List<TreeChange> changes, Optional<String> link) {
        String what = switch (share.kind()) {
            case SITE -> content == Content.HISTORY ? "the history and badges" : "the site";
            case PREVIEW -> "the pull request's preview";
            case SNAPSHOT -> "only the snapshot";
            case NOTHING -> "nothing";
        };
        String sentence = (options.dryRun() ? "Would publish " : "Published ") + what + " to " + target
                + (share.why().isEmpty() ? "" : ", because " + share.why())
                + (share.kind() == Share.Kind.NOTHING ? "" : counts(changes));
        return listing(changes)
                + Escape.terminal(sentence) + ".\n"
                + link.map(url -> url + "\n").orElse("");
    }

    String ofRemoval(String request, List<TreeChange> changes) {
        String verb = options.dryRun() ? "Would remove " : "Removed ";
        return listing(changes) + "Pull request " + request + " is closed. " + verb
                + (changes.isEmpty() ? "nothing" : "its preview") + " from " + Escape.terminal(target) + ".\n";
    }

    private String listing(List<TreeChange> changes) {
        return changes.stream()
                .filter(change -> options.dryRun())
                .map(change -> Text.keyword(change.kind()) + " " + Escape.terminal(change.path()) + "\n")
                .collect(Collectors.joining());
    }

    private static String counts(List<TreeChange> changes) {
        if (changes.isEmpty()) {
            return "; the branch had all of it already";
        }
        Map<TreeChange.Kind, Long> counts =
                changes.stream().collect(Collectors.groupingBy(TreeChange::kind, Collectors.counting()));
        return " (" + Text.plural(counts.getOrDefault(TreeChange.Kind.ADD, 0L), "file") + " added, "
                + Text.grouped(counts.getOrDefault(TreeChange.Kind.CHANGE, 0L)) + " changed, "
                + Text.grouped(counts.getOrDefault(TreeChange.Kind.REMOVE, 0L)) + " removed)";
    }
}
