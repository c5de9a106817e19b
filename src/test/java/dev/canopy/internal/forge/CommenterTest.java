package dev.canopy.internal.forge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.internal.git.CiEnvironment;
import dev.canopy.internal.git.CiJob;
import dev.canopy.internal.git.RunOrder;
import dev.canopy.internal.text.ChangeWriter;
import java.time.Instant;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommenterTest {
    private static final String MARKER = ChangeWriter.MARKER + "\n";

    private final StandInHost host = new StandInHost();

    @AfterEach
    void stopHost() {
        host.close();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theCommentIsFoundOnALaterPageAndUpdatedInPlace(boolean gitLab) {
        IntStream.range(0, 230).forEach(i -> host.addComment(7, "person", "Remark " + i));

        assertThat(post(gitLab, "first", "", 1)).isEqualTo(Commenter.Outcome.ADDED);
        assertThat(post(gitLab, "second", "", 2)).isEqualTo(Commenter.Outcome.UPDATED);
        assertThat(post(gitLab, "rerun of the first", "", 1)).isEqualTo(Commenter.Outcome.OUTDATED);

        assertThat(host.commentsOn(7))
                .hasSize(231)
                .last()
                .asString()
                .startsWith(MARKER)
                .endsWith("second");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aPersonsCopyIsNeitherChangedNorBelieved(boolean gitLab) {
        String copy = stamp("", 999).putOn(MARKER + "copied");
        host.addComment(7, "person", copy);

        assertThat(post(gitLab, "ours", "", 1)).isEqualTo(Commenter.Outcome.ADDED);

        assertThat(host.commentsOn(7)).hasSize(2).startsWith(copy);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theFirstReleasesCommentIsTakenOverAndATwinRemoved(boolean gitLab) {
        host.addOwnComment(7, MARKER + "old");
        host.addOwnComment(7, MARKER + "twin");

        post(gitLab, "new", "", 1);

        assertThat(host.commentsOn(7)).singleElement().asString().endsWith("new");
    }

    @Test
    void aProjectsNameCannotEndTheHiddenLine() {
        post(false, "first", "a --> b/ü", 1);
        post(false, "other", "a", 1);
        post(false, "second", "a --> b/ü", 2);

        assertThat(host.commentsOn(7))
                .hasSize(2)
                .first()
                .asString()
                .endsWith("second")
                .doesNotContain("--> b");
    }

    private Commenter.Outcome post(boolean gitLab, String text, String project, long run) {
        Forge forge = Forge.of(new CiJob(new CiEnvironment(gitLab ? host.gitLab() : host.gitHub())))
                .orElseThrow();
        return new Commenter(forge, "7").post(MARKER + text, stamp(project, run));
    }

    private static CommentStamp stamp(String project, long run) {
        return new CommentStamp(project, new RunOrder(run, Instant.EPOCH));
    }
}
