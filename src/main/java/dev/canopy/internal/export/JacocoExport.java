package dev.canopy.internal.export;

import dev.canopy.api.Counter;
import dev.canopy.api.Metric;
import dev.canopy.internal.format.jvm.JvmCoverage;
import dev.canopy.internal.format.jvm.JvmNames;
import dev.canopy.internal.model.Counters;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;

/** JaCoCo XML, with a group for each module if there are several. */
final class JacocoExport {
    private static final String DOCTYPE = "<!DOCTYPE report PUBLIC \"-//JACOCO//DTD Report 1.1//EN\" \"report.dtd\">";

    private final XmlWriter xml;

    private JacocoExport(XmlWriter xml) {
        this.xml = xml;
    }

    static void write(ExportSource source, Writer out) throws IOException {
        List<ListedFile> files = ListedFile.all(source);
        new JacocoExport(new XmlWriter(out, DOCTYPE)).writeReport(files);
    }

    private void writeReport(List<ListedFile> files) throws IOException {
        List<JacocoFile> all = JacocoFile.of(files);
        Map<String, List<JacocoFile>> groups = ListedFile.group(all, JacocoFile::group);
        xml.start("report")
                .attribute(
                        "name",
                        groups.size() == 1 && !all.getFirst().module().isEmpty()
                                ? all.getFirst().module()
                                : "Canopy");
        Counter classes = Counter.EMPTY;
        for (Map.Entry<String, List<JacocoFile>> group : groups.entrySet()) {
            classes = classes.plus(
                    groups.size() == 1
                            ? writePackages(group.getValue())
                            : writeGroup(group.getKey(), group.getValue()));
        }
        endWithCounters(files, classes);
    }

    /** This and the other methods that write classes return how many of them ran. */
    private Counter writeGroup(String name, List<JacocoFile> files) throws IOException {
        xml.start("group").attribute("name", name);
        Counter classes = writePackages(files);
        endWithCounters(files.stream().map(JacocoFile::code).toList(), classes);
        return classes;
    }

    private Counter writePackages(List<JacocoFile> files) throws IOException {
        Counter classes = Counter.EMPTY;
        for (Map.Entry<String, List<JacocoFile>> entry :
                ListedFile.group(files, JacocoFile::packagePath).entrySet()) {
            classes = classes.plus(writePackage(entry.getKey(), entry.getValue()));
        }
        return classes;
    }

    private Counter writePackage(String name, List<JacocoFile> files) throws IOException {
        xml.start("package").attribute("name", name);
        Counter[] classes = new Counter[files.size()];
        for (int i = 0; i < classes.length; i++) {
            classes[i] = Counter.EMPTY;
            for (ListedPart part : files.get(i).parts()) {
                classes[i] = classes[i].plus(writeClasses(name, part));
            }
        }
        Counter all = Counter.EMPTY;
        for (int i = 0; i < classes.length; i++) {
            writeLines(files.get(i).code(), classes[i]);
            all = all.plus(classes[i]);
        }
        endWithCounters(files.stream().map(JacocoFile::code).toList(), all);
        return all;
    }

    /** Only the JVM's names mean anything to the readers of this format, so other code gets readable ones. */
    private Counter writeClasses(String packagePath, ListedPart part) throws IOException {
        MethodLines lines = new MethodLines(part.code());
        List<ListedType> types =
                JvmNames.isSource(part.file().path()) ? ListedType.of(part, lines) : List.of(ListedType.folded(part));
        List<Counters> shares = part.hasLines()
                ? types.stream().map(type -> countersOf(part.code(), type)).toList()
                : ListedType.shareCounters(part, types);
        Counter classes = Counter.EMPTY;
        for (int i = 0; i < types.size(); i++) {
            ListedType type = types.get(i);
            xml.start("class")
                    .attribute(
                            "name",
                            part.hasClass()
                                    ? type.name().replace('.', '/')
                                    : JvmCoverage.path(packagePath, part.file().stem()));
            xml.attribute("sourcefilename", part.file().report().name());
            MethodSignatures signatures = new MethodSignatures();
            for (ListedMethod method : type.methods()) {
                writeMethod(part, method, lines, signatures);
            }
            Counters counters = shares.get(i);
            Counter ran = new Counter(
                    Long.signum(
                            counters.lines().covered() + counters.functions().covered()),
                    1);
            endWithCounters(counters, ran);
            classes = classes.plus(ran);
        }
        return classes;
    }

