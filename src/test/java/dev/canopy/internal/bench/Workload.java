package dev.canopy.internal.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.canopy.internal.io.SourceText;
import dev.canopy.internal.syntax.SourceAnalysis;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Writes the input of .ci/benchmark: a JDK's own sources with seeded, made-up coverage, as lcov.info, as
 * coverage-final.json, and as shards that each ran a share of the files. Arguments: src.zip, folder, lines, shards.
 */
public final class Workload {
    private record Routine(String name, int line, int calls) {}

    /** A branching line's hits are split between two arms. */
    private record Line(int number, int hits, int firstArm, boolean branches) {}

    private record Covered(String path, List<Routine> routines, List<Line> lines) {}

    private Workload() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Path.of(arguments[1]).toAbsolutePath();
        List<Covered> files = copySources(Path.of(arguments[0]), folder, Long.parseLong(arguments[2]));
        writeLcov(folder.resolve("lcov.info"), files, index -> true);
        int shards = Integer.parseInt(arguments[3]);
        for (int shard = 0; shard < shards; shard++) {
            int own = shard;
            writeLcov(
                    Files.createDirectories(folder.resolve("shards")).resolve(shard + ".info"),
                    files,
                    index -> index % shards == own);
        }
        try (Writer out = Files.newBufferedWriter(
                Files.createDirectories(folder.resolve("istanbul")).resolve("coverage-final.json"))) {
            for (int i = 0; i < files.size(); i++) {
                out.write((i == 0 ? "{" : ",") + istanbul(folder, files.get(i)));
            }
            out.write("}");
        }
    }

    private static List<Covered> copySources(Path archive, Path folder, long wanted) throws IOException {
        List<Covered> files = new ArrayList<>();
        Random random = new Random(1);
        try (ZipFile zip = new ZipFile(archive.toFile())) {
            List<String> names = new ArrayList<>(zip.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> name.endsWith(".java"))
                    .sorted()
                    .toList());
            Collections.shuffle(names, random);
            long lines = 0;
            for (int i = 0; lines < wanted; i++) {
                String name = names.get(i % names.size());
                String text = new String(zip.getInputStream(zip.getEntry(name)).readAllBytes(), UTF_8);
                Covered file = cover("src" + i / names.size() + "/" + name, text, random);
                if (!file.lines().isEmpty()) {
                    Files.createDirectories(folder.resolve(file.path()).getParent());
                    Files.writeString(folder.resolve(file.path()), text);
                    files.add(file);
                    lines += text.lines().count();
                }
            }
        }
        return files;
    }

    private static Covered cover(String path, String text, Random random) {
        SourceAnalysis syntax = SourceAnalysis.ofFile(path, SourceText.of(text));
        List<String> source = text.lines().toList();
        double tested = Math.sqrt(random.nextDouble());
        NavigableMap<Integer, Routine> routines = new TreeMap<>();
        syntax.functions()
                .forEach(function -> routines.put(
                        function.line(),
                        new Routine(
                                function.simpleName().replaceAll("\\W", "") + "_" + function.line(),
                                function.line(),
                                random.nextDouble() < tested ? 1 + random.nextInt(500) : 0)));
        List<Line> lines = new ArrayList<>();
        for (int number : syntax.executableLines()) {
            Map.Entry<Integer, Routine> around = routines.floorEntry(number);
            int hits =
                    around != null && random.nextInt(10) > 0 ? around.getValue().calls() : 0;
            lines.add(new Line(
                    number,
                    hits,
                    random.nextInt(hits + 1),
                    source.get(number - 1).strip().matches("(if|for|while) .*")));
        }
        return new Covered(path, List.copyOf(routines.values()), lines);
    }

    private static void writeLcov(Path report, List<Covered> files, IntPredicate ran) throws IOException {
        try (Writer out = Files.newBufferedWriter(report)) {
            for (int i = 0; i < files.size(); i++) {
                int scale = ran.test(i) ? 1 : 0;
                out.write("SF:" + files.get(i).path() + "\n");
                for (Routine routine : files.get(i).routines()) {
                    out.write("FN:" + routine.line() + "," + routine.name() + "\nFNDA:" + routine.calls() * scale + ","
                            + routine.name() + "\n");
                }
                for (Line line : files.get(i).lines()) {
                    out.write("DA:" + line.number() + "," + line.hits() * scale + "\n");
                    if (line.branches()) {
                        out.write("BRDA:" + line.number() + ",0,0," + line.firstArm() * scale + "\n");
                        out.write("BRDA:" + line.number() + ",0,1," + (line.hits() - line.firstArm()) * scale + "\n");
                    }
                }
                out.write("end_of_record\n");
            }
        }
    }

    private static String istanbul(Path folder, Covered file) {
        List<Line> branching = file.lines().stream().filter(Line::branches).toList();
        String path = "\"" + folder.resolve(file.path()) + "\"";
        return path + ":{\"path\":" + path
                + numbered("statementMap", file.lines(), line -> place(line.number()))
                + numbered("s", file.lines(), Line::hits)
                + numbered(
                        "fnMap",
                        file.routines(),
                        routine -> "{\"name\":\"" + routine.name() + "\",\"decl\":" + place(routine.line())
                                + ",\"loc\":" + place(routine.line()) + "}")
                + numbered("f", file.routines(), Routine::calls)
                + numbered(
                        "branchMap",
                        branching,
                        line -> "{\"type\":\"if\",\"loc\":" + place(line.number()) + ",\"locations\":"
                                + Collections.nCopies(2, place(line.number())) + "}")
                + numbered("b", branching, line -> List.of(line.firstArm(), line.hits() - line.firstArm()))
                + "}";
    }

    private static <T> String numbered(String field, List<T> items, Function<T, Object> value) {
        return IntStream.range(0, items.size())
                .mapToObj(i -> "\"" + i + "\":" + value.apply(items.get(i)))
                .collect(Collectors.joining(",", ",\"" + field + "\":{", "}"));
    }

    private static String place(int line) {
        return "{\"start\":{\"line\":" + line + ",\"column\":0},\"end\":{\"line\":" + line + ",\"column\":8}}";
    }
}
