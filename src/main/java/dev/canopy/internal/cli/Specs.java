package dev.canopy.internal.cli;

import dev.canopy.internal.config.Key;
import dev.canopy.internal.config.KeyGroup;
import dev.canopy.internal.config.Keys;
import dev.canopy.internal.config.Settings;
import dev.canopy.internal.io.ConfigValue;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.Model.UsageMessageSpec;
import picocli.CommandLine.ParseResult;

/** Describes commands to picocli from their keys, and reads back what it parsed. */
final class Specs {
    private Specs() {}

    /** The program with the named commands. */
    static CommandLine program(List<String> commands) {
        CommandSpec program = described(
                "canopy", "Merges coverage reports from any language into a static site that says what to test next.");
        program.addOption(OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Print the version.")
                .build());
        program.usageMessage()
                .customSynopsis("canopy COMMAND [OPTIONS] [REPORT...]")
                .commandListHeading("%nCommands:%n")
                .footer(
                        "",
                        "Start with `canopy report` in a project whose tests have run with coverage.",
                        "`canopy COMMAND --help` lists a command's options.",
                        "ReportGenerator's arguments work too: canopy -reports:FILES -targetdir:DIR",
                        "Exit status: 0 done, 1 a gate failed, 2 bad input or usage.");
        CommandLine line = new CommandLine(program);
        commands.forEach(name -> line.addSubcommand(name, new CommandLine(command(name, Commands.named(name)))));
        // A report may lie in a folder such as @scope/package.
        return line.setExpandAtFiles(false).setOverwrittenOptionsAllowed(true);
    }

    static Map<Key<?>, ConfigValue> flags(ParseResult parsed, Path workingDirectory) {
        Map<Key<?>, ConfigValue> flags = new HashMap<>();
        for (ArgSpec argument : parsed.matchedArgs()) {
            if (argument.userObject() instanceof Key<?> key) {
                Object value = argument.getValue();
                List<?> values = value instanceof List<?> list ? list : List.of(value);
                flags.put(
                        key,
                        Settings.flag(
                                key,
                                workingDirectory,
                                values.stream().map(String::valueOf).toList()));
            }
        }
        return flags;
    }

    private static CommandSpec command(String name, Command command) {
        CommandSpec spec = described(name, command.summary());
        StringBuilder synopsis = new StringBuilder("canopy " + name + " [OPTIONS]");
        int index = 0;
        for (Key<?> key : command.arguments()) {
            boolean repeated = key.arity() == Key.Arity.REPEATED;
            boolean required = key.arity() == Key.Arity.SINGLE;
            spec.addPositional(PositionalParamSpec.builder()
                    .index(index++ + (repeated ? "..*" : ""))
                    .arity((required ? "1" : "0") + (repeated ? "..*" : "..1"))
                    .required(required)
                    .type(repeated ? List.class : String.class)
                    .auxiliaryTypes(String.class)
                    .paramLabel(key.parameter())
                    .description(literal(key.help()))
                    .userObject(key)
                    .build());
            String term = key.parameter() + (repeated ? "..." : "");
            synopsis.append(required ? " " + term : " [" + term + "]");
        }
        Commands.flagsOf(command).forEach(key -> spec.addOption(option(key)));
        spec.usageMessage()
                .customSynopsis(synopsis.toString())
                .description(Stream.concat(Stream.of(command.summary(), ""), command.details().stream())
                        .map(Specs::literal)
                        .toArray(String[]::new));
        spec.usageMessage().sectionMap().put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, Specs::optionsUnderHeadings);
        return spec;
    }

    /** The command's own options come first, and then the shared ones group by group. */
    private static String optionsUnderHeadings(CommandLine.Help help) {
        List<OptionSpec> own = new ArrayList<>(help.commandSpec().options());
        StringBuilder shared = new StringBuilder();
        for (KeyGroup group : Keys.GROUPS) {
            List<OptionSpec> members = group.keys().stream()
                    .flatMap(key -> own.stream().filter(option -> key.equals(option.userObject())))
                    .toList();
            own.removeAll(members);
            if (!members.isEmpty()) {
                shared.append(String.format("%n%s:%n", group.heading()))
                        .append(help.optionListExcludingGroups(members));
            }
        }
        return help.optionListExcludingGroups(own) + shared;
    }

    private static CommandSpec described(String name, String summary) {
        CommandSpec spec = CommandSpec.create().name(name);
        spec.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build());
        spec.usageMessage()
                .description(summary)
                .sortOptions(false)
                .width(100)
                .longOptionsMaxWidth(28)
                .optionListHeading("%nOptions:%n")
                .parameterListHeading("%n");
        return spec;
    }

    private static OptionSpec option(Key<?> key) {
        OptionSpec.Builder option = OptionSpec.builder("--" + key.name())
                .description(literal(key.help()))
                .userObject(key);
        return switch (key.arity()) {
            case SWITCH -> option.type(boolean.class).build();
            case SINGLE -> option.type(String.class).paramLabel(key.parameter()).build();
            case OPTIONAL ->
                option.type(String.class)
                        .paramLabel(key.parameter())
                        .arity("0..1")
                        .fallbackValue("")
                        .build();
            case REPEATED ->
                option.type(List.class)
                        .auxiliaryTypes(String.class)
                        .arity("1")
                        .paramLabel(key.parameter())
                        .build();
        };
    }

    /** picocli takes its texts for format strings. */
    private static String literal(String text) {
        return text.replace("%", "%%");
    }
}
