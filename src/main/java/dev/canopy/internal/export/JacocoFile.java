package dev.canopy.internal.export;

import dev.canopy.internal.analysis.Folder;
import dev.canopy.internal.format.jvm.JvmCoverage;
import dev.canopy.internal.format.jvm.JvmNames;
import dev.canopy.internal.model.Unit;
import dev.canopy.internal.project.SourceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Where a file stands in JaCoCo's XML, whose readers find it by its package and name. So a JVM source is filed under its
 * package, and any other under its folder.
 *
 * @param code what the module has of the file
 */
record JacocoFile(String module, String packagePath, ListedFile code, List<ListedPart> parts) {
    static List<JacocoFile> of(List<ListedFile> files) {
        List<JacocoFile> all = new ArrayList<>();
        for (ListedFile file : files) {
            Map<String, List<ListedPart>> byModule =
                    ListedFile.group(ListedPart.of(file), part -> part.unit().module());
            byModule.forEach((module, parts) -> all.add(new JacocoFile(
                    module, packageOf(file), byModule.size() == 1 ? file : ListedPart.join(parts), parts)));
        }
        Map<String, List<JacocoFile>> namesakes = ListedFile.group(all, JacocoFile::key);
        all.replaceAll(
                file -> namesakes.getOrDefault(file.key(), List.of()).stream().anyMatch(file::isMistakenFor)
                        ? file.underItsFolder()
                        : file);
        return all;
    }

    /** Kotlin's folders need not be its packages; readers then find a file by the package that its source declares. */
    private static String packageOf(ListedFile file) {
        String folder = Folder.parentOf(file.path());
        if (!JvmNames.isSource(file.path())) {
            return folder;
        }
        List<Unit> units = file.report().coverage().origin().units();
        List<String> packages = units.stream()
                .map(unit -> unit.packageName().replace('.', '/'))
                .filter(name -> !name.isEmpty())
                .toList();
        return packages.stream()
                .filter(name -> folder.endsWith("/" + name))
                .findFirst()
                .or(() -> packages.stream().filter(name -> declares(file, name)).findFirst())
                .orElse(folder);
    }

    private static boolean declares(ListedFile file, String packagePath) {
        String declaration = "package " + packagePath.replace('/', '.');
        return Optional.ofNullable(file.report().source())
                .flatMap(SourceFile::text)
                .orElse("")
                .lines()
                .anyMatch(line -> line.replace(";", "").strip().equals(declaration));
    }

    private String key() {
        return JvmCoverage.path(packagePath, code.report().name());
    }

    /** Only a group that is named as its folder tells two files of one package and name apart. */
    private boolean isMistakenFor(JacocoFile other) {
        boolean groupTells = !group().equals(other.group()) && liesIn(group()) && !other.liesIn(group());
        return !code.path().equals(other.code.path()) && !groupTells;
    }

    private boolean liesIn(String folder) {
        return ("/" + code.path()).contains("/" + folder + "/");
    }

    private JacocoFile underItsFolder() {
        return new JacocoFile(module, Folder.parentOf(code.path()), code, parts);
    }

    String group() {
        return module.isEmpty() ? "." : module;
    }
}
