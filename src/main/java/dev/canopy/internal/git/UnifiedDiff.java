package dev.canopy.internal.git;

import static java.util.Objects.requireNonNullElse;

import dev.canopy.internal.git.Hunk.LineKind;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.io.Text;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Parses a unified diff, as git, GNU diff, Mercurial or Subversion write it. */
public final class UnifiedDiff {
    private static final Pattern HUNK_HEADER =
            Pattern.compile("@@ -(\\d{1,8})(?:,(\\d{1,8}))? \\+(\\d{1,8})(?:,(\\d{1,8}))? @@");
    private static final Pattern WITHOUT_HUNKS =
            Pattern.compile("(diff |Binary files |Only in |Index: ).*", Pattern.DOTALL);

    private static final Pattern WITHOUT_LINES =
            Pattern.compile("Binary files .* and (.+) differ *|diff --git .* (\"?[biw]/.+)");

    /** The start of a hunk in diff's plain and context formats. */
    private static final Pattern OTHER_HUNK = Pattern.compile("\\d+(,\\d+)?[acd]\\d+(,\\d+)?|\\*{15}( .*)?");

    private final String name;
    private final List<String> lines;
    private final Map<String, FileDiff> files = new LinkedHashMap<>();
    private int at;
    /** The first lines, of the old text and of the new, that the file's next hunk may start at. */
    private int oldNumber;

    private int newNumber;

    private UnifiedDiff(String name, List<String> lines) {
        this.name = name;
        this.lines = lines;
    }

    /** Paths lose git's {@code a/} and {@code b/}. The name is for messages. An empty diff changes nothing. */
    public static List<FileDiff> parse(String name, byte[] diff) {
        return new UnifiedDiff(name, split(diff)).parse();
    }

    /** The files and submodules that a diff says have changed, without showing their lines. Paths keep their prefixes. */
    public static List<String> withoutLines(byte[] diff) {
        List<String> paths = new ArrayList<>();
        String header = "";
        for (String line : split(diff)) {
            header = line.startsWith("diff --git ") ? line : header;
            boolean hidden = line.startsWith("GIT binary patch") || line.startsWith("+Subproject commit ");
            Matcher named = WITHOUT_LINES.matcher(hidden ? header : line);
            if ((hidden || !line.startsWith("diff ")) && named.matches()) {
                paths.add(QuotedPath.read(named.group(named.group(1) != null ? 1 : 2)));
            }
        }
        return paths;
    }

    /** Each line is decoded alone, because a diff holds files of different encodings. */
    private static List<String> split(byte[] bytes) {
        String raw = new String(bytes, StandardCharsets.ISO_8859_1);
        if (Text.wideCharset(bytes) != null || raw.indexOf('\n') < 0) {
            return Text.normalise(Text.decode(bytes)).lines().toList();
        }
        return Arrays.stream(raw.split("\n"))
                .map(line -> Text.decode(("  " + line).getBytes(StandardCharsets.ISO_8859_1))
                        .substring(2))
                .map(line -> line.replace("\uFEFF", "").replace("\r", ""))
                .toList();
    }

    private List<FileDiff> parse() {
        String renamedFrom = "";
        while (at < lines.size()) {
            String line = lines.get(at++);
            if (line.startsWith("--- ") && startsWith(at, "+++ ")) {
                readFile(
                        QuotedPath.read(line.substring(4)),
                        QuotedPath.read(lines.get(at++).substring(4)));
            } else if (line.startsWith("rename from ")) {
                renamedFrom = QuotedPath.read(line.substring("rename from ".length()));
            } else if (line.startsWith("rename to ")) {
                String path = QuotedPath.read(line.substring("rename to ".length()));
                add(new FileDiff(renamedFrom, path, List.of()));
            } else if (line.startsWith("@@")) {
                throw fault("a hunk that belongs to no file, or follows one that is longer than its header says");
            }
        }
        if (files.isEmpty() && !changesNoText()) {
            throw new Refusal(
                    ErrorCode.BAD_PATCH,
                    "cannot read " + name + ": it is not a unified diff",
                    "Write one with `git diff --no-color BASE`.");
        }
        return List.copyOf(files.values());
    }

