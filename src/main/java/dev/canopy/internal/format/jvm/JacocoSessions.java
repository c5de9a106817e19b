package dev.canopy.internal.format.jvm;

import dev.canopy.api.CanopyException;
import dev.canopy.internal.format.input.ReportInput;
import dev.canopy.internal.io.Text;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jacoco.core.data.ExecutionDataStore;

/** JaCoCo's XML lists the test sessions that it was made from, which says more than the times of two files do. */
public final class JacocoSessions {
    /** Sessions stand at the start, at about a hundred bytes each. */
    private static final int HEAD = 1 << 20;

    private static final Pattern SESSION = Pattern.compile("<sessioninfo [^>]*?dump=\"(\\d{1,18})\"");

    private JacocoSessions() {}

    /** Whether a report was made from all of some execution data; empty if either does not say. */
    public static Optional<Boolean> areAllIn(ReportInput executionData, ReportInput xml) {
        try (InputStream report = xml.bytes()) {
            Set<Long> reported = SESSION.matcher(Text.decode(report.readNBytes(HEAD)))
                    .results()
                    .map(session -> Long.parseLong(session.group(1)))
                    .collect(Collectors.toSet());
            List<Long> recorded = new ArrayList<>();
            BoundedExecReader.read(
                    executionData, new ExecutionDataStore(), session -> recorded.add(session.getDumpTimeStamp()));
            return reported.isEmpty() || recorded.isEmpty()
                    ? Optional.empty()
                    : Optional.of(reported.containsAll(recorded));
        } catch (IOException | CanopyException unreadable) {
            return Optional.empty();
        }
    }
}
