package dev.canopy.internal.format.generic;

import dev.canopy.internal.format.cursor.XmlCursor;
import dev.canopy.internal.format.dotnet.DotNetNames;
import dev.canopy.internal.format.input.ReportPreview;
import dev.canopy.internal.format.input.XmlOutline;
import dev.canopy.internal.format.jvm.JvmCoverage;
import dev.canopy.internal.format.jvm.JvmNames;
import dev.canopy.internal.format.reader.ReportBuilder;
import dev.canopy.internal.format.reader.XmlFormat;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.model.PathHint;
import dev.canopy.internal.model.Unit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Cobertura XML, in the dialects of the many tools that write it. */
public final class CoberturaFormat extends XmlFormat {
    /** The type of a condition that stands for one arm of a decision, which only Canopy writes. */
    public static final String SINGLE_ARM = "arm";

    /** The lines of a class or method that lists none, such as {@code 3/7}, which only Canopy writes. */
    public static final String UNPLACED_LINES = "unplaced-lines";

    /** Its branches, likewise. */
    public static final String UNPLACED_BRANCHES = "unplaced-branches";

    public CoberturaFormat() {
        super("cobertura", 40);
    }

    @Override
    public boolean recognises(ReportPreview preview) {
        XmlOutline xml = preview.xml();
        return xml.root().equals("coverage")
                && (xml.firstChild().equals("sources")
                        || xml.firstChild().equals("packages")
                        || xml.rootHas("line-rate"));
    }

    @Override
    protected void parse(XmlCursor xml, ReportBuilder report) {
        List<String> roots = new ArrayList<>();
        Map<List<String>, CoberturaFile> files = new LinkedHashMap<>();
        UnplacedClasses unplaced = new UnplacedClasses(report);
        String packageName = "";
        for (String element : xml.descendants()) {
            switch (element) {
                case "source" -> roots.add(xml.text());
                case "package" -> packageName = xml.attribute("name");
                case "class" -> readClass(xml, packageName, files, unplaced, report);
                default -> {}
            }
        }
        roots.removeIf(String::isEmpty);
        PathHint hint = new PathHint(PathHint.PathKind.FILE, List.copyOf(roots), "");
        files.values().forEach(file -> report.add(file.build(), hint));
    }

    private static void readClass(
            XmlCursor xml,
            String packageName,
            Map<List<String>, CoberturaFile> files,
            UnplacedClasses unplaced,
            ReportBuilder report) {
        String path = xml.attribute("filename");
        String className = xml.attribute("name");
        if (path.isBlank()) {
            passNameless(xml, className, report);
            return;
        }
        Unit unit = unitOf(path, packageName, className);
        if (xml.has(UNPLACED_LINES)) {
            unplaced.add(path, unit);
        }
        boolean ofUnplaced = unplaced.haveTheirLinesIn(path, className);
        Optional<Unit> counted = ofUnplaced
                ? unplaced.takeOneThatCounts(path)
                : Optional.of(unit).filter(report::includes);
        if (counted.isPresent()) {
            // Each assembly that a file is compiled into is a run of its own.
            files.computeIfAbsent(List.of(path, counted.get().module()), _ -> new CoberturaFile(path, report))
                    .readClass(xml, className, ofUnplaced ? Unit.NONE : unit);
        } else {
            xml.skip();
        }
    }

    /** .NET's tools write the assembly where the others write the package. A class named as its file is none. */
    private static Unit unitOf(String path, String packageName, String className) {
        if (DotNetNames.isSource(path)) {
            return className.equals(Text.lastName(path)) ? Unit.NONE : DotNetNames.unit(packageName, className);
        }
        boolean nested = JvmNames.isSource(path) && className.indexOf('$') > 0;
        return new Unit(
                "", packageName, nested ? JvmCoverage.unit("", className).className() : className);
    }

    /** A class with no source, such as one that a compiler made, is a loss only if it has lines. */
    private static void passNameless(XmlCursor xml, String className, ReportBuilder report) {
        report.readRecord(className, () -> {
            for (String element : xml.descendants()) {
                if (element.equals("line")) {
                    throw new Refusal(ErrorCode.BAD_RECORD, "the <class> of this line has no filename");
                }
            }
        });
    }
}
