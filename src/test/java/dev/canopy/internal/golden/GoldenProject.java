package dev.canopy.internal.golden;

import dev.canopy.internal.cli.Cli;
import dev.canopy.internal.cli.Folders;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A copy of the small project that every golden file comes from, with a fixed commit and time. */
public final class GoldenProject {
    private static final Path FIXTURE = Path.of("src/test/resources/golden/project");
    private static final long NOW = Instant.parse("2026-01-19T10:00:00Z").getEpochSecond();

    private final Cli cli;
    private final String version;

    public GoldenProject(Path scratch) throws IOException {
        cli = new Cli(Folders.copy(FIXTURE, scratch.toRealPath().resolve("shop")))
                .with("SOURCE_DATE_EPOCH", Long.toString(NOW))
                .with("GITHUB_ACTIONS", "true")
                .with("GITHUB_SHA", "3".repeat(40))
                .with("GITHUB_REF", "refs/heads/main")
                .with("GITHUB_REF_NAME", "main");
        version = cli.run("--version").out().strip().split(" ", -1)[1];
    }

    public Cli cli() {
        return cli;
    }

    /** Runs a line such as {@code FORCE_COLOR=1 canopy summary}, whose words hold no spaces, and tells what it printed. */
    String transcript(String commandLine) {
        List<String> words = List.of(commandLine.split(" +"));
        int program = words.indexOf("canopy");
        Cli environment = cli;
        for (String assignment : words.subList(0, program)) {
            String[] sides = assignment.split("=", 2);
            environment = environment.with(sides[0], sides[1]);
        }
        Cli.Result result =
                environment.run(words.subList(program + 1, words.size()).toArray(String[]::new));
        String text = "$ " + commandLine + "\n" + result.out();
        if (!result.err().isEmpty()) {
            text += section("standard error", result.err());
        }
        if (result.status() != 0) {
            text += section("exit status " + result.status(), "");
        }
        return portable(text);
    }

    /** The transcript, followed by each file that the command wrote. */
    String transcriptWithFiles(String commandLine) throws IOException {
        Map<String, String> before = new HashMap<>();
        for (String name : Folders.filesIn(cli.folder())) {
            before.put(name, read(name));
        }
        List<String> parts = new ArrayList<>(List.of(transcript(commandLine)));
        for (String name : Folders.filesIn(cli.folder())) {
            if (!read(name).equals(before.get(name))) {
                parts.add(section("file " + name, read(name)));
            }
        }
        return String.join("", parts);
    }

    String read(String path) {
        return portable(cli.read(path));
    }

    /** Takes out the folder and the version, and spells the escape character so that a diff can show it. */
    String portable(String text) {
        return text.replace(cli.folder().toString(), "{root}")
                .replace(version, "{version}")
                .replace("\u001B", "\\e");
    }

    static String section(String title, String text) {
        return "\n──── " + title + "\n" + text;
    }
}
