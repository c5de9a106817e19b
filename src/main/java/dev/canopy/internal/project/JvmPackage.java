package dev.canopy.internal.project;

import dev.canopy.internal.model.PathHint;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells whether a source file belongs to the package that a JVM report names. */
final class JvmPackage {
    private static final Set<String> SOURCE_ROOTS = Set.of("java", "kotlin", "scala", "groovy");
    private static final Pattern SOURCE_NAME = Pattern.compile(".*\\.(java|kt|kts|scala|groovy)");
    private static final Pattern DECLARATION =
            Pattern.compile("^[ \\t]*package[ \\t]+(?!object\\b)([\\p{L}\\p{N}_$.`]+)", Pattern.MULTILINE);

    private JvmPackage() {}

    static boolean appliesTo(PathLookup lookup) {
        return lookup.hint().kind() == PathHint.PathKind.JVM_PACKAGE
                && SOURCE_NAME.matcher(lookup.bare().name()).matches();
    }

    /** The usual layout decides without opening the file; otherwise, as often in Kotlin, its package line does. */
    static boolean holds(SuffixMatch match, ProjectFiles project) {
        if (match.from().isEmpty() && SOURCE_ROOTS.contains(FileWalk.name(match.to()))) {
            return true;
        }
        Matcher declaration = DECLARATION.matcher(
                project.at(match.file()).flatMap(SourceFile::text).orElse(""));
        StringBuilder declared = new StringBuilder();
        // Scala may spread a package over several clauses.
        while (declaration.find() && (declared.isEmpty() || match.path().name().endsWith(".scala"))) {
            declared.append(declaration.group(1).replace("`", "").replace('.', '/'))
                    .append('/');
        }
        return declared.isEmpty()
                ? match.from().isEmpty()
                : match.path().text().equals(declared + match.path().name());
    }
}
