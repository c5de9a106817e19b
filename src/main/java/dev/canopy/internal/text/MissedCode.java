package dev.canopy.internal.text;

import dev.canopy.internal.analysis.change.Excerpts;
import dev.canopy.internal.analysis.change.FileGaps;
import dev.canopy.internal.git.Hunk;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.model.LineRange;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The part of a comment that shows the changed product code that the tests leave out. */
final class MissedCode {
    private static final int MOST_FILES = 5;
    private static final Excerpts.Limits LIMITS = new Excerpts.Limits(1, 3, 6);
    private static final int LONGEST_LINE = 120;
    private static final Pattern BACKTICKS = Pattern.compile("`+");

    private final ChangeSections parts;
    private final List<FileGaps> files;
    private final List<String> blocks;

    MissedCode(ChangeSections parts, boolean withSource) {
        this.parts = parts;
        this.files = FileGaps.allOf(parts.change());
        this.blocks = files.stream()
                .limit(MOST_FILES)
                .map(gaps -> links(gaps) + (withSource ? code(gaps) : ""))
                .toList();
    }

    String markdown(int mostFiles) {
        if (files.isEmpty()) {
            return "";
        }
        List<String> shown = blocks.subList(0, Math.min(mostFiles, blocks.size()));
        int others = files.size() - shown.size();
        return "\n### Changed product code: " + FileGaps.summary(files) + "\n" + String.join("", shown)
                + (others == 0 ? "" : "\nAnd " + Text.plural(others, "more file") + ", under \"Changed files\".\n");
    }

    private String links(FileGaps gaps) {
        String path = gaps.file().path();
        List<String> kinds = new ArrayList<>();
        if (!gaps.missed().isEmpty()) {
            kinds.add("never ran: " + parts.links(path, gaps.missed()));
        }
        if (!gaps.partial().isEmpty()) {
            kinds.add("ran in part: " + parts.links(path, gaps.partial()));
        }
        return "\n**" + Escape.markdown(path) + "**"
                + parts.estimateNote(gaps.file().slice()) + " " + String.join("; ", kinds) + "\n";
    }

    /** Forges colour the lines of a diff that start with an exclamation mark, and no reader takes them for removed. */
    private String code(FileGaps gaps) {
        List<Hunk> hunks = Excerpts.of(gaps.file().file(), gaps.withLaterLines(gaps.worst()), LIMITS)
                .hunks();
        if (hunks.isEmpty()) {
            return "";
        }
        String code = hunks.stream().map(hunk -> excerpt(gaps, hunk)).collect(Collectors.joining("\n"));
        int longestRun = BACKTICKS
                .matcher(code)
                .results()
                .mapToInt(run -> run.end() - run.start())
                .max()
                .orElse(0);
        String fence = "`".repeat(Math.max(3, longestRun + 1));
        return "\n" + fence + "diff\n" + code + fence + "\n";
    }

    private String excerpt(FileGaps gaps, Hunk hunk) {
        List<String> texts = hunk.lines().stream()
                .map(line -> line.text().replace("\t", "    ").stripTrailing())
                .toList();
        int indent = texts.stream()
                .filter(text -> !text.isEmpty())
                .mapToInt(text -> text.length() - text.stripLeading().length())
                .min()
                .orElse(0);
        int width = Integer.toString(gaps.worst().getLast().last() + LIMITS.context())
                .length();
        StringBuilder excerpt = new StringBuilder();
        for (int i = 0; i < texts.size(); i++) {
            int line = hunk.lines().get(i).newNumber();
            String number = Integer.toString(parts.review()
                    .placeOf(gaps.file().path(), new LineRange(line, line))
                    .lines()
                    .first());
            String text = texts.get(i).isEmpty()
                    ? ""
                    : "  " + Escape.terminal(Wording.clipped(texts.get(i).substring(indent), LONGEST_LINE));
            excerpt.append(gaps.worst().stream().anyMatch(range -> range.contains(line)) ? "! " : "  ")
                    .append(" ".repeat(Math.max(0, width - number.length())))
                    .append(number)
                    .append(text)
                    .append('\n');
        }
        return excerpt.toString();
    }
}
