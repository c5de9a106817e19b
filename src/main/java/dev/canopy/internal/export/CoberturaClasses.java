package dev.canopy.internal.export;

import dev.canopy.api.Counter;
import dev.canopy.internal.format.generic.CoberturaFormat;
import dev.canopy.internal.model.Counters;
import dev.canopy.internal.model.Declaration;
import dev.canopy.internal.model.Lines;
import dev.canopy.internal.model.Probe;
import dev.canopy.internal.model.Unit;
import java.io.IOException;
import java.util.List;

/** Writes the {@code class} elements of one part: its outermost class, and each type inside it that has methods. */
final class CoberturaClasses {
    private record Line(int number, long hits, Counter branches) {}

    private final XmlWriter xml;
    private final ListedPart part;

    private final ListedFile code;
    private final MethodLines methodLines;

    CoberturaClasses(XmlWriter xml, ListedPart part) {
        this.xml = xml;
        this.part = part;

        this.code = part.code();
        this.methodLines = new MethodLines(code);
    }

    void write(String fileName) throws IOException {
        if (part.isUnplacedLines()) {
            writeType(new ListedType("", List.of(), code.indexes()), fileName);
            return;
        }
        List<ListedType> types = ListedType.of(part, methodLines);
        if (part.hasLines()) {
            for (ListedType type : types) {
                writeType(type, fileName);
            }
            return;
        }
        List<Counters> shares = ListedType.shareCounters(part, types);
        for (int i = 0; i < types.size(); i++) {
            writeUnplacedType(types.get(i), shares.get(i), fileName);
        }
    }

    private void writeType(ListedType type, String fileName) throws IOException {
        List<Line> lines = linesOf(type);
        xml.start("class").attribute("name", nameOf(type)).attribute("filename", fileName);
        writeRates(lines, type.complexity());
        xml.start("methods");
        MethodSignatures signatures = new MethodSignatures();
        for (ListedMethod method : type.methods()) {
            List<Line> own = linesOf(method);
            startMethod(method, signatures);
            writeRates(own, method.complexity());
            writeLines(own, false);
            xml.end();
        }
        xml.end();
        writeLines(lines, isLinked());
        xml.end();
    }

    private void writeUnplacedType(ListedType type, Counters counters, String fileName) throws IOException {
        xml.start("class").attribute("name", nameOf(type)).attribute("filename", fileName);
        writeUnplaced(counters.lines(), counters.branches(), type.complexity());
        xml.start("methods");
        MethodSignatures signatures = new MethodSignatures();
        for (ListedMethod method : type.methods()) {
            startMethod(method, signatures);
            writeUnplaced(method.lines(), method.branches(), method.complexity());
            xml.attribute("hits", method.hits())
                    .attribute("line", method.reported().line());
            xml.start("lines").end().end();
        }
        xml.end().start("lines").end().end();
    }

    /** The format has only rates for what lists no lines, so attributes of our own hold the counts. */
    private void writeUnplaced(Counter lines, Counter branches, long complexity) throws IOException {
        CoberturaExport.writeRates(xml, lines, branches, complexity);
        xml.attribute(CoberturaFormat.UNPLACED_LINES, lines.covered() + "/" + lines.total());
        xml.attribute(CoberturaFormat.UNPLACED_BRANCHES, branches.covered() + "/" + branches.total());
    }

    /** PHP's classes keep their backslashes. */
    private String nameOf(ListedType type) {
        if (!part.hasClass()) {
            return code.report().name();
        }

        boolean hasBackslashes = part.reported().className().indexOf('\\') >= 0;
        return hasBackslashes ? part.reported().className() : type.name();
    }

    /** Readers take the lines of a class that lists none from its methods, so such a class repeats one of its part's. */
    private List<Line> linesOf(ListedType type) {
        Lines all = code.lines();
        if (type.indexes().isEmpty()) {
            int index = code.indexAtOrBefore(code.lineOf(type.methods().getFirst()));
            return List.of(new Line(all.number(index), all.hits(index), Counter.EMPTY));
        }
        return type.indexes().stream()
                .map(index -> new Line(all.number(index), all.hits(index), code.branches(index)))
                .toList();
    }

    /** Readers take a method to have run if one of its lines did; where that would mislead, it gets one line of its own. */
    private List<Line> linesOf(ListedMethod method) {
        Lines all = code.lines();
        List<Integer> indexes = methodLines.of(method);
        boolean declared = method.declaration().isKnown();
        boolean agrees = (code.lines(indexes).covered() > 0) == method.ran() || (declared && !method.ran());
        if (indexes.isEmpty() || !agrees) {
            return List.of(new Line(code.lineOf(method), method.hits(), Counter.EMPTY));
        }
        return indexes.stream()
                .map(index -> new Line(
                        all.number(index),
                        method.ran() ? all.hits(index) : 0,
                        methodLines.owns(method, index) ? method.ifRun(code.branches(index)) : Counter.EMPTY))
                .toList();
    }

    private void startMethod(ListedMethod method, MethodSignatures signatures) throws IOException {
        Declaration declared = ListedType.declares(part, method) ? method.declaration() : undeclared(method);
        xml.start("method").attribute("name", declared.method());
        xml.attribute("signature", signatures.distinct(declared.method(), declared.signature()));
    }

    /** Readers of .NET's reports put the class before the name themselves. */
    private Declaration undeclared(ListedMethod method) {
        String className = part.unit().className();
        String owner = className.substring(className.lastIndexOf('.') + 1) + ".";
        String name = method.fullName();
        return new Declaration(
                "", part.isDotNet() && name.startsWith(owner) ? name.substring(owner.length()) : name, "");
    }

    private void writeRates(List<Line> lines, long complexity) throws IOException {
        Counter ran = new Counter(lines.stream().filter(line -> line.hits() > 0).count(), lines.size());
        CoberturaExport.writeRates(
                xml, ran, lines.stream().map(Line::branches).reduce(Counter.EMPTY, Counter::plus), complexity);
    }

    /** Whether its file is also in another assembly, which may have taken other branches. */
    private boolean isLinked() {
        return part.isDotNet()
                && code.report().coverage().origin().units().stream()
                                .map(Unit::module)
                                .distinct()
                                .count()
                        > 1;
    }

    private void writeLines(List<Line> lines, boolean withArms) throws IOException {
        xml.start("lines");
        for (Line line : lines) {
            Counter branches = line.branches();
            xml.start("line").attribute("number", line.number()).attribute("hits", line.hits());
            xml.attribute("branch", String.valueOf(!branches.isEmpty()));
            if (!branches.isEmpty()) {
                long percent = branches.covered() * 100 / branches.total();
                xml.attribute(
                        "condition-coverage", percent + "% (" + branches.covered() + "/" + branches.total() + ")");
                writeArms(line, withArms ? code.slice().coverage().branches().detailAt(line.number()) : List.of());
            }
            xml.end();
        }
        xml.end();
    }

    /** Two assemblies' "1 of 2" add up to both branches only if each says which it took. */
    private void writeArms(Line line, List<Probe> arms) throws IOException {
        if (arms.size() == line.branches().total()) {
            xml.start("conditions");
            for (Probe arm : arms) {
                xml.start("condition")
                        .attribute("number", arm.id() & Long.MAX_VALUE)
                        .attribute("type", CoberturaFormat.SINGLE_ARM);
                xml.attribute("coverage", arm.hits() > 0 ? "100%" : "0%").end();
            }
            xml.end();
        }
    }
}
