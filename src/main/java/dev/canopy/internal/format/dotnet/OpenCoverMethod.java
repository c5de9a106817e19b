package dev.canopy.internal.format.dotnet;

import static java.util.Objects.requireNonNullElse;

import dev.canopy.internal.format.cursor.XmlCursor;
import dev.canopy.internal.format.input.Numbers;
import dev.canopy.internal.format.reader.ReportBuilder;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Reads one {@code Method} element of an OpenCover report. */
final class OpenCoverMethod {
    private record SourceLine(String file, int line) {}

    private final XmlCursor xml;
    private final ReportBuilder report;
    private final TreeMap<Long, SourceLine> placeByOffset = new TreeMap<>();
    private String signature = "";
    private String fileRef = "";

    OpenCoverMethod(XmlCursor xml, ReportBuilder report) {
        this.xml = xml;
        this.report = report;
    }

    DotNetMethod read(String assembly, String type) {
        int complexity = Numbers.index(Numbers.complexity(xml.attribute("cyclomaticComplexity")));
        long npath = Numbers.complexity(xml.attribute("nPathComplexity"));
        DotNetMethod method = new DotNetMethod(assembly, type, "");
        for (String element : xml.descendants()) {
            switch (element) {
                // Coverlet, which writes no token, only repeats the cyclomatic complexity as NPath.
                case "MetadataToken" -> npath = xml.text().isEmpty() ? 0 : npath;
                case "Name" -> {
                    signature = xml.text();
                    method = DotNetMethod.ofSignature(assembly, type, signature);
                }
                case "FileRef" -> fileRef = xml.attribute("uid");
                case "SequencePoint" -> readRecord(method, this::readPoint);
                case "BranchPoint" -> readRecord(method, this::readBranch);
                default -> {}
            }
        }
        method.complexity(complexity, npath);
        return method;
    }

    private void readRecord(DotNetMethod method, Consumer<DotNetMethod> read) {
        report.readRecord(method.name(), () -> read.accept(method));
    }

    private void readPoint(DotNetMethod method) {
        long line = xml.count("sl");
        if (DotNetMethod.isVisible(line)) {
            method.point(file(), line, xml.count("sc", 0), xml.count("el", line), xml.count("ec", 0), hits());
            placeByOffset.put(xml.count("offset", 0), new SourceLine(file(), Numbers.line(line)));
            for (String element : xml.descendants()) {
                if (element.equals("TrackedMethodRef") && xml.count("vc", 1) > 0) {
                    method.ranBy(xml.attribute("uid"));
                }
            }
        }
    }

    private void readBranch(DotNetMethod method) {
        long offset = xml.count("offset", 0);
        long line = xml.count("sl", 0);
        if (DotNetMethod.isVisible(line) && line > 0) {
            method.branch(file(), Numbers.line(line), offset, xml.count("path", 0), hits());
        } else if (!placeByOffset.isEmpty()) {
            // Old versions give a branch no line: it lies on the statement that it follows.
            SourceLine place = requireNonNullElse(placeByOffset.floorEntry(offset), placeByOffset.firstEntry())
                    .getValue();
            method.branch(place.file(), place.line(), offset, xml.count("path", 0), hits());
        }
    }

    private String file() {
        String id = xml.attribute("fileid");
        return id.isEmpty() || id.equals("0") ? fileRef : id;
    }

    private long hits() {
        return report.hits(xml.count("vc"), signature);
    }
}
