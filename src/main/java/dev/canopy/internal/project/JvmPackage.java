package dev.canopy.internal.project;

import dev.canopy.internal.model.PathHint;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Tells whether a source file belongs to the package that a JVM report names. */
final class JvmPackage {
    private static final Set<String> SOURCE_ROOTS = Set.of("java", "kotlin", "scala", "groovy");
    private static final Pattern SOURCE_NAME = Pattern.compile(".*\\.(java|kt|kts|scala|groovy)");
    private static final Pattern DECLARATION =
            Pattern.compile("^[ \\t]*package[ \\t]+(?!object\\b)([\\p{L}\\p{N}_$.`]+)", Pattern.MULTILINE);

    private final ProjectFiles project;
    private final Map<String, Map<String, List<Path>>> byNameAndPackage = new ConcurrentHashMap<>();

    JvmPackage(ProjectFiles project) {
        this.project = project;
    }

    static boolean appliesTo(PathLookup lookup) {
        return lookup.hint().kind() == PathHint.PathKind.JVM_PACKAGE
                && SOURCE_NAME.matcher(lookup.bare().name()).matches();
    }

    /** The files that may be a path's by their package line. Those of one name are read only once, and only if there are several. */
    List<Path> declaring(ReportedPath path) {
        List<Path> named = project.named(path.name());
        if (named.size() < 2) {
            return named;
        }
        String folder =
                path.text().substring(0, path.text().length() - path.name().length());
        return byNameAndPackage
                .computeIfAbsent(
                        path.name(), name -> named.stream().collect(Collectors.groupingBy(this::declaredFolder)))
                .getOrDefault(folder, List.of());
    }

    /** The usual layout decides without opening the file; otherwise, as often in Kotlin, its package line does. */
    boolean holds(SuffixMatch match) {
        if (match.from().isEmpty() && SOURCE_ROOTS.contains(FileWalk.name(match.to()))) {
            return true;
        }
        String declared = declaredFolder(match.file());
        return declared.isEmpty()
                ? match.from().isEmpty()
                : match.path().text().equals(declared + match.path().name());
    }

    private String declaredFolder(Path file) {
        Matcher declaration =
                DECLARATION.matcher(project.at(file).flatMap(SourceFile::text).orElse(""));
        StringBuilder declared = new StringBuilder();
        // Scala may spread a package over several clauses.
        while (declaration.find() && (declared.isEmpty() || FileWalk.name(file).endsWith(".scala"))) {
            declared.append(declaration.group(1).replace("`", "").replace('.', '/'))
                    .append('/');
        }
        return declared.toString();
    }
}
