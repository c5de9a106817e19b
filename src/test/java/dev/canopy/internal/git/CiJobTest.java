package dev.canopy.internal.git;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CiJobTest {
    @ParameterizedTest
    @CsvSource({
        "CI_MERGE_REQUEST_IID, 7, 7",
        "SYSTEM_PULLREQUEST_PULLREQUESTID, 7, 7",
        "BITBUCKET_PR_ID, 7, 7",
        "CIRCLE_PULL_REQUEST, https://github.com/acme/shop/pull/7, 7",
        "CODEBUILD_WEBHOOK_TRIGGER, pr/7, 7",
        "CHANGE_ID, 7, 7",
        "CHANGE_ID, ../7, ",
        "TRAVIS_PULL_REQUEST, false, ",
        "GITHUB_EVENT_NAME, merge_group, "
    })
    void aRequestsNumberIsOnlyEverDigits(String variable, String value, String number) {
        assertThat(job(Map.of(variable, value)).requestNumber()).isEqualTo(Optional.ofNullable(number));
    }

    @ParameterizedTest
    @CsvSource({
        "CI_PROJECT_VISIBILITY, public, false",
        "CI_PROJECT_VISIBILITY, internal, true",
        "BITBUCKET_REPO_IS_PRIVATE, true, true",
        "DRONE_REPO_PRIVATE, False, false",
        "CI, true, "
    })
    void allButPublicIsPrivate(String variable, String value, Boolean expected) {
        assertThat(job(Map.of(variable, value)).isPrivate()).isEqualTo(Optional.ofNullable(expected));
    }

    @Test
    void aForkIsKnownOnEachService() {
        assertThat(job(Map.of("CI_MERGE_REQUEST_SOURCE_PROJECT_ID", "1", "CI_MERGE_REQUEST_PROJECT_ID", "1"))
                        .isFork())
                .isFalse();
        assertThat(job(Map.of("CI_MERGE_REQUEST_SOURCE_PROJECT_ID", "2", "CI_MERGE_REQUEST_PROJECT_ID", "1"))
                        .isFork())
                .isTrue();
        assertThat(job(Map.of("SYSTEM_PULLREQUEST_ISFORK", "False")).isFork()).isFalse();
        assertThat(job(Map.of("SYSTEM_PULLREQUEST_ISFORK", "True")).isFork()).isTrue();
        assertThat(job(Map.of("CHANGE_FORK", "guest")).isFork()).isTrue();
    }

    private static CiJob job(Map<String, String> variables) {
        return new CiJob(new CiEnvironment(variables));
    }
}
