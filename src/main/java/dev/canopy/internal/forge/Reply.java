package dev.canopy.internal.forge;

import java.net.http.HttpHeaders;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** What an API answered, and what its documents say to do next. */
record Reply(int status, HttpHeaders headers, JsonNode body) {
    /** What GitHub asks for when it names no time. A build is not held up for longer. */
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(1);

    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 307, 308);

    boolean isSuccess() {
        return status / 100 == 2;
    }

    Optional<String> header(String name) {
        return headers.firstValue(name).map(String::strip);
    }

    Optional<Long> number(String name) {
        return header(name).filter(value -> value.matches("\\d{1,12}")).map(Long::parseLong);
    }

    Optional<String> movedTo() {
        return header("location").filter(_ -> REDIRECTS.contains(status));
    }

    String reason() {
        JsonNode reason = body.has("message") ? body.path("message") : body.path("error");
        return reason.isContainer() ? reason.toString() : reason.asString("");
    }

    /** Empty if another try would not help. A POST that met a server's error may have worked, so it is not repeated. */
    Optional<Duration> waitBeforeRetry(String method, int tries) {
        if (status >= 500) {
            return method.equals("POST") ? Optional.empty() : Optional.of(Duration.ofSeconds(1L << (tries - 1)));
        }
        if (status != 403 && status != 429) {
            return Optional.empty();
        }
        boolean limited = status == 429 || reason().toLowerCase(Locale.ROOT).contains("rate limit");
        return number("retry-after")
                .map(Duration::ofSeconds)
                .or(this::untilReset)
                .or(() -> Optional.of(LONGEST_WAIT.multipliedBy(tries)).filter(_ -> limited))
                .filter(wait -> wait.compareTo(LONGEST_WAIT) <= 0);
    }

    private Optional<Duration> untilReset() {
        return Stream.of("x-ratelimit-", "ratelimit-")
                .filter(prefix -> number(prefix + "remaining").equals(Optional.of(0L)))
                .flatMap(prefix -> number(prefix + "reset").stream())
                .map(reset ->
                        Duration.ofSeconds(Math.max(0, reset - Instant.now().getEpochSecond()) + 1))
                .findFirst();
    }
}
