package dev.canopy.internal.cli;

import dev.canopy.internal.app.publish.RequestComment;
import dev.canopy.internal.config.Key;
import dev.canopy.internal.config.Settings;
import dev.canopy.internal.io.ConfigValue;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Refusal;
import java.nio.file.Path;
import java.util.List;

/** {@code canopy comment}. */
final class CommentCommand implements Command {
    private static final Key<Path> FILE = Key.single(
            "file", "FILE", "What `canopy publish --comment FILE` wrote in the fork's run.", ConfigValue::path);
    private static final Key<String> PROJECT = Key.single(
            "project",
            "NAME",
            "Keeps this project's comment apart from those of the repository's others.",
            ConfigValue::text);

    @Override
    public String summary() {
        return "Post the comment of a fork's pull request, from a second GitHub workflow.";
    }

    @Override
    public List<String> details() {
        return List.of(
                "A fork's run may not comment. Let it upload the file that --comment writes, and run this with GITHUB_TOKEN",
                "in a workflow on workflow_run. The file is only shown: its mentions, images and foreign links are disarmed.",
                "",
                "  canopy comment comment.md");
    }

    @Override
    public List<Key<?>> flags() {
        return List.of(PROJECT);
    }

    @Override
    public List<Key<?>> arguments() {
        return List.of(FILE);
    }

    @Override
    public boolean readsConfiguration() {
        return false;
    }

    @Override
    public int run(Settings settings, Terminal terminal) {
        Path file = settings.find(FILE)
                .orElseThrow(
                        () -> new Refusal(ErrorCode.USAGE, "no comment is named", "pass its file, as in comment.md"));
        new RequestComment(terminal.environment().job(), GitHub.showingWarnings(terminal))
                .postFile(file, settings.find(PROJECT).orElse(""));
        return DONE;
    }
}
