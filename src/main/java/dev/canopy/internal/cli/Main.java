package dev.canopy.internal.cli;

import static java.util.Objects.requireNonNull;

import dev.canopy.api.CanopyException;
import dev.canopy.internal.cli.reportgenerator.ReportGeneratorMode;
import dev.canopy.internal.config.Key;
import dev.canopy.internal.config.Settings;
import dev.canopy.internal.io.ConfigValue;
import dev.canopy.internal.io.FileFaults;
import dev.canopy.internal.io.Shell;
import dev.canopy.internal.io.Spelling;
import dev.canopy.internal.io.Version;
import dev.canopy.internal.site.SiteWriter;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The program's entry: parses the arguments, runs one command, and turns every failure into a message. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        // FreeMarker has nothing to log, and would start java.util.logging for it.
        System.setProperty("org.freemarker.loggerLibrary", "none");
        if (arguments.length > 0 && List.of("report", "publish").contains(arguments[0])) {
            // In a small project the templates take the longest to get ready, so they start before all else.
            SiteWriter.warmUp();
        }
        // picocli would otherwise load a converter for every JDK type that it knows, which costs start-up time.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time|nio).*");
        Terminal terminal = new Terminal(
                Path.of("").toAbsolutePath(),
                System.getenv(),
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                isTerminal());
        List<String> typed = Shell.IS_WINDOWS
                ? TypedArguments.restore(
                        terminal.workingDirectory(), System.getProperty("sun.java.command", ""), List.of(arguments))
                : List.of(arguments);
        System.exit(run(typed, terminal));
    }

    static int run(List<String> arguments, Terminal terminal) {
        int failure = Command.BAD_INPUT;
        try {
            boolean named = !arguments.isEmpty() && Commands.NAMES.contains(arguments.getFirst());
            if (!named && ReportGeneratorMode.isMeant(arguments, terminal.workingDirectory())) {
                failure = ReportGeneratorMode.FAILED;
                return ReportGeneratorCommand.run(arguments, terminal);
            }
            int status = dispatch(arguments, terminal);
            terminal.out().flush();
            return status;
        } catch (ParameterException e) {
            terminal.error(usageFault(e));
        } catch (CanopyException e) {
            terminal.error(String.valueOf(e.getMessage()));
        } catch (IOException e) {
            terminal.error("cannot write the output: " + FileFaults.reason(e));
        } catch (UncheckedIOException e) {
            terminal.error("cannot write the output: " + FileFaults.reason(requireNonNull(e.getCause())));
        } catch (OutOfMemoryError e) {
            terminal.error("ran out of memory at " + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MB. Give Java more, as in CANOPY_OPTS=-Xmx4g canopy ...");
        } catch (RuntimeException | StackOverflowError | LinkageError e) {
            terminal.error(
                    "Canopy has a bug: " + e + "\nPlease report it, with the output of a run with CANOPY_DEBUG=1.");
            if (terminal.variables().containsKey("CANOPY_DEBUG")) {
                e.printStackTrace(terminal.err());
            }
        }
        return failure;
    }

    private static int dispatch(List<String> arguments, Terminal terminal) throws IOException {
        if (!arguments.isEmpty() && arguments.getFirst().equals("help")) {
            return dispatch(
                    Stream.concat(arguments.stream().skip(1), Stream.of("--help"))
                            .toList(),
                    terminal);
        }
        boolean named = !arguments.isEmpty() && Commands.NAMES.contains(arguments.getFirst());
        CommandLine program = Specs.program(named ? arguments.subList(0, 1) : Commands.NAMES);
        ParseResult parsed = program.parseArgs(arguments.toArray(String[]::new));
        ParseResult chosen = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
        if (parsed.isVersionHelpRequested()) {
            terminal.print("canopy " + Version.number() + "\n");
            return Command.DONE;
        }
        if (parsed.isUsageHelpRequested() || chosen.isUsageHelpRequested()) {
            terminal.print(chosen.commandSpec().commandLine().getUsageMessage(CommandLine.Help.Ansi.OFF));
            return Command.DONE;
        }
        if (!parsed.hasSubcommand()) {
            terminal.err().print(program.getUsageMessage(CommandLine.Help.Ansi.OFF));
            return Command.BAD_INPUT;
        }
        Command command = Commands.named(chosen.commandSpec().name());
        Map<Key<?>, ConfigValue> flags = Specs.flags(chosen, terminal.workingDirectory());
        Settings settings = command.readsConfiguration()
                ? Settings.resolve(terminal.workingDirectory(), flags)
                        .orThoseOfProjectAbove(flags.containsKey(TestRunner.RUN))
                : Settings.withoutFile(terminal.workingDirectory(), flags);
        terminal.obey(settings);
        return command.run(settings, terminal);
    }

    private static String usageFault(ParameterException fault) {
        CommandSpec command = fault.getCommandLine().getCommandSpec();
        String problem = String.valueOf(fault.getMessage());
        if (fault instanceof UnmatchedArgumentException unmatched) {
            String word = unmatched.getUnmatched().getFirst();
            if (unmatched.isUnknownOption()) {
                problem = "unknown option " + word + "; the nearest is "
                        + Spelling.nearest(
                                word.split("=", 2)[0], command.optionsMap().keySet());
            } else if (command.parent() == null) {
                problem = "unknown command " + word + "; the nearest is " + Spelling.nearest(word, Commands.NAMES);
            }
        }
        return problem + "\nSee `" + command.qualifiedName() + " --help`.";
    }

    /** Java 25 gives no console without a terminal, though Error Prone expects what Java 22 did. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean isTerminal() {
        Console console = System.console();
        return console != null && console.isTerminal();
    }
}
