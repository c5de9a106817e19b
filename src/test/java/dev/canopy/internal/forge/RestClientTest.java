package dev.canopy.internal.forge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.canopy.internal.git.Credentials;
import dev.canopy.internal.git.Repository;
import dev.canopy.internal.io.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RestClientTest {
    private static final String COMMENTS = "/repos/acme/shop/issues/7/comments?per_page=100";

    private final StandInHost host = new StandInHost();
    private final List<Long> waits = new ArrayList<>();

    @AfterEach
    void stopHost() {
        host.close();
    }

    @Test
    void itWaitsAsLongAsARateLimitSays() {
        host.answerNext(429, Map.of("Retry-After", "17"), "slow down");
        host.answerNext(403, Map.of("x-ratelimit-remaining", "0", "x-ratelimit-reset", "1"), "API rate limit exceeded");
        host.answerNext(502, Map.of(), "bad gateway");

        assertThat(client(StandInHost.TOKEN).list(COMMENTS)).isEmpty();
        assertThat(waits).containsExactly(17L, 1L, 4L);
    }

    @Test
    void aSecondaryLimitWithoutATimeCostsOneMinuteAndNoMore() {
        host.answerNext(403, Map.of(), "You have exceeded a secondary rate limit");
        host.answerNext(403, Map.of(), "You have exceeded a secondary rate limit");

        assertThatThrownBy(() -> client(StandInHost.TOKEN).list(COMMENTS))
                .hasMessageContaining("403 (You have exceeded");
        assertThat(waits).containsExactly(60L);
    }

    @Test
    void aPostThatMayHaveWorkedIsNotRepeated() {
        host.answerNext(502, Map.of(), "bad gateway");

        assertThatThrownBy(() -> client(StandInHost.TOKEN).call("POST", COMMENTS, Map.of("body", "x")))
                .hasMessageContaining("502");
        assertThat(host.calls()).hasSize(1);
    }

    @Test
    void aRenamedRepositoryIsFollowedButNoOtherHost() {
        host.answerNext(307, Map.of("Location", "/api/v3" + COMMENTS), "moved");
        client(StandInHost.TOKEN).call("POST", "/repos/acme/old/issues/7/comments", Map.of("body", "x"));
        assertThat(host.commentsOn(7)).containsExactly("x");

        try (StandInHost other = new StandInHost()) {
            host.answerNext(301, Map.of("Location", other.url() + "/api/v3" + COMMENTS), "moved");

            assertThatThrownBy(() -> client(StandInHost.TOKEN).list(COMMENTS))
                    .hasMessageContaining("is not given the token");
            assertThat(other.calls()).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"wrong-t0ken", "wrong-t0ken\nmore"})
    void noFailureQuotesTheToken(String token) {
        assertThatThrownBy(() -> client(token).list(COMMENTS))
                .isInstanceOf(Refusal.class)
                .hasMessageNotContaining("wrong-t0ken")
                .hasNoCause();
    }

    private RestClient client(String token) {
        return new RestClient(
                host.url() + "/api/v3/",
                new Credentials(Repository.Forge.GITHUB, host.url(), token),
                Map.of("Authorization", "Bearer " + token),
                wait -> waits.add(wait.toSeconds()));
    }
}
