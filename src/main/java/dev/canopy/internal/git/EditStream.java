package dev.canopy.internal.git;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads git's diffs, commit by commit, and keeps only where they change each file. */
final class EditStream {
    /** The options that give the form which this class reads, whatever the user has configured. */
    static final List<String> OPTIONS = List.of(
            "--patch",
            "--unified=0",
            "--inter-hunk-context=0",
            "--ignore-all-space",
            "--find-renames",
            "-l1000",
            "--irreversible-delete",
            "--no-color",
            "--no-ext-diff",
            "--no-textconv",
            "--no-relative",
            "--ignore-submodules",
            "--src-prefix=a/",
            "--dst-prefix=b/");

    static final String COMMIT = "commit ";

    /** Enough for two of the longest paths. */
    private static final int LONGEST_HEADER = 10_000;

    /** @param oldPath empty for a new file */
    record FileEdits(String oldPath, LineEdits lines) {}

    /** @param files by their path after the commit */
    record CommitEdits(String hash, Map<String, FileEdits> files) {}

    private final InputStream in;
    private final byte[] buffer = new byte[1 << 16];
    private final ByteArrayOutputStream line = new ByteArrayOutputStream();
    private int position;
    private int filled;
    private long bytesLeft;
    private @Nullable String nextHash = "";
    private boolean inHeader;
    private String oldPath = "";
    private LineEdits edits = new LineEdits();

    EditStream(InputStream in, long mostBytes) {
        this.in = in;
        this.bytesLeft = mostBytes;
    }

    /** Null at the end, and once there is more than it may read. The first has no hash, and is all that a plain diff has. */
    @Nullable
    CommitEdits next() throws IOException {
        if (nextHash == null) {
            return null;
        }
        CommitEdits commit = new CommitEdits(nextHash, new HashMap<>());
        String text = readLine();
        for (; text != null && !text.startsWith(COMMIT); text = readLine()) {
            read(text, commit.files());
        }
        nextHash = text == null ? null : text.substring(COMMIT.length()).strip();
        return text == null && isCutShort() ? null : commit;
    }

    boolean isCutShort() {
        return bytesLeft < 0;
    }

    private void read(String text, Map<String, FileEdits> files) {
        if (text.startsWith("diff --git ")) {
            inHeader = true;
            edits = new LineEdits();
        } else if (text.startsWith("@@ ")) {
            inHeader = false;
            edits.add(text);
        } else if (text.startsWith("rename from ")) {
            oldPath = QuotedPath.read(text.substring("rename from ".length()));
        } else if (text.startsWith("rename to ")) {
            files.put(QuotedPath.read(text.substring("rename to ".length())), new FileEdits(oldPath, edits));
        } else if (text.startsWith("--- ")) {
            oldPath = pathIn(text);
        } else if (text.startsWith("+++ ")) {
            files.put(pathIn(text), new FileEdits(oldPath, edits));
        }
    }

    /** Empty for the side on which the file does not exist. */
    private static String pathIn(String header) {
        String path = QuotedPath.read(header.substring("--- ".length()));
        return path.startsWith("/") ? "" : path.substring(path.indexOf('/') + 1);
    }

    /** A line of a file's text comes back empty, since it may look like a header. Only a line feed ends a line. */
    private @Nullable String readLine() throws IOException {
        int next = readByte();
        boolean isText = !inHeader && (next == '+' || next == '-');
        line.reset();
        for (; next != '\n'; next = readByte()) {
            if (next < 0) {
                return null;
            }
            if (!isText && line.size() < LONGEST_HEADER) {
                line.write(next);
            }
        }
        return isText ? "" : line.toString(StandardCharsets.UTF_8);
    }

    private int readByte() throws IOException {
        if (position == filled) {
            position = 0;
            filled = Math.max(0, in.read(buffer));
            bytesLeft -= filled;
        }
        return filled == 0 || isCutShort() ? -1 : buffer[position++] & 0xFF;
    }
}
