package dev.canopy.internal.load;

import dev.canopy.internal.io.Glob;
import dev.canopy.internal.io.Lazy;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.model.Unit;
import dev.canopy.internal.model.WarningCode;
import dev.canopy.internal.project.FileWalk;
import dev.canopy.internal.project.ProjectFiles;
import dev.canopy.internal.project.RoleRule;
import dev.canopy.internal.syntax.language.Language;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Tells of patterns that match nothing. Most are slips, and a slip in a filter changes the figures. */
final class FilterAudit {
    /** How other tools write patterns, and what to write here. */
    private record ForeignSyntax(Pattern sign, String remedy) {
        ForeignSyntax(String sign, String remedy) {
            this(Pattern.compile(sign), remedy);
        }
    }

    private static final List<ForeignSyntax> FOREIGN = List.of(
            new ForeignSyntax("^[^{]*[,;]|}[^{]*[,;]", "Give each pattern by itself, or write {a,b}."),
            new ForeignSyntax("^[+-]", "Leave out the sign: the setting's name says whether it lets in or keeps out."),
            new ForeignSyntax(
                    "^\\^|\\$$|\\.\\*/|/\\.\\*|\\\\\\.\\w+$|^\\.\\*.|\\|",
                    "Write a glob, such as **/gen/** or *.{a,b}, and not a regular expression."),
            new ForeignSyntax(
                    "[!+@]\\(", "Write {a,b} for a choice, and a pattern that starts with ! for an exception."),
            new ForeignSyntax("\\.class$", "Name the source file, or the class with --exclude-class."));

    private static final Pattern PACKAGE = Pattern.compile("[a-z]\\w*(\\.\\w+){2,}\\.\\*+");

    private final Filters filters;
    private final LoadLog log;

    FilterAudit(Filters filters, LoadLog log) {
        this.filters = filters;
        this.log = log;
    }

    /** Takes all that the reports name, whether it counts or not. */
    void check(Collection<String> paths, Collection<Unit> units, Collection<String> modules, ProjectFiles project) {
        Lazy<List<String>> onDisk = new Lazy<>(() -> project.all().stream()
                .map(file -> FileWalk.shown(project.root(), file))
                .filter(path -> Language.of(path).filter(Language::isMeasured).isPresent())
                .toList());
        check(filters.paths(), paths, onDisk);
        check(filters.modules(), modules, new Lazy<>(() -> unreportedModules(paths, onDisk.get(), project)));
        check(
                filters.packages(),
                units.stream().map(Unit::packageName).distinct().toList(),
                List::of);
        check(
                filters.classes(),
                units.stream()
                        .flatMap(unit -> Filters.classNames(unit).stream())
                        .toList(),
                List::of);
    }

    /** A pattern for a role is held to the same rule as an exclude: another tool's syntax warns, and any other miss is a note. */
    void checkRoles(Collection<String> paths, ProjectFiles project) {
        Lazy<List<String>> onDisk = new Lazy<>(() -> project.all().stream()
                .map(file -> FileWalk.shown(project.root(), file))
                .toList());
        for (RoleRule rule : project.classifier().rules()) {
            for (Glob glob : unmatched(rule.paths(), paths)) {
                String problem = "--roles '" + Text.keyword(rule.role()) + "=" + glob + "' matches no file";
                if (onDisk.get().stream().noneMatch(glob::matches)) {
                    remedyForSyntax(glob).ifPresentOrElse(remedy -> warn(problem, remedy), () -> log.note(problem));
                }
            }
        }
    }

    private void check(Filters.Globs globs, Collection<String> reported, Supplier<List<String>> unreported) {
        String noun = globs.noun().isEmpty() ? "file" : globs.noun();
        for (Glob glob : unmatched(globs.include(), reported)) {
            String problem = "--" + globs.setting("include") + " '" + glob + "' matches no " + noun + " of the reports";
            // One canopy.yml may serve several jobs, each of which measures a part.
            if (glob.isNegated() || unreported.get().stream().anyMatch(glob::matches)) {
                log.note(problem);
            } else {
                warn(
                        problem,
                        remedyFor(glob, globs)
                                .orElse("Correct it; the first that they name is " + exampleOf(reported) + "."));
            }
        }
        for (Glob glob : unmatched(globs.exclude(), reported)) {
            String problem = "--" + globs.setting("exclude") + " '" + glob + "' matches no " + noun;
            if (unreported.get().stream().noneMatch(glob::matches)) {
                remedyFor(glob, globs).ifPresentOrElse(remedy -> warn(problem, remedy), () -> log.note(problem));
            }
        }
    }

    private void warn(String problem, String remedy) {
        log.warn(WarningCode.FILTER_UNMATCHED.warning(problem + "\n" + remedy));
    }

    private static List<Glob> unmatched(List<Glob> globs, Collection<String> names) {
        return globs.stream()
                .filter(glob -> names.stream().noneMatch(glob::matches))
                .toList();
    }

    private static String exampleOf(Collection<String> names) {
        return names.stream()
                .filter(name -> !name.isEmpty())
                .min(Comparator.naturalOrder())
                .orElse("none");
    }

    private static Optional<String> remedyFor(Glob glob, Filters.Globs of) {
        String pattern = withoutSign(glob);
        if (Glob.isAssemblyFilter(pattern)) {
            return Optional.of(
                    "For Coverlet's [Assembly]Type, give the assembly to --exclude-package or --exclude-module, or the type to --exclude-class; likewise to include.");
        }
        if (of.noun().isEmpty() && PACKAGE.matcher(pattern).matches()) {
            return Optional.of("For a package, use --exclude-package or --include-package.");
        }
        return remedyForSyntax(glob);
    }

    private static Optional<String> remedyForSyntax(Glob glob) {
        return FOREIGN.stream()
                .filter(syntax -> syntax.sign().matcher(withoutSign(glob)).find())
                .map(ForeignSyntax::remedy)
                .findFirst();
    }

    private static String withoutSign(Glob glob) {
        return glob.toString().substring(glob.isNegated() ? 1 : 0);
    }

    /** The names of the modules that no report covers. They are what a filter sees of the files that --all adds. */
    private static List<String> unreportedModules(
            Collection<String> reported, List<String> onDisk, ProjectFiles project) {
        Set<String> covered = reported.stream()
                .map(path -> project.classifier().moduleOf(project.find(path).orElse(null)))
                .collect(Collectors.toSet());
        return onDisk.stream()
                .filter(path -> !covered.contains(
                        project.classifier().moduleOf(project.find(path).orElse(null))))
                .flatMap(path -> UnreportedSources.modulesOf(path, project).stream())
                .distinct()
                .toList();
    }
}
