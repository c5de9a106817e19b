package dev.canopy.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.canopy.internal.io.AtomicFile;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.io.Text;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** SKILL.md, which tells a coding agent how to use Canopy. */
final class Skill {
    static final String USUAL_PLACE = ".claude/skills/canopy/SKILL.md";

    private Skill() {}

    /** Returns what was done, in words. */
    static String install(Path file, String name, boolean replace) throws IOException {
        String text;
        try (InputStream in = requireNonNull(Skill.class.getResourceAsStream("/dev/canopy/SKILL.md"))) {
            text = Text.normalise(new String(in.readAllBytes(), UTF_8));
        }
        if (Files.isDirectory(file)) {
            throw new Refusal(ErrorCode.USAGE, name + " is a folder", "Name the file, as in " + name + "/SKILL.md.");
        }
        if (Files.exists(file) && Text.read(file).equals(text)) {
            return name + " is up to date.";
        }
        if (Files.exists(file) && !replace) {
            throw new Refusal(
                    ErrorCode.WOULD_OVERWRITE,
                    name + " already exists, with other text",
                    "Pass --force to replace it.");
        }
        AtomicFile.write(file, text);
        return "Wrote " + name + ".";
    }
}
