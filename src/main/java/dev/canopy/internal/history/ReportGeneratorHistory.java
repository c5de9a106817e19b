package dev.canopy.internal.history;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.canopy.api.Counter;
import dev.canopy.api.Metric;
import dev.canopy.internal.git.Ref;
import dev.canopy.internal.git.Revision;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.model.Counters;
import dev.canopy.internal.project.FileWalk;
import java.io.StringReader;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads one of ReportGenerator's history files. It lists classes rather than files, so only the totals carry over. */
public final class ReportGeneratorHistory {
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("yyyy-MM-dd_HH-mm-ss", Locale.ROOT);

    private ReportGeneratorHistory() {}

    /** The history files in a folder, oldest first. */
    public static List<Path> filesIn(Path folder) {
        return FileWalk.files(folder, inner -> false).stream()
                .filter(file -> FileWalk.name(file).toLowerCase(Locale.ROOT).endsWith("_coveragehistory.xml"))
                .toList();
    }

    /** The files give no time zone, so their times are taken as UTC. */
    public static Snapshot read(Path file, String branch) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        try {
            return read(
                    factory.createXMLStreamReader(
                            new StringReader(Text.read(file).strip())),
                    branch);
        } catch (XMLStreamException | IllegalArgumentException | DateTimeException e) {
            throw new Refusal(
                            ErrorCode.BAD_STORED_FILE,
                            "cannot import " + file
                                    + ": it is cut short, or is not one of ReportGenerator's *_CoverageHistory.xml files")
                    .causedBy(e);
        }
    }

    private static Snapshot read(XMLStreamReader xml, String branch) throws XMLStreamException {
        Revision revision = null;
        Counters totals = Counters.EMPTY;
        long sourceLines = 0;
        while (xml.hasNext()) {
            if (xml.next() != XMLStreamConstants.START_ELEMENT) {
                continue;
            }
            if (revision == null) {
                Instant date =
                        LocalDateTime.parse(attribute(xml, "date", ""), DATE).toInstant(ZoneOffset.UTC);
                revision = new Revision("", branch, date, "", attribute(xml, "tag", ""));
            } else if (xml.getLocalName().equals("class")) {
                totals = totals.plus(Counters.EMPTY
                        .with(Metric.LINES, new Counter(count(xml, "coveredlines"), count(xml, "coverablelines")))
                        .with(Metric.BRANCHES, new Counter(count(xml, "coveredbranches"), count(xml, "totalbranches")))
                        .with(
                                Metric.FUNCTIONS,
                                new Counter(count(xml, "coveredcodeelements"), count(xml, "totalcodeelements"))));
                sourceLines += count(xml, "totallines");
            }
        }
        return new Snapshot(
                requireNonNull(revision),
                RunScope.UNSTATED,
                Snapshot.refsOf(revision, Ref.Kind.BRANCH),
                totals,
                0,
                sourceLines,
                Map.of(),
                Map.of(),
                List.of(),
                Map.of(),
                Map.of());
    }

    private static long count(XMLStreamReader xml, String name) {
        return Long.parseLong(attribute(xml, name, "0"));
    }

    private static String attribute(XMLStreamReader xml, String name, String otherwise) {
        return requireNonNullElse(xml.getAttributeValue(null, name), otherwise);
    }
}