    private boolean changesNoText() {
        return lines.stream().allMatch(String::isBlank)
                || (lines.stream().anyMatch(WITHOUT_HUNKS.asMatchPredicate())
                        && lines.stream().noneMatch(OTHER_HUNK.asMatchPredicate()));
    }

    private void readFile(String before, String after) {
        List<Hunk> hunks = new ArrayList<>();
        oldNumber = 1;
        newNumber = 1;
        while (startsWith(at, "@@")) {
            hunks.add(readHunk());
        }
        // git's settings may put c/, i/, o/ or w/ in place of a/ and b/, or nothing at all.
        boolean prefixed =
                Stream.of(before, after).allMatch(path -> path.equals("/dev/null") || path.matches("(?s)[abciow12]/.+"))
                        && !before.equals(after);
        add(new FileDiff(projectPath(before, prefixed), projectPath(after, prefixed), List.copyOf(hunks)));
    }

    private static String projectPath(String path, boolean prefixed) {
        if (path.equals("/dev/null")) {
            return "";
        }
        return prefixed || path.startsWith("./") ? path.substring(2) : path;
    }

    private void add(FileDiff file) {
        FileDiff earlier = files.put(file.isDeleted() ? "\0" + file.oldPath() : file.path(), file);
        if (earlier != null && !earlier.hunks().isEmpty()) {
            throw fault(file.path() + " is changed a second time, as in a series of commits");
        }
    }

    private Hunk readHunk() {
        Matcher header = HUNK_HEADER.matcher(lines.get(at++));
        if (!header.lookingAt()) {
            throw fault("not a hunk's header; the combined diff of a merge cannot be read");
        }
        int oldLeft = Integer.parseInt(requireNonNullElse(header.group(2), "1"));
        int newLeft = Integer.parseInt(requireNonNullElse(header.group(4), "1"));
        oldNumber = start(header.group(1), oldLeft, oldNumber);
        newNumber = start(header.group(3), newLeft, newNumber);
        List<Hunk.DiffLine> body = new ArrayList<>();
        while (oldLeft > 0 || newLeft > 0) {
            String line = nextOfHunk();
            LineKind kind = kindOf(line);
            body.add(new Hunk.DiffLine(kind, oldNumber, newNumber, line.isEmpty() ? "" : line.substring(1)));
            int oldStep = kind == LineKind.ADDED ? 0 : 1;
            int newStep = kind == LineKind.REMOVED ? 0 : 1;
            oldNumber += oldStep;
            oldLeft -= oldStep;
            newNumber += newStep;
            newLeft -= newStep;
        }
        if (oldLeft < 0 || newLeft < 0) {
            throw fault("the hunk does not have as many lines as its header says");
        }
        skipNotes();
        return new Hunk(List.copyOf(body));
    }

    /** Where one side of a hunk starts. An empty side is numbered by the line before it. */
    private int start(String number, int length, int earliest) {
        int start = Integer.parseInt(number) + (length == 0 ? 1 : 0);
        if (start < earliest) {
            throw fault(start == 0 ? "the hunk starts at line 0" : "the hunk starts before the previous one ends");
        }
        return start;
    }

    private String nextOfHunk() {
        skipNotes();
        if (at == lines.size()) {
            throw fault("it ends in the middle of a hunk");
        }
        return lines.get(at++);
    }

    /** Passes over "\ No newline at end of file". */
    private void skipNotes() {
        while (startsWith(at, "\\")) {
            at++;
        }
    }

    /** Editors strip the space of an empty context line. */
    private LineKind kindOf(String line) {
        return switch (line.isEmpty() ? ' ' : line.charAt(0)) {
            case ' ' -> LineKind.CONTEXT;
            case '+' -> LineKind.ADDED;
            case '-' -> LineKind.REMOVED;
            default -> throw fault("the hunk is shorter than its header says");
        };
    }

    private boolean startsWith(int index, String start) {
        return index < lines.size() && lines.get(index).startsWith(start);
    }

    private Refusal fault(String problem) {
        return new Refusal(
                ErrorCode.BAD_PATCH,
                "cannot read " + name + ", line " + at + ": " + problem,
                "Write the whole change as one diff, with `git diff BASE`.");
    }
}
