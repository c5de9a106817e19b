package dev.canopy.internal.app.run;

import static java.util.Objects.requireNonNull;

import dev.canopy.internal.io.Shell;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.project.FileWalk;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The POMs of one Maven build, without their comments, by folder. */
record MavenReactor(Path top, Map<Path, String> poms) {
    private static final Pattern COMMENT = Pattern.compile("(?s)<!--.*?-->");
    private static final Pattern PROFILES = Pattern.compile("(?s)<profiles>.*?</profiles>");
    private static final Pattern PARENT = Pattern.compile("(?s)<parent>.*?</parent>");
    private static final Pattern ARTIFACT = Pattern.compile("<artifactId>\\s*([^<\\s]+)");
    private static final Pattern MODULE =
            Pattern.compile("<(?:module|subproject)>\\s*([\\w./ -]+?)(?:/[\\w.-]+\\.xml)?\\s*<");

    /** The build in a folder, with the modules of all its profiles. */
    static MavenReactor in(Path folder) {
        return read(folder, true);
    }

    /** The outermost build of the repository that this one is a module of, if it needs another of that one's modules. */
    Optional<MavenReactor> neededAbove() {
        return Stream.iterate(
                        top,
                        folder -> folder.getParent() != null && !Files.exists(folder.resolve(".git")),
                        Path::getParent)
                .map(folder -> read(requireNonNull(folder.getParent()), false))
                .filter(outer -> outer.poms.containsKey(top))
                .reduce((_, outer) -> outer)
                .filter(this::needsAModuleOf);
    }

    /** The options that build the modules in a folder, and those that they need. Maven 3 does not select an aggregator's modules with it. */
    String selecting(Path folder) {
        String modules = poms.keySet().stream()
                .filter(module -> module.startsWith(folder))
                .map(module -> FileWalk.relative(top, module))
                .collect(Collectors.joining(","));
        return " -pl " + Shell.quote(modules) + " -am";
    }

    /** A command that is typed in a module's folder and runs at the top. */
    String fromModule(Path folder, String command) {
        int depth = top.relativize(folder).getNameCount();
        return "(cd " + String.join(File.separator, Collections.nCopies(depth, "..")) + " && " + command + ")";
    }

    private boolean needsAModuleOf(MavenReactor outer) {
        Set<String> others = outer.poms.entrySet().stream()
                .filter(pom -> !poms.containsKey(pom.getKey()))
                .flatMap(pom -> artifactsIn(pom.getValue()).limit(1))
                .collect(Collectors.toSet());
        return poms.values().stream().flatMap(MavenReactor::artifactsIn).anyMatch(others::contains);
    }

    /** The first is the POM's own. Maven finds a parent by its path, so that one needs no reactor. */
    private static Stream<String> artifactsIn(String pom) {
        return ARTIFACT.matcher(PARENT.matcher(pom).replaceFirst("")).results().map(found -> found.group(1));
    }

    private static MavenReactor read(Path top, boolean withProfiles) {
        MavenReactor reactor = new MavenReactor(top, new LinkedHashMap<>());
        reactor.add(top, withProfiles);
        return reactor;
    }

    private void add(Path module, boolean withProfiles) {
        if (!poms.containsKey(module) && module.startsWith(top)) {
            String pom = COMMENT.matcher(Text.readIfPossible(module.resolve("pom.xml")))
                    .replaceAll("");
            poms.put(module, pom);
            MODULE.matcher(withProfiles ? pom : PROFILES.matcher(pom).replaceAll(""))
                    .results()
                    .forEach(inner -> add(module.resolve(inner.group(1)).normalize(), withProfiles));
        }
    }
}
