package dev.canopy;

import dev.canopy.api.CanopyException;
import dev.canopy.api.Metric;
import java.nio.file.Path;

/** Publishes through the library. It is started as a process, so that it never sees the CI that the tests run in. */
public final class PublishingProgram {
    private PublishingProgram() {}

    public static void main(String[] arguments) {
        try {
            Published published = Canopy.at(Path.of(""))
                    .set("remote", arguments[0])
                    .set("site-url", "https://example.com")
                    .addGate(Gate.min(Metric.LINES, 90))
                    .load()
                    .publish();
            System.out.println(
                    published.message() + " at " + published.link().orElseThrow() + " " + published.verdicts());
        } catch (CanopyException refusal) {
            System.out.println("refused: " + refusal.getMessage());
        }
    }
}
