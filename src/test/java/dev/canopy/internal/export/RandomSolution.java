package dev.canopy.internal.export;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Seeded .NET code with linked files, partial classes, several classes in a file, nested types, lambdas and branches, and
 * the reports of runs of it.
 */
final class RandomSolution {
    static final List<String> ASSEMBLIES = List.of("Shop.Api", "Shop.Core", "Tools");
    static final List<String> CLASSES =
            List.of("Shop.Cart", "Shop.CartDto", "Shop.Data.Store", "Util.Guard", "Program");

    private record Method(
            String assembly, String file, String type, String name, int first, int last, int branchLine) {}

    private final Random random;
    private final boolean branchesHaveIdentities;
    private final List<Method> methods = new ArrayList<>();

    /**
     * Counts that two classes have on one line merge to a lower bound, which is tighter for the classes than for their file.
     * So only branches with identities may lie on a shared line.
     */
    RandomSolution(Random random, boolean branchesHaveIdentities) {
        this.random = random;
        this.branchesHaveIdentities = branchesHaveIdentities;
        for (int file = 0; file < 4; file++) {
            List<Method> code = code("src/File" + file + ".cs", file);
            String home = pick(ASSEMBLIES);
            for (String assembly : ASSEMBLIES) {
                if (assembly.equals(home) || random.nextInt(4) == 0) {
                    code.forEach(method -> methods.add(new Method(
                            assembly,
                            method.file,
                            method.type,
                            method.name,
                            method.first,
                            method.last,
                            method.branchLine)));
                }
            }
        }
    }

    private List<Method> code(String file, int number) {
        List<Method> code = new ArrayList<>();
        int line = 1;
        for (int i = random.nextInt(5); i >= 0; i--) {
            String type = pick(CLASSES);
            String name = "Run" + number + i;
            int last = line + random.nextInt(4);
            String nesting = pick(List.of("", "", "/Line", "/<" + name + ">d__1"));
            code.add(new Method(
                    "",
                    file,
                    type + nesting,
                    nesting.contains("<") ? "MoveNext" : name,
                    line,
                    last,
                    branchOn(last, line)));
            if (random.nextInt(3) == 0) {
                int at = line + random.nextInt(last - line + 1);
                code.add(new Method("", file, type + "/<>c", "<" + name + ">b__0", at, at, branchOn(at, line)));
            }
            // Now and then the next class starts on this one's last line.
            line = last + random.nextInt(4);
        }
        return code;
    }

    private int branchOn(int line, int firstOfMethod) {
        boolean mayBeShared = line == firstOfMethod;
        return random.nextBoolean() && (branchesHaveIdentities || !mayBeShared) ? line : 0;
    }

    /** Each run loads some of the assemblies. */
    private Map<String, List<Method>> loaded() {
        String skipped = random.nextBoolean() ? "" : pick(ASSEMBLIES);
        List<Method> loaded = methods.stream()
                .filter(method -> !method.assembly.equals(skipped))
                .toList();
        return by(loaded.isEmpty() ? methods : loaded, Method::assembly);
    }

    /** Coverlet's JSON, in which each branch has an identity. */
    String coverletRun() {
        return object(
                loaded(),
                ".dll",
                ofAssembly -> object(
                        by(ofAssembly, Method::file),
                        "",
                        ofFile -> object(
                                by(ofFile, Method::type),
                                "",
                                ofType -> object(
                                        by(ofType, method -> "System.Void " + method.type + "::" + method.name + "()"),
                                        "",
                                        one -> json(one.getFirst())))));
    }

    private String json(Method method) {
        int hits = random.nextInt(3);
        String lines = IntStream.rangeClosed(method.first, method.last)
                .mapToObj(line -> "\"" + line + "\":" + hitsOf(line, method, hits))
                .collect(Collectors.joining(","));
        String branches = IntStream.range(0, method.branchLine == 0 ? 0 : 2)
                .mapToObj(arm -> "{\"Line\":%d,\"Offset\":4,\"EndOffset\":9,\"Path\":%d,\"Ordinal\":%2$d,\"Hits\":%d}"
                        .formatted(method.branchLine, arm, hits * random.nextInt(2)))
                .collect(Collectors.joining(","));
        return "{\"Lines\":{" + lines + "},\"Branches\":[" + branches + "]}";
    }

    private static String object(
            Map<String, List<Method>> groups, String keySuffix, Function<List<Method>, String> value) {
        return groups.entrySet().stream()
                .map(group -> "\"" + group.getKey() + keySuffix + "\":" + value.apply(group.getValue()))
                .collect(Collectors.joining(",", "{", "}"));
    }

    /** Coverlet's Cobertura, in which branches are only counted. */
    String coberturaRun() {
        StringBuilder xml = new StringBuilder("<coverage line-rate='0'><packages>");
        loaded().forEach((assembly, ofAssembly) -> {
            xml.append("<package name='" + assembly + "'><classes>");
            by(ofAssembly, method -> method.file + method.type).values().forEach(ofType -> xml.append(xml(ofType)));
            xml.append("</classes></package>");
        });
        return xml + "</packages></coverage>";
    }

    private String xml(List<Method> ofType) {
        Method any = ofType.getFirst();
        return ofType.stream()
                .map(method -> "<method name='" + method.name.replace("<", "&lt;") + "' signature='()'><lines>"
                        + lines(method) + "</lines></method>")
                .collect(Collectors.joining(
                        "",
                        "<class name='" + any.type.replace("<", "&lt;") + "' filename='" + any.file + "'><methods>",
                        "</methods></class>"));
    }

    private String lines(Method method) {
        int hits = random.nextInt(3);
        return IntStream.rangeClosed(method.first, method.last)
                .mapToObj(line -> "<line number='" + line + "' hits='" + hitsOf(line, method, hits) + "'"
                        + (line == method.branchLine
                                ? " branch='true' condition-coverage='(" + random.nextInt(hits + 1) + "/2)'/>"
                                : "/>"))
                .collect(Collectors.joining());
    }

    private int hitsOf(int line, Method method, int calls) {
        return line == method.first ? calls : calls * random.nextInt(3);
    }

    /** One or two flags, each on a name that some solutions have. */
    List<String> filters() {
        return Stream.generate(this::filter).limit(1 + random.nextInt(2)).toList();
    }

    private String filter() {
        return pick(List.of("--include", "--exclude", "--exclude"))
                + pick(List.of(
                        "-module=" + pick(ASSEMBLIES),
                        "-module=Shop.*",
                        "-package=" + pick(List.of("Shop", "Shop.*", "Util")),
                        "-class=" + pick(CLASSES),
                        "-class=*Cart*"));
    }

    private static Map<String, List<Method>> by(List<Method> methods, Function<Method, String> key) {
        return methods.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
