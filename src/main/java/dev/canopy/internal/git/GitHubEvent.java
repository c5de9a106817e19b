package dev.canopy.internal.git;

import java.io.File;
import java.util.Optional;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.node.MissingNode;

/** The event that started a workflow of GitHub Actions. */
record GitHubEvent(JsonNode json) {
    static final GitHubEvent NONE = new GitHubEvent(MissingNode.getInstance());

    /** A container may be given the variables without the file. They and git then have to do. */
    static GitHubEvent read(String file) {
        try {
            return new GitHubEvent(new ObjectMapper().readTree(new File(file)));
        } catch (JacksonException unreadable) {
            return NONE;
        }
    }

    Optional<String> target() {
        return text("/pull_request/base/ref").or(() -> text("/merge_group/base_ref"));
    }

    Optional<String> targetCommit() {
        return text("/pull_request/base/sha");
    }

    Optional<String> head() {
        return text("/pull_request/head/sha");
    }

    Optional<String> queueBase() {
        return text("/merge_group/base_sha");
    }

    /** The text, number or truth value at a JSON pointer. */
    Optional<String> text(String pointer) {
        JsonNode value = json.at(pointer);
        return Optional.of(value.isValueNode() && !value.isNull() ? value.asString("") : "")
                .filter(text -> !text.isEmpty());
    }
}