    private static Counters countersOf(ListedFile code, ListedType type) {
        return type.countersOfMethods()
                .with(Metric.INSTRUCTIONS, instructions(code, type.indexes()))
                .with(Metric.BRANCHES, code.branches(type.indexes()))
                .with(Metric.LINES, code.lines(type.indexes()));
    }

    private void writeMethod(ListedPart part, ListedMethod method, MethodLines lines, MethodSignatures signatures)
            throws IOException {
        boolean declared = !part.isDotNet() && ListedType.declares(part, method);
        String name = declared ? method.declaration().method() : method.fullName();
        xml.start("method").attribute("name", name);
        xml.attribute(
                "desc",
                signatures.distinct(name, declared ? method.declaration().signature() : ""));
        int line = method.declaration().isKnown() && method.reported().line() > 0
                ? method.reported().line()
                : method.line();
        if (line > 0) {
            xml.attribute("line", line);
        }
        writeCounter("INSTRUCTION", method.ifRun(instructionsIfKnown(part.code(), method, lines)));
        writeCounter("BRANCH", method.ifRun(method.branches()));
        writeCounter("LINE", method.ifRun(method.lines()));
        writeCounter("COMPLEXITY", complexity(method));
        writeCounter("METHOD", new Counter(method.ran() ? 1 : 0, 1));
        xml.end();
    }

    /** Instructions are kept by line, so a method's are known only if its lines are, and it shares none. */
    private static Counter instructionsIfKnown(ListedFile code, ListedMethod method, MethodLines lines) {
        List<Integer> indexes = lines.of(method);
        boolean known =
                code.lines(indexes).equals(method.lines()) && indexes.stream().allMatch(lines::isUnshared);
        return known ? instructions(code, indexes) : Counter.EMPTY;
    }

    /** A missed branch is a missed path at most, and a method that ran took one. */
    private static Counter complexity(ListedMethod method) {
        int total = method.complexity();
        return total == 0
                ? Counter.EMPTY
                : method.ifRun(new Counter(Math.max(1, total - method.branches().missed()), total));
    }

    private void writeLines(ListedFile file, Counter classes) throws IOException {
        xml.start("sourcefile").attribute("name", file.report().name());
        for (int i = 0; i < file.lines().size(); i++) {
            Counter instructions = instructions(file, i);
            Counter branches = file.branches(i);
            xml.start("line")
                    .attribute("nr", file.lines().number(i))
                    .attribute("mi", instructions.missed())
                    .attribute("ci", instructions.covered())
                    .attribute("mb", branches.missed())
                    .attribute("cb", branches.covered())
                    .end();
        }
        endWithCounters(List.of(file), classes);
    }

    /** The format says whether a line ran by its instructions, so a line without any counts as one. */
    private static Counter instructions(ListedFile file, int index) {
        Counter known = file.slice()
                .coverage()
                .probes(Metric.INSTRUCTIONS)
                .at(file.lines().number(index));
        int ran = Long.signum(file.lines().hits(index));
        return !known.isEmpty() && Long.signum(known.covered()) == ran ? known : new Counter(ran, 1);
    }

    private static Counter instructions(ListedFile file, List<Integer> indexes) {
        return indexes.stream().map(index -> instructions(file, index)).reduce(Counter.EMPTY, Counter::plus);
    }

    private void endWithCounters(List<ListedFile> files, Counter classes) throws IOException {
        Counter instructions =
                files.stream().map(file -> instructions(file, file.indexes())).reduce(Counter.EMPTY, Counter::plus);
        endWithCounters(ListedFile.sum(files).with(Metric.INSTRUCTIONS, instructions), classes);
    }

    private void endWithCounters(Counters counters, Counter classes) throws IOException {
        writeCounter("INSTRUCTION", counters.get(Metric.INSTRUCTIONS));
        writeCounter("BRANCH", counters.branches());
        writeCounter("LINE", counters.lines());
        writeCounter("METHOD", counters.functions());
        writeCounter("CLASS", classes);
        xml.end();
    }

    private void writeCounter(String type, Counter counter) throws IOException {
        if (!counter.isEmpty()) {
            xml.start("counter").attribute("type", type);
            xml.attribute("missed", counter.missed())
                    .attribute("covered", counter.covered())
                    .end();
        }
    }
}
