package dev.canopy.internal.cli;

import dev.canopy.internal.analysis.AnalysedFile;
import dev.canopy.internal.app.Assessment;
import dev.canopy.internal.cli.reportgenerator.ReportGeneratorMode;
import dev.canopy.internal.config.InputKeys;
import dev.canopy.internal.config.Key;
import dev.canopy.internal.config.Settings;
import dev.canopy.internal.config.SiteKeys;
import dev.canopy.internal.gate.Gate;
import dev.canopy.internal.io.ConfigValue;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.project.ProjectFiles;
import dev.canopy.internal.project.SourceFile;
import dev.canopy.internal.text.VerdictWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** ReportGenerator's command line, and after {@code --} any flags of {@code canopy report}. */
final class ReportGeneratorCommand {
    /** They run the tests, or choose what is written, which the report types do here. */
    private static final List<Key<?>> NOT_TAKEN = List.of(
            TestRunner.RUN,
            Converter.CONVERT,
            Browser.OPEN,
            SiteKeys.SINGLE_FILE,
            SiteKeys.EXPORT,
            InputKeys.KEEP_GOING);

    private ReportGeneratorCommand() {}

    /** Returns the exit status. A missed threshold is refused only after everything is written. */
    static int run(List<String> arguments, Terminal terminal) throws IOException {
        List<String> words =
                arguments.stream().takeWhile(word -> !word.equals("--")).toList();
        List<String> own = arguments.stream().skip(words.size() + 1L).toList();
        ReportGeneratorMode.Outcome outcome = ReportGeneratorMode.run(
                words,
                own.isEmpty() ? Map.of() : flagsIn(own, terminal),
                terminal.environment(),
                terminal,
                terminal.out());
        Settings settings = outcome.settings();
        Assessment assessment = outcome.assessment();
        boolean judges = !own.isEmpty() && settings.options().gates().enforced();
        if (judges && settings.options().gates().gates().stream().anyMatch(Gate::needsChange)) {
            requireSourcesInRoot(assessment);
        }
        ReportCommand.commentIfAsked(settings, assessment, terminal);
        GitHub.tellIfAsked(settings, assessment, terminal);
        if (judges) {
            terminal.print(new VerdictWriter(assessment.verdicts(), List.of()).text(terminal.paint()));
        }
        terminal.out().flush();
        if (!outcome.breaches().isEmpty()) {
            GitHub.tellOfFailureIfAsked(settings, terminal);
            throw new Refusal(ErrorCode.THRESHOLD_MISSED, String.join("\n", outcome.breaches()));
        }
        return judges ? Command.statusOf(assessment) : Command.DONE;
    }

    /** Git is asked only what changed in the root, so a gate on the change would pass whatever happened outside it. */
    private static void requireSourcesInRoot(Assessment assessment) {
        List<Path> folders = assessment.options().measure().folders().stream()
                .map(ProjectFiles::real)
                .toList();
        for (AnalysedFile file : assessment.project().files()) {
            SourceFile source = file.source();
            if (source != null && folders.stream().noneMatch(source.file()::startsWith)) {
                throw new Refusal(
                        ErrorCode.USAGE,
                        "a gate on changed code cannot see " + file.path()
                                + ", which lies outside the working directory",
                        "Run from the repository's top, or name that with --root.");
            }
        }
    }

    private static Map<Key<?>, ConfigValue> flagsIn(List<String> own, Terminal terminal) {
        String[] line = Stream.concat(Stream.of("report"), own.stream()).toArray(String[]::new);
        Map<Key<?>, ConfigValue> flags =
                Specs.flags(Specs.program(List.of("report")).parseArgs(line).subcommand(), terminal.workingDirectory());
        for (Key<?> key : NOT_TAKEN) {
            if (flags.containsKey(key)) {
                throw new Refusal(
                        ErrorCode.USAGE,
                        "--" + key.name() + " does not go with ReportGenerator's arguments",
                        "Leave it out, or use `canopy report`.");
            }
        }
        return flags;
    }
}
