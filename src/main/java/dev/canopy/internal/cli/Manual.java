package dev.canopy.internal.cli;

import dev.canopy.internal.config.InputKeys;
import dev.canopy.internal.config.Key;
import dev.canopy.internal.config.Keys;
import dev.canopy.internal.io.AtomicFile;
import dev.canopy.internal.io.Version;
import java.nio.file.Path;
import picocli.AutoComplete;

/** Writes the man page and the shell completion of the release archives from the commands themselves. The build runs it. */
public final class Manual {
    private Manual() {}

    /** The argument is the folder to write to. */
    public static void main(String[] arguments) {
        Path folder = Path.of(arguments[0]);
        AtomicFile.write(folder.resolve("man/man1/canopy.1"), manPage());
        AtomicFile.write(folder.resolve("completion/canopy.bash"), completion());
    }

    /** For bash and zsh. Where it has nothing to offer, the shell completes a file's name. */
    private static String completion() {
        return AutoComplete.bash("canopy", Specs.program(Commands.NAMES));
    }

    private static String manPage() {
        StringBuilder page = new StringBuilder(".TH CANOPY 1 \"\" \"Canopy " + Version.number() + "\"\n");
        page.append(".SH NAME\ncanopy \\- merge coverage reports into a static site that says what to test next\n");
        page.append(".SH SYNOPSIS\n.B canopy\nCOMMAND [OPTIONS] [REPORT...]\n.SH COMMANDS\n");
        for (String name : Commands.NAMES) {
            Command command = Commands.named(name);
            page.append(".SS ")
                    .append(name)
                    .append('\n')
                    .append(roff(command.summary()))
                    .append(".PP\n.nf\n");
            command.details().forEach(line -> page.append(roff(line)));
            page.append(".fi\n");
            command.arguments().stream()
                    .filter(key -> !key.equals(InputKeys.REPORTS))
                    .forEach(key -> page.append(entry(key.parameter(), key)));
            command.flags().stream()
                    .filter(key -> !Commands.readsCoverage(command) || !Keys.OF_INPUT.contains(key))
                    .forEach(key -> page.append(option(key)));
        }
        page.append(".SH INPUTS\nEvery command that reads coverage takes these.\n")
                .append(entry("REPORT...", InputKeys.REPORTS));
        Keys.OF_INPUT.forEach(key -> page.append(option(key)));
        return page + """
            .SH EXIT STATUS
            0 done, 1 a gate failed, 2 bad input or usage.
            .SH ENVIRONMENT
            .TP
            .B CANOPY_OPTS
            Options for Java, such as \\-Xmx4g.
            .TP
            .B CANOPY_PLUGINS
            A class path of plug-ins.
            .TP
            .B NO_COLOR
            Turns colour off.
            .TP
            .B SOURCE_DATE_EPOCH
            The run's time, in seconds since 1970.
            """;
    }

    private static String option(Key<?> key) {
        return entry(("--" + key.name() + " " + key.parameter()).strip(), key);
    }

    private static String entry(String term, Key<?> key) {
        return ".TP\n.B " + roff(term) + roff(key.help());
    }

    private static String roff(String line) {
        return "\\&" + line.replace("\\", "\\e").replace("-", "\\-") + "\n";
    }
}
