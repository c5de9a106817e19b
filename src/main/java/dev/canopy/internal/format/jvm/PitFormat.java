package dev.canopy.internal.format.jvm;

import dev.canopy.internal.format.cursor.XmlCursor;
import dev.canopy.internal.format.input.Numbers;
import dev.canopy.internal.format.input.ReportPreview;
import dev.canopy.internal.format.input.XmlOutline;
import dev.canopy.internal.format.reader.DistinctKeys;
import dev.canopy.internal.format.reader.ReportBuilder;
import dev.canopy.internal.format.reader.XmlFormat;
import dev.canopy.internal.model.Mutant;
import dev.canopy.internal.model.Unit;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** PIT's mutations.xml. */
public final class PitFormat extends XmlFormat {
    public PitFormat() {
        super("pit", 10);
    }

    @Override
    public boolean recognises(ReportPreview preview) {
        XmlOutline xml = preview.xml();
        return xml.root().equals("mutations") && List.of("mutation", "").contains(xml.firstChild());
    }

    @Override
    protected void parse(XmlCursor xml, ReportBuilder report) {
        DistinctKeys keys = new DistinctKeys();
        for (String element : xml.children()) {
            if (element.equals("mutation")) {
                report.readRecord("", () -> {
                    Mutant.Fate outcome = outcome(xml);
                    addMutant(xml.childTexts(), outcome, keys, report);
                });
            }
        }
    }

    private static Mutant.Fate outcome(XmlCursor xml) {
        if (Numbers.flag(xml.required("detected"))) {
            return Mutant.Fate.DETECTED;
        }
        return xml.attribute("status").equals("NO_COVERAGE") ? Mutant.Fate.NOT_COVERED : Mutant.Fate.SURVIVED;
    }

    private static void addMutant(
            Map<String, String> fields, Mutant.Fate outcome, DistinctKeys keys, ReportBuilder report) {
        Unit unit = JvmCoverage.unit("", fields.getOrDefault("mutatedClass", ""));
        int line = Numbers.line(Numbers.count(fields.getOrDefault("lineNumber", "")));
        if (!report.includes(unit) || !report.isLine(line)) {
            return;
        }
        StringJoiner key = new StringJoiner(" ");
        for (String field :
                List.of("mutatedClass", "mutatedMethod", "methodDescription", "mutator", "indexes", "index")) {
            key.add(fields.getOrDefault(field, "").replaceAll("\\s", ""));
        }
        String path = JvmCoverage.path(unit.packageName().replace('.', '/'), fields.getOrDefault("sourceFile", ""));
        report.file(path, JvmCoverage.hint(""))
                .unit(unit)
                .mutant(new Mutant(
                        line, keys.next(key.toString()), fields.getOrDefault("description", ""), null, outcome));
    }
}
