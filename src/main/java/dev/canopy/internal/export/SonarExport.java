package dev.canopy.internal.export;

import dev.canopy.api.Counter;
import dev.canopy.internal.analysis.AnalysedFile;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.model.Lines;
import dev.canopy.internal.project.SourceFile;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** SonarQube's generic test coverage. */
final class SonarExport {
    private SonarExport() {}

    static void write(ExportSource source, Writer out) throws IOException {
        List<ListedFile> files = ListedFile.all(source);
        XmlWriter xml = new XmlWriter(out, "").start("coverage").attribute("version", 1);
        for (ListedFile file : files) {
            xml.start("file").attribute("path", file.path());
            int inside = linesInside(file.report());
            for (int i = 0; i < inside; i++) {
                xml.start("lineToCover").attribute("lineNumber", file.lines().number(i));
                xml.attribute("covered", String.valueOf(file.lines().hits(i) > 0));
                Counter branches = file.branches(i);
                if (!branches.isEmpty()) {
                    xml.attribute("branchesToCover", branches.total()).attribute("coveredBranches", branches.covered());
                }
                xml.end();
            }
            xml.end();
        }
        xml.end();
    }

    static Losses losses(String format, ExportSource source) {
        Losses losses = Losses.ofFilesWithoutLines(format, source);
        List<AnalysedFile> overrun = source.project().files().stream()
                .filter(file -> linesOutside(file) > 0)
                .toList();
        if (overrun.isEmpty()) {
            return losses;
        }
        AnalysedFile first = overrun.getFirst();
        int dropped = overrun.stream().mapToInt(SonarExport::linesOutside).sum();
        return losses.withWarning("the sonar export leaves out " + Text.plural(dropped, "line") + " past the end of "
                + Text.plural(overrun.size(), "file") + ", such as " + first.path() + ":"
                + first.coverage().lines().number(linesInside(first))
                + ", because SonarQube would stop there.\nRun the tests again on these sources.");
    }

    private static int linesOutside(AnalysedFile file) {
        return file.coverage().lines().size() - linesInside(file);
    }

    /** How many of the coverable lines the source has. A source that could not be read is taken to have them all. */
    private static int linesInside(AnalysedFile file) {
        Lines lines = file.coverage().lines();
        SourceFile source = file.source();
        boolean lengthKnown =
                file.sourceLines() > 0 || (source != null && source.bytes().isPresent());
        return lengthKnown ? (int) lines.counter(1, file.sourceLines()).total() : lines.size();
    }
}
