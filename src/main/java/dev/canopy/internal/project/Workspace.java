package dev.canopy.internal.project;

import dev.canopy.internal.io.Glob;
import dev.canopy.internal.io.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Reads which folders the build files of one folder name as their members. */
final class Workspace {
    private static final String QUOTED = "[\"']([^\"'\\n]+)[\"']";

    /** Where one kind of file lists members: {@code member} is looked for in the first group of each {@code section}. */
    private record MemberList(Pattern fileName, Pattern section, Pattern member) {
        MemberList(String fileName, String section, String member) {
            this(Pattern.compile(fileName), Pattern.compile(section), Pattern.compile(member));
        }
    }

    private static final List<MemberList> LISTS = List.of(
            new MemberList("pom\\.xml", "<(?:module|subproject)>([^<]+)<", "(\\S+?)(?:/pom\\.xml)?(?!\\S)"),
            new MemberList("settings\\.gradle(\\.kts)?", "\\binclude\\b([\\s\"'(,\\w:./-]+)", QUOTED),
            new MemberList("package\\.json", "\"workspaces\"\\s*:[^\\[]*\\[([^\\]]*)", QUOTED),
            new MemberList(
                    "pnpm-workspace\\.yaml", "(?ms)^packages:(.*?)(?:^\\w|\\z)", "(?m)^\\s*-\\s*[\"']?([^\"'\\s]+)"),
            new MemberList("Cargo\\.toml", "(?m)^\\s*members\\s*=\\s*\\[([^\\]]*)", QUOTED),
            new MemberList("go\\.work", "(?m)^use\\s*(\\([^)]*|.*)", "(\\.[^\\s\"]*)"),
            new MemberList(".*\\.slnx?", "\"([^\"\\n]+)[\\\\/][^\"\\\\/]+\\.(?:cs|fs|vb)proj\"", "(.+)"));

    private Workspace() {}

    /** The members, as patterns over paths from the folder. */
    static List<Glob> membersOf(Path folder, List<String> fileNames) {
        List<Glob> members = new ArrayList<>();
        for (MemberList list : LISTS) {
            fileNames.stream()
                    .filter(list.fileName().asMatchPredicate())
                    .flatMap(name -> list.section()
                            .matcher(Text.readIfPossible(folder.resolve(name)))
                            .results())
                    .flatMap(section -> list.member().matcher(section.group(1)).results())
                    .forEach(member -> members.add(Glob.exact(asPath(member.group(1)))));
        }
        return members;
    }

    /** Gradle writes a project's path with colons. */
    private static String asPath(String member) {
        return member.replace(':', '/').replace('\\', '/').replaceAll("^\\.?/|/$", "");
    }
}
