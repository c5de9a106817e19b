package dev.canopy.internal.app.init;

import dev.canopy.internal.git.Git;
import dev.canopy.internal.io.FileFaults;
import dev.canopy.internal.io.Text;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Keeps the site out of git. */
public final class SiteIgnore {
    private SiteIgnore() {}

    /** Adds a folder to the root's .gitignore, unless git ignores it already. Returns whether it did. */
    public static boolean add(Path root, String folder) {
        Path file = root.resolve(".gitignore");
        String text = Files.isRegularFile(file) ? Text.read(file) : "";
        boolean listed = text.lines()
                .anyMatch(line -> line.strip().replaceAll("^[!/]+|/$", "").equals(folder));
        if (listed
                || new Git(root)
                        .ask("--no-literal-pathspecs", "check-ignore", "--", folder + "/index.html")
                        .isPresent()) {
            return false;
        }
        try {
            boolean crlf = !text.isEmpty()
                    && Files.readString(file, StandardCharsets.ISO_8859_1).contains("\r\n");
            String end = crlf ? "\r\n" : "\n";
            Files.writeString(
                    file,
                    (text.isEmpty() || text.endsWith("\n") ? "" : end) + "/" + folder + "/" + end,
                    StandardOpenOption.CREATE,
                    StandardOpenOption.APPEND);
            return true;
        } catch (IOException e) {
            throw FileFaults.cannotWrite(file, e);
        }
    }
}
