package dev.canopy.internal.load;

import dev.canopy.api.Warning;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What the settings tell about a run, besides what to read.
 *
 * @param doubts about the settings themselves, which are told with those about the reports
 * @param suites gives those in a folder; null unless the user left it to Canopy to run the tests
 */
public record Intent(List<Warning> doubts, @Nullable Function<Path, List<TestSuite>> suites) {
    public static final Intent NONE = new Intent(List.of(), null);
}
