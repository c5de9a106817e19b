package dev.canopy.internal.export;

import dev.canopy.api.Counter;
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
            for (int i = 0; i < file.lines().size(); i++) {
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
}
