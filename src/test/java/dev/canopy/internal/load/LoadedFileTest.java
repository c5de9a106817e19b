package dev.canopy.internal.load;

import static dev.canopy.internal.analysis.SampleFile.file;
import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.api.Counter;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("direct")
class LoadedFileTest {
    @Test
    void inEitherOrderAMergeKeepsTheFirstNameAndTheNewestTime() {
        Instant newest = Instant.ofEpochSecond(60);
        LoadedFile one = new LoadedFile(
                file("a.js", 1, 0).build().coverage(), null, "a.info", Instant.EPOCH, ReportedNames.ofPath("a.js"));
        LoadedFile other = new LoadedFile(
                file("a.js", 0, 1).build().coverage(), null, "b.info", newest, ReportedNames.ofPath("a.js"));

        assertThat(List.of(one.merge(other), other.merge(one))).allSatisfy(merged -> {
            assertThat(merged.coverage().counters().lines()).isEqualTo(new Counter(2, 2));
            assertThat(merged.report()).isEqualTo("a.info");
            assertThat(merged.measured()).isEqualTo(newest);
        });
    }
}
